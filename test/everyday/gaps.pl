% parse: the dog that the cat chased slept
% parse: the dog that chased the cat that slept saw kim
% parse: the dog that the cat chased kim slept
% generate: slept(the(dog, x, chased(kim, x)))
s(S) --> s(S, nogap, nogap).
s(S, G0, G) --> np(Subject, G0, G1), vp(Subject, S, G1, G).

np(X, gap(X), nogap) --> [].
np(kim, G, G) --> [kim].
np(the(Noun), G, G) --> [the], noun(Noun).
np(the(Noun, x, Clause), G, G) --> [the], noun(Noun), [that], s(Clause, gap(x), nogap).

vp(X, slept(X), G, G) --> [slept].
vp(X, S, G0, G) --> [Verb], { transitive(Verb, X, Y, S) }, np(Y, G0, G).

transitive(chased, X, Y, chased(X, Y)).
transitive(saw, X, Y, saw(X, Y)).
noun(dog) --> [dog].
noun(cat) --> [cat].
