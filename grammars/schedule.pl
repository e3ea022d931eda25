% Recurring schedules: "every other Tuesday at 9:30 am until March 3, 2027" means
%
%     schedule(every(2, week), [tuesday], [], [time(9, 30)], [until(date(2027, 3, 3))])
%
% whose arguments are the period, the days, the months, the times of day and the bounds.
:- module(schedule, [schedule//1, rrule/2]).
:- use_module(numbers, [positive//3]).

% Writing keeps to the `standard` forms, of which the shortest is the natural one. Reading takes the `loose` ones too.
schedule(Meaning) --> { var(Meaning) }, schedule(loose, Meaning).
schedule(Meaning) --> { nonvar(Meaning) }, schedule(standard, Meaning).

schedule(Style, schedule(every(N, Unit), Days, Months, Times, Bounds)) -->
    timed(Style, every(N, Unit), Days, Months, Times), bounds(Style, Bounds),
    { unit(Unit, _, _), days_suit(Unit, Days), times_suit(Unit, Days, Times) }.

timed(Style, Period, Days, Months, []) --> dates(Style, Period, Days, Months).
timed(Style, Period, Days, Months, Times) --> dates(Style, Period, Days, Months), pause(Style), at(Style, Times).
timed(loose, Period, Days, Months, Times) --> at(loose, Times), pause(loose), dates(loose, Period, Days, Months).

pause(_) --> [].
pause(loose) --> [','].

% What one recurrence rule can say: its days are all of one kind, and its times are on the same minute.
days_suit(_, []).
days_suit(Unit, [Day|Days]) :- day_kind(Day, Kind), kind_suits(Kind, Unit), all_of_kind(Days, Kind).

all_of_kind([], _).
all_of_kind([Day|Days], Kind) :- day_kind(Day, Kind), all_of_kind(Days, Kind).

day_kind(Day, named) :- weekday(Day, _).
day_kind(nth(_, Day), counted) :- weekday(Day, _).
day_kind(nth(_, weekday), working).
day_kind(nth(_, day), numbered).

kind_suits(named, Unit) :- unit(Unit, _, _).
kind_suits(Kind, Unit) :- member(Kind, [counted, working, numbered]), member(Unit, [month, year]).

% BYSETPOS counts instants and not days, so "the last weekday" can have only one time.
times_suit(_, _, []).
times_suit(Unit, _, [_]) :- has_days(Unit).
times_suit(Unit, Days, [time(_, Minute), Next|Times]) :-
    has_days(Unit), on_minute([Next|Times], Minute), \+ all_working(Days).

has_days(day). has_days(week). has_days(month). has_days(year).

all_working([nth(_, weekday)|_]).

on_minute([], _).
on_minute([time(_, Minute)|Times], Minute) :- on_minute(Times, Minute).

% Which days

dates(Style, Period, [], Months) --> period(Style, Period), in(Style, Months).
dates(Style, Period, Days, Months) --> period(Style, Period), [on], named_days(Style, either, Days), in(Style, Months).
dates(Style, every(1, week), Days, Months) --> every(Style), named_days(Style, singular, Days), in(Style, Months).
dates(Style, every(2, week), Days, Months) -->
    every(Style), other(Style), listed(day(Style, singular), Style, Days), in(Style, Months).
dates(Style, every(2, week), Days, Months) -->
    every(Style), other(Style), [weekend], { day_group(Days, weekend, _) }, in(Style, Months).
dates(Style, every(N, month), Days, Months) -->
    period(Style, every(N, month)), [on], places(Style, Days), in(Style, Months).
dates(Style, every(N, year), Days, Months) --> period(Style, every(N, year)), [on], days_of_year(Style, Days, Months).
dates(loose, every(1, week), Days, Months) --> optional(on), named_days(loose, plural, Days), in(loose, Months).
dates(loose, Period, Days, Months) -->
    optional(on), named_days(loose, either, Days), period(loose, Period), in(loose, Months).
dates(loose, every(N, month), Days, Months) --> optional(on), places(loose, Days), of_month(N), in(loose, Months).
dates(loose, every(1, month), Days, []) --> every(loose), bare_places(loose, Days), [of, the, month].
dates(loose, every(1, year), [], Months) --> every(loose), months(loose, Months).
dates(loose, every(1, year), Days, Months) --> every(loose), days_of_year(loose, Days, Months).
dates(loose, every(N, year), Days, Months) -->
    optional(on), days_of_year(loose, Days, Months), optional(of), period(loose, every(N, year)).

of_month(1) --> [of, the, month].
of_month(N) --> optional(of), period(loose, every(N, month)).

period(Style, every(1, Unit)) --> every(Style), [Unit], { unit(Unit, _, _) }.
period(Style, every(2, Unit)) --> every(Style), [other, Unit], { unit(Unit, _, _) }.
period(Style, every(N, Unit)) --> every(Style), amount(Style, N), [Units], { integer(N), N > 1, unit(Unit, Units, _) }.
period(loose, every(N, Unit)) --> every(loose), ordinal(loose, N), [Unit], { N > 1, unit(Unit, _, _) }.
period(loose, every(1, Unit)) --> [once], ( [a] ; [an] ; [per] ), [Unit], { unit(Unit, _, _) }.
period(loose, Period) --> every(loose), span(Period).
period(loose, Period) --> [Word], { adverb(Word, Period) }.

every(_) --> [every].
every(loose) --> ['Every'] ; [each] ; ['Each'] ; [once, every].

other(_) --> [other].
other(loose) --> [second] ; ['2nd'].

span(every(30, minute)) --> [half], optional(an), [hour].
span(every(2, week)) --> [fortnight].
span(every(3, month)) --> [quarter].

% "Monday and Friday", "weekdays", "Monday to Thursday"
named_days(Style, either, Days) --> listed(day(Style, singular), Style, Days).
named_days(loose, either, Days) --> listed(day(loose, plural), loose, Days).
named_days(_, either, Days) --> [Word], { day_group(Days, _, Word) }.
named_days(Style, Number, Days) --> listed(day(Style, Number), Style, Days), { member(Number, [singular, plural]) }.
named_days(_, singular, Days) --> [Word], { day_group(Days, Word, _) }.
named_days(_, plural, Days) --> [Word], { day_group(Days, _, Word) }.
named_days(loose, singular, Days) --> [Kind, day], { member(Kind, [working, business]), day_group(Days, weekday, _) }.
named_days(loose, _, Days) -->
    optional(from), day(loose, singular, First), to, day(loose, singular, Last), { run(First, Last, Days) }.

to --> [to] ; [through] ; [thru] ; [-] ; ['–'].

run(First, Last, [First, Last]) :- weekday(First, Last).
run(First, Last, [First|Days]) :- weekday(First, Next), First \== Last, Next \== Last, run(Next, Last, Days).

day(_, singular, Day) --> [Word], { day_name(Day, Word, _) }.
day(loose, singular, Day) --> [Word], { day_alias(Day, Words), member(Word, Words) }.
day(loose, plural, Day) --> [Word], { day_name(Day, _, Words), member(Word, Words) }.

% "the 1st and 15th", "the last day", "the first and third Monday"
places(Style, Days) --> [the], bare_places(Style, Days).
places(loose, Days) --> listed(the_place, loose, Days).

bare_places(Style, Days) --> listed(place(Style), Style, Days).
bare_places(Style, [nth(N, Day), nth(M, Day)|Days]) -->
    listed(position(Style), Style, [N, M|More]), counted(Style, Day),
    { each_nth(More, Day, Days), in_month([N, M|More], Day) }.

place(Style, nth(N, day)) --> ordinal(Style, N), { in_month([N], day) }.
place(Style, nth(N, Day)) --> position(Style, N), counted(Style, Day), { in_month([N], Day) }.

the_place(Day) --> [the], place(loose, Day).

each_nth([], _, []).
each_nth([N|Ns], Day, [nth(N, Day)|Days]) :- each_nth(Ns, Day, Days).

in_month([], _).
in_month([N|Ns], Day) :- most_in_month(Day, Most), integer(N), N =\= 0, abs(N) =< Most, in_month(Ns, Day).

most_in_month(day, 31).
most_in_month(weekday, 23).
most_in_month(Day, 5) :- weekday(Day, _).

position(_, N) --> positive(american, ordinal, N).
position(loose, N) --> ordinal(loose, N).
position(_, -1) --> [last].
position(Style, N) --> position_from_end(Style, Back), { integer(N), plus(N, Back, 0), Back > 1 }.

position_from_end(_, N) --> positive(american, ordinal, N), [to, last].
position_from_end(loose, N) --> ordinal(loose, N), optional(to), [last].

counted(Style, Day) --> day(Style, singular, Day).
counted(loose, Day) --> day(loose, plural, Day).
counted(_, day) --> [day].
counted(_, weekday) --> [weekday].
counted(loose, day) --> [days].
counted(loose, weekday) --> ( [working] ; [business] ), [day].

% "March 3", "the fourth Thursday of November"
days_of_year(Style, [nth(Day, day)], [Month]) -->
    day_and_month(Style, Month, Day), { month(Month, _, Most), integer(Day), Day =< Most }.
days_of_year(Style, Days, Months) --> places(Style, Days), of(Style), months(Style, Months), { possible(Days, Months) }.

% A year's weekdays are counted over all its months together, and so only one can be named.
possible([nth(_, weekday)|_], [_]).
possible([nth(_, Day)|_], _) :- weekday(Day, _).
possible([nth(N, day)|_], Months) :- member(Month, Months), month(Month, _, Most), integer(N), abs(N) =< Most.

of(_) --> [of].
of(loose) --> [in].

in(_, []) --> [].
in(Style, Months) --> [in], months(Style, Months).
in(loose, Months) --> [during], months(loose, Months).

months(Style, Months) --> listed(month_name(Style), Style, Months).

month_name(_, Month) --> [Word], { month(Month, Word, _) }.
month_name(loose, Month) --> [Word], { month_alias(Month, Words), member(Word, Words) }.

% From when, and until when

bounds(Style, Bounds) --> end(Style, Bounds).
bounds(Style, [from(Date)|End]) --> pause(Style), from(Style), date(Style, Date), end(Style, End).
bounds(loose, [from(First), until(Last)]) --> pause(loose), [from], date(loose, First), [to], date(loose, Last).
bounds(loose, [from(First), until(Last)]) --> pause(loose), [between], date(loose, First), [and], date(loose, Last).

end(_, []) --> [].
end(Style, [until(Date)]) --> pause(Style), until(Style), date(Style, Date).
end(Style, [count(N)]) --> [','], repeats(Style, N).
end(loose, [count(N)]) --> pause(loose), [for], repeats(loose, N).
end(loose, [count(N)]) --> repeats(loose, N).

from(_) --> [starting].
from(loose) --> [from] ; [starting, on] ; [starting, from] ; [beginning], optional(on).

until(_) --> [until].
until(loose) --> [till] ; [through] ; [ending], optional(on).

repeats(_, 1) --> [once].
repeats(_, 2) --> [twice].
repeats(Style, N) --> amount(Style, N), [times], { integer(N), N > 1 }.
repeats(loose, N) --> amount(loose, N), ( [time] ; [occurrence] ; [occurrences] ).

% Shared pieces

% "A", "A and B", "A, B and C"
listed(Item, _, [X]) --> call(Item, X).
listed(Item, Style, [X, Y]) --> call(Item, X), and(Style), call(Item, Y).
listed(Item, Style, [X, Y, Z|Rest]) --> call(Item, X), [','], listed(Item, Style, [Y, Z|Rest]).

and(_) --> [and].
and(loose) --> [',', and] ; [','] ; [&].

optional(_) --> [].
optional(Word) --> [Word].

amount(_, N) --> [N], { integer(N), N > 0 }.
amount(loose, N) --> positive(loose, cardinal, N).

ordinal(_, N) --> digit_ordinal(N).
ordinal(loose, N) --> positive(loose, ordinal, N).

digit_ordinal(N) --> [Word], { integer(N), N > 0, suffixed(N, Suffix, Word), ordinal_suffix(N, Suffix) }.

% 3rd, 9am
suffixed(N, Suffix, Word) :-
    atom(Word), integer(N), member(Suffix, [st, nd, rd, th, am, pm, 'AM', 'PM']),
    atom_concat(Digits, Suffix, Word), atom_number(Digits, N).

ordinal_suffix(N, th) :- N mod 100 // 10 =:= 1.
ordinal_suffix(N, Suffix) :-
    N mod 100 // 10 =\= 1, Last is N mod 10, nth0(Last, [th, st, nd, rd, th, th, th, th, th, th], Suffix).

:- include('schedule/calendar.pl').
:- include('schedule/clock.pl').
:- include('schedule/rrule.pl').
