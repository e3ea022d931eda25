% parse: 1 + 2 * (3 - 4) / 8
% parse: 2 ^ 3 ^ 4 - -1
% parse: 10 - 3 - 2
% parse: 1 +
:- use_module(library(dcg/basics)).

expression(Value) --> term(First), terms(First, Value).
terms(Sum, Value) --> symbol(0'+), !, term(Term), { Next is Sum + Term }, terms(Next, Value).
terms(Sum, Value) --> symbol(0'-), !, term(Term), { Next is Sum - Term }, terms(Next, Value).
terms(Value, Value) --> [].

term(Value) --> power(First), factors(First, Value).
factors(Product, Value) -->
    ( symbol(0'*) -> { Op = (*) } ; symbol(0'/), { Op = (/) } ), !,
    power(Factor), { Expression =.. [Op, Product, Factor], Next is Expression }, factors(Next, Value).
factors(Value, Value) --> [].

power(Value) --> primary(Base), ( symbol(0'^) -> power(Exponent), { Value is Base ^ Exponent } ; { Value = Base } ).

primary(Value) --> symbol(0'(), !, expression(Value), symbol(0')).
primary(Value) --> blanks, number(Value).

symbol(Code) --> blanks, [Code].
