% parse: 09:05:30
% parse: 24:00:00
% generate: time(9, 5, 30)
% generate: time(0, 0, 61)
time(time(H, M, S)) --> field(23, H), ":", field(59, M), ":", field(59, S).
field(Most, N) --> digit(A), digit(B), { number_codes(N, [A, B]), N =< Most }.
digit(D) --> [D], { between(0'0, 0'9, D) }.
