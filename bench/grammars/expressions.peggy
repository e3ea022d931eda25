{{
function leftToRight(first, rest) {
  let tree = first;
  for (const [functor, right] of rest) tree = { functor, args: [tree, right] };
  return tree;
}
}}

Program = _ @Statement*
Statement = name:Identifier "=" _ value:Sum ";" _ { return { functor: "let", args: [name, value] }; }

Sum = first:Product rest:(@[+-] _ @Product)* { return leftToRight(first, rest); }
Product = first:Factor rest:(@[*/] _ @Factor)* { return leftToRight(first, rest); }
Factor
  = "-" _ tree:Factor { return { functor: "neg", args: [tree] }; }
  / base:Primary power:("^" _ @Factor)? { return power ? { functor: "^", args: [base, power] } : base; }
Primary
  = "(" _ @Sum ")" _
  / digits:$[0-9]+ _ { return { functor: "num", args: [parseInt(digits, 10)] }; }
  / name:Identifier given:("(" _ @Sum|1.., "," _| ")" _)? {
      return given ? { functor: "call", args: [name, given] } : { functor: "ref", args: [name] };
    }

Identifier = @$([a-zA-Z_] [a-zA-Z0-9_]*) _
_ = $[ \t\r\n]*
