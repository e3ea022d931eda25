% Left recursion through two rules, one of them hidden behind an empty phrase.

np(N) --> det(Owner), [Noun], { noun(Noun) }, { N = of(Noun, Owner) }.
np(ada) --> [ada].

det(Owner) --> pause, np(Owner), [s].
det(nobody) --> [the].

pause --> [].
pause --> [er].

noun(cat). noun(hat).
