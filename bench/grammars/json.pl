% JSON. An object is object([Key-Value, ...]), an array is a list, and a string is string(Atom).
json(Value) --> ws, value(Value), ws.

value(object(Pairs)) --> "{", !, ws, members(Pairs), "}".
value(Items) --> "[", !, ws, elements(Items), "]".
value(string(Text)) --> quoted(Text), !.
value(true) --> "true", !.
value(false) --> "false", !.
value(null) --> "null", !.
value(Number) --> numeral(Codes), { number_codes(Number, Codes) }.

members([Pair|Pairs]) --> pair(Pair), !, more_members(Pairs).
members([]) --> [].

more_members([Pair|Pairs]) --> ",", !, ws, pair(Pair), more_members(Pairs).
more_members([]) --> [].

pair(Key-Value) --> quoted(Key), ws, ":", ws, value(Value), ws.

elements([Item|Items]) --> value(Item), !, ws, more_elements(Items).
elements([]) --> [].

more_elements([Item|Items]) --> ",", !, ws, value(Item), ws, more_elements(Items).
more_elements([]) --> [].

quoted(Text) --> "\"", characters(Codes), { atom_codes(Text, Codes) }.

characters([]) --> "\"", !.
characters([C|Cs]) --> "\\", !, escape(C), characters(Cs).
characters([C|Cs]) --> [C], { C >= 32 }, characters(Cs).

escape(0'") --> "\"".
escape(0'\\) --> "\\".
escape(0'/) --> "/".
escape(8) --> "b".
escape(12) --> "f".
escape(0'\n) --> "n".
escape(0'\r) --> "r".
escape(0'\t) --> "t".
escape(Code) --> "u", hex(A), hex(B), hex(C), hex(D), { Code is A * 4096 + B * 256 + C * 16 + D }.

hex(Weight) --> [C], { code_type(C, xdigit(Weight)) }.

numeral(Codes) --> minus(Codes, Whole), digits(Whole, Fraction), fraction(Fraction, Exponent), exponent(Exponent).

minus([0'-|Rest], Rest) --> "-", !.
minus(Rest, Rest) --> [].

fraction([0'.|Digits], Rest) --> ".", !, digits(Digits, Rest).
fraction(Rest, Rest) --> [].

exponent([0'e|Codes]) --> ( "e" ; "E" ), !, ( "+" -> { Codes = Digits } ; minus(Codes, Digits) ), digits(Digits, []).
exponent([]) --> [].

digits([D|Ds], Rest) --> digit(D), more_digits(Ds, Rest).

more_digits([D|Ds], Rest) --> digit(D), !, more_digits(Ds, Rest).
more_digits(Rest, Rest) --> [].

digit(D) --> [D], { D >= 0'0, D =< 0'9 }.

ws --> [C], { space(C) }, !, ws.
ws --> [].

space(32).
space(0'\t).
space(0'\n).
space(0'\r).
