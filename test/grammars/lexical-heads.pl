% Meanings grow only through the lexicon, and one entry leaves its complement unbound.
s(M) --> [W], { head(W, M, A) }, [of], s(A).
s(ada) --> [ada].

head(father, father(X), X).
head(friend, friend(X), X).
head(kind, something, _).
