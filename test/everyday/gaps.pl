% parse: the dog that the cat chased slept
% parse: the dog that chased the cat that slept saw kim
% parse: the dog that the cat chased kim slept
% generate: s(the(dog, s(kim, chased(gap))), slept)
% generate: s(the(dog, s(kim, slept)), slept)
s(S) --> s(S, nogap, nogap).
s(s(Subject, Predicate), G0, G) --> np(Subject, G0, G1), vp(Predicate, G1, G).

np(gap, gap, nogap) --> [].
np(kim, G, G) --> [kim].
np(the(Noun), G, G) --> [the], noun(Noun).
np(the(Noun, Clause), G, G) --> [the], noun(Noun), [that], s(Clause, gap, nogap).

vp(slept, G, G) --> [slept].
vp(Predicate, G0, G) --> [Verb], { transitive(Verb), Predicate =.. [Verb, Object] }, np(Object, G0, G).

transitive(chased).
transitive(saw).
noun(dog) --> [dog].
noun(cat) --> [cat].
