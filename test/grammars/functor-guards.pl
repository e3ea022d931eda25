% Only the functor of a call's argument keeps these recursions from having endless answers.
s(ellipsis) --> s(did(_)), [too].
s(again(M)) --> s(M), [again].
s(did(it)) --> [did].
