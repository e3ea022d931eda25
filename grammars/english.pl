% A realiser for English, which reads its own sentences too: "Ada has not sent an old file." means
%
%     decl(clause(present, 'Ada', not(perfect(verb(send, [np(a, sg, adj(old, file))])))))
%
% Place is `first` for a phrase that opens the sentence, and so has a capital. Agr is `i`, `sg` or `pl`.
% Slash is gap(Agr) inside a phrase that lacks one noun phrase, and otherwise `none`.

% The application's words. See english/words.pl for their shapes.
:- dynamic proper/1, noun/1, mass_noun/1, verb/2, adjective/1, adverb/1, preposition/1,
    irregular_noun/2, irregular_verb/5, irregular_article/2.

sentence(decl(S)) --> s(first, none, S), ['.'].
sentence(yesno(S)) --> inverted(first, none, S), [?].
sentence(wh(Word, S)) --> word(first, Word), { question_word(Word, Slash) }, inverted(inner, Slash, S), [?].
sentence(wh(Word, clause(Tense, gap, VP))) -->
    word(first, Word), { question_word(Word, gap(Agr)) }, predicate(Tense, Agr, none, VP), [?].
sentence(command(verb(Verb, Complements))) -->
    word(first, Verb), after_verb(_, Verb, none, verb(Verb, Complements)), ['.'].
sentence(command(not(VP))) --> word(first, do), [not], vp(base, none, VP), ['.'].
sentence(phrase(NP)) --> np(inner, _, _, NP).

s(Place, Slash, clause(Tense, Subject, VP)) --> np(Place, Agr, nom, Subject), predicate(Tense, Agr, Slash, VP).
s(Place, none, join(Word, A, B)) --> s(Place, none, A), conjunction(Word), s(inner, none, B).

conjunction(Word) --> [Word], { subordinator(Word) }.
conjunction(Word) --> [',', Word], { coordinator(Word) }.

% A clause whose subject may be the gap.
open_s(Agr, S) --> s(inner, gap(Agr), S).
open_s(Agr, clause(Tense, gap, VP)) --> predicate(Tense, Agr, none, VP).

% Verb phrases

predicate(Tense, Agr, Slash, VP) --> vp(fin(Tense, Agr), Slash, VP).
predicate(future, _, Slash, VP) --> [will], vp(base, Slash, VP).
predicate(Tense, Agr, Slash, not(VP)) -->
    negative(Word), { operator(Verb, Tense, Agr, Word) }, after_operator(Verb, Slash, VP).

negative(can) --> [cannot].
negative(Word) --> [Word, not], { Word \== can }.

inverted(Place, Slash, clause(Tense, Subject, VP)) -->
    word(Place, Word), { operator(Verb, Tense, Agr, Word) }, np(inner, Agr, nom, Subject), polarity(VP, Positive),
    after_operator(Verb, Slash, Positive).

polarity(VP, VP) --> [].
polarity(not(VP), VP) --> [not].

% The first auxiliary, which takes "not" and comes before the subject of a question. A main verb borrows "do".
operator(will, future, _, will).
operator(Verb, Tense, Agr, Word) :- auxiliary(Verb), verb_form(Verb, fin(Tense, Agr), Word).

after_operator(will, Slash, VP) --> vp(base, Slash, VP).
after_operator(do, Slash, VP) --> [Verb], after_verb(main, Verb, Slash, VP).
after_operator(Verb, Slash, VP) --> after_verb(auxiliary, Verb, Slash, VP).

vp(Form, Slash, VP) --> [Word], { verb_form(Verb, Form, Word) }, after_verb(_, Verb, Slash, VP).

after_verb(auxiliary, have, Slash, perfect(VP)) --> vp(en, Slash, VP).
after_verb(auxiliary, be, Slash, progressive(VP)) --> vp(ing, Slash, VP).
after_verb(auxiliary, be, Slash, passive(verb(Verb, Complements))) -->
    [Word], { verb_form(Verb, en, Word), verb(Verb, [np|Frame]) }, complements(Frame, Slash, Complements).
after_verb(auxiliary, Verb, Slash, modal(Verb, VP)) --> { modal(Verb) }, vp(base, Slash, VP).
after_verb(auxiliary, be, Slash, verb(be, Complements)) --> { be_takes(Frame) }, complements(Frame, Slash, Complements).
after_verb(main, Verb, Slash, verb(Verb, Complements)) -->
    { verb(Verb, Frame) }, complements(Frame, Slash, Complements).

% What the verb's frame asks for, and then any number of modifiers.
complements([], none, []) --> [].
complements([], none, [Modifier|Rest]) --> modifier(Modifier), complements([], none, Rest).
complements([Slot|Frame], Slash, [Complement|Rest]) -->
    { split(Slash, Left, Right) }, complement(Slot, Left, Complement), complements(Frame, Right, Rest).

complement(np, Slash, NP) --> object(Slash, NP).
complement(pp(Word), Slash, pp(Word, NP)) --> [Word], object(Slash, NP).
complement(place, Slash, pp(Word, NP)) --> [Word], { preposition(Word) }, object(Slash, NP).
complement(particle(Word), none, particle(Word)) --> [Word].
complement(adjective, none, adjective(Word)) --> [Word], { adjective(Word) }.
complement(adjective, none, adjectives([A, B|Rest])) --> listed(adjective, inner, and, [A, B|Rest]).
complement(clause, none, that(S)) --> [that], s(inner, none, S).
complement(clause, gap(Agr), that(S)) --> open_s(Agr, S).
complement(infinitive, Slash, to(VP)) --> [to], vp(base, Slash, VP).
complement(infinitive, Slash, to(not(VP))) --> [not, to], vp(base, Slash, VP).

modifier(pp(Word, NP)) --> [Word], { preposition(Word) }, object(none, NP).
modifier(adverb(Word)) --> [Word], { adverb(Word) }.

split(none, none, none).
split(gap(Agr), gap(Agr), none).
split(gap(Agr), none, gap(Agr)).

% Noun phrases

object(none, NP) --> np(inner, _, acc, NP).
object(gap(_), gap) --> [].

np(Place, Agr, Case, NP) --> single(Place, Agr, Case, NP).
np(Place, pl, Case, and([A, B|Rest])) --> listed(np(Case, _), Place, and, [A, B|Rest]).
np(Place, Agr, Case, or([A, B|Rest])) --> listed(np(Case, Agr), Place, or, [A, B|Rest]).

single(_, sg, _, Name) --> [Name], { proper(Name) }.
single(_, sg, _, quoted(Text)) --> ['“', Text, '”'], { atomic(Text) }.
single(Place, Agr, Case, pro(Person)) --> word(Place, Word), { pronoun(Person, Agr, Case, Word) }.
single(Place, Number, _, np(Determiner, Number, N)) -->
    word(Place, Determiner), { determiner(Determiner, Number) }, nbar(inner, Number, _, _, N).
single(Place, sg, _, np(a, sg, N)) --> word(Place, Word), nbar(inner, sg, count, Next, N), { article(Next, Word) }.
single(Place, pl, _, np(none, pl, N)) --> nbar(Place, pl, _, _, N).
single(Place, sg, _, np(none, sg, N)) --> nbar(Place, sg, mass, _, N).
single(Place, Number, _, np(of(Owner), Number, N)) --> owner(Place, Owner), ['\'s'], nbar(inner, Number, _, _, N).
single(_, Number, _, count(Count, N)) -->
    [Count], { number(Count), number_of(Count, Number) }, nbar(inner, Number, count, _, N).

owner(_, Name) --> [Name], { proper(Name) }.
owner(Place, np(Determiner, sg, N)) --> single(Place, sg, acc, np(Determiner, sg, N)), { noun(N) }.

number_of(1, sg).
number_of(Count, pl) :- Count =\= 1.

% Next is the phrase's first word, which chooses between "a" and "an".
nbar(Place, Number, Kind, Word, Noun) --> word(Place, Word), { noun_form(Noun, Kind, Number, Word) }.
nbar(Place, Number, Kind, Word, adj(Word, N)) -->
    word(Place, Word), { adjective(Word) }, nbar(inner, Number, Kind, _, N).
nbar(Place, Number, Kind, First, compound(First, Noun)) -->
    word(Place, First), [Word], { noun_form(First, _, sg, First), noun_form(Noun, Kind, Number, Word) }.
nbar(Place, Number, Kind, Next, with(N, pp(Word, NP))) --> nbar(Place, Number, Kind, Next, N), modifier(pp(Word, NP)).
nbar(Place, Number, Kind, Next, rel(N, Word, S)) -->
    nbar(Place, Number, Kind, Next, N), [Word], { relative(Word) }, open_s(Number, S).

% "A and B", "A, B and C" and "A, B, and C". After "or", the verb agrees with the last.
listed(Kind, Place, Word, [A, B]) --> item(Kind, Place, A), [Word], last_item(Kind, B).
listed(Kind, Place, Word, [A, B, C|Rest]) --> item(Kind, Place, A), [','], more_items(Kind, Word, [B, C|Rest]).

more_items(Kind, Word, [A, B]) --> item(Kind, inner, A), ( [] ; [','] ), [Word], last_item(Kind, B).
more_items(Kind, Word, [A, B, C|Rest]) --> item(Kind, inner, A), [','], more_items(Kind, Word, [B, C|Rest]).

item(np(Case, _), Place, NP) --> single(Place, _, Case, NP).
item(adjective, _, Word) --> [Word], { adjective(Word) }.

last_item(np(Case, Agr), NP) --> single(inner, Agr, Case, NP).
last_item(adjective, Word) --> [Word], { adjective(Word) }.

word(inner, Word) --> [Word].
word(first, Word) --> [Written], { capitalised(Word, Written) }.

:- include('english/spelling.pl').
:- include('english/words.pl').
