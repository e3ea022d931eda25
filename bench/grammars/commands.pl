% Orders to a house, such as "turn on the kitchen lights and then wait 5 minutes".
commands([Command]) --> command(Command).
commands([Command|Commands]) --> command(Command), [and, then], commands(Commands).

command(switch(Device, State)) --> [turn], state(State), device(Device).
command(set(Device, Level)) --> [set], device(Device), [to, Level, percent], { integer(Level) }.
command(wait(Duration)) --> [wait], duration(Duration).
command(remind(Name, Duration)) --> [remind, Name, in], { atom(Name) }, duration(Duration).
command(play(Name, Room)) --> [play, Name, in, the], { atom(Name) }, room(Room).

state(on) --> [on].
state(off) --> [off].

device(device(Room, Kind)) --> [the], room(Room), kind(Kind).

room(kitchen) --> [kitchen].
room(bedroom) --> [bedroom].
room(hall) --> [hall].
room(lounge) --> [living, room].
room(dining) --> [dining, room].

kind(light) --> [lights].
kind(fan) --> [fan].
kind(heater) --> [heater].

duration(seconds(N)) --> count(N), [seconds].
duration(minutes(N)) --> count(N), [minutes].
duration(hours(N)) --> count(N), [hours].

count(N) --> [N], { integer(N), N > 0 }.
