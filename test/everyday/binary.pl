% parse: 1011
% parse: 12
% generate: 11
% generate: 0
binary(N) --> { var(N) }, !, bits([B|Bs]), { foldl([Bit, N0, N1]>>(N1 is N0 * 2 + Bit), [B|Bs], 0, N) }.
binary(N) --> { digits_of(N, Reversed), reverse(Reversed, Bits) }, bits(Bits).

digits_of(N, [N]) :- N < 2.
digits_of(N, [Bit|Bits]) :- N >= 2, Bit is N /\ 1, Half is N >> 1, digits_of(Half, Bits).

bits([]) --> [].
bits([0|Bits]) --> "0", bits(Bits).
bits([1|Bits]) --> "1", bits(Bits).
