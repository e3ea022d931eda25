Items = _ @(@Item _)* End _
Item
  = digits:$[0-9]+ { return parseInt(digits, 10); }
  / !End @$[a-z]i+
End = "end" ![a-z]i
_ = $[ \t\r\n]*
