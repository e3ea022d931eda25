/** The trees of what depth-first code has read. A solution only keeps its calls and bindings, until a tree is asked for. */
import type { Data } from "../data.ts";
import { type Term } from "../terms.ts";
import type { Tree } from "../trees.ts";
import { type Binding } from "../unify.ts";
/** A call of a nonterminal. Those of one proof are linked from the latest back. */
export interface Call {
    readonly category: string | null;
    readonly from: Term;
    readonly to: Term;
    readonly parent: Call | null;
    readonly previous: Call | null;
}
interface Proof {
    readonly calls: Call | null;
    readonly bindings: Binding | null;
}
export declare function noteCall(category: string | null, from: Term, to: Term, parent: Call | null): Call;
/** The proof of the solution that is being reported. It travels in an edge's payload. */
export declare const currentProof: () => Proof;
/** Adds the subtrees and words of the proof that is last in the payload. The outermost call stands for the rule. */
export declare function readProof(payload: readonly unknown[], siblings: Tree["children"], takeWord: () => Data): void;
export {};
