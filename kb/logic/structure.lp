% The search's frame around the policy's rules. exclusions.lp and readiness.lp complete it.

#defined __most/1.      % how many sources one query may have
#defined __class/1.     % a relevant class of ground rules
#defined __holds/2.     % a class, and an instance whose body holds, apart from derived atoms under "not"
#defined __applied/2.   % a class, and an instance that has derived its head
#defined __chose/3.     % a class, and the source and query that it has selected
#defined __violates/2.  % a weak constraint's number, and the values that tell its violations apart
#defined __fault/2.     % a value check's number, and the values at fault

%%% The structural rule, for one source or for up to a number of them

:- __selects_for(Query), __most(Most), #count { Source : query_source(Source, Query) } > Most.

%%% Waiting for higher rules

% The rules of a class wait until it is ready, which readiness.lp decides.
#external __ready(Class) : __class(Class).

% The instances that might have to be applied. As externals, they make nothing wait for their bodies.
#external __possible(Class, Instance) : __holds(Class, Instance). [true]

% An instance is settled when it has been applied, lacks a prerequisite, or is defeated by what has
% already been derived. The compiler adds the last, rule by rule.
__settled(Class, Instance) :- __applied(Class, Instance).
__settled(Class, Instance) :- __possible(Class, Instance), not __holds(Class, Instance).

%%% What Python reads. It also gives the solver the weights, since their sums need more than 32 bits.

#show query_source/2.  #show __chose/3.  #show __violates/2.  #show __fault/2.
