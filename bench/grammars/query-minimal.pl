% The searches of query.pl with brackets only where they are needed, so that a meaning has one sentence.
query(or(A, B)) --> query(A), [or], alternative(B).
query(Q) --> conjunction(Q).

alternative(Q) --> conjunction(Q).
alternative(or(A, B)) --> bracketed(or(A, B)).

conjunction(and(A, B)) --> conjunct(A), [and], operand(B).
conjunction(Q) --> simple(Q).

conjunct(Q) --> conjunction(Q).
conjunct(or(A, B)) --> bracketed(or(A, B)).

operand(Q) --> simple(Q).
operand(and(A, B)) --> bracketed(and(A, B)).
operand(or(A, B)) --> bracketed(or(A, B)).

simple(not(Q)) --> [not], operand(Q).
simple(Q) --> comparison(Q).

bracketed(Q) --> ['('], query(Q), [')'].

comparison(compare(Operator, Field, Value)) --> [Field], { field(Field) }, operator(Operator), value(Value).

operator(eq) --> [=].
operator(ne) --> ['!='].
operator(lt) --> [<].
operator(le) --> [<=].
operator(gt) --> [>].
operator(ge) --> [>=].
operator(has) --> [contains].

value(number(N)) --> [N], { number(N) }.
value(word(W)) --> [W], { atom(W) }.

field(author).
field(colour).
field(price).
field(rating).
field(size).
field(status).
field(title).
field(year).
