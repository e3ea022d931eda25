% The closed classes, the common irregular words, and a few open-class words to start from.

% pronoun(Person, Agr, Case, Word)
pronoun(i, i, nom, 'I'). pronoun(i, i, acc, me).
pronoun(you, pl, nom, you). pronoun(you, pl, acc, you).
pronoun(he, sg, nom, he). pronoun(he, sg, acc, him).
pronoun(she, sg, nom, she). pronoun(she, sg, acc, her).
pronoun(it, sg, nom, it). pronoun(it, sg, acc, it).
pronoun(we, pl, nom, we). pronoun(we, pl, acc, us).
pronoun(they, pl, nom, they). pronoun(they, pl, acc, them).
pronoun(someone, sg, _, someone).
pronoun(something, sg, _, something).
pronoun(everyone, sg, _, everyone).
pronoun(everything, sg, _, everything).
pronoun(nobody, sg, _, nobody).
pronoun(nothing, sg, _, nothing).

determiner(the, sg). determiner(the, pl). determiner(some, sg). determiner(some, pl). determiner(no, sg).
determiner(no, pl). determiner(any, sg). determiner(any, pl). determiner(my, sg). determiner(my, pl).
determiner(your, sg). determiner(your, pl). determiner(his, sg). determiner(his, pl). determiner(her, sg).
determiner(her, pl). determiner(its, sg). determiner(its, pl). determiner(our, sg). determiner(our, pl).
determiner(their, sg). determiner(their, pl). determiner(this, sg). determiner(that, sg). determiner(each, sg).
determiner(every, sg). determiner(another, sg). determiner(these, pl). determiner(those, pl). determiner(all, pl).
determiner(both, pl). determiner(many, pl). determiner(several, pl).

preposition(about). preposition(after). preposition(at). preposition(before). preposition(behind). preposition(by).
preposition(during). preposition(for). preposition(from). preposition(in). preposition(into). preposition(near).
preposition(of). preposition(on). preposition(over). preposition(to). preposition(under). preposition(with).
preposition(without).

relative(that). relative(which). relative(who).

question_word(who, gap(sg)). question_word(what, gap(sg)). question_word(when, none). question_word(where, none).
question_word(why, none). question_word(how, none).

subordinator(because). subordinator(if). subordinator(unless). subordinator(when). subordinator(while).
subordinator(although). subordinator(before). subordinator(after). subordinator(until).
coordinator(and). coordinator(but). coordinator(or). coordinator(so).

modal(can). modal(could). modal(may). modal(might). modal(must). modal(should). modal(would).

auxiliary(be). auxiliary(do). auxiliary(have).
auxiliary(Verb) :- modal(Verb).

be(base, be). be(en, been). be(ing, being).
be(fin(present, i), am). be(fin(present, sg), is). be(fin(present, pl), are).
be(fin(past, i), was). be(fin(past, sg), was). be(fin(past, pl), were).

be_takes([np]). be_takes([adjective]). be_takes([place]).

% verb(Base, Frame). A frame lists np, pp(Preposition), place, particle(Word), adjective, clause and infinitive.
verb(do, [np]). verb(have, [np]). verb(have, [infinitive]). verb(sleep, []). verb(laugh, []). verb(see, [np]).
verb(like, [np]). verb(phone, [np]). verb(give, [np, np]). verb(give, [np, pp(to)]). verb(send, [np]).
verb(send, [np, np]). verb(send, [np, pp(to)]). verb(call, [np]). verb(call, [np, particle(up)]).
verb(call, [particle(up), np]). verb(think, [clause]). verb(tell, [np, clause]). verb(try, [infinitive]).
verb(persuade, [np, infinitive]).

proper('John'). proper('Mary'). proper('Ada'). proper('Kim').
noun(book). noun(child). noun(dog). noun(park). noun(sheep).
mass_noun(water).
adjective(old). adjective(red). adjective(small).
adverb(again). adverb(here). adverb(now). adverb(there). adverb(today). adverb(tomorrow). adverb(yesterday).

% These give only forms. A word is in the language once noun/1 or verb/2 has it.

% irregular_noun(Singular, Plural)
irregular_noun(aircraft, aircraft). irregular_noun(analysis, analyses). irregular_noun(axis, axes).
irregular_noun(basis, bases). irregular_noun(calf, calves). irregular_noun(child, children).
irregular_noun(crisis, crises). irregular_noun(criterion, criteria). irregular_noun(deer, deer).
irregular_noun(echo, echoes). irregular_noun(epoch, epochs). irregular_noun(fish, fish). irregular_noun(foot, feet).
irregular_noun(goose, geese). irregular_noun(half, halves). irregular_noun(hero, heroes).
irregular_noun(hypothesis, hypotheses). irregular_noun(knife, knives). irregular_noun(leaf, leaves).
irregular_noun(life, lives). irregular_noun(loaf, loaves). irregular_noun(man, men). irregular_noun(matrix, matrices).
irregular_noun(monarch, monarchs). irregular_noun(mouse, mice). irregular_noun(ox, oxen).
irregular_noun(person, people). irregular_noun(phenomenon, phenomena). irregular_noun(potato, potatoes).
irregular_noun(quiz, quizzes). irregular_noun(series, series). irregular_noun(sheep, sheep).
irregular_noun(shelf, shelves). irregular_noun(species, species). irregular_noun(stomach, stomachs).
irregular_noun(thesis, theses). irregular_noun(thief, thieves). irregular_noun(tomato, tomatoes).
irregular_noun(tooth, teeth). irregular_noun(vertex, vertices). irregular_noun(wife, wives).
irregular_noun(wolf, wolves). irregular_noun(woman, women).

% irregular_verb(Base, ThirdSingular, Past, Participle, Gerund), with those that double a stressed last syllable.
irregular_verb(admit, admits, admitted, admitted, admitting).
irregular_verb(become, becomes, became, become, becoming).
irregular_verb(begin, begins, began, begun, beginning).
irregular_verb(bite, bites, bit, bitten, biting).
irregular_verb(blow, blows, blew, blown, blowing).
irregular_verb(break, breaks, broke, broken, breaking).
irregular_verb(bring, brings, brought, brought, bringing).
irregular_verb(build, builds, built, built, building).
irregular_verb(buy, buys, bought, bought, buying).
irregular_verb(catch, catches, caught, caught, catching).
irregular_verb(choose, chooses, chose, chosen, choosing).
irregular_verb(come, comes, came, come, coming).
irregular_verb(commit, commits, committed, committed, committing).
irregular_verb(control, controls, controlled, controlled, controlling).
irregular_verb(cost, costs, cost, cost, costing).
irregular_verb(cut, cuts, cut, cut, cutting).
irregular_verb(deal, deals, dealt, dealt, dealing).
irregular_verb(debug, debugs, debugged, debugged, debugging).
irregular_verb(dig, digs, dug, dug, digging).
irregular_verb(do, does, did, done, doing).
irregular_verb(draw, draws, drew, drawn, drawing).
irregular_verb(drink, drinks, drank, drunk, drinking).
irregular_verb(drive, drives, drove, driven, driving).
irregular_verb(eat, eats, ate, eaten, eating).
irregular_verb(emit, emits, emitted, emitted, emitting).
irregular_verb(fall, falls, fell, fallen, falling).
irregular_verb(feed, feeds, fed, fed, feeding).
irregular_verb(feel, feels, felt, felt, feeling).
irregular_verb(fight, fights, fought, fought, fighting).
irregular_verb(find, finds, found, found, finding).
irregular_verb(fly, flies, flew, flown, flying).
irregular_verb(forget, forgets, forgot, forgotten, forgetting).
irregular_verb(format, formats, formatted, formatted, formatting).
irregular_verb(freeze, freezes, froze, frozen, freezing).
irregular_verb(get, gets, got, gotten, getting).
irregular_verb(give, gives, gave, given, giving).
irregular_verb(go, goes, went, gone, going).
irregular_verb(grow, grows, grew, grown, growing).
irregular_verb(hang, hangs, hung, hung, hanging).
irregular_verb(have, has, had, had, having).
irregular_verb(hear, hears, heard, heard, hearing).
irregular_verb(hide, hides, hid, hidden, hiding).
irregular_verb(hit, hits, hit, hit, hitting).
irregular_verb(hold, holds, held, held, holding).
irregular_verb(hurt, hurts, hurt, hurt, hurting).
irregular_verb(keep, keeps, kept, kept, keeping).
irregular_verb(know, knows, knew, known, knowing).
irregular_verb(lay, lays, laid, laid, laying).
irregular_verb(lead, leads, led, led, leading).
irregular_verb(leave, leaves, left, left, leaving).
irregular_verb(lend, lends, lent, lent, lending).
irregular_verb(let, lets, let, let, letting).
irregular_verb(lose, loses, lost, lost, losing).
irregular_verb(make, makes, made, made, making).
irregular_verb(mean, means, meant, meant, meaning).
irregular_verb(meet, meets, met, met, meeting).
irregular_verb(occur, occurs, occurred, occurred, occurring).
irregular_verb(omit, omits, omitted, omitted, omitting).
irregular_verb(panic, panics, panicked, panicked, panicking).
irregular_verb(pay, pays, paid, paid, paying).
irregular_verb(permit, permits, permitted, permitted, permitting).
irregular_verb(prefer, prefers, preferred, preferred, preferring).
irregular_verb(put, puts, put, put, putting).
irregular_verb(quit, quits, quit, quit, quitting).
irregular_verb(read, reads, read, read, reading).
irregular_verb(refer, refers, referred, referred, referring).
irregular_verb(reset, resets, reset, reset, resetting).
irregular_verb(ride, rides, rode, ridden, riding).
irregular_verb(ring, rings, rang, rung, ringing).
irregular_verb(rise, rises, rose, risen, rising).
irregular_verb(run, runs, ran, run, running).
irregular_verb(say, says, said, said, saying).
irregular_verb(see, sees, saw, seen, seeing).
irregular_verb(seek, seeks, sought, sought, seeking).
irregular_verb(sell, sells, sold, sold, selling).
irregular_verb(send, sends, sent, sent, sending).
irregular_verb(set, sets, set, set, setting).
irregular_verb(shake, shakes, shook, shaken, shaking).
irregular_verb(shoot, shoots, shot, shot, shooting).
irregular_verb(show, shows, showed, shown, showing).
irregular_verb(shut, shuts, shut, shut, shutting).
irregular_verb(sing, sings, sang, sung, singing).
irregular_verb(sink, sinks, sank, sunk, sinking).
irregular_verb(sit, sits, sat, sat, sitting).
irregular_verb(sleep, sleeps, slept, slept, sleeping).
irregular_verb(speak, speaks, spoke, spoken, speaking).
irregular_verb(spend, spends, spent, spent, spending).
irregular_verb(split, splits, split, split, splitting).
irregular_verb(stand, stands, stood, stood, standing).
irregular_verb(steal, steals, stole, stolen, stealing).
irregular_verb(stick, sticks, stuck, stuck, sticking).
irregular_verb(submit, submits, submitted, submitted, submitting).
irregular_verb(swim, swims, swam, swum, swimming).
irregular_verb(take, takes, took, taken, taking).
irregular_verb(teach, teaches, taught, taught, teaching).
irregular_verb(tear, tears, tore, torn, tearing).
irregular_verb(tell, tells, told, told, telling).
irregular_verb(think, thinks, thought, thought, thinking).
irregular_verb(throw, throws, threw, thrown, throwing).
irregular_verb(transfer, transfers, transferred, transferred, transferring).
irregular_verb(understand, understands, understood, understood, understanding).
irregular_verb(undo, undoes, undid, undone, undoing).
irregular_verb(wake, wakes, woke, woken, waking).
irregular_verb(wear, wears, wore, worn, wearing).
irregular_verb(win, wins, won, won, winning).
irregular_verb(write, writes, wrote, written, writing).

% irregular_article(Word, Article)
irregular_article(herb, an). irregular_article('x-ray', an).
