{{
const OPERATORS = { "=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge", contains: "has" };

function leftToRight(functor, parts) {
  let tree = parts[0];
  for (let at = 1; at < parts.length; at++) tree = { functor, args: [tree, parts[at]] };
  return tree;
}
}}

Query = _ @Disjunction
Disjunction = parts:Conjunction|1.., "or" End| { return leftToRight("or", parts); }
Conjunction = parts:Negation|1.., "and" End| { return leftToRight("and", parts); }
Negation
  = "not" End query:Negation { return { functor: "not", args: [query] }; }
  / "(" _ @Disjunction ")" _
  / field:Field End operator:Operator value:Value _ {
      return { functor: "compare", args: [OPERATORS[operator], field, value] };
    }

Field = "author" / "colour" / "price" / "rating" / "size" / "status" / "title" / "year"
Operator = @("=" / "!=" / $([<>] "="?)) _ / @"contains" End
Value
  = digits:$([0-9]+ ("." [0-9]+)?) { return { functor: "number", args: [Number(digits)] }; }
  / word:$[a-zA-Z0-9_]+ { return { functor: "word", args: [word] }; }

End = ![a-zA-Z0-9_] _
_ = $[ \t\r\n]*
