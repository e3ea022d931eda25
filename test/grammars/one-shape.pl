% The second rule looks like those after it, but has its constant where they have a variable.
s(_) --> [].
s(b) --> s(_), [c].
s(_) --> s(a1), [b1].
s(_) --> s(a2), [b2].
s(_) --> s(a3), [b3].
s(_) --> s(a4), [b4].
s(_) --> s(a5), [b5].
s(_) --> s(a6), [b6].
s(_) --> s(a7), [b7].
s(_) --> s(a8), [b8].
