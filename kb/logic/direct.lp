% The direct way: selection by grounding alone, for one query after another (see solving/direct.py).
% The compiler adds the policy's own rules to these parts, and Python reads the rows of each &rows.
%
% __step numbers the query. Alternative numbers one way in which the base's choices can turn out,
% and is 0 in an atom that holds in all of them.

%%% Which classes of rules are relevant, and which of them fire
#program propose(__step).

% The query's facts, and those of each alternative. One rule for all is faster than one for each predicate.
__given(__step, @given()).

__fires(__step, Alternative, Class) :- __proposes(__step, Alternative, Class, Source, Query).

% A note is query(Query), prefer(Preference, Values), fault(Check, Values), or violated for a constraint.
&rows(__step, classes) {
    fires, Alternative, Class : __fires(__step, Alternative, Class);
    relevant, 0, Class : __class(__step, Alternative, Class), not __fires(__step, 0, Class);
    note, Alternative, Note : __note(__step, Alternative, Note)
}.

%%% Which classes have an instance that an atom under "not" defeats. Most queries do without.
#program defeats(__step).

&rows(__step, defeats) {
    defeated, Alternative, Class, Defeater : __defeated(__step, Alternative, Class, Defeater)
}.

%%% The candidates. Python has found the leading classes: no class above them proposes a source.
#program rank(__step).

__given(__step, @given()).

% The candidates of all alternatives together, so that a cost which they share is grounded once.
__candidate(__step, Source, Query) :-
    __given(__step, __leads(Class, Leader)), __proposes(__step, Alternative, Class, Source, Query).

&rows(__step, candidates) {
    Source, Query, Alternative, Leader :
        __given(__step, __leads(Class, Leader)), __proposes(__step, Alternative, Class, Source, Query);
    Source, Query, Alternative, discarded : __discarded(__step, Alternative, Source, Query)
}.
