% parse: the foxes chase the puppies
% parse: the fox chases the cats
% parse: the foxs chase the cat
% generate: chase(pl(fox), sg(puppy))
% generate: watch(sg(cat), pl(puppy))
sentence(Meaning) -->
    phrase_of(Number, Subject), verb(Number, Verb), phrase_of(_, Object), { Meaning =.. [Verb, Subject, Object] }.

phrase_of(sg, sg(Noun)) --> [the, Noun], { noun(Noun) }.
phrase_of(pl, pl(Noun)) --> [the, Word], { noun(Noun), suffixed(Noun, Word) }.

verb(pl, Verb) --> [Verb], { verb(Verb) }.
verb(sg, Verb) --> [Word], { verb(Verb), suffixed(Verb, Word) }.

suffixed(Stem, Word) :- atom_concat(Front, y, Stem), !, atom_concat(Front, ies, Word).
suffixed(Stem, Word) :- member(End, [x, ch]), sub_atom(Stem, _, _, 0, End), !, atom_concat(Stem, es, Word).
suffixed(Stem, Word) :- atom_concat(Stem, s, Word).

noun(fox). noun(puppy). noun(cat).
verb(chase). verb(watch).
