% parse: {"a": [1, -2.5e2, true, null], "b": {"c": "x\n\u0041"}}
% parse:  [ ]
% parse: [1,]
% generate: object([a-array([1, true]), b-text(hi)])
:- use_module(library(dcg/basics)).

json(Value) --> blanks, value(Value), blanks.

value(object(Pairs)) --> "{", !, blanks, pairs(Pairs), "}".
value(array(Items)) --> "[", !, blanks, items(Items), "]".
value(text(Text)) --> quoted(Text), !.
value(true) --> "true", !.
value(false) --> "false", !.
value(null) --> "null", !.
value(Number) --> number(Number).

pairs([Key-Value|Pairs]) --> quoted(Key), !, blanks, ":", json(Value), more_pairs(Pairs).
pairs([]) --> [].
more_pairs([Pair|Pairs]) --> ",", !, blanks, pairs([Pair|Pairs]).
more_pairs([]) --> [].

items([Item|Items]) --> json(Item), !, more_items(Items).
items([]) --> [].
more_items([Item|Items]) --> ",", !, json(Item), more_items(Items).
more_items([]) --> [].

quoted(Text) --> { atom(Text) }, !, { atom_codes(Text, Codes) }, "\"", string(Codes), "\"".
quoted(Text) --> "\"", characters(Codes), { atom_codes(Text, Codes) }.

characters([]) --> "\"", !.
characters([Code|Codes]) --> "\\", !, escape(Code), characters(Codes).
characters([Code|Codes]) --> [Code], characters(Codes).

escape(0'\n) --> "n", !.
escape(Code) --> "u", !, xdigit(A), xdigit(B), xdigit(C), xdigit(D), { Code is A << 12 + B << 8 + C << 4 + D }.
escape(Code) --> [Code].
