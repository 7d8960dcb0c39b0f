% How results get from clingo to Python. Every grounder starts with this.

% A model shows only what is asked for.
#show.

% &rows(Step, Name) { Term, ... : Condition; ... } lists rows of terms without solving.
% Python prints it in one call, which is four times faster than reading as many atoms.
#theory rows { term { }; &rows/2 : term, directive }.
