% parse: if x1 <= 42 then Y := 'a b' /* why */ else z
% parse: a ? b
% parse:
tokens(Tokens) --> layout, !, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

layout --> [C], { code_type(C, space) }.
layout --> "/*", comment.
comment --> "*/", !.
comment --> [_], comment.

token(Token) --> [C], { code_type(C, csymf) }, span(csym, Cs), { atom_codes(Name, [C|Cs]), classify(C, Name, Token) }.
token(number(N)) --> [C], { code_type(C, digit) }, span(digit, Cs), { number_codes(N, [C|Cs]) }.
token(quoted(Text)) --> "'", quoted(Cs), { name(Text, Cs) }.
token(symbol(Symbol)) --> { member(Symbol, ['<=', ':=', <, =]), atom_codes(Symbol, Cs) }, Cs.

span(Type, [C|Cs]) --> [C], { code_type(C, Type) }, !, span(Type, Cs).
span(_, []) --> [].

quoted([]) --> "'".
quoted([C|Cs]) --> [C], { C \== 0''' }, quoted(Cs).

classify(_, Name, keyword(Name)) :- memberchk(Name, [if, then, else]), !.
classify(First, Name, variable(Name)) :- code_type(First, upper), !.
classify(_, Name, name(Name)).
