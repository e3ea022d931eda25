% parse: MCMXCIV
% parse: IIII
% parse: XLII
% generate: 1994
% generate: 3888
roman(N) --> { integer(N) }, !, spell(N).
roman(N) --> numerals(0, N).

spell(0) --> !.
spell(N) --> { numeral(Value, Text), Value =< N, !, Rest is N - Value }, Text, spell(Rest).

numerals(Sum0, Sum) --> { numeral(Value, Text) }, Text, !, { Sum1 is Sum0 + Value }, numerals(Sum1, Sum).
numerals(Sum, Sum) --> [].

numeral(1000, `M`). numeral(900, `CM`). numeral(500, `D`). numeral(400, `CD`). numeral(100, `C`). numeral(90, `XC`).
numeral(50, `L`). numeral(40, `XL`). numeral(10, `X`). numeral(9, `IX`). numeral(5, `V`). numeral(4, `IV`).
numeral(1, `I`).
