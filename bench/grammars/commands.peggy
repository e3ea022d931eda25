Commands = _ @Command|1.., __ "and" __ "then" __| _

Command
  = "turn" __ state:("on" / "off") __ device:Device { return { functor: "switch", args: [device, state] }; }
  / "set" __ device:Device __ "to" __ level:Integer __ "percent" { return { functor: "set", args: [device, level] }; }
  / "wait" __ duration:Duration { return { functor: "wait", args: [duration] }; }
  / "remind" __ name:Name __ "in" __ duration:Duration { return { functor: "remind", args: [name, duration] }; }
  / "play" __ name:Name __ "in" __ "the" __ room:Room { return { functor: "play", args: [name, room] }; }

Device = "the" __ room:Room __ kind:Kind { return { functor: "device", args: [room, kind] }; }
Room = "kitchen" / "bedroom" / "hall" / "living" __ "room" { return "lounge"; } / @"dining" __ "room"
Kind = "lights" { return "light"; } / "fan" / "heater"
Duration = count:Integer &{ return count > 0; } __ functor:("seconds" / "minutes" / "hours") {
  return { functor, args: [count] };
}

Integer = digits:$[0-9]+ { return parseInt(digits, 10); }
Name = $[a-zA-Z0-9_]+
__ = $[ \t\r\n]+
_ = $[ \t\r\n]*
