% English cardinals and ordinals. A meaning is an integer, or ordinal(Integer).
:- module(numbers, [numeral//1, positive//3]).

% Writing keeps to one style throughout. Reading takes any mixture, and the `loose` forms too,
% which would otherwise come first for being short.
numeral(Meaning) --> { var(Meaning) }, numeral(loose, Meaning).
numeral(Meaning) --> { nonvar(Meaning) }, numeral(american, Meaning).
numeral(Meaning) --> { nonvar(Meaning) }, numeral(british, Meaning).

numeral(_, 0) --> [zero].
numeral(loose, 0) --> [nought].
numeral(Style, N) --> positive(Style, cardinal, N).
numeral(Style, N) --> minus(Style), positive(Style, cardinal, Size), { integer(N), plus(N, Size, 0) }.
numeral(_, ordinal(0)) --> [zeroth].
numeral(Style, ordinal(N)) --> positive(Style, ordinal, N).

minus(_) --> [minus].
minus(loose) --> [negative].

% Kind is cardinal or ordinal, and shows in the last word alone.
positive(Style, Kind, N) --> below_hundred(Style, Kind, N).
positive(Style, Kind, N) --> scaled(Style, first, Kind, _, N).
positive(loose, ordinal, N) --> [Word], { scale(ordinal, _, Word, N) }.

% "two hundred", "two million five". Size is `hundred` or `large`, and says which counts a scale takes.
% The equations say one thing from both sides, so either side may be given.
scaled(Style, Place, Kind, Scale, N) -->
    count(Style, Place, Size, Count), scale_and_rest(Style, Kind, Size, Scale, Rest),
    { integer(N), scale_of(Style, N, Scale, Size), Count is N // Scale, Rest is N mod Scale, N is Count * Scale + Rest }.

% The ranges exclude each other, so a written style has one way through, and no choices to keep.
scale_of(_, N, 100, hundred) :- N >= 100, N < 1000.
scale_of(loose, N, 100, hundred) :- N >= 1000, N < 10000.
scale_of(_, N, 1000, large) :- N >= 1000, N < 1000000.
scale_of(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
scale_of(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
scale_of(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
scale_of(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.

count(_, _, hundred, N) --> [Word], { small(cardinal, Word, N), N < 10 }.
count(Style, _, large, N) --> below_hundred(Style, cardinal, N).
count(Style, Place, large, N) --> hundreds(Style, Place, N).
count(loose, first, _, 1) --> [a].
count(loose, first, hundred, N) --> below_hundred(loose, cardinal, N), { N > 10, N mod 10 > 0 }.

hundreds(Style, Place, N) --> scaled(Style, Place, cardinal, 100, N).

scale_and_rest(_, Kind, Size, Scale, 0) --> [Word], { scale(Kind, Size, Word, Scale) }.
scale_and_rest(Style, Kind, Size, Scale, Rest) -->
    [Word], { scale(cardinal, Size, Word, Scale) }, comma(Style, Size), rest(Style, Kind, Rest), { Rest < Scale }.

rest(Style, Kind, N) --> joiner(Style), below_hundred(Style, Kind, N).
rest(Style, Kind, N) --> scaled(Style, later, Kind, _, N).

comma(_, _) --> [].
comma(loose, large) --> [','].

joiner(american) --> [].
joiner(british) --> [and].
joiner(loose) --> [] ; [and].

below_hundred(_, Kind, N) --> [Word], { small(Kind, Word, N) }.
below_hundred(Style, Kind, N) -->
    tens_and_units(Style, Kind, Tens, Units),
    { integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N - Units, N is Tens + Units }.

tens_and_units(_, Kind, Tens, 0) --> [Word], { tens(Kind, Word, Tens) }.
tens_and_units(Style, Kind, Tens, Units) -->
    hyphenated(Style, First, Second), { tens(cardinal, First, Tens), small(Kind, Second, Units) }.

hyphenated(_, First, Second) --> [Word], { atom(Word), atomic_list_concat([First, Second], -, Word) }.
hyphenated(loose, First, Second) --> [First], ( [-] ; [] ), [Second].

small(cardinal, Word, N) :- small_words(N, Word, _).
small(ordinal, Word, N) :- small_words(N, _, Word).
tens(cardinal, Word, N) :- tens_words(N, Word, _).
tens(ordinal, Word, N) :- tens_words(N, _, Word).
scale(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
scale(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).

small_words(1, one, first).
small_words(2, two, second).
small_words(3, three, third).
small_words(4, four, fourth).
small_words(5, five, fifth).
small_words(6, six, sixth).
small_words(7, seven, seventh).
small_words(8, eight, eighth).
small_words(9, nine, ninth).
small_words(10, ten, tenth).
small_words(11, eleven, eleventh).
small_words(12, twelve, twelfth).
small_words(13, thirteen, thirteenth).
small_words(14, fourteen, fourteenth).
small_words(15, fifteen, fifteenth).
small_words(16, sixteen, sixteenth).
small_words(17, seventeen, seventeenth).
small_words(18, eighteen, eighteenth).
small_words(19, nineteen, nineteenth).

tens_words(20, twenty, twentieth).
tens_words(30, thirty, thirtieth).
tens_words(40, forty, fortieth).
tens_words(50, fifty, fiftieth).
tens_words(60, sixty, sixtieth).
tens_words(70, seventy, seventieth).
tens_words(80, eighty, eightieth).
tens_words(90, ninety, ninetieth).

scale_words(100, hundred, hundred, hundredth).
scale_words(1000, large, thousand, thousandth).
scale_words(1000000, large, million, millionth).
scale_words(1000000000, large, billion, billionth).
scale_words(1000000000000, large, trillion, trillionth).
scale_words(1000000000000000, large, quadrillion, quadrillionth).
