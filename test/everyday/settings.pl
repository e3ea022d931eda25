% parse: [Server]\nport = 80\n# note\nname = a b\n[empty]\n
% parse: port = 80\n
% generate: [server-[port=80]]
:- use_module(library(dcg/basics)).

sections([Name-Entries|Sections]) --> "[", word(`]`, Name), "]", eol, !, entries(Entries), sections(Sections).
sections([]) --> [].

entries([Key=Value|Entries]) --> \+ \+ [_], entry(Key, Value), !, entries(Entries).
entries(Entries) --> { var(Entries) }, "#", !, string_without(`\n`, _), eol, entries(Entries).
entries([]) --> [].

entry(Key, Value) --> word(` =#[`, Key), whites, "=", whites, ( integer(Value) -> [] ; word(`\n`, Value) ), eol.

word(_, Word) --> { nonvar(Word) }, !, atom(Word).
word(Stops, Word) --> string_without(Stops, [C|Cs]), { atom_codes(Atom, [C|Cs]), downcase_atom(Atom, Word) }.
