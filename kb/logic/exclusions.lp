% The sources that are excluded without any rule of the policy.

#defined __named/1.  % a source that the policy names

% The paper's structural rule: once a source is selected, the others are not.
% The paper says so pair by pair, and this is linear.
__selects_for(Query) :- query_source(_, Query).
-query_source(Source, Query) :- __selects_for(Query), __known(Source), not query_source(Source, Query).

% A source that cannot be asked is excluded from the start.
-query_source(Source, Query) :- query(Query), __unavailable(Source).
-query_source(Source, Query) :- query(Query), __named(Source), not __known(Source).
