% parse: a,b,3\n"x, ""y""",,4.5\n
% parse: "open
rows([]) --> \+ [_], !.
rows([Row|Rows]) --> fields(Fields), { Row =.. [row|Fields] }, line_end, rows(Rows).

line_end --> "\r\n" | "\n" | \+ [_].

fields([Field|Fields]) --> field(Field), ( "," -> fields(Fields) ; { Fields = [] } ).

field(Field) --> "\"", !, quoted(Codes), { atom_codes(Field, Codes) }.
field(Field) --> bare(Codes), { catch(number_codes(Field, Codes), error(syntax_error(_), _), atom_codes(Field, Codes)) }.

quoted([0'"|Codes]) --> "\"\"", !, quoted(Codes).
quoted([]) --> "\"", !.
quoted([Code|Codes]) --> [Code], quoted(Codes).

bare([Code|Codes]) --> [Code], { \+ memberchk(Code, `,\r\n`) }, !, bare(Codes).
bare([]) --> [].
