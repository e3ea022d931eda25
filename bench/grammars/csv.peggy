Rows = (@Field|1.., ","| "\r"? "\n")*
Field
  = '"' parts:($[^"]*)|1.., '""'| '"' { return parts.join('"'); }
  / $[^,"\r\n]*
