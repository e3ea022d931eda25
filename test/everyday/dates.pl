% parse: 2024-02-29
% parse: 2023-02-29
% parse: 5 March 1999
% generate: date(2024, 2, 29)
% generate: date(1900, 2, 29)
date(date(Y, M, D)) --> year(Y), "-", two(M), "-", two(D), { valid(Y, M, D) }.
date(date(Y, M, D)) --> day(D), " ", month(M), " ", year(Y), { valid(Y, M, D) }.

year(Y) --> two(Century), two(Rest), { Y is Century * 100 + Rest }.
two(N) --> digit(A), digit(B), { N is A * 10 + B }.
day(D) --> digit(D), { D > 0 }.
day(D) --> two(D), { D >= 10 }.
digit(W) --> [C], { between(0, 9, W), C is 0'0 + W }.

month(M) --> { nth1(M, ['January', 'February', 'March'], Name), atom_codes(Name, Codes) }, literal(Codes).
literal([]) --> [].
literal([C|Cs]) --> [C], literal(Cs).

valid(Y, M, D) :- between(1, 12, M), days(Y, M, Days), between(1, Days, D).
days(Y, 2, Days) :- !, ( leap(Y) -> Days = 29 ; Days = 28 ).
days(_, M, 30) :- memberchk(M, [4, 6, 9, 11]), !.
days(_, _, 31).
leap(Y) :- Y mod 4 =:= 0, ( Y mod 100 =\= 0 ; Y mod 400 =:= 0 ).
