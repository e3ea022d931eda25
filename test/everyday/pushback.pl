% parse: we won't say it's over
% parse: it's an apple
% parse: it's a apple
words([Word|Words]) --> expand, !, word(Word), words(Words).
words([Word|Words]) --> word(Word), words(Words).
words([]) --> [].

expand, [will, not] --> ['won\'t'].
expand, [it, is] --> ['it\'s'].

word(article) --> [an], peek(Next), { vowel_first(Next) }.
word(article) --> [a], peek(Next), { \+ vowel_first(Next) }.
word(Word) --> [Word], { Word \== a, Word \== an }.

peek(Word), [Word] --> [Word].
vowel_first(Word) :- sub_atom(Word, 0, 1, _, Letter), memberchk(Letter, [a, e, i, o, u]).
