% parse: the mouse that the cat likes squeaks
% parse: the mouse that likes the cat squeaks
% parse: the mouse that the cat likes the cat squeaks
% generate: s(np(mouse, s(np(cat), likes(trace))), squeaks)
top(Tree, S0, S) :- sentence(Tree, S0, S, [], []).

sentence(s(NP, VP), S0, S, X0, X) :- noun_phrase(NP, S0, S1, X0, X1), verb_phrase(VP, S1, S, X1, X).

noun_phrase(trace, S, S, [trace|X], X).
noun_phrase(np(N), [the, N|S], S, X, X) :- noun(N).
noun_phrase(np(N, Clause), [the, N, that|S0], S, X, X) :- noun(N), sentence(Clause, S0, S, [trace], []).

verb_phrase(squeaks, [squeaks|S], S, X, X).
verb_phrase(likes(NP), [likes|S0], S, X0, X) :- noun_phrase(NP, S0, S, X0, X).

noun(mouse).
noun(cat).
