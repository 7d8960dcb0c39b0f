% What the selector adds to every selection input.

#defined __known/1.     % a source that has been described
#defined __down/1.      % a known source that is down
#defined __language/1.  % the language of the query
#defined query_language/2.

%%% The paper's default-context rules
% They could join the order, but a rule with one context never changes the order among the others.

default_class(Irp, Concept, Query) :- cref(Irp, Concept, _, Query).
default_path(Irp, Path, Query) :- cref(Irp, _, Path, Query).

%%% Who can be asked

% The domain theory and the defaults may also derive -up, which takes a source out for maintenance.
-up(Source) :- __down(Source).
up(Source) :- __known(Source), not -up(Source).

__unavailable(Source) :- -up(Source).

% A source that states its languages gets no query in another. One that states none gets any.
__states_languages(Source) :- query_language(Source, _).
__unavailable(Source) :- __language(Language), __states_languages(Source), not query_language(Source, Language).
