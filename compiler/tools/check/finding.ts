import type { Location } from "../../clauses/diagnostics.ts";

/** A likely slip in a grammar. */
export interface Finding {
  readonly at: Location;
  readonly message: string;
}
