% Free word order: the case endings say who does what, and the verb takes its arguments from either side.

sentence(S) --> clause([], S).

clause(Rest, S) --> verb(Rest, S).
clause(Rest, S) --> np(Case, X), clause(Args, S), { take(Case-X, Args, Rest) }.
clause(Rest, S) --> clause(Args, S), np(Case, X), { take(Case-X, Args, Rest) }.

take(X, [X|Xs], Xs).
take(X, [Y|Ys], [Y|Zs]) :- take(X, Ys, Zs).

np(Case, X) --> [Word], { noun(X, Case, Word) }.

verb([nom-X], sleeps(X)) --> [dormit].
verb([nom-X, acc-Y], loves(X, Y)) --> [amat].
verb([nom-X, acc-Y, dat-Z], gives(X, Y, Z)) --> [dat].

noun(girl, nom, puella). noun(girl, acc, puellam). noun(girl, dat, puellae).
noun(boy, nom, puer). noun(boy, acc, puerum). noun(boy, dat, puero).
noun(gift, nom, donum). noun(gift, acc, donum). noun(gift, dat, dono).
