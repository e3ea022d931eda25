% Notices, such as "Ada, Bo and 3 others commented on your photo." and "You have 1 new message from Cy."
notification(Event) --> event(Event), ['.'].

event(did(People, Action, Thing)) --> people(People), action(Action), thing(Thing).
event(following(People)) --> people(People), be(People), [now, following, you].
event(unread(Count, Noun, Sender)) --> ['You', have, Count, new], noun(Noun, Count), [from], name(Sender).
event(due(Thing, Days)) --> ['Reminder', :], thing(Thing), [expires], deadline(Days).

people([Person]) --> person(Person).
people([First, Last]) --> person(First), [and], person(Last).
people([First, Second, Third|Rest]) --> person(First), [','], people([Second, Third|Rest]).

person(user(Name)) --> name(Name).
person(others(Count)) --> [Count], noun(other, Count).

name(Name) --> [Name], { atom(Name) }.

be([_]) --> [is].
be([_, _|_]) --> [are].

action(like) --> [liked].
action(share) --> [shared].
action(comment) --> [commented, on].
action(reply) --> [replied, to].

thing(yours(Noun)) --> [your], noun(Noun, 1).
thing(some(Count, Noun)) --> [Count, of, your], noun(Noun, 2).

deadline(0) --> [today].
deadline(1) --> [tomorrow].
deadline(Days) --> [in, Days, days], { Days > 1 }.

noun(Noun, 1) --> [Noun], { plural(Noun, _) }.
noun(Noun, Count) --> [Word], { Count > 1, plural(Noun, Word) }.

plural(message, messages).
plural(other, others).
plural(photo, photos).
plural(post, posts).
plural(reply, replies).
plural(story, stories).
