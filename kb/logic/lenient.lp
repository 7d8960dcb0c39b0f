% Constraints that an answer set may violate, but as rarely as it can. The violations then name the cause.

#defined __violated/2.  % a constraint's number, and the atom that holds with both signs or __none

:~ __violated(Number, Atom). [1@2147483647, Number, Atom]

#show __violated/2.
