/** Every derivation up to a depth, found top-down. It shares no code with the compiler, and passes over builtins. */
import { isVariable, listOf, mapVariables, numbered, show } from "./syntax.ts";

const MAX_STEPS = 4000;
export const MAX_TREES = 40;

class TooMuchWork extends Error {}

function walk(term, bindings) {
  let found = term;
  for (let link = bindings; link && isVariable(found); )
    if (link.name === found) [found, link] = [link.value, bindings];
    else link = link.next;
  return found;
}

class BruteForce {
  #known = new Map();
  #steps = 0;
  #renamings = 0;

  /** Each call keeps at most `width` answers. */
  constructor(clauses, width) {
    this.clauses = clauses;
    this.width = width;
  }

  #resolve(term, bindings) {
    return mapVariables(term, (name) => {
      this.#step(0.1);
      const value = walk(name, bindings);
      return isVariable(value) ? value : this.#resolve(value, bindings);
    });
  }

  #step(cost = 1) {
    this.#steps += cost;
    if (this.#steps > MAX_STEPS) throw new TooMuchWork();
  }

  /** The longer bindings, or false. */
  #unify(left, right, bindings) {
    const [x, y] = [walk(left, bindings), walk(right, bindings)];
    if (x === y) return bindings;
    if (isVariable(x)) {
      let occurs = false;
      mapVariables(this.#resolve(y, bindings), (name) => (occurs ||= name === x));
      return !occurs && { name: x, value: y, next: bindings };
    }
    if (isVariable(y)) return this.#unify(y, x, bindings);
    if (!Array.isArray(x) || !Array.isArray(y) || x.length !== y.length) return false;
    return x.reduce((sofar, part, at) => sofar !== false && this.#unify(part, y[at], sofar), bindings);
  }

  /** A state is the bindings, the position in the words, a count of derivations, and their children if they are few. */
  #advance(goal, state, depth) {
    const { bindings, at, count, trees } = state;
    const unified = (left, right, changes) => {
      const more = this.#unify(left, right, bindings);
      return more === false ? [] : [{ ...state, bindings: more, ...changes }];
    };
    const followedBy = (more) =>
      trees && more && trees.length * more.length <= MAX_TREES
        ? trees.flatMap((before) => more.map((last) => [...before, last]))
        : undefined;
    const end = `S_${++this.#renamings}`;
    this.#step();
    if (goal.text) return [state];
    if (goal.equal) return unified(...goal.equal);
    if ("word" in goal) return unified(at, listOf([goal.word], end), { at: end, trees: followedBy(["_"]) });
    if (goal.not) return this.#advance(goal.not, state, 12).length > 0 ? [] : [state];
    if (goal.or)
      return goal.or.flatMap((goals, branch) =>
        this.#run([...((branch === 0 && goal.condition) || []), ...goals], state, depth),
      );
    const call = [goal.name, ...goal.args, ...(goal.reads ? [at, end] : [])];
    return this.answers(this.#resolve(call, bindings), depth).flatMap((answer) => {
      this.#step();
      const suffix = ++this.#renamings;
      return unified(
        call,
        mapVariables(answer.term, (name) => `${name}_${suffix}`),
        {
          at: goal.reads ? end : at,
          count: count * answer.count,
          trees: followedBy(goal.reads ? answer.trees : answer.trees?.map(() => "")),
        },
      );
    });
  }

  #run(goals, state, depth) {
    return goals.reduce(
      (states, goal) => states.flatMap((each) => this.#advance(goal, each, depth)).slice(0, this.width),
      [state],
    );
  }

  /** The goal's instances, each with its count of derivations and the shapes of their trees, such as `s(_,p())`. */
  answers(written, depth) {
    if (depth === 0) return [];
    const goal = numbered(written);
    const key = `${depth} ${show(goal)}`;
    if (this.#known.has(key)) return this.#known.get(key);
    this.#step(key.length / 20);
    const found = new Map();
    for (const { name, args, reads, body } of this.clauses) {
      const bindings = name === goal[0] && this.#unify([name, ...args, ...(reads ? ["S0", "S"] : [])], goal, null);
      if (bindings === false) continue;
      for (const state of this.#run(body, { bindings, at: "S0", count: 1, trees: [[]] }, depth - 1)) {
        const final = this.#unify(state.at, reads ? "S" : "S0", state.bindings);
        if (final === false) continue;
        const term = numbered(this.#resolve(goal, final));
        const text = show(term);
        this.#step(text.length / 20);
        const { count, trees } = found.get(text) ?? { count: 0, trees: [] };
        const more = state.trees?.map((children) => `${name}(${children.filter(Boolean)})`);
        found.set(text, { term, count: count + state.count, trees: trees && more && [...trees, ...more] });
      }
    }
    const all = [...found.values()];
    const kept = all.filter((_, at) => at % Math.ceil(all.length / this.width || 1) === 0);
    this.#known.set(key, kept);
    return kept;
  }
}

/** The answers, or nothing where that is too much work. */
export function bruteForce(clauses, goal, depth, width = Infinity) {
  try {
    return new BruteForce(clauses, width).answers(goal, depth);
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
  }
}
