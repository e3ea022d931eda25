/** What a reader takes before it stops with an error. */
export const LIMITS = {
  /** Characters of source, over all of a grammar's files. */
  sourceSize: 16_000_000,
  /** Levels of a term in a grammar. The items of a list, a conjunction or a disjunction are all on one level. */
  nesting: 500,
  /** Files that load one another in a chain. */
  includeDepth: 64,
  /** Errors reported in one go. */
  errors: 20,
} as const;
