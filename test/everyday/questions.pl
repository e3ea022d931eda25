% parse: which countries border spain
% parse: how many countries border france
% parse: what is the largest country
% parse: which countries border nothing
answer(Countries) --> [which, countries], property(X, Goal), { setof(X, Goal, Countries) }.
answer(Count) --> [how, many, countries], property(_, Goal), { aggregate_all(count, Goal, Count) }.
answer(Country) --> [what, is, the, largest, country], { aggregate_all(max(A, C), area(C, A), max(_, Country)) }.

property(X, borders(X, Y)) --> [border, Y], { area(Y, _) }.
property(X, (area(X, _), \+ borders(X, _))) --> [border, nothing].

borders(X, Y) :- next_to(X, Y) ; next_to(Y, X).
next_to(spain, france). next_to(spain, portugal). next_to(france, italy). next_to(france, belgium).
area(spain, 506). area(france, 552). area(portugal, 92). area(italy, 301). area(belgium, 31). area(iceland, 103).
