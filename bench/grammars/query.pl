% Searches, such as "price < 20 and not (colour = red or title contains sale)". Any part may be in brackets.
query(Q) --> disjunction(Q).

disjunction(or(A, B)) --> disjunction(A), [or], conjunction(B).
disjunction(Q) --> conjunction(Q).

conjunction(and(A, B)) --> conjunction(A), [and], negation(B).
conjunction(Q) --> negation(Q).

negation(not(Q)) --> [not], negation(Q).
negation(Q) --> ['('], disjunction(Q), [')'].
negation(Q) --> comparison(Q).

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
