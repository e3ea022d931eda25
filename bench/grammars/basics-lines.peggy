Moves = Move*
Move = "from " from:Integer " to " to:Integer $[ \t\r\n]* { return { functor: "go", args: [from, to] }; }
Integer = digits:$([+-]? [0-9]+) { return parseInt(digits, 10); }
