Settings = Gap @(@Setting Gap)*
Setting = key:$[a-zA-Z0-9_.]+ " "* "=" " "* value:$[^\n]* "\n" { return { functor: "=", args: [key, value] }; }
Gap = $("#" [^\n]* "\n" / "\n")*
