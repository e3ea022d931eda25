% Comma-separated values, as a list of rows of atoms. Every row ends its line, and "" in quotes is one quote.
rows([Row|Rows]) --> fields(Row), line_end, !, rows(Rows).
rows([]) --> [].

fields([Field|Fields]) --> field(Field), ( "," -> fields(Fields) ; { Fields = [] } ).

field(Field) --> "\"", !, quoted(Codes), { atom_codes(Field, Codes) }.
field(Field) --> bare(Codes), { atom_codes(Field, Codes) }.

quoted([0'"|Cs]) --> "\"\"", !, quoted(Cs).
quoted([]) --> "\"", !.
quoted([C|Cs]) --> [C], quoted(Cs).

bare([C|Cs]) --> [C], { \+ special(C) }, !, bare(Cs).
bare([]) --> [].

special(0',).
special(0'").
special(0'\r).
special(0'\n).

line_end --> "\r\n".
line_end --> "\n".
