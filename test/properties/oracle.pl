% Holds one random program at a time, in the module `tabled` or `plain`, and answers goals with the occurs check on.
:- set_prolog_flag(optimise_unify, false).
:- set_prolog_flag(max_table_subgoal_size, 120).
:- set_prolog_flag(max_table_answer_size, 120).
:- set_prolog_flag(max_table_subgoal_size_action, error).
:- set_prolog_flag(max_table_answer_size_action, error).

rule(Name/Arity) :- member(Name, [s, p, q, r]), between(0, 7, Arity).
rule(path/2).
helper(Key) :- member(Key, [lex/2, edge/2, pair/2, apart/2, known/1, digit/1]).

:- forall((member(Module, [tabled, plain]), (rule(Key) ; helper(Key))), dynamic(Module:Key)).
:- forall(rule(Key), table(tabled:Key)).

% Even `plain` tables left0//1, left1//1 and so on, which are the names of left-recursive rules.
:- forall((between(0, 99, Number), atom_concat(left, Number, Name)), (dynamic(plain:Name/3), table(plain:Name/3))).
:- plain:use_module(library(dcg/basics)).
:- dynamic(held/1).

hold(Module, Quotes, Text) :-
    forall(retract(held(Clause)), erase(Clause)),
    term_string(Clauses, Text, [double_quotes(Quotes)]),
    forall(member(Clause, Clauses), add(Module, Clause)).

add(Module, (Head --> Body)) :- !, dcg_translate_rule((Head --> Body), Clause), add(Module, Clause).
add(Module, Clause) :- assertz(Module:Clause, Reference), assertz(held(Reference)).

% Json is the answers, once for each proof unless they are tabled, or null where there is an error or no end.
answers(Module, Text, Json) :-
    term_string(Template-Goal, Text),
    abolish_all_tables,
    set_prolog_flag(occurs_check, true),
    catch(call_with_inference_limit(findall(Template, Module:Goal, All), 12000, _), _, true),
    set_prolog_flag(occurs_check, false),
    (   is_list(All), call_with_inference_limit(with_output_to(atom(Json), json([all|All])), 100000, _), nonvar(Json)
    ->  true
    ;   Json = null
    ).

json(Items) :- write('['), foldl(item, Items, '', _), write(']').

item(Term, Comma, ',') :-
    write(Comma),
    (   number(Term) -> write(Term)
    ;   compound(Term) -> Term =.. Parts, json(Parts)
    ;   format('"~w"', [Term])
    ).
