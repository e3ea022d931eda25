% An if-then-else whose condition reads no words leaves the rest of the grammar reversible.

sentence(s(NP, VP)) --> noun_phrase(NP, N), verb_phrase(VP, N).
noun_phrase(np(D, Ns), N) --> det(D, N), adjs(As), noun(No, N), { append(As, [No], Ns) }.
adjs([]) --> [].
adjs([A|As]) --> [A], { member(A, [big, red]) }, adjs(As).
det(the, _) --> [the].
noun(N, Num) --> [W], { member(N, [cat, dog]), ( Num = sg, W = N ; Num = pl, atom_concat(N, s, W) ) }.
verb_phrase(v(run), N) --> ( { N == sg } -> [runs] ; [run] ).
