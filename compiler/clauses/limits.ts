/** What the compiler takes before it stops with an error. */
export const LIMITS = {
  /** Characters of source, over all of a grammar's files. */
  sourceSize: 16_000_000,
  /** Levels of a term in a grammar. The items of a list, a conjunction or a disjunction are all on one level. */
  nesting: 500,
  /** Files that load one another in a chain. */
  includeDepth: 64,
  /** Arguments of a predicate, a nonterminal's two for the words included. */
  arity: 255,
  /** Goals in one rule, apart from its words. */
  goals: 250,
  /** Words in one rule. */
  words: 1000,
  /** Levels at which a variable may stand in a rule. Here each item of a list is a level, and so are two arguments. */
  variableDepth: 600,
  /** Occurrences of variables in one rule. */
  variables: 5000,
  /** Heads and goals of all the rules that one query reaches, once lexicons and rules of one shape are tables. */
  programSize: 100_000,
  /** Characters of join loops in one module. */
  codeSize: 48_000_000,
  /** Ways in which one predicate is called under one query. */
  modes: 2000,
  /** Steps of the mode analysis, and how many more it may take for each argument that the grammar's rules have. */
  modeSteps: 1_000_000,
  modeStepsPerArgument: 100,
  /** Errors reported in one go. */
  errors: 20,
} as const;
