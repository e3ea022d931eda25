% A cut in one branch of a disjunction whose other branch is left-recursive.
s(done) --> ( !, [b] ; s(_) ).
