% parse: add 1 , 2 and 3 to red and big
% parse: add 1 to
% generate: add([1, 2, 3], [red])
command(add(Numbers, Tags)) --> [add], listed(one_of([1, 2, 3]), Numbers), [to], listed(tag, Tags), maybe([please]).

listed(Item, [X]) --> call(Item, X).
listed(Item, [X, Y]) --> call(Item, X), [and], call(Item, Y).
listed(Item, [X, Y, Z|Rest]) --> call(Item, X), [','], listed(Item, [Y, Z|Rest]).

one_of(Options, X) --> [X], { member(X, Options) }.
tag(Tag) --> one_of([red, big], Tag).

maybe(_) --> [].
maybe(Phrase) --> Phrase.
