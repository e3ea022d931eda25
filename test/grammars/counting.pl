% a^n b^n c^n, which no context-free grammar gives, with an accumulator beside the counter.

s(N, Tag) --> run(a, N), run(b, N), run(c, N), tags([], Tag).

run(_, z) --> [].
run(W, s(N)) --> [W], run(W, N).

tags(Seen, Seen) --> [].
tags(Seen, All) --> ( [x], { T = x } ; [y], { T = y } ), tags([T|Seen], All).
