% Inflection, "a" and "an", and capitals. Each relation runs from the word to its form and back.

noun_form(Noun, count, sg, Noun) :- noun(Noun).
noun_form(Noun, mass, sg, Noun) :- mass_noun(Noun).
noun_form(Noun, count, pl, Word) :- irregular_noun(Noun, Word), noun(Noun).
noun_form(Noun, count, pl, Word) :- inflected(Noun, plural, Word), noun(Noun), \+ irregular_noun(Noun, _).

verb_form(be, Form, Word) :- be(Form, Word).
verb_form(Verb, fin(present, _), Verb) :- modal(Verb).
verb_form(Verb, Form, Word) :- shape_of(Form, Shape), verb_shape(Verb, Shape, Word).

shape_of(base, base).
shape_of(fin(present, i), base).
shape_of(fin(present, pl), base).
shape_of(fin(present, sg), s).
shape_of(fin(past, _), past).
shape_of(en, en).
shape_of(ing, ing).

verb_shape(Verb, base, Verb) :- verb(Verb, _).
verb_shape(Verb, s, Word) :- irregular_verb(Verb, Word, _, _, _), verb(Verb, _).
verb_shape(Verb, past, Word) :- irregular_verb(Verb, _, Word, _, _), verb(Verb, _).
verb_shape(Verb, en, Word) :- irregular_verb(Verb, _, _, Word, _), verb(Verb, _).
verb_shape(Verb, ing, Word) :- irregular_verb(Verb, _, _, _, Word), verb(Verb, _).
verb_shape(Verb, Shape, Word) :-
    suffix(Shape, Suffix), inflected(Verb, Suffix, Word), verb(Verb, _), \+ irregular_verb(Verb, _, _, _, _).

suffix(s, s).
suffix(past, ed).
suffix(en, ed).
suffix(ing, ing).

inflected(Base, Suffix, Word) :-
    atom(Base), atom(Word), class(Base, Class), ending(Class, Suffix, Old, New),
    atom_concat(Stem, New, Word), atom_concat(Stem, Old, Base).

% ending(Class, Suffix, Old, New): New takes the place of Old.
ending(plain, plural, '', s). ending(plain, s, '', s). ending(plain, ed, '', ed). ending(plain, ing, '', ing).
ending(hiss, plural, '', es). ending(hiss, s, '', es). ending(hiss, ed, '', ed). ending(hiss, ing, '', ing).
ending(o, plural, '', s). ending(o, s, '', es). ending(o, ed, '', ed). ending(o, ing, '', ing).
ending(y, plural, y, ies). ending(y, s, y, ies). ending(y, ed, y, ied). ending(y, ing, '', ing).
ending(e, plural, '', s). ending(e, s, '', s). ending(e, ed, '', d). ending(e, ing, e, ing).
ending(ee, plural, '', s). ending(ee, s, '', s). ending(ee, ed, '', d). ending(ee, ing, '', ing).
ending(ie, plural, '', s). ending(ie, s, '', s). ending(ie, ed, '', d). ending(ie, ing, ie, ying).
ending(short(_), plural, '', s). ending(short(_), s, '', s).
ending(short(b), ed, '', bed). ending(short(b), ing, '', bing).
ending(short(d), ed, '', ded). ending(short(d), ing, '', ding).
ending(short(g), ed, '', ged). ending(short(g), ing, '', ging).
ending(short(k), ed, '', ked). ending(short(k), ing, '', king).
ending(short(l), ed, '', led). ending(short(l), ing, '', ling).
ending(short(m), ed, '', med). ending(short(m), ing, '', ming).
ending(short(n), ed, '', ned). ending(short(n), ing, '', ning).
ending(short(p), ed, '', ped). ending(short(p), ing, '', ping).
ending(short(r), ed, '', red). ending(short(r), ing, '', ring).
ending(short(t), ed, '', ted). ending(short(t), ing, '', ting).
ending(short(v), ed, '', ved). ending(short(v), ing, '', ving).

class(Base, Class) :- atom_chars(Base, Letters), reverse(Letters, Backwards), backwards_class(Backwards, Class).

backwards_class(Letters, Class) :- special_class(Letters, Class).
backwards_class(Letters, plain) :- \+ is_special(Letters).

is_special(Letters) :- special_class(Letters, _).

special_class([Last|_], hiss) :- member(Last, [s, x, z]).
special_class([h, Before|_], hiss) :- member(Before, [c, s]).
special_class([o, Before|_], o) :- consonant(Before).
special_class([y, Before|_], y) :- consonant(Before).
special_class([e, Before|_], ee) :- member(Before, [e, o, y]).
special_class([e, i|_], ie).
special_class([e, Before|_], e) :- Before \== e, Before \== o, Before \== y, Before \== i.
% One syllable with a short vowel doubles its last letter: stop, stopped.
special_class([Last, Vowel|Onset], short(Last)) :- ending(short(Last), ed, _, _), vowel(Vowel), onset(Onset).

onset([u, q]).
onset([u, q, s]).
onset([Letter]) :- consonant(Letter).
onset([Letter, Next|Rest]) :- consonant(Letter), Letter \== y, onset([Next|Rest]).

vowel(a). vowel(e). vowel(i). vowel(o). vowel(u).

% Without a negation, since `complete` does not see through one inside another.
consonant(Letter) :- Letter \== a, Letter \== e, Letter \== i, Letter \== o, Letter \== u.

% The article goes by sound, for which the longest listed opening is a fair guide.
article(Word, Article) :- irregular_article(Word, Article).
article(Word, Article) :- \+ irregular_article(Word, _), spelt_article(Word, Article).

spelt_article(Word, an) :- opens_with_vowel(Word).
spelt_article(Word, a) :- \+ opens_with_vowel(Word).

opens_with_vowel(Word) :- is_initials(Word), sub_atom(Word, 0, 1, _, Letter), sub_atom('AEFHILMNORSX', _, 1, _, Letter).
opens_with_vowel(Word) :-
    \+ is_initials(Word), downcase_atom(Word, Lower),
    opening(Lower, Length, vowel), \+ has_longer_opening(Lower, Length).

% A word in capitals is taken to be spelt out: "an SMS", "a URL".
is_initials(Word) :- upcase_atom(Word, Word), sub_atom(Word, 0, 1, _, Letter), \+ downcase_atom(Letter, Letter).

has_longer_opening(Word, Length) :- opening(Word, Longer, _), Longer > Length.

opening(Word, Length, Sound) :- between(1, 6, Length), sub_atom(Word, 0, Length, _, Start), sound(Start, Sound).

sound(Start, vowel) :- vowel(Start).
sound(Start, vowel) :- member(Start, [é, '8', heir, honest, honor, honour, hour, unid, unim, unin, oner]).
sound(Start, consonant) :-
    member(Start, [eu, ewe, once, one, ubi, uk, unanim, uni, ura, ure, uri, usa, use, usu, ute, uti, uto]).

% Stated from both sides, so that either may be given.
capitalised(Word, Written) :-
    atom(Word), atom(Written),
    sub_atom(Word, 0, 1, _, Letter), upcase_atom(Letter, Capital), sub_atom(Written, 0, 1, _, Capital),
    same_letter(Capital, Letter), atom_concat(Capital, Rest, Written), atom_concat(Letter, Rest, Word).

same_letter(Capital, Capital).
same_letter(Capital, Letter) :- downcase_atom(Capital, Letter), Capital \== Letter.
