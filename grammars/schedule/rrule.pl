% rrule(+Schedule, -Text): the schedule as an RFC 5545 recurrence rule, in floating time.

rrule(schedule(every(N, Unit), Days, Months, Times, Bounds), Text) :-
    unit(Unit, _, Frequency), days_suit(Unit, Days), times_suit(Unit, Days, Times),
    maplist(is_month, Months), months_suit(Unit, Days, Months),
    start_line(Bounds, Start, End),
    interval_part(N, Interval), values_part('BYMONTH', Months, ByMonth), day_parts(Days, ByDay),
    time_parts(Times, ByTime), end_part(End, Limit),
    append([[Start, 'RRULE:FREQ=', Frequency], Interval, ByMonth, ByDay, ByTime, Limit], Pieces),
    atomic_list_concat(Pieces, Text).

months_suit(Unit, _, _) :- Unit \== year.
months_suit(year, Days, _) :- all_of_kind(Days, named).
months_suit(year, Days, [Month|Months]) :- possible(Days, [Month|Months]).

is_month(Month) :- month(Month, _, _).

start_line([], '', []).
start_line([until(Date)], '', [until(Date)]).
start_line([count(N)], '', [count(N)]).
start_line([from(Date)|End], Line, End) :-
    date_digits(Date, Digits), atomic_list_concat(['DTSTART:', Digits, 'T000000\n'], Line).

interval_part(1, []).
interval_part(N, [';INTERVAL=', N]) :- integer(N), N > 1.

values_part(_, [], []).
values_part(Name, [Value|Values], [;, Name, =, Text]) :- atomic_list_concat([Value|Values], ',', Text).

day_parts([], []).
day_parts([Day|Days], Parts) :-
    day_kind(Day, Kind), maplist(day_value, [Day|Days], Values), kind_parts(Kind, Values, Parts).

kind_parts(named, Values, Parts) :- values_part('BYDAY', Values, Parts).
kind_parts(counted, Values, Parts) :- values_part('BYDAY', Values, Parts).
kind_parts(numbered, Values, Parts) :- values_part('BYMONTHDAY', Values, Parts).
kind_parts(working, Values, [';BYDAY=MO,TU,WE,TH,FR'|Parts]) :- values_part('BYSETPOS', Values, Parts).

day_value(Day, Code) :- day_code(Day, Code).
day_value(nth(N, Day), Value) :- day_code(Day, Code), in_month([N], Day), atom_concat(N, Code, Value).
day_value(nth(N, day), N) :- in_month([N], day).
day_value(nth(N, weekday), N) :- in_month([N], weekday).

day_code(Day, Code) :- weekday(Day, _), sub_atom(Day, 0, 2, _, Letters), upcase_atom(Letters, Code).

time_parts([], []).
time_parts([time(Hour, Minute)|Times], Parts) :-
    maplist(hour_of, [time(Hour, Minute)|Times], Hours), values_part('BYHOUR', Hours, ByHour),
    append(ByHour, [';BYMINUTE=', Minute, ';BYSECOND=0'], Parts).

hour_of(time(Hour, Minute), Hour) :- hour(Hour, _, _), in_two_digits(Minute, _), Minute < 60.

end_part([], []).
end_part([count(N)], [';COUNT=', N]) :- integer(N), N > 0.
end_part([until(Date)], [';UNTIL=', Digits, 'T235959']) :- date_digits(Date, Digits).

date_digits(date(Year, Month, Day), Digits) :- is_date(Year, Month, Day), Digits is Year * 10000 + Month * 100 + Day.
