% parse: kim likes lee
% parse: kim likes kim
% parse: kim likes themself
% generate: likes(kim, kim)
% generate: likes(kim, lee)
sentence(likes(X, Y)) --> { dif(X, Y) }, name(X), [likes], name(Y).
sentence(likes(X, X)) --> name(X), [likes, themself].
name(X) --> [X], { member(X, [kim, lee]) }.
