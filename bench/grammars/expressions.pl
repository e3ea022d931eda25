% Assignments of arithmetic expressions, such as "area = pi * (r + 1) ^ 2; top = max(a, -b);".
program(Statements) --> layout, statements(Statements).

statements([let(Name, Value)|Rest]) --> identifier(Name), !, symbol(0'=), sum(Value), symbol(0';), statements(Rest).
statements([]) --> [].

sum(Tree) --> product(First), sum_rest(First, Tree).

sum_rest(Left, Tree) --> symbol(0'+), !, product(Right), sum_rest(Left + Right, Tree).
sum_rest(Left, Tree) --> symbol(0'-), !, product(Right), sum_rest(Left - Right, Tree).
sum_rest(Tree, Tree) --> [].

product(Tree) --> factor(First), product_rest(First, Tree).

product_rest(Left, Tree) --> symbol(0'*), !, factor(Right), product_rest(Left * Right, Tree).
product_rest(Left, Tree) --> symbol(0'/), !, factor(Right), product_rest(Left / Right, Tree).
product_rest(Tree, Tree) --> [].

factor(neg(Tree)) --> symbol(0'-), !, factor(Tree).
factor(Tree) --> primary(Base), ( symbol(0'^) -> factor(Power), { Tree = Base ^ Power } ; { Tree = Base } ).

primary(Tree) --> symbol(0'(), !, sum(Tree), symbol(0')).
primary(num(N)) --> digit(D), !, digits(Ds), layout, { number_codes(N, [D|Ds]) }.
primary(Tree) -->
    identifier(Name),
    (   symbol(0'()
    ->  arguments(Arguments), symbol(0')), { Tree = call(Name, Arguments) }
    ;   { Tree = ref(Name) }
    ).

arguments([Tree|Trees]) --> sum(Tree), ( symbol(0',) -> arguments(Trees) ; { Trees = [] } ).

identifier(Name) --> [C], { code_type(C, csymf) }, identifier_rest(Cs), layout, { atom_codes(Name, [C|Cs]) }.

identifier_rest([C|Cs]) --> [C], { code_type(C, csym) }, !, identifier_rest(Cs).
identifier_rest([]) --> [].

digits([D|Ds]) --> digit(D), !, digits(Ds).
digits([]) --> [].

digit(D) --> [D], { code_type(D, digit) }.

symbol(C) --> [C], layout.

layout --> [C], { code_type(C, space) }, !, layout.
layout --> [].
