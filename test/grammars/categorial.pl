% A categorial grammar: its guards grow unless the category is trimmed from them.
:- op(400, yfx, \).
s(M) --> c(s, M).
c(X, M) --> c(X/Y, A^M), c(Y, A).
c(X, M) --> c(Y, A), c(Y\X, A^M).
c(C, M) --> [W], {lex(W, C, M)}.
lex(john, np, j). lex(mary, np, m).
lex(sees, (np\s)/np, Y^X^see(X,Y)).
lex(runs, np\s, X^run(X)).
