% Web addresses, with no cuts, for both directions.
url(url(Scheme, Host, Port, Path, Query)) --> scheme(Scheme), "://", host(Host), port(Port), path(Path), query(Query).

scheme(http) --> "http".
scheme(https) --> "https".
scheme(ftp) --> "ftp".

host([Label]) --> word(Label).
host([Label|Labels]) --> word(Label), ".", host(Labels).

port(default) --> [].
port(port(Number)) --> ":", digits(Codes), { number_codes(Number, Codes) }.

path([]) --> [].
path([Segment|Segments]) --> "/", word(Segment), path(Segments).

query([]) --> [].
query([Parameter|Parameters]) --> "?", parameter(Parameter), parameters(Parameters).

parameters([]) --> [].
parameters([Parameter|Parameters]) --> "&", parameter(Parameter), parameters(Parameters).

parameter(Key=Value) --> word(Key), "=", word(Value).

word(Word) --> word_codes(Codes), { atom_codes(Word, Codes) }.

word_codes([C|Cs]) --> word_code(C), word_codes(Cs).
word_codes([C]) --> word_code(C).

word_code(C) --> [C], { C >= 0'a, C =< 0'z }.
word_code(C) --> digit(C).
word_code(0'-) --> "-".

digits([D|Ds]) --> digit(D), digits(Ds).
digits([D]) --> digit(D).

digit(D) --> [D], { D >= 0'0, D =< 0'9 }.
