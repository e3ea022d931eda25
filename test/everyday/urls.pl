% parse: https://example.org:8080/a/b%20c?x=1&y=two#top
% parse: ftp://example.org
% parse: example.org/a
:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

url(url(Scheme, Host, Port, Path, Query, Fragment)) -->
    part(":", Scheme), "://", part(":/?#", Host),
    ( ":" -> integer(Port) ; { default_port(Scheme, Port) } ),
    segments(Path),
    optional(("?", sequence(parameter, "&", Query)), { Query = [] }),
    optional(("#", part("", Fragment)), { Fragment = none }).

default_port(http, 80).
default_port(https, 443).
default_port(ftp, 21).

segments([Segment|Segments]) --> "/", !, part("/?#", Segment), segments(Segments).
segments([]) --> [].

parameter(Key = Value) --> part("=", Key), "=", part("&#", Value).

part(Stops, Atom) --> string_without(Stops, Raw), { phrase(decoded(Codes), Raw), atom_codes(Atom, Codes) }.

decoded([Code|Codes]) --> "%", xdigit(High), xdigit(Low), !, { Code is High * 16 + Low }, decoded(Codes).
decoded([Code|Codes]) --> [Code], !, decoded(Codes).
decoded([]) --> [].
