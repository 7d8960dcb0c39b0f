% In place of readiness.lp: no rule waits for another. This shows whether the order is why a base has no answer set.

__ready(Class) :- __class(Class).
