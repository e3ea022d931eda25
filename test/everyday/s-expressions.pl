% parse: (define (f x) (+ x -1 'y)) ; done
% parse: (a (b)
:- set_prolog_flag(double_quotes, chars).

program(Forms) --> skip, forms(Forms).
forms([Form|Forms]) --> form(Form), !, skip, forms(Forms).
forms([]) --> [].

form(Forms) --> "(", skip, forms(Forms), ")".
form([quote, Form]) --> "'", form(Form).
form(Value) --> letter(C), letters(Cs), { atom_chars(Atom, [C|Cs]), ( atom_number(Atom, N) -> Value = N ; Value = Atom ) }.

letters([C|Cs]) --> letter(C), !, letters(Cs).
letters([]) --> [].
letter(C) --> [C], { char_type(C, graph), \+ member(C, "()';") }.

skip --> [C], { char_type(C, space) }, !, skip.
skip --> ";", !, line, skip.
skip --> [].
line --> [C], { C \= '\n' }, !, line.
line --> [].
