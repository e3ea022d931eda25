% Lines of key=value, with comments and empty lines between them.
settings(Settings) --> "#", !, rest_of_line(_), settings(Settings).
settings(Settings) --> "\n", !, settings(Settings).
settings([Key=Value|Settings]) --> key(Key), !, spaces, "=", spaces, value(Value), settings(Settings).
settings([]) --> [].

key(Key) --> key_code(C), key_codes(Cs), { atom_codes(Key, [C|Cs]) }.

key_codes([C|Cs]) --> key_code(C), !, key_codes(Cs).
key_codes([]) --> [].

key_code(C) --> [C], { code_type(C, csym) ; C == 0'. }, !.

value(Value) --> rest_of_line(Codes), { atom_codes(Value, Codes) }.

rest_of_line([]) --> "\n", !.
rest_of_line([C|Cs]) --> [C], rest_of_line(Cs).

spaces --> " ", !, spaces.
spaces --> [].
