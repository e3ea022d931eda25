import type { Edge, Fact } from "./forest.ts";
/** Throws if a cycle under the root makes a larger value each time round. `grows` tells the edges that add something. */
export declare function requireFinite(root: Fact, grows: (edge: Edge) => unknown): void;
