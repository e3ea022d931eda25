{{
const ESCAPES = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
}}

Json = _ @Value _

Value
  = "{" _ pairs:Pair|.., "," _| "}" { return { functor: "object", args: [pairs] }; }
  / "[" _ @(@Value _)|.., "," _| "]"
  / content:Quoted { return { functor: "string", args: [content] }; }
  / Number
  / "true"
  / "false"
  / "null"

Pair = key:Quoted _ ":" _ value:Value _ { return { functor: "-", args: [key, value] }; }

Quoted = '"' plain:$[^"\\\0-\x1f]* rest:Escaped* '"' { return rest.length === 0 ? plain : plain + rest.join(""); }
Escaped = "\\" char:Escape plain:$[^"\\\0-\x1f]* { return char + plain; }
Escape
  = ["\\/]
  / letter:[bfnrt] { return ESCAPES[letter]; }
  / "u" hex:$[0-9a-f]i|4| { return String.fromCharCode(parseInt(hex, 16)); }

Number = numeral:$("-"? [0-9]+ ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return Number(numeral); }

_ = $[ \t\n\r]*
