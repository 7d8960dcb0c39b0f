% Added to the policy of the base movies. Here each source also sends a profile of its data, from which
% the selector derives cannot_answer and shortfall for each query.

% A source is never asked if its profile proves that it has no answer.
-query_source(S,Q) :- name(has_no_answer(S,Q)), cannot_answer(S,Q).

% Of the candidates that the paper's rules leave, prefer the one that is expected to have the most rows.
:~ name(fewer_rows), query_source(S,Q), shortfall(S,Q,Points). [Points@2]
