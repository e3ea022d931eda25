/** Finds the goals with side effects, and the other parts of Prolog that no module can run. */
import { type Diagnostic, diagnostic, GrammarError } from "../clauses/diagnostics.ts";
import { LIMITS } from "../clauses/limits.ts";
import {
  calledBy,
  groupByPredicate,
  keyOf,
  type Literal,
  type PredicateKey,
  type Program,
} from "../clauses/program.ts";

/** Each entry is the predicates, by name and arities, and then what to write in their place. */
const UNSUPPORTED: readonly (readonly [string, string])[] = [
  [
    "assert/12 asserta/12 assertz/12 retract/1 retractall/1 abolish/12 recorda/23 recordz/23 recorded/23 erase/1",
    "changes the database: pass the state in an extra argument, or collect answers with findall/3",
  ],
  [
    "nb_setval/2 nb_getval/2 b_setval/2 b_getval/2 nb_current/2 flag/3 gensym/2 reset_gensym/01 setarg/3 nb_setarg/3",
    "uses global state: pass the value, or a counter, in an extra argument",
  ],
  [
    "write/12 writeln/12 writeq/12 print/12 write_canonical/12 write_term/23 nl/01 tab/12 put/12 put_char/12 " +
      "put_code/12 put_byte/12 format/123 writef/12 display/1 print_message/2 portray_clause/12 listing/01 " +
      "flush_output/01 ttyflush/0 ttynl/0 ttyput/1 tell/1 told/0 telling/1 set_output/1 current_output/1",
    "writes output: remove it, and return the value in an argument for the calling program to print",
  ],
  [
    "read/12 read_term/23 get/12 get0/12 get_char/12 get_code/12 get_byte/12 peek_char/12 peek_code/12 see/1 seen/0 " +
      "seeing/1 open/34 close/12 read_line_to_codes/23 read_line_to_string/2 read_file_to_codes/3 " +
      "read_file_to_string/3 readln/1 phrase_from_file/23 phrase_from_stream/2 at_end_of_stream/01 " +
      "current_input/1 set_input/1 exists_file/1",
    "reads input: let the calling program read the text and pass it to parse()",
  ],
  [
    "sformat/23 with_output_to/2 term_to_atom/2 term_string/23 atom_to_term/3 read_term_from_atom/3",
    "needs Prolog's reader or writer: build the text with format(atom(A), ...), atomic_list_concat/2 or a grammar rule",
  ],
  [
    "random/13 random_between/3 random_member/2 random_permutation/2 random_select/3 maybe/012 get_time/1 statistics/02",
    "differs from run to run: write the alternatives with member/2 or between/3, and choose one with sample()",
  ],
  [
    "clause/23 current_predicate/12 predicate_property/2 current_op/3 op/3 current_prolog_flag/2 set_prolog_flag/2 " +
      "consult/1 use_module/12 ensure_loaded/1 expand_term/2 dcg_translate_rule/2",
    "looks at the program while it runs: write what it needs as facts",
  ],
  [
    "freeze/2 when/2 put_attr/3 get_attr/3 #=/2 #\\=/2 #</2 #>/2 #=</2 #>=/2 in/2 ins/2 label/1 labeling/2",
    "needs constraints: write is/2, succ/2, plus/3, between/3 or dif/2, which run once enough is bound",
  ],
  ["halt/01 abort/0 shell/012 trace/0 break/0", "controls the process: use fail/0 or throw/1"],
  ["setup_call_cleanup/3 call_cleanup/2 time/1 call_with_time_limit/2", "is not supported: call the goal itself"],
];

const ADVICE = new Map<PredicateKey, string>(
  UNSUPPORTED.flatMap(([predicates, advice]) =>
    predicates.split(" ").flatMap((entry) => {
      const [name, arities] = entry.split("/");
      return [...arities].map((arity): [PredicateKey, string] => [`${name}/${arity}`, advice]);
    }),
  ),
);

/** Whether this is a predicate of Prolog's that is refused, unless the grammar defines it itself. */
export const isUnsupported = (key: PredicateKey): boolean => ADVICE.has(key);

/** Throws an error at each such goal that the query reaches. */
export function reportUnsupported(program: Program, reachedFrom: Literal): void {
  const definitions = groupByPredicate(program.clauses);
  const errors = new Map<string, Diagnostic>();
  const seen = new Set<PredicateKey>();
  const goals = [reachedFrom];
  for (const goal of goals) {
    const key = keyOf(calledBy(goal));
    const clauses = definitions.get(key);
    if (!clauses && ADVICE.has(key) && !program.info.get(key)?.dynamic && errors.size < LIMITS.errors) {
      const error = diagnostic("error", goal.at, `${key} ${ADVICE.get(key)}`);
      errors.set(`${error.file}:${goal.at.offset}:${key}`, error);
    }
    if (seen.has(key)) continue;
    seen.add(key);
    for (const clause of clauses ?? []) for (const inner of clause.body) goals.push(inner);
  }
  if (errors.size > 0) throw new GrammarError([...errors.values()]);
}
