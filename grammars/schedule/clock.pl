% Times of day, as time(Hour, Minute) on the 24-hour clock.

at(Style, Times) --> [at], listed(time(Style), Style, Times).

time(_, time(0, 0)) --> [midnight].
time(_, time(12, 0)) --> [noon].
time(loose, time(12, 0)) --> [midday] ; [12, noon].
time(Style, time(Hour, Minute)) --> dial(Style, Shown, Minute), half(Style, Half), { hour(Hour, Shown, Half) }.
time(loose, time(Hour, Minute)) -->
    run_together(Shown, Minute, Word), { meridiem(Word, Half), hour(Hour, Shown, Half) }.
time(loose, time(Hour, Minute)) --> digits(Hour), [:], minutes(Minute), { Hour < 24 }.
time(loose, time(Hour, 0)) --> [Hour], { integer(Hour), Hour > 12, Hour < 24 }.
% "at nine" may be either half of the day.
time(loose, time(Hour, Minute)) --> spoken(Shown, Minute), { hour(Hour, Shown, _) }.
time(loose, time(Hour, Minute)) -->
    minutes_to(Minute), dial_hour(Shown), ( [] ; half(loose, Half) ),
    { hour(Next, Shown, Half), integer(Hour), Hour is (Next + 23) mod 24, Next is (Hour + 1) mod 24 }.

dial(_, Hour, 0) --> [Hour].
dial(_, Hour, Minute) --> [Hour, :], minutes(Minute).
dial(loose, Hour, Minute) --> [Word, :], minutes(Minute), { padded(Hour, Word) }.
dial(loose, Hour, Minute) --> spoken(Hour, Minute).

spoken(Hour, 0) --> dial_hour(Hour), optional('o\'clock').
spoken(Hour, Minute) --> minutes_past(Minute), dial_hour(Hour).
spoken(Hour, Minute) -->
    positive(loose, cardinal, Hour), positive(loose, cardinal, Minute), { Minute >= 10, Minute < 60 }.

dial_hour(Hour) --> amount(loose, Hour).

minutes_past(30) --> [half, past].
minutes_past(Minute) --> few_minutes(Minute), ( [past] ; [after] ).

minutes_to(Minute) --> few_minutes(Left), [to], { plus(Minute, Left, 60) }.

few_minutes(15) --> optional(a), [quarter].
few_minutes(N) --> amount(loose, N), optional(minutes), { N < 30 }.

% 9am, 9:30pm
run_together(Hour, 0, Suffix) --> [Word], { suffixed(Hour, Suffix, Word) }.
run_together(Hour, Minute, Suffix) -->
    digits(Hour), [:, Word], { suffixed(Minute, Suffix, Word), Minute >= 0, Minute < 60 }.

half(_, Half) --> [Half], { meridiem(Half, Half) }.
half(loose, Half) --> [Word], { meridiem(Word, Half) }.
half(loose, am) --> [in, the, morning].
half(loose, pm) --> [in, the, afternoon] ; [in, the, evening].

meridiem(am, am). meridiem('AM', am). meridiem('a.m.', am). meridiem('A.M.', am).
meridiem(pm, pm). meridiem('PM', pm). meridiem('p.m.', pm). meridiem('P.M.', pm).

% hour(Hour, Shown, Half)
hour(0, 12, am).
hour(Hour, Hour, am) :- integer(Hour), Hour >= 1, Hour =< 11.
hour(12, 12, pm).
hour(Hour, Shown, pm) :- integer(Hour), integer(Shown), plus(Shown, 12, Hour), Shown >= 1, Shown =< 11.

minutes(N) --> two_digits(N), { integer(N), N < 60 }.

digits(N) --> [N], { integer(N), N >= 0, N < 10 }.
digits(N) --> two_digits(N).

two_digits(N) --> [Word], { in_two_digits(N, Word) }.

in_two_digits(N, Word) :- padded(N, Word).
in_two_digits(N, N) :- integer(N), N >= 10, N < 100.

padded(0, '00'). padded(1, '01'). padded(2, '02'). padded(3, '03'). padded(4, '04').
padded(5, '05'). padded(6, '06'). padded(7, '07'). padded(8, '08'). padded(9, '09').
