% parse: let x = 1 - 2 - 3 ; let y = x - ( 4 - x ) ;
% parse: let x = 1 - ;
:- table sum//1.

statements([Statement|Statements]) --> [let], !, binding(Statement), statements(Statements).
statements([]) --> [].

binding(Name = Sum) --> [Name, =], sum(Sum), [;].

sum(Left - Right) --> sum(Left), [-], operand(Right).
sum(Operand) --> operand(Operand).

operand(Sum) --> ['('], !, sum(Sum), [')'].
operand(Token) --> [Token], { number(Token) ; memberchk(Token, [x, y]) }.
