% Dates, and the calendar's words.

date(Style, date(Year, Month, Day)) --> written_date(Style, Year, Month, Day), { is_date(Year, Month, Day) }.

written_date(Style, Year, Month, Day) --> day_and_month(Style, Month, Day), [',', Year].
written_date(loose, Year, Month, Day) --> day_and_month(loose, Month, Day), [Year].
written_date(loose, Year, Month, Day) --> [Year, -], two_digits(Month), [-], two_digits(Day).

day_and_month(Style, Month, Day) --> month_name(Style, Month), day_number(Style, Day).
day_and_month(loose, Month, Day) --> month_name(loose, Month), [the], ordinal(loose, Day).
day_and_month(loose, Month, Day) --> optional(the), day_number(loose, Day), optional(of), month_name(loose, Month).

day_number(_, Day) --> [Day], { integer(Day), Day > 0 }.
day_number(loose, Day) --> [Word], { padded(Day, Word), Day > 0 }.
day_number(loose, Day) --> ordinal(loose, Day).

is_date(Year, Month, Day) :-
    integer(Year), integer(Day), Year >= 1000, Year =< 9999, days_in(Year, Month, Most), Day >= 1, Day =< Most.

days_in(_, Month, Days) :- month(Month, _, Days), Month =\= 2.
days_in(Year, 2, 29) :- is_leap(Year).
days_in(Year, 2, 28) :- \+ is_leap(Year).

is_leap(Year) :- Year mod 4 =:= 0, Year mod 100 =\= 0.
is_leap(Year) :- Year mod 400 =:= 0.

% unit(Unit, Plural, Frequency)
unit(minute, minutes, 'MINUTELY').
unit(hour, hours, 'HOURLY').
unit(day, days, 'DAILY').
unit(week, weeks, 'WEEKLY').
unit(month, months, 'MONTHLY').
unit(year, years, 'YEARLY').

adverb(hourly, every(1, hour)). adverb('Hourly', every(1, hour)).
adverb(daily, every(1, day)). adverb('Daily', every(1, day)).
adverb(everyday, every(1, day)). adverb('Everyday', every(1, day)).
adverb(weekly, every(1, week)). adverb('Weekly', every(1, week)).
adverb(fortnightly, every(2, week)). adverb('Fortnightly', every(2, week)).
adverb(monthly, every(1, month)). adverb('Monthly', every(1, month)).
adverb(quarterly, every(3, month)). adverb('Quarterly', every(3, month)).
adverb(yearly, every(1, year)). adverb('Yearly', every(1, year)).
adverb(annually, every(1, year)). adverb('Annually', every(1, year)).

% weekday(Day, NextDay)
weekday(monday, tuesday).
weekday(tuesday, wednesday).
weekday(wednesday, thursday).
weekday(thursday, friday).
weekday(friday, saturday).
weekday(saturday, sunday).
weekday(sunday, monday).

day_group([monday, tuesday, wednesday, thursday, friday], weekday, weekdays).
day_group([saturday, sunday], weekend, weekends).

% day_name(Day, Name, Plurals)
day_name(monday, 'Monday', ['Mondays', mondays]).
day_name(tuesday, 'Tuesday', ['Tuesdays', tuesdays]).
day_name(wednesday, 'Wednesday', ['Wednesdays', wednesdays]).
day_name(thursday, 'Thursday', ['Thursdays', thursdays]).
day_name(friday, 'Friday', ['Fridays', fridays]).
day_name(saturday, 'Saturday', ['Saturdays', saturdays]).
day_name(sunday, 'Sunday', ['Sundays', sundays]).

day_alias(monday, [monday, 'Mon', mon]).
day_alias(tuesday, [tuesday, 'Tue', tue, 'Tues', tues]).
day_alias(wednesday, [wednesday, 'Wed', wed]).
day_alias(thursday, [thursday, 'Thu', thu, 'Thur', thur, 'Thurs', thurs]).
day_alias(friday, [friday, 'Fri', fri]).
day_alias(saturday, [saturday, 'Sat', sat]).
day_alias(sunday, [sunday, 'Sun', sun]).

% month(Month, Name, MostDays)
month(1, 'January', 31).
month(2, 'February', 29).
month(3, 'March', 31).
month(4, 'April', 30).
month(5, 'May', 31).
month(6, 'June', 30).
month(7, 'July', 31).
month(8, 'August', 31).
month(9, 'September', 30).
month(10, 'October', 31).
month(11, 'November', 30).
month(12, 'December', 31).

month_alias(1, [january, 'Jan', jan]).
month_alias(2, [february, 'Feb', feb]).
month_alias(3, [march, 'Mar', mar]).
month_alias(4, [april, 'Apr', apr]).
month_alias(5, [may]).
month_alias(6, [june, 'Jun', jun]).
month_alias(7, [july, 'Jul', jul]).
month_alias(8, [august, 'Aug', aug]).
month_alias(9, [september, 'Sep', sep, 'Sept', sept]).
month_alias(10, [october, 'Oct', oct]).
month_alias(11, [november, 'Nov', nov]).
month_alias(12, [december, 'Dec', dec]).
