% parse: a a a b b b c c c
% parse: a a b c c
% generate: 3
% generate: 0
abc(N) --> run(a, N), run(b, N), run(c, N).
run(_, 0) --> [].
run(Letter, N) --> { between(1, 9, N), succ(M, N) }, [Letter], run(Letter, M).
