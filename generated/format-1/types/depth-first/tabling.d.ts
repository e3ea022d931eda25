import { type Next, type Step } from "../depth-first.ts";
import { type Term } from "../terms.ts";
import { type Binding } from "../unify.ts";
interface Subgoal {
    readonly answers: Set<Term>;
    /** Each queues the rest of a waiting clause for one more answer. */
    readonly consumers: ((answer: Term) => void)[];
}
export interface TableWork {
    /** The bindings from which every task starts. */
    readonly base: Binding | null;
    readonly tasks: Step[];
    readonly subgoals: Map<Term, Subgoal>;
}
type Clauses = (args: Term[], next: Next) => Step;
/** Comes before a goal whose answers a cut, a negation or a `findall` will judge, and so must all be there. */
export declare function leaveCompletion(): void;
export declare function callTabled(predicate: number, clauses: Clauses, args: Term[], next: Next): Step;
export {};
