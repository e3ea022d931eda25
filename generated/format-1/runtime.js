// runtime/forest.ts
var ruleOf = (category, parts, build2, wraps) => ({
  category,
  parts,
  build: build2,
  wraps
});
function newEdge(left, right, alternative, rule, payload) {
  return { left, right, alternative, rule, payload };
}
function newFact(table, rule, left, right, payload, delivered, a, b, c) {
  return { left, right, alternative: null, rule, payload, count: 0, least: 0, table, next: null, delivered, a, b, c };
}
function newItem(resume, reads, table, left, right, bindings, a, b, c, d) {
  return {
    left,
    right,
    alternative: null,
    count: 0,
    least: 0,
    table,
    next: null,
    resume,
    reads,
    bindings,
    a,
    b,
    c,
    d
  };
}
var IN_PROGRESS = -1;
var MAX_DESCENT = 400;
function count(node, depth, nodes, pending) {
  node.count = IN_PROGRESS;
  pending.push(node);
  if (depth === 0) return false;
  let ways = 0;
  for (let edge = node; edge !== null; edge = edge.alternative) {
    const { left, right } = edge;
    if (left === null) ways++;
    else {
      if (left.count === 0 && !count(left, depth - 1, nodes, pending)) return false;
      if (right.count === 0 && !count(right, depth - 1, nodes, pending)) return false;
      ways += left.count < 0 || right.count < 0 ? NaN : left.count * right.count;
    }
  }
  node.count = ways;
  nodes.push(pending.pop());
  return true;
}
function measure(roots) {
  const nodes = [];
  const pending = [];
  let ways = 0;
  for (const root of roots) {
    if (root.count === 0) pending.push(root);
    while (pending.length > 0) count(pending.pop(), MAX_DESCENT, nodes, pending);
    ways += root.count;
  }
  return { roots, nodes, count: ways };
}
function exactCounter(forest) {
  const counts = /* @__PURE__ */ new Map();
  const countOf = (edge, all) => {
    if (all) return counts.get(edge) ?? BigInt(edge.count);
    return edge.left ? countOf(edge.left, true) * countOf(edge.right, true) : 1n;
  };
  for (const node of forest.nodes) {
    if (Number.isSafeInteger(node.count)) continue;
    let count2 = 0n;
    for (let edge = node; edge; edge = edge.alternative) count2 += countOf(edge);
    counts.set(node, count2);
  }
  return countOf;
}

// runtime/errors.ts
function fault(code, message) {
  return Object.assign(new Error(message), { code });
}
var isLimit = (error) => error.code === "limit";

// runtime/terms.ts
var VARIABLE = 0;
var SLOT = 1;
var TUPLE = 2;
var NAMED = 3;
var EMPTY = 4;
var CONS = 5;
var FIRST_TAG = 6;
var OPEN = 1;
var LOCAL = 2;
function newTerm(tag, name, id, a = null, b = null, c = null) {
  return { tag, name, id, a, b, c };
}
var NIL = /* @__PURE__ */ newTerm(EMPTY, "[]", 0);
var Store = class {
  constructor(base) {
    this.base = base;
    /** By arity, a term for each name. Above arity 0 it only carries the functor's tag. Arity -1 is for NAMED. */
    this.symbols = [];
    this.cells = new Array(128);
    this.used = 0;
    this.lastTag = base ? base.lastTag : CONS;
    this.lastId = base ? base.lastId | LOCAL : 0;
  }
};
var store;
function useStore(next) {
  store = next;
}
function symbol(name, arity) {
  const known = store.base?.symbols[arity + 1]?.get(name) ?? store.symbols[arity + 1]?.get(name);
  if (known) return known;
  const tag = arity < 0 ? NAMED : arity === 2 && name === "[|]" ? CONS : ++store.lastTag;
  store.lastId += 4;
  const term = { tag, name, id: store.lastId, a: null, b: null, c: null };
  store.symbols[arity + 1] ??= /* @__PURE__ */ new Map();
  store.symbols[arity + 1].set(name, term);
  return term;
}
var constant = (name) => symbol(name, 0);
function hash(w, x, y, z) {
  const mixed = Math.imul(
    w + Math.imul(x + Math.imul(y + Math.imul(z, 668265263), 374761393), 739982445),
    695872825
  );
  return mixed ^ mixed >>> 15;
}
function cellOf(cells, tag, a, b, c) {
  const mask = cells.length - 1;
  for (let at = hash(tag, a.id, b === null ? 0 : b.id, c === null ? 0 : c.id) & mask; ; at = at + 1 & mask) {
    const term = cells[at];
    if (term === void 0 || term.a === a && term.b === b && term.c === c && term.tag === tag) return at;
  }
}
function intern(tag, name, a, b, c) {
  const flags = a.id | (b === null ? 0 : b.id) | (c === null ? 0 : c.id);
  const { base, cells } = store;
  if ((flags & LOCAL) === 0 && base !== null) {
    const shared2 = base.cells[cellOf(base.cells, tag, a, b, c)];
    if (shared2 !== void 0) return shared2;
  }
  const at = cellOf(cells, tag, a, b, c);
  let term = cells[at];
  if (term === void 0) {
    store.lastId += 4;
    term = { tag, name, id: store.lastId | flags & OPEN, a, b, c };
    cells[at] = term;
    if (++store.used * 2 > cells.length) grow();
  }
  return term;
}
function grow() {
  const cells = new Array(store.cells.length * 4);
  for (const term of store.cells) if (term) cells[cellOf(cells, term.tag, term.a, term.b, term.c)] = term;
  store.cells = cells;
}
var tuple = (a, b, c) => intern(TUPLE, "", a, b, c);
var cons = (head, tail) => intern(CONS, "[|]", head, tail, null);
function assemble(make, tag, name, args) {
  let at = Math.max(0, args.length - 2) & ~1;
  let term = args[at + 2] ?? null;
  for (; at >= 0; at -= 2) term = make(at ? TUPLE : tag, at ? "" : name, args[at], args[at + 1] ?? null, term);
  return term;
}
function argumentsOf(compound) {
  const args = [];
  for (let part = compound; part; part = part.c) {
    if (part !== compound && part.tag !== TUPLE) {
      args.push(part);
      break;
    }
    args.push(part.a);
    if (part.b) args.push(part.b);
  }
  return args;
}

// runtime/unify.ts
var Binding = class {
  constructor(variable, value, previous) {
    this.variable = variable;
    this.value = value;
    this.previous = previous;
  }
};
var trail = null;
function setTrail(bindings) {
  trail = bindings;
}
var MAX_DEPTH = 200;
var ALONE = 0;
var ENCLOSED = 1;
function enclose(term) {
  if (term !== null && term.tag === VARIABLE) term.name = ENCLOSED;
}
var fresh = () => newTerm(VARIABLE, ALONE, OPEN);
function deref(term) {
  let value = term;
  while (value.tag === VARIABLE && value.a !== null) value = value.a;
  return value;
}
function bind(variable, value) {
  if (variable.name !== ALONE) enclose(value);
  variable.a = value;
  trail = new Binding(variable, value, trail);
}
function undo(mark) {
  while (trail !== mark) {
    trail.variable.a = null;
    trail = trail.previous;
  }
}
function redo(bindings) {
  trail = bindings;
  for (let binding = bindings; binding !== null; binding = binding.previous) binding.variable.a = binding.value;
}
function build(tag, name, first, second, third) {
  const a = deref(first);
  const b = second && deref(second);
  const c = third && deref(third);
  const isOpen = (a.id | (b === null ? 0 : b.id) | (c === null ? 0 : c.id)) & OPEN;
  if (!isOpen) return intern(tag, name, a, b, c);
  enclose(a);
  enclose(b);
  enclose(c);
  return newTerm(tag, name, OPEN, a, b, c);
}
function shaped(live, tag, name, slots2) {
  const term = deref(live);
  if (term.tag !== VARIABLE) return term.tag === tag ? term : null;
  const made = build(tag, name, fresh(), slots2 > 1 ? fresh() : null, slots2 > 2 ? fresh() : null);
  bind(term, made);
  return made;
}
var unvisited = [];
function occurs(variable, compound) {
  let seen;
  let found = false;
  let visits3 = 0;
  for (let next = compound; next !== void 0; next = unvisited.pop()) {
    const term = deref(next);
    if (term === variable) found = true;
    if ((term.id & OPEN) === 0 || term.a === null || seen?.has(term)) continue;
    if (++visits3 === 1e3) seen = /* @__PURE__ */ new Set();
    seen?.add(term);
    unvisited.push(term.a);
    if (term.b !== null) unvisited.push(term.b);
    if (term.c !== null) unvisited.push(term.c);
  }
  return found;
}
function bindChecked(variable, value) {
  if (value.id & OPEN && value.a !== null && variable.name !== ALONE && occurs(variable, value)) return false;
  bind(variable, value);
  return true;
}
var deepPairs = [];
function unifyTo(depth, left, right) {
  const x = deref(left);
  const y = deref(right);
  if (x === y) return true;
  if (y.tag === VARIABLE) return bindChecked(y, x);
  if (x.tag === VARIABLE) return bindChecked(x, y);
  if (x.tag !== y.tag || ((x.id | y.id) & OPEN) === 0) return false;
  if (depth === 0) return deepPairs.push(x, y) > 0;
  return unifyTo(depth - 1, x.a, y.a) && (x.b === null || unifyTo(depth - 1, x.b, y.b)) && (x.c === null || unifyTo(depth - 1, x.c, y.c));
}
function unify(left, right) {
  let unifies = unifyTo(MAX_DEPTH, left, right);
  while (deepPairs.length > 0) unifies = unifyTo(MAX_DEPTH, deepPairs.pop(), deepPairs.pop()) && unifies;
  return unifies;
}

// runtime/limits.ts
var DEFAULT_SIZE = 4e6;
var TICKS_PER_OBJECT = 16;
var TICKS_PER_CHECK = 2048;
function limitOf(options, name) {
  const limit = options?.[name] ?? Infinity;
  if (typeof limit === "number" && limit >= 0) return limit;
  throw fault("input", `options.${name} must be a number, 0 or more`);
}
var Budget = class {
  constructor(constants, options, culprit) {
    this.facts = 0;
    /** Whether anything was derived twice. If not, each answer has one derivation, and nothing needs counting. */
    this.isPacked = false;
    /** Objects kept, apart from interned terms. */
    this.size = 0;
    this.ticksLeft = TICKS_PER_CHECK;
    this.deadline = Infinity;
    this.store = new Store(constants);
    this.maxFacts = limitOf(options, "maxFacts");
    this.maxSize = Math.max(DEFAULT_SIZE, (options?.maxFacts ?? 0) * 16);
    this.timeoutMs = limitOf(options, "timeoutMs");
    this.culprit = culprit;
  }
};
var budget;
function within(next, work) {
  const outer = budget;
  const outerStore = store;
  const outerTrail = trail;
  if (next !== outer && next.timeoutMs < Infinity) next.deadline = Date.now() + next.timeoutMs;
  budget = next;
  useStore(next.store);
  setTrail(null);
  try {
    return work();
  } finally {
    budget = outer;
    useStore(outerStore);
    setTrail(outerTrail);
  }
}
function* resumed(owner, sequence) {
  const iterator = sequence[Symbol.iterator]();
  for (; ; ) {
    const step = within(owner, () => iterator.next());
    if (step.done) return;
    yield step.value;
  }
}
function overLimit(limit) {
  throw fault("limit", `the query passed ${limit}; ${budget.culprit(budget)} grew the most`);
}
function checkLimits() {
  budget.size += (TICKS_PER_CHECK - budget.ticksLeft) / TICKS_PER_OBJECT;
  budget.ticksLeft = TICKS_PER_CHECK;
  if (budget.size + store.used + store.lastTag - store.base.lastTag > budget.maxSize) {
    overLimit("its size limit, which a larger maxFacts raises");
  }
  if (budget.deadline < Infinity && Date.now() >= budget.deadline) overLimit(`timeoutMs (${budget.timeoutMs})`);
}
function tick() {
  if (--budget.ticksLeft < 0) checkLimits();
}
function keep(objects) {
  budget.size += objects;
  tick();
}
function countFact() {
  if (++budget.facts > budget.maxFacts) overLimit(`maxFacts (${budget.maxFacts})`);
  keep(1);
}

// runtime/stored.ts
var slots = [];
function slot(number) {
  while (slots.length <= number) slots.push(newTerm(SLOT, slots.length, slots.length << 2 | OPEN));
  return slots[number];
}
var slotsUsed = 0;
function startFreeze() {
  slotsUsed = 0;
  return trail;
}
function freezeTo(depth, live) {
  const term = deref(live);
  if ((term.id & OPEN) === 0) return term;
  if (term.a === null) {
    if (term.tag === VARIABLE) bind(term, slot(slotsUsed++));
    return term.a ?? term;
  }
  if (depth === 0) return freezeDeep(term);
  tick();
  const a = freezeTo(depth - 1, term.a);
  return intern(term.tag, term.name, a, term.b && freezeTo(depth - 1, term.b), term.c && freezeTo(depth - 1, term.c));
}
function freezeDeep(root) {
  const frozen = /* @__PURE__ */ new Map();
  const resultOf = (part) => {
    const term = deref(part);
    return term.id & OPEN && term.a ? frozen.get(term) : freezeTo(1, term);
  };
  for (const path = [root]; path.length > 0; tick()) {
    const { tag, name, a, b, c } = path[path.length - 1];
    const next = [a, b, c].find((part) => part && !resultOf(part));
    if (next) path.push(deref(next));
    else frozen.set(path.pop(), intern(tag, name, resultOf(a), b && resultOf(b), c && resultOf(c)));
  }
  return frozen.get(root);
}
var freeze = (live) => freezeTo(MAX_DEPTH, live);
function snapshot(live) {
  const mark = startFreeze();
  const term = freeze(live);
  undo(mark);
  return term;
}
function settle(live) {
  let term = deref(live);
  if (term.id & OPEN) term = snapshot(term);
  if (term.id & OPEN) throw fault("instantiation", "a value is still unbound where its rule ends");
  return term;
}
var frame = [];
var frameSize = 0;
var copied = 0;
function takeCopies() {
  const count2 = copied;
  copied = 0;
  return count2;
}
function startThaw() {
  while (frameSize > 0) frame[--frameSize] = null;
  copied = 0;
}
function fill(number, value) {
  while (frameSize <= number) frame[frameSize++] = null;
  frame[number] = value;
  return value;
}
var postponed = null;
function thawTo(depth, stored) {
  if ((stored.id & OPEN) === 0) return stored;
  if (stored.a === null) {
    const number = stored.name;
    return number < frameSize && frame[number] || fill(number, fresh());
  }
  if (depth === 0) {
    const placeholder = fresh();
    postponed ??= [];
    postponed.push(stored, placeholder);
    return placeholder;
  }
  if (++copied > 1e5) keep(1);
  const a = thawTo(depth - 1, stored.a);
  return build(
    stored.tag,
    stored.name,
    a,
    stored.b && thawTo(depth - 1, stored.b),
    stored.c && thawTo(depth - 1, stored.c)
  );
}
function thaw(stored) {
  if ((stored.id & OPEN) === 0) return stored;
  postponed = null;
  const before = copied;
  const live = thawTo(MAX_DEPTH, stored);
  while (postponed?.length) postponed.pop().a = thawTo(MAX_DEPTH, postponed.pop());
  budget.ticksLeft -= copied - before;
  return live;
}
function match(stored, live, depth = MAX_DEPTH) {
  if ((stored.id & OPEN) === 0) return stored === live || (live.id & OPEN) !== 0 && unify(stored, live);
  if (stored.a === null) {
    const number = stored.name;
    const value = number < frameSize && frame[number];
    return value ? unify(value, live) : fill(number, deref(live)) !== null;
  }
  const term = deref(live);
  if (term.tag === VARIABLE || depth === 0) return unify(thaw(stored), term);
  tick();
  return stored.tag === term.tag && match(stored.a, term.a, depth - 1) && (stored.b === null || match(stored.b, term.b, depth - 1)) && (stored.c === null || match(stored.c, term.c, depth - 1));
}

// runtime/chart.ts
function newTable(predicate, next = null, a = null, b = null, c = null, d = null) {
  return { predicate, next, a, b, c, d, first: null, last: null, waiting: null, size: 0, cells: null };
}
var Chart = class {
  constructor() {
    this.tables = new Array(64);
    this.tableCount = 0;
    this.agenda = [];
    /** How much of the agenda is done. The rest is the delta. */
    this.delivered = 0;
    /** Work put off for the stack's sake or for fairness. Each task starts with an empty trail. */
    this.tasks = [];
    /** By stratum, negations that wait until all below them is complete. */
    this.negations = [];
    /** The items that later ones with the same variables merge into. */
    this.merged = null;
    this.depth = 0;
  }
};
var chart;
function useChart(next) {
  chart = next;
}
var MAX_NESTING = 48;
var MAX_SCAN = 8;
var idOf = (term) => term === null ? 0 : term.id;
function forEachTable(tables, visit) {
  for (let table of tables) {
    while (table) {
      const { next } = table;
      visit(table);
      table = next;
    }
  }
}
function mix(before, leaf) {
  if (leaf === null) return before;
  const spread = Math.imul(before, 739982445);
  return (spread ^ spread >>> 15) + (leaf.id >> 2) | 0;
}
var hashOf = ({ id }, a, b, c, d) => mix(mix(mix(mix(id, a), b), c), d);
function insert(table) {
  const { tables } = chart;
  const at = hashOf(table.predicate, table.a, table.b, table.c, table.d) & tables.length - 1;
  table.next = tables[at] ?? null;
  tables[at] = table;
}
function expandLater(table) {
  chart.tasks.push(() => table.predicate.expand(table, table.a, table.b, table.c, table.d));
}
function guard(predicate, a = null, b = null, c = null, d = null) {
  const current = chart;
  const { tables } = current;
  const at = hashOf(predicate, a, b, c, d) & tables.length - 1;
  const first = tables[at] ?? null;
  for (let table2 = first; table2 !== null; table2 = table2.next) {
    if (table2.a === a && table2.predicate === predicate && table2.b === b && table2.c === c && table2.d === d) return table2;
  }
  const table = newTable(predicate, first, a, b, c, d);
  tables[at] = table;
  if (++current.tableCount > tables.length * 2) {
    current.tables = new Array(tables.length * 8);
    forEachTable(tables, insert);
  }
  countFact();
  if (current.depth === MAX_NESTING) expandLater(table);
  else {
    const bindings = trail;
    setTrail(null);
    current.depth++;
    predicate.expand(table, a, b, c, d);
    current.depth--;
    undo(null);
    setTrail(bindings);
  }
  return table;
}
function openGuard(predicate, ...leaves) {
  const mark = startFreeze();
  const [a, b, c, d] = leaves.map(freeze);
  undo(mark);
  return guard(predicate, a, b, c, d);
}
function item(resume, reads, table, left, right, a = null, b = null, c = null, d = null) {
  keep(trail === null ? 1 : 2 + takeCopies());
  return newItem(resume, reads, table, left, right, trail, a, b, c, d);
}
function wait(table, waiter) {
  waiter.next = table.waiting;
  table.waiting = waiter;
  budget.ticksLeft -= table.size;
  return table.first;
}
function addEdge(node, left, right, rule, payload) {
  keep(0.6);
  budget.isPacked = true;
  node.alternative = newEdge(left, right, node.alternative, rule, payload);
}
function append(table, rule, left, right, payload, a = null, b = null, c = null) {
  const unheard = table.waiting === null;
  const fact = newFact(table, rule, left, right, payload, unheard, a, b, c);
  if (table.last === null) table.first = fact;
  else table.last.next = fact;
  table.last = fact;
  table.size++;
  countFact();
  if (!unheard) chart.agenda.push(fact);
  return fact;
}
function cellOf2(cells, a, b, c) {
  const mask = cells.length - 1;
  for (let at = hash(0, idOf(a), idOf(b), idOf(c)) & mask; ; at = at + 1 & mask) {
    const fact = cells[at];
    if (fact === void 0 || fact.a === a && fact.b === b && fact.c === c) return at;
  }
}
function cellsOf(table) {
  if (table.cells === null || table.size * 2 > table.cells.length) {
    table.cells = new Array((table.cells?.length ?? MAX_SCAN) * 4);
    for (let fact = table.first; fact; fact = fact.next)
      table.cells[cellOf2(table.cells, fact.a, fact.b, fact.c)] = fact;
  }
  return table.cells;
}
function derive(table, rule, left, right, payload, a = null, b = null, c = null) {
  let known = table.first;
  if (table.size < MAX_SCAN) {
    while (known !== null && (known.a !== a || known.b !== b || known.c !== c)) known = known.next;
    if (known === null) append(table, rule, left, right, payload, a, b, c);
  } else {
    const cells = cellsOf(table);
    const at = cellOf2(cells, a, b, c);
    known = cells[at];
    if (known === void 0) cells[at] = append(table, rule, left, right, payload, a, b, c);
  }
  if (known) addEdge(known, left, right, rule, payload);
}
function addOpen(add2, table, rule, left, right, payload, liveA, liveB = null, liveC = null) {
  const mark = startFreeze();
  const a = freeze(liveA);
  const b = liveB && freeze(liveB);
  const c = liveC && freeze(liveC);
  undo(mark);
  add2(table, rule, left, right, payload, a, b, c);
}
function saturate(effort) {
  const current = chart;
  const largest = budget.size + effort * 4;
  for (let until = budget.facts + effort; budget.facts < until && budget.size < largest; ) {
    const { agenda, delivered } = current;
    const end = agenda.length;
    current.delivered = end;
    if (delivered === end && current.tasks.length === 0) {
      const lowest = current.negations.find((stratum) => stratum?.length);
      if (!lowest) return true;
      current.tasks = lowest.splice(0);
    }
    for (let at = delivered; at < end; at++) {
      const fact = agenda[at];
      fact.delivered = true;
      for (let waiter = fact.table.waiting; waiter !== null; waiter = waiter.next) {
        tick();
        redo(waiter.bindings);
        waiter.resume(waiter, fact);
        undo(null);
      }
    }
    const { tasks } = current;
    if (tasks.length > 0) current.tasks = [];
    for (let at = 0; at < tasks.length; at++, until--) {
      tasks[at]();
      undo(null);
    }
  }
  return false;
}

// runtime/bottom-up.ts
var givenTerm = () => budget.seed;
function indexOn(id, relation, tableFor) {
  const file = (_, fact) => {
    const { facts, maxFacts } = budget;
    budget.maxFacts = Infinity;
    const table = tableFor(fact);
    append(table, fact.rule, null, null, null, fact.a, fact.b, fact.c);
    budget.facts = facts;
    budget.maxFacts = maxFacts;
  };
  const filler = {
    id: id + 1,
    name: "",
    expand(own) {
      const waiter = item(file, false, own, null, null);
      for (let fact = wait(guard(relation()), waiter); fact?.delivered; fact = fact.next) file(waiter, fact);
    }
  };
  return { id, name: "", expand: () => guard(filler) };
}
var values = [];
var pairs = [];
function covers(general, a, b, c) {
  values.length = 0;
  pairs.length = 0;
  pairs.push(general.a, a);
  if (b !== null) pairs.push(general.b, b);
  if (c !== null) pairs.push(general.c, c);
  while (pairs.length > 0) {
    const term = pairs.pop();
    const pattern = pairs.pop();
    if ((pattern.id & OPEN) === 0) {
      if (pattern !== term) return false;
    } else if (pattern.tag === SLOT) {
      values[pattern.name] ??= term;
      if (values[pattern.name] !== term) return false;
    } else if (pattern.tag !== term.tag) return false;
    else {
      pairs.push(pattern.a, term.a);
      if (pattern.b !== null) pairs.push(pattern.b, term.b);
      if (pattern.c !== null) pairs.push(pattern.c, term.c);
    }
  }
  return true;
}
var deriveUnlessSubsumed = (table, rule, left, right, payload, a = null, b = null, c = null) => {
  for (let fact = table.first; fact !== null; fact = fact.next) {
    tick();
    if (covers(fact, a, b, c)) return;
  }
  append(table, rule, left, right, payload, a, b, c);
};

// runtime/depth-first.ts
var Machine = class {
  constructor() {
    this.choices = [];
    this.calls = null;
    this.difs = null;
    /** The completion that tabled calls on the present branch join. */
    this.completion = null;
    /** About how many objects the present branch holds. Backtracking gives them back to the budget. */
    this.held = 0;
    /** How many of those a solution still refers to. */
    this.shared = 0;
    this.steps = 0;
    /** The recursive predicate that was last seen running. */
    this.busy = "";
    /** Set once a `catch/3` has begun: gives the step that handles an error, or throws it again. */
    this.recover = null;
  }
};
var machine;
var NESTED_CALLS = 97;
var SLICE = 2e3;
var CHOICE_SIZE = 2;
var isDue = () => ++budget.facts % NESTED_CALLS === 0;
function hold(objects) {
  machine.held += objects;
  budget.size += objects;
}
function pause(name, isRecursive, call) {
  const owner = machine;
  if (isRecursive || !owner.busy) owner.busy = name;
  owner.steps += NESTED_CALLS;
  budget.ticksLeft -= NESTED_CALLS;
  if (owner.steps * 2 > budget.facts) budget.culprit = () => owner.busy;
  return call;
}
function pushChoice(mark, resume) {
  const { choices, calls, difs, completion, held } = machine;
  choices.push({ resume, mark, calls, difs, completion, held });
  hold(CHOICE_SIZE);
}
function cutTo(height) {
  const { choices } = machine;
  const freed = Math.max(choices.length - height, 0) * CHOICE_SIZE;
  while (choices.length > height) choices.pop();
  release(machine.held - freed);
}
function release(held) {
  budget.size -= Math.max(0, machine.held - Math.max(held, machine.shared));
  machine.held = held;
  machine.shared = Math.min(machine.shared, held);
}
function backtrack() {
  const choice = machine.choices.pop();
  if (choice === void 0) return null;
  undo(choice.mark);
  machine.calls = choice.calls;
  machine.difs = choice.difs;
  machine.completion = choice.completion;
  release(choice.held);
  return choice.resume;
}
function runSlice(owner, start) {
  const outer = machine;
  const mark = trail;
  const until = owner.steps + Math.max(SLICE, owner.held);
  let step = start;
  machine = owner;
  try {
    for (; step !== null && owner.steps++ < until; tick()) {
      try {
        step = step() ?? backtrack();
      } catch (error) {
        if (!owner.recover) throw error;
        step = owner.recover(error);
      }
      if (budget.facts > budget.maxFacts) overLimit(`maxFacts (${budget.maxFacts})`);
    }
    if (step === null) release(0);
    else resumeLater(owner, step, trail);
    undo(mark);
  } finally {
    machine = outer;
  }
}
function resumeLater(owner, step, bindings) {
  chart.tasks.push(
    () => runSlice(owner, () => {
      redo(bindings);
      return step;
    })
  );
}
function solve(goal, onSolution) {
  runSlice(
    new Machine(),
    () => goal(() => {
      machine.shared = machine.held;
      onSolution();
      return null;
    })
  );
}

// runtime/builtins/values.ts
var MAX_SIZE = 5e6;
var isWhole = (value) => typeof value === "bigint" || Number.isSafeInteger(value);
var isUnbound = (term) => deref(term).tag === VARIABLE;
function constantOf(term) {
  const { tag, a, name } = deref(term);
  return tag >= FIRST_TAG && a === null ? name : void 0;
}
var CHARACTERS_PER_OBJECT = 60;
function unifyConstant(term, value) {
  if (typeof value === "string") charge(value.length / CHARACTERS_PER_OBJECT, true);
  return unify(term, constant(value));
}
var tooLittleBound = (builtin) => fault("instantiation", `${builtin}: arguments are not sufficiently instantiated`);
function unexpected(builtin, expected, found) {
  const { tag, name, a } = deref(found);
  if (tag === VARIABLE) return tooLittleBound(builtin);
  return fault(
    "type",
    `${builtin}: expected ${expected}, found ${tag === CONS ? "a list" : a ? `${name}(...)` : name}`
  );
}
function checkSize(builtin, size) {
  if (size > MAX_SIZE) throw fault("limit", `${builtin}: the result is too large`);
  return Number(size);
}
function charge(objects, areKept = false) {
  if (!budget) return;
  if (machine && !areKept) hold(objects);
  else budget.size += objects;
  budget.ticksLeft -= Math.floor(objects);
  tick();
}
function integerOf(builtin, term) {
  const value = constantOf(term);
  if (isWhole(value)) return value;
  throw unexpected(builtin, "an integer", term);
}
function naturalOf(builtin, term) {
  const value = integerOf(builtin, term);
  if (value < 0) throw unexpected(builtin, "an integer that is not negative", term);
  return value;
}
function walkList(list, items) {
  let rest = deref(list);
  for (; rest.tag === CONS; rest = deref(rest.b)) items?.push(deref(rest.a));
  return rest;
}
function listItems(builtin, list) {
  const items = [];
  const tail = walkList(list, items);
  if (tail !== NIL) throw unexpected(builtin, "a list", tail);
  return items;
}
function freshTerms(count2) {
  charge(count2 * 1.3);
  return Array.from({ length: count2 }, fresh);
}
var listFrom = (items, tail = NIL) => items.reduceRight((rest, item2) => build(CONS, "[|]", item2, rest, null), tail);
function numberText(value) {
  if (isWhole(value)) return `${value}`;
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 1e15) return `${value}`;
  return value.toExponential().replace(/^(-?\d)e/, "$1.0e").replace(/-(\d)$/, "-0$1");
}
function atomicText(term) {
  const value = deref(term) === NIL ? "[]" : constantOf(term);
  return value === void 0 || typeof value === "string" ? value : numberText(value);
}
function characterOf(term) {
  const value = constantOf(term);
  if (typeof value === "string") return /^.$/su.test(value) ? value : void 0;
  return isWhole(value) && value >= 0 && value <= 1114111 ? String.fromCodePoint(value) : void 0;
}
function textOf(builtin, term) {
  const value = deref(term);
  if (value !== NIL && value.tag !== CONS) return atomText(builtin, value);
  let text = "";
  for (const item2 of listItems(builtin, value)) {
    const character = characterOf(item2);
    if (character === void 0) throw unexpected(builtin, "a character", item2);
    text += character;
  }
  return text;
}
function atomText(builtin, term) {
  const text = atomicText(term);
  if (text === void 0) throw unexpected(builtin, "an atom or a number", term);
  return text;
}
var codeList = (text) => listFrom(Array.from(text, (char) => constant(char.codePointAt(0))));
var charList = (text) => listFrom(Array.from(text, (char) => constant(char)));

// runtime/builtins/numbers.ts
var narrow = (value) => Number.isSafeInteger(Number(value)) ? Number(value) : value;
var bitsOf = (value) => value.toString(16).length * 4;
function float(result, ...operands) {
  if (Number.isNaN(result)) throw fault("evaluation", "arithmetic: undefined result");
  if (!Number.isFinite(result) && !operands.some((operand) => operand === Infinity || operand === -Infinity)) {
    throw fault("evaluation", "arithmetic: float overflow");
  }
  return result;
}
function whole(value) {
  if (!isWhole(value)) throw fault("type", `arithmetic: expected an integer, found ${value}`);
  return BigInt(value);
}
function divisor(value) {
  if (value === 0) throw fault("evaluation", "arithmetic: division by zero");
  return value;
}
function addNumbers(x, y) {
  const sum = Number(x) + Number(y);
  if (typeof x === "number" && typeof y === "number" && Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  return isWhole(x) && isWhole(y) ? narrow(BigInt(x) + BigInt(y)) : float(sum, x, y);
}
var subtractNumbers = (x, y) => addNumbers(x, -y);
function multiplyNumbers(x, y) {
  const product = Number(x) * Number(y);
  if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  if (!isWhole(x) || !isWhole(y)) return float(product, x, y);
  checkSize("*/2", bitsOf(x) + bitsOf(y));
  return narrow(BigInt(x) * BigInt(y));
}
function divideNumbers(x, y) {
  divisor(y);
  return isWhole(x) && isWhole(y) && remainder(x, y) === 0 ? quotient(x, y) : float(Number(x) / Number(y), x);
}
var areSmall = (x, y) => Number.isSafeInteger(x) && Number.isSafeInteger(y) && y !== 0;
function quotient(x, y) {
  return areSmall(x, y) ? Math.trunc(Number(x) / Number(y)) : narrow(whole(x) / whole(divisor(y)));
}
function remainder(x, y) {
  return areSmall(x, y) ? Number(x) % Number(y) : narrow(whole(x) % whole(divisor(y)));
}
function modulo(x, y) {
  const rest = remainder(x, y);
  return rest !== 0 && rest < 0 !== y < 0 ? addNumbers(rest, y) : rest;
}
function power(x, y) {
  if (y < 0) divisor(x);
  if (!isWhole(x) || !isWhole(y) || y < 0) return float(Number(x) ** Number(y), x, y);
  if (x > 1 || x < -1) checkSize("**/2", (bitsOf(x) - 3) * Number(y));
  return narrow(BigInt(x) ** BigInt(y));
}
function shift(x, y) {
  checkSize("<</2", y);
  return narrow(whole(x) << whole(y));
}
function gcd(x, y) {
  let [a, b] = [whole(x), whole(y)];
  while (b) [a, b] = [b, a % b];
  return narrow(a < 0 ? -a : a);
}
var absolute = (x) => x < 0 ? -x : x;
var rounded = (x, round) => isWhole(x) ? x : narrow(BigInt(float(round(x))));
var nearest = (x) => rounded(x, (value) => Math.sign(value) * Math.round(Math.abs(value)));
var real = (x, compute) => float(compute(Number(x)), x);
var EVALUABLE = {
  "+/2": addNumbers,
  "-/2": subtractNumbers,
  "*/2": multiplyNumbers,
  "//2": divideNumbers,
  "///2": quotient,
  "mod/2": modulo,
  "rem/2": remainder,
  "div/2": (x, y) => quotient(subtractNumbers(x, modulo(x, y)), y),
  "**/2": power,
  "^/2": power,
  "-/1": (x) => -x,
  "+/1": (x) => x,
  "abs/1": absolute,
  "sign/1": (x) => Math.sign(Number(x)),
  "succ/1": (x) => narrow(whole(x) + 1n),
  "plus/2": addNumbers,
  // biome-ignore lint/complexity/useMathMinMax: Math.min takes no bigint
  "min/2": (x, y) => y < x ? y : x,
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint
  "max/2": (x, y) => y > x ? y : x,
  "gcd/2": gcd,
  "lcm/2": (x, y) => x && y && absolute(multiplyNumbers(quotient(x, gcd(x, y)), y)),
  "msb/1": (x) => x > 0 ? whole(x).toString(2).length - 1 : float(Number.NaN),
  "<</2": shift,
  ">>/2": (x, y) => shift(x, -y),
  "/\\/2": (x, y) => narrow(whole(x) & whole(y)),
  "\\//2": (x, y) => narrow(whole(x) | whole(y)),
  "xor/2": (x, y) => narrow(whole(x) ^ whole(y)),
  "\\/1": (x) => narrow(~whole(x)),
  "integer/1": nearest,
  "round/1": nearest,
  "truncate/1": (x) => rounded(x, Math.trunc),
  "floor/1": (x) => rounded(x, Math.floor),
  "ceiling/1": (x) => rounded(x, Math.ceil),
  "float/1": (x) => real(x, Number),
  "float_integer_part/1": (x) => real(x, Math.trunc),
  "float_fractional_part/1": (x) => real(x, (value) => value % 1),
  "copysign/2": (x, y) => Math.abs(Number(x)) * (y < 0 ? -1 : 1),
  "sqrt/1": (x) => real(x, Math.sqrt),
  "exp/1": (x) => real(x, Math.exp),
  "log/1": (x) => real(x, Math.log),
  "log/2": (x, y) => float(real(y, Math.log) / real(x, Math.log)),
  "log2/1": (x) => real(x, Math.log2),
  "log10/1": (x) => real(x, Math.log10),
  "sin/1": (x) => real(x, Math.sin),
  "cos/1": (x) => real(x, Math.cos),
  "tan/1": (x) => real(x, Math.tan),
  "asin/1": (x) => real(x, Math.asin),
  "acos/1": (x) => real(x, Math.acos),
  "atan/1": (x) => real(x, Math.atan),
  "sinh/1": (x) => real(x, Math.sinh),
  "cosh/1": (x) => real(x, Math.cosh),
  "tanh/1": (x) => real(x, Math.tanh),
  "atan/2": (y, x) => Math.atan2(Number(y), Number(x)),
  "atan2/2": (y, x) => Math.atan2(Number(y), Number(x)),
  "pi/0": () => Math.PI,
  "e/0": () => Math.E,
  "inf/0": () => Infinity,
  "epsilon/0": () => Number.EPSILON,
  "max_integer/0": () => 2n ** 63n - 1n,
  "min_integer/0": () => -(2n ** 63n)
};

// runtime/builtins/arithmetic.ts
function evaluate(expression) {
  const value = constantOf(expression);
  return value === void 0 || typeof value === "string" ? evaluateTree(expression) : value;
}
function evaluateTree(expression) {
  const parentsFirst = [];
  for (const pending = [expression]; pending.length > 0; ) {
    const term = deref(pending.pop());
    parentsFirst.push(term);
    if (term.tag !== CONS && term.a) pending.push(term.a);
    if (term.tag !== CONS && term.b) pending.push(term.b);
  }
  const values2 = [];
  for (const term of parentsFirst.reverse()) {
    const value = constantOf(term);
    const arity = term.c ? 3 : term.b ? 2 : term.a ? 1 : 0;
    const apply = (arity > 0 || typeof value === "string") && EVALUABLE[`${term.name}/${arity}`];
    const character = term.tag === CONS && deref(term.b) === NIL && characterOf(term.a);
    if (apply) values2.push(apply(...values2.splice(values2.length - arity)));
    else if (character) values2.push(character.codePointAt(0));
    else if (value !== void 0 && typeof value !== "string") values2.push(value);
    else throw unexpected("arithmetic", "a number or an evaluable function", term);
  }
  return values2[0];
}
var evaluatesTo = (result, expression) => unifyConstant(result, evaluate(expression));
var sameNumber = (x, y) => x <= y && x >= y;
var numberEqual = (x, y) => sameNumber(evaluate(x), evaluate(y));
var numberUnequal = (x, y) => !numberEqual(x, y);
var numberLess = (x, y) => evaluate(x) < evaluate(y);
var numberGreater = (x, y) => evaluate(x) > evaluate(y);
var numberAtMost = (x, y) => evaluate(x) <= evaluate(y);
var numberAtLeast = (x, y) => evaluate(x) >= evaluate(y);
function successor(before, after) {
  if (isUnbound(after)) return unifyConstant(after, addNumbers(naturalOf("succ/2", before), 1));
  const value = naturalOf("succ/2", after);
  if (!isUnbound(before)) naturalOf("succ/2", before);
  return value > 0 && unifyConstant(before, subtractNumbers(value, 1));
}
function sumOf(x, y, sum) {
  const numberOf = (term) => integerOf("plus/3", term);
  if (isUnbound(x)) return unifyConstant(x, subtractNumbers(numberOf(sum), numberOf(y)));
  if (isUnbound(y)) return unifyConstant(y, subtractNumbers(numberOf(sum), numberOf(x)));
  return unifyConstant(sum, addNumbers(numberOf(x), numberOf(y)));
}
function* between(low, high, value) {
  const from = integerOf("between/3", low);
  const to = /^inf(inite)?$/.test(`${constantOf(high)}`) ? Infinity : integerOf("between/3", high);
  if (isUnbound(value)) for (let at = from; at <= to; at = addNumbers(at, 1)) yield unifyConstant(value, at);
  else yield integerOf("between/3", value) >= from && integerOf("between/3", value) <= to;
}

// runtime/builtins/atoms.ts
var unifyText = (term, text) => isUnbound(term) ? unifyConstant(term, text) : atomicText(term) === text;
function joined(builtin, texts, separator) {
  checkSize(
    builtin,
    texts.reduce((size, text) => size + text.length + separator.length, 0)
  );
  return texts.join(separator);
}
function atomLength(atom, length) {
  const size = [...atomText("atom_length/2", atom)].length;
  if (!isUnbound(length)) integerOf("atom_length/2", length);
  return unifyConstant(length, size);
}
var upcaseAtom = (atom, upper) => unifyText(upper, Array.from(atomText("upcase_atom/2", atom), upperOf).join(""));
var downcaseAtom = (atom, lower) => unifyText(lower, Array.from(atomText("downcase_atom/2", atom), lowerOf).join(""));
var upperOf = (char) => char.toUpperCase().length > char.length ? char : char.toUpperCase();
var lowerOf = (char) => char.toLowerCase().length > char.length ? char : char.toLowerCase();
function* atomConcat(front, back, whole2) {
  const [start, end] = [front, back].map((part) => isUnbound(part) ? void 0 : atomText("atom_concat/3", part));
  if (start !== void 0 && end !== void 0) {
    yield unifyText(whole2, joined("atom_concat/3", [start, end], ""));
    return;
  }
  const text = atomText("atom_concat/3", whole2);
  if (start !== void 0) yield text.startsWith(start) && unifyText(back, text.slice(start.length));
  else if (end !== void 0) yield text.endsWith(end) && unifyText(front, text.slice(0, text.length - end.length));
  else {
    let at = 0;
    for (const char of [...text, ""]) {
      yield unifyText(front, text.slice(0, at)) && unifyText(back, text.slice(at));
      at += char.length;
    }
  }
}
function* subAtom(atom, before, length, after, part) {
  const chars = [...atomText("sub_atom/5", atom)];
  const [start, given, rest] = [before, length, after].map(
    (term) => isUnbound(term) ? void 0 : Number(integerOf("sub_atom/5", term))
  );
  const size = isUnbound(part) ? given : [...atomText("sub_atom/5", part)].length;
  const only = start ?? (size === void 0 || rest === void 0 ? void 0 : chars.length - size - rest);
  for (let from = Math.max(only ?? 0, 0); from <= Math.min(only ?? Infinity, chars.length); from++) {
    const end = size !== void 0 ? from + size : rest !== void 0 ? chars.length - rest : void 0;
    for (let to = Math.max(end ?? from, from); to <= Math.min(end ?? Infinity, chars.length); to++) {
      yield unifyText(part, chars.slice(from, to).join("")) && unifyConstant(before, from) && unifyConstant(length, to - from) && unifyConstant(after, chars.length - to);
    }
  }
}
var concatAtoms = (parts, whole2) => joinAtoms(parts, constant(""), whole2);
function joinAtoms(parts, separator, whole2) {
  const builtin = "atomic_list_concat/3";
  const between2 = atomText(builtin, separator);
  const items = [];
  const tail = walkList(parts, items);
  if (tail !== NIL && !isUnbound(tail)) throw unexpected(builtin, "a list", tail);
  if (tail === NIL && !items.some(isUnbound)) {
    const texts = items.map((item2) => atomText(builtin, item2));
    return unifyText(whole2, joined(builtin, texts, between2));
  }
  if (between2 === "") throw tooLittleBound(builtin);
  return unify(parts, listFrom(atomText(builtin, whole2).split(between2).map(constant)));
}
function splitString(string, separators, padding, parts) {
  const [chars, stops, pad2] = [string, separators, padding].map((term) => [...textOf("split_string/4", term)]);
  let from = 0;
  let end = chars.length;
  while (from < end && pad2.includes(chars[from])) from++;
  while (from < end && pad2.includes(chars[end - 1])) end--;
  const found = [];
  while (from <= end) {
    while (from < end && pad2.includes(chars[from])) from++;
    let stop = from;
    while (stop < end && !stops.includes(chars[stop])) stop++;
    let to = stop;
    while (to > from && pad2.includes(chars[to - 1])) to--;
    found.push(constant(chars.slice(from, to).join("")));
    from = stop + 1;
  }
  return unify(parts, listFrom(found));
}
function stringCode(position, string, code) {
  const char = [...atomText("string_code/3", string)][Number(integerOf("string_code/3", position)) - 1];
  return char !== void 0 && unifyConstant(code, char.codePointAt(0));
}

// runtime/builtins/characters.ts
var CLASSES = {
  alnum: /[\p{Alphabetic}\p{Nd}]/u,
  alpha: /\p{Alphabetic}/u,
  csym: /[\p{Alphabetic}\p{Nd}_]/u,
  csymf: /[\p{Alphabetic}_]/u,
  ascii: /\p{ASCII}/u,
  white: /[ \t]/,
  space: /(?![\x85\xa0\u2007\u202f])\p{White_Space}/u,
  cntrl: /\p{Cc}/u,
  digit: /\d/,
  lower: /\p{Lowercase}/u,
  upper: /\p{Uppercase}/u,
  punct: /(?!\p{Alphabetic})[\p{P}\p{S}]/u,
  graph: /[^\p{C}\p{White_Space}]/u,
  print: /\P{C}/u,
  end_of_file: /^$/,
  end_of_line: /[\n-\r]/,
  newline: /\n/,
  period: /[.!?]/,
  quote: /['"`]/,
  paren: /[()[\]{}]/,
  prolog_var_start: /[\p{Uppercase}_]/u,
  prolog_atom_start: /(?!\p{Uppercase})\p{ID_Start}/u,
  prolog_identifier_continue: /\p{ID_Continue}/u,
  prolog_symbol: /[-#$&*+./:<=>?@\\^~]|(?!\p{ASCII})\p{S}/u
};
var MEASURES = {
  digit: (char) => /\d/.test(char) && Number(char),
  xdigit: (char) => /[\da-fA-F]/.test(char) && Number.parseInt(char, 16),
  lower: (char) => upperOf(char) !== char && upperOf(char),
  upper: (char) => lowerOf(char) !== char && lowerOf(char),
  to_lower: (char) => char !== "" && upperOf(char),
  to_upper: (char) => char !== "" && lowerOf(char)
};
function characterFor(type, argument) {
  const weight = constantOf(argument);
  if (type === "xdigit") return typeof weight === "number" && weight < 16 ? weight.toString(16) : void 0;
  const char = type.startsWith("to_") ? characterOf(argument) : void 0;
  return char && (type === "to_lower" ? lowerOf(char) : upperOf(char));
}
var asCode = (char) => constant(char.codePointAt(0));
function holds(spell2, char, type) {
  const { a: argument, b: second } = deref(type);
  const name = deref(type).name;
  if (second || !Object.hasOwn(argument ? MEASURES : CLASSES, name)) {
    throw unexpected(spell2 === asCode ? "code_type/2" : "char_type/2", "a character type", type);
  }
  if (char === void 0) return false;
  if (!argument) return CLASSES[name].test(char);
  const value = MEASURES[name](char);
  if (typeof value !== "string") return value !== false && unifyConstant(argument, value);
  if (isUnbound(argument)) return unify(argument, spell2(value));
  return characterOf(argument) === value || characterFor(name, argument) === char;
}
var subjectOf = (term) => constantOf(term) === -1 ? "" : characterOf(term);
function* classify(spell2, subject, type) {
  const { name, a: argument } = deref(type);
  const only = argument && characterFor(name, argument);
  if (!isUnbound(subject)) yield holds(spell2, subjectOf(subject), type);
  else if (only) yield unify(subject, spell2(only));
  else {
    const isAscii = /^(x?digit|ascii|white|end_of_line|newline|period|quote|paren)$/.test(`${name}`);
    const last = isAscii ? 127 : /lower|upper/.test(`${name}`) ? 131071 : 1114111;
    for (let code = 0; code <= last; code++) {
      const char = String.fromCodePoint(code);
      if (holds(spell2, char, type)) yield unify(subject, spell2(char));
    }
  }
}
var codeType = (code, type) => classify(asCode, code, type);
var charType = (char, type) => classify(constant, char, type);
var codeHasType = (code, type) => holds(asCode, subjectOf(code), type);
var charHasType = (char, type) => holds(constant, subjectOf(char), type);

// runtime/builtins/types.ts
var succeed = () => true;
var fail = () => false;
var isVar = (term) => isUnbound(term);
var isNonvar = (term) => !isUnbound(term);
var isAtom = (term) => typeof constantOf(term) === "string";
var isAtomic = (term) => constantOf(term) !== void 0 || deref(term) === NIL;
var isInteger = (term) => isWhole(constantOf(term));
var isFloat = (term) => typeof constantOf(term) === "number" && !isInteger(term);
var isNumber = (term) => typeof constantOf(term) === "number" || isInteger(term);
var isCompound = (term) => deref(term).a !== null;
var isCallable = (term) => isAtom(term) || isCompound(term);
var isList = (term) => walkList(term) === NIL;
var isGround = (term) => (deref(term).id & OPEN) === 0 || !isUnbound(term) && unboundIn(term, 1).length === 0;
function unboundIn(root, most = Infinity) {
  const variables = [];
  const seen = /* @__PURE__ */ new Set();
  const pending = [root];
  while (pending.length > 0 && variables.length < most) {
    const term = deref(pending.pop());
    if ((term.id & OPEN) === 0 || seen.has(term)) continue;
    seen.add(term);
    if (term.tag === VARIABLE) variables.push(term);
    if (term.c) pending.push(term.c);
    if (term.b) pending.push(term.b);
    if (term.a) pending.push(term.a);
  }
  return variables;
}

// runtime/builtins/conversions.ts
function unsigned(text) {
  if (/^(\d+(_\d+)*|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.test(text)) return BigInt(text.replaceAll("_", ""));
  if (/^\d+(\.\d+)?([eE][+-]?\d+)?$/.test(text)) return Number.isFinite(Number(text)) ? Number(text) : void 0;
  if (/^0'([^\\']|'')$/u.test(text)) return text.codePointAt(2);
  const [, base, digits] = /^([2-9]|[12]\d|3[0-6])'([\da-z]+)$/i.exec(text) ?? [];
  const values2 = Array.from(digits ?? "", (digit) => Number.parseInt(digit, Number(base)));
  if (!digits || values2.some(Number.isNaN)) return void 0;
  return values2.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
}
function numberIn(text) {
  const size = unsigned(text.replace(/^[+-]/, ""));
  if (size === void 0) return void 0;
  const value = text[0] === "-" ? -size : size;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
function spellAtom(builtin, spell2, atom, letters) {
  if (isUnbound(atom)) return unifyConstant(atom, textOf(builtin, letters));
  const text = atomicText(atom);
  return text !== void 0 && (isAtom(letters) ? unifyConstant(letters, text) : unify(letters, spell2(text)));
}
function paddedFor(letters, text) {
  const places = [];
  const missing = walkList(letters, places) === NIL ? places.length - text.length : 0;
  return missing > 0 ? text.replace(/^-?/, `$&${"0".repeat(missing)}`) : text;
}
function spellNumber(builtin, spell2, number, letters) {
  if (!isUnbound(number)) {
    if (!isNumber(number)) return false;
    if (!isGround(letters)) return unify(letters, spell2(paddedFor(letters, atomicText(number))));
  }
  const text = textOf(builtin, letters);
  const value = numberIn(text.trimStart());
  if (value === void 0) throw fault("syntax", `${builtin}: ${JSON.stringify(text)} is not a number`);
  return unifyConstant(number, value);
}
var atomCodes = (atom, codes) => spellAtom("atom_codes/2", codeList, atom, codes);
var atomChars = (atom, chars) => spellAtom("atom_chars/2", charList, atom, chars);
var numberCodes = (number, codes) => spellNumber("number_codes/2", codeList, number, codes);
var numberChars = (number, chars) => spellNumber("number_chars/2", charList, number, chars);
function nameCodes(term, codes) {
  if (!isUnbound(term)) return atomCodes(term, codes);
  const text = textOf("name/2", codes);
  return unifyConstant(term, numberIn(text) ?? text);
}
function charCode(char, code) {
  if (!isUnbound(char)) return isAtom(char) && !!characterOf(char) && unify(code, codeList(characterOf(char)).a);
  if (!isNumber(code) || !characterOf(code)) throw unexpected("char_code/2", "a character code", code);
  return unifyConstant(char, characterOf(code));
}
function atomNumber(atom, number) {
  if (isUnbound(atom)) {
    if (isUnbound(number)) throw tooLittleBound("atom_number/2");
    return isNumber(number) && unifyConstant(atom, atomicText(number));
  }
  const value = isAtom(atom) ? numberIn(deref(atom).name) : void 0;
  return value !== void 0 && unifyConstant(number, value);
}
function numberString(number, string) {
  if (isUnbound(string)) return atomNumber(string, number);
  const value = numberIn(textOf("number_string/2", string));
  return value !== void 0 && unifyConstant(number, value);
}
function atomString(atom, string) {
  if (isUnbound(atom)) return unifyConstant(atom, textOf("atom_string/2", string));
  return unifyConstant(string, textOf("atom_string/2", atom));
}
function stringCodes(string, codes) {
  if (isUnbound(string) || deref(string).name !== "[|]") return atomCodes(string, codes);
  return unify(codes, codeList(textOf("string_codes/2", string)));
}
function stringChars(string, chars) {
  if (isUnbound(string) || deref(string).name !== "[|]") return atomChars(string, chars);
  return unify(chars, charList(textOf("string_chars/2", string)));
}

// runtime/data.ts
var named = (name, arity) => store.base?.symbols[arity + 1]?.get(name) ?? symbol(name.normalize(), arity);
function partsOf(data) {
  if (Array.isArray(data)) return data;
  const compound = data;
  return typeof compound?.functor === "string" && Array.isArray(compound.args) && compound.args.length > 0 ? compound.args : void 0;
}
function leafFrom(data) {
  if (typeof data === "string") return named(data, 0);
  if (typeof data === "bigint") return constant(Number.isSafeInteger(Number(data)) ? Number(data) : data);
  if (Number.isFinite(data)) return constant(data);
  const name = data?.var;
  return typeof name === "string" ? symbol(name, -1) : void 0;
}
function join(data, parts) {
  if (Array.isArray(data)) {
    let list = NIL;
    for (let i = parts.length - 1; i >= 0; i--) list = cons(parts[i], list);
    return list;
  }
  const { tag, name } = named(data.functor, parts.length);
  return assemble(intern, tag, name, parts);
}
var visits = 0;
function quickFrom(data, depth) {
  const parts = typeof data === "object" && partsOf(data);
  if (!parts) return leafFrom(data);
  if (depth === 0 || ++visits > 1e6) return void 0;
  if (parts !== data && parts.length <= 3) {
    const a = quickFrom(parts[0], depth - 1);
    const b = a && parts.length > 1 ? quickFrom(parts[1], depth - 1) : null;
    const c = b && parts.length > 2 ? quickFrom(parts[2], depth - 1) : null;
    if (a === void 0 || b === void 0 || c === void 0) return void 0;
    const { tag, name } = named(data.functor, parts.length);
    return intern(tag, name, a, b, c);
  }
  const terms = new Array(parts.length);
  for (let i = 0; i < parts.length; i++) {
    const term = quickFrom(parts[i], depth - 1);
    if (term === void 0) return void 0;
    terms[i] = term;
  }
  return join(data, terms);
}
function carefulFrom(root, label) {
  const converted = /* @__PURE__ */ new Map();
  const path = [[null, [root], []]];
  for (; ; ) {
    const [data, parts, terms] = path[path.length - 1];
    if (terms.length === parts.length) {
      if (path.length === 1) return terms[0];
      converted.set(data, join(data, terms));
      path.pop();
      continue;
    }
    const part = parts[terms.length];
    const inner = partsOf(part);
    const term = inner ? converted.get(part) : leafFrom(part);
    if (term) terms.push(term);
    else if (inner && term === void 0) {
      converted.set(part, null);
      path.push([part, inner, []]);
    } else {
      const steps = path.slice(1).map((step) => `${step[0] === step[1] ? "" : ".args"}[${step[2].length}]`);
      const shown2 = Object(part) === part ? "an object without a functor and args, or a var" : String(part);
      throw fault("input", `${label}${steps.join("")} is not a term: it is ${inner ? "part of itself" : shown2}`);
    }
  }
}
function fromData(data, label) {
  visits = 0;
  return quickFrom(data, MAX_DEPTH) ?? carefulFrom(data, label);
}
function slotName(number) {
  let name = String.fromCharCode(65 + number % 26) + (Math.floor(number / 26) || "");
  while (store.symbols[0]?.has(name)) name = `_${name}`;
  return name;
}
var MAX_ANSWER = 4e6;
var unfinished = [];
function convertAll(parts, depth) {
  if (depth === 0) unfinished.push(parts);
  else for (let i = 0; i < parts.length; i++) parts[i] = convert(parts[i], depth - 1);
  return parts;
}
var partialCells;
function convert(term, depth) {
  const { tag, a, b, c } = term;
  const name = term.name;
  if (a === null) return tag > CONS ? name : tag === EMPTY ? [] : { var: tag === SLOT ? slotName(+name) : name };
  if (++visits > MAX_ANSWER) overLimit("the size limit for one answer");
  if (tag === CONS && !partialCells?.has(term)) {
    const items = [];
    let tail = term;
    for (; tail.tag === CONS; tail = tail.b) items.push(tail.a);
    visits += items.length;
    if (tail.tag === EMPTY) return convertAll(items, depth);
    partialCells ??= /* @__PURE__ */ new Set();
    for (tail = term; tail.tag === CONS; tail = tail.b) partialCells.add(tail);
  }
  const args = b === null ? [a] : c === null ? [a, b] : c.tag === TUPLE ? argumentsOf(term) : [a, b, c];
  return { functor: name, args: convertAll(args, depth) };
}
function toData(term) {
  if (term.a === null && term.tag > CONS) return term.name;
  visits = 0;
  if (unfinished.length > 0) unfinished = [];
  const data = convert(term, MAX_DEPTH);
  while (unfinished.length > 0) convertAll(unfinished.pop(), MAX_DEPTH);
  partialCells = void 0;
  keep(visits);
  return data;
}

// runtime/builtins/order.ts
function sameness(left, right) {
  const mark = trail;
  const unifies = unify(left, right);
  const binds = trail !== mark;
  undo(mark);
  return unifies && binds ? void 0 : unifies;
}
var identical = (left, right) => sameness(left, right) === true;
var notIdentical = (left, right) => sameness(left, right) !== true;
var notUnifiable = (left, right) => sameness(left, right) === false;
function differ(left, right) {
  const same = sameness(left, right);
  if (same === void 0) throw tooLittleBound("dif/2");
  return !same;
}
var ages = /* @__PURE__ */ new WeakMap();
var lastAge = 0;
function ageOf(variable) {
  if (!ages.has(variable)) ages.set(variable, ++lastAge);
  return ages.get(variable);
}
function rankOf(term) {
  if (term.tag === VARIABLE) return 0;
  if (term.tag === NAMED) return 1;
  if (term.a !== null) return 5;
  return typeof term.name !== "string" ? 2 : term === NIL ? 3 : 4;
}
function compareNames({ name: x }, { name: y }) {
  if (typeof x !== "string" || typeof y !== "string") return x < y ? -1 : x > y ? 1 : 0;
  let at = 0;
  while (at < x.length && x[at] === y[at]) at++;
  return (x.codePointAt(at) ?? -1) - (y.codePointAt(at) ?? -1);
}
function standardOrder(left, right) {
  const pending = [right, left];
  while (pending.length > 0) {
    const x = deref(pending.pop());
    const y = deref(pending.pop());
    if (x === y) continue;
    if (x.tag === VARIABLE && y.tag === VARIABLE) return ageOf(x) - ageOf(y);
    if (x.a === null || y.a === null) return rankOf(x) - rankOf(y) || compareNames(x, y);
    if (x.tag !== y.tag) return argumentsOf(x).length - argumentsOf(y).length || compareNames(x, y);
    if (x.c) pending.push(y.c, x.c);
    if (x.b) pending.push(y.b, x.b);
    pending.push(y.a, x.a);
  }
  return 0;
}
var precedes = (left, right) => standardOrder(left, right) < 0;
var follows = (left, right) => standardOrder(left, right) > 0;
var precedesOrSame = (left, right) => standardOrder(left, right) <= 0;
var followsOrSame = (left, right) => standardOrder(left, right) >= 0;
function compareTerms(order, left, right) {
  return unifyConstant(order, "<=>"[Math.sign(standardOrder(left, right)) + 1]);
}
function areVariants(left, right) {
  const forth = /* @__PURE__ */ new Map();
  const back = /* @__PURE__ */ new Map();
  const pending = [right, left];
  while (pending.length > 0) {
    const x = deref(pending.pop());
    const y = deref(pending.pop());
    if (x.tag !== y.tag || ((x.id | y.id) & OPEN) === 0 && x !== y) return false;
    if (x.tag === VARIABLE) {
      if ((forth.get(x) ?? y) !== y || (back.get(y) ?? x) !== x) return false;
      forth.set(x, y);
      back.set(y, x);
    } else if ((x.id | y.id) & OPEN) {
      if (x.c) pending.push(y.c, x.c);
      if (x.b) pending.push(y.b, x.b);
      pending.push(y.a, x.a);
    }
  }
  return true;
}
var notVariants = (left, right) => !areVariants(left, right);
function sortBy(items, keyOf, order, sorted) {
  for (const variable of unboundIn(listFrom(items.filter((item2) => item2.id & OPEN)))) ageOf(variable);
  const sign = order.includes("<") ? 1 : -1;
  const keyed = items.map((item2) => [keyOf(item2), item2]).sort(([x], [y]) => sign * standardOrder(x, y));
  const kept = keyed.filter(([key], at) => order.includes("=") || !at || standardOrder(key, keyed[at - 1][0]));
  return unify(sorted, listFrom(kept.map(([, item2]) => item2)));
}
var sortUnique = (list, sorted) => sortBy(listItems("sort/2", list), deref, "@<", sorted);
var sortAll = (list, sorted) => sortBy(listItems("msort/2", list), deref, "@=<", sorted);
function sortPairs(list, sorted) {
  const keyOf = (item2) => {
    if (item2.name !== "-" || !item2.b || item2.c) throw unexpected("keysort/2", "a pair", item2);
    return item2.a;
  };
  return sortBy(listItems("keysort/2", list), keyOf, "@=<", sorted);
}
function sortOnKey(key, order, list, sorted) {
  const position = Number(naturalOf("sort/4", key));
  if (!/^@?(=?<|>=?)$/.test(`${constantOf(order)}`)) throw unexpected("sort/4", "@<, @=<, @> or @>=", order);
  const keyOf = (item2) => {
    const part = position === 0 ? item2 : item2.a && argumentsOf(item2)[position - 1];
    if (!part) throw unexpected("sort/4", `a compound with an argument ${position}`, item2);
    return part;
  };
  return sortBy(listItems("sort/4", list), keyOf, atomText("sort/4", order), sorted);
}

// runtime/builtins/structure.ts
function compose(builtin, functor, args) {
  const head = deref(functor);
  if (args.length === 0 && head.tag !== VARIABLE && head.a === null) return head;
  if (!isAtom(head)) throw unexpected(builtin, "an atom", head);
  return assemble(build, symbol(head.name, args.length).tag, head.name, args);
}
var nameOf = (term) => term.a ? constant(term.name) : term;
var argumentsOrNone = (term) => term.a ? argumentsOf(term) : [];
function functorOf(term, name, arity) {
  const value = deref(term);
  if (value.tag !== VARIABLE) return unify(name, nameOf(value)) && unifyConstant(arity, argumentsOrNone(value).length);
  return unify(value, compose("functor/3", name, freshTerms(checkSize("functor/3", naturalOf("functor/3", arity)))));
}
function* argumentAt(position, term, argument) {
  if (deref(term).a === null) throw unexpected("arg/3", "a compound", term);
  const args = argumentsOf(deref(term));
  if (isUnbound(position)) {
    for (const [at, arg] of args.entries()) yield unifyConstant(position, at + 1) && unify(argument, arg);
  } else {
    const arg = args[Number(integerOf("arg/3", position)) - 1];
    yield arg !== void 0 && unify(argument, arg);
  }
}
function univ(term, parts) {
  const value = deref(term);
  if (value.tag !== VARIABLE) return unify(parts, listFrom([nameOf(value), ...argumentsOrNone(value)]));
  const [name, ...args] = listItems("=../2", parts);
  if (!name) throw unexpected("=../2", "a list that is not empty", parts);
  return unify(value, compose("=../2", name, args));
}
function compoundParts(term, name, args) {
  if (!isUnbound(term) && deref(term).a === null) throw unexpected("compound_name_arguments/3", "a compound", term);
  return univ(term, build(CONS, "[|]", name, args, null));
}
function copyOf(root) {
  const start = deref(root);
  if ((start.id & OPEN) === 0) return start;
  const copies = /* @__PURE__ */ new Map();
  const pending = [start];
  const copied2 = (part) => {
    const term = part && deref(part);
    if (term === null || (term.id & OPEN) === 0) return term;
    if (!copies.has(term)) pending.push(term);
    return copies.get(term);
  };
  while (pending.length > 0) {
    const waiting = pending.length;
    const term = pending[waiting - 1];
    const a = copied2(term.a);
    const b = copied2(term.b);
    const c = copied2(term.c);
    if (pending.length > waiting) continue;
    pending.pop();
    if (!copies.has(term)) copies.set(term, a ? build(term.tag, term.name, a, b, c) : fresh());
  }
  charge(copies.size * 0.7);
  return copies.get(start);
}
var copyTerm = (term, copy) => unify(copy, copyOf(term));
var termVariables = (term, variables) => unify(variables, listFrom(unboundIn(term)));
function subsumesTerm(general, specific) {
  const mark = trail;
  const before = copyOf(specific);
  const subsumes = unify(general, specific) && areVariants(before, specific);
  undo(mark);
  return subsumes;
}
function numberVariables(term, start, end) {
  let next = Number(integerOf("numbervars/3", start));
  for (const variable of unboundIn(term))
    unify(variable, compose("numbervars/3", constant("$VAR"), [constant(next++)]));
  return unifyConstant(end, next);
}

// runtime/builtins/exceptions.ts
var balls = /* @__PURE__ */ new WeakMap();
function throwTerm(ball) {
  if (isUnbound(ball)) throw tooLittleBound("throw/1");
  const stored = snapshot(ball);
  const term = toData(stored);
  const shown2 = JSON.stringify(term, (_key, value) => typeof value === "bigint" ? `${value}` : value);
  const error = Object.assign(fault("thrown", `the grammar threw ${shown2.slice(0, 300)}`), { term });
  balls.set(error, stored);
  throw error;
}
function ballOf(error) {
  const stored = balls.get(error);
  startThaw();
  if (stored) return thaw(stored);
  const arity = ["instantiation", "evaluation", "type", "syntax"].indexOf(error.code);
  if (arity < 0) return void 0;
  const kind = compose("catch/3", constant(`${error.code}_error`), freshTerms(arity === 3 ? 1 : arity));
  return compose("catch/3", constant("error"), [kind, fresh()]);
}
function cannotCall(closure, extra) {
  const goal = deref(closure);
  if (isUnbound(goal)) throw tooLittleBound("call/N");
  const arity = (goal.a ? argumentsOf(goal).length : 0) + deref(extra).name;
  throw fault("unsupported", `cannot call ${goal.name}/${arity}: it is not among the goals that the grammar names`);
}

// runtime/builtins/format.ts
var NAME = "format/3";
function withPoint(digits, places) {
  const sign = digits[0] === "-" ? "-" : "";
  const padded = digits.slice(sign.length).padStart(places + 1, "0");
  return places === 0 ? digits : `${sign}${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
function argumentText(letter, count2, argument) {
  switch (letter) {
    case "w":
      if (deref(argument).a === null) return atomText(NAME, argument);
      throw fault("unsupported", `${NAME}: ~w writes only atoms and numbers`);
    case "a":
      return atomText(NAME, argument);
    case "s":
      return textOf(NAME, argument);
    case "c":
      return String.fromCodePoint(Number(integerOf(NAME, argument))).repeat(count2 ?? 1);
    case "d":
      return withPoint(`${integerOf(NAME, argument)}`, count2 ?? 0);
    case "D":
      return withPoint(`${integerOf(NAME, argument)}`, count2 ?? 0).replace(/(?<=^-?\d+)(?=(\d{3})+(\.|$))/g, ",");
    case "r":
      return integerOf(NAME, argument).toString(count2);
    case "R":
      return integerOf(NAME, argument).toString(count2).toUpperCase();
    case "f": {
      const value = evaluate(argument);
      return isWhole(value) ? withPoint(`${BigInt(value) * 10n ** BigInt(count2 ?? 6)}`, count2 ?? 6) : value.toFixed(count2 ?? 6);
    }
    case "i":
      return "";
    default:
      throw fault("unsupported", `${NAME}: the directive ~${letter} is not supported`);
  }
}
function pad(text, missing, fills) {
  const places = fills.length > 0 ? fills : [[text.length, " "]];
  return places.reduceRight((padded, [at, fill2], index) => {
    const share = Math.floor((missing + index) / places.length);
    return padded.slice(0, at) + fill2.repeat(Math.max(share, 0)) + padded.slice(at);
  }, text);
}
function formatText(format, values2, result) {
  const args = deref(values2).tag === CONS || deref(values2) === NIL ? listItems(NAME, values2) : [values2];
  const take = () => {
    if (args.length === 0) throw fault("type", `${NAME}: too few arguments`);
    return args.shift();
  };
  let text = "";
  let lastStop = 0;
  let fills = [];
  for (const [plain, size, letter] of textOf(NAME, format).matchAll(/[^~]+|~(\d+|\*|`.)?(.)/gsu)) {
    const given = size === "*" ? integerOf(NAME, take()) : size?.[0] === "`" ? size.codePointAt(1) : size && Number(size);
    const count2 = given === void 0 ? void 0 : checkSize(NAME, Number(given));
    if (letter === void 0) text += plain;
    else if (letter === "~" || letter === "n") text += letter === "~" ? "~" : "\n".repeat(count2 ?? 1);
    else if (letter === "t") fills.push([text.length, String.fromCodePoint(count2 ?? 32)]);
    else if (letter === "|" || letter === "+") {
      const lineStart = text.lastIndexOf("\n") + 1;
      const column = [...text.slice(lineStart)].length;
      const stop = letter === "|" ? count2 ?? column : [...text.slice(lineStart, lastStop)].length + (count2 ?? 8);
      text = pad(text, stop - column, fills);
      lastStop = text.length;
      fills = [];
    } else text += argumentText(letter, count2, take());
  }
  if (args.length > 0) throw fault("type", `${NAME}: too many arguments`);
  return unifyConstant(result, text);
}

// runtime/builtins/lists.ts
function* listLength(list, length) {
  const items = [];
  const tail = walkList(list, items);
  const wanted = isUnbound(length) ? void 0 : naturalOf("length/2", length);
  if (tail === NIL) yield unifyConstant(length, items.length);
  else if (tail.tag !== VARIABLE) throw unexpected("length/2", "a list", tail);
  else if (wanted !== void 0) {
    yield wanted >= items.length && unify(tail, listFrom(freshTerms(checkSize("length/2", wanted) - items.length)));
  } else {
    for (let rest = NIL, count2 = items.length; ; rest = build(CONS, "[|]", fresh(), rest, null)) {
      charge(1.3, true);
      yield unify(tail, rest) && unifyConstant(length, count2++);
    }
  }
}
function hasMember(item2, list) {
  const mark = trail;
  let rest = deref(list);
  for (; rest.tag === CONS; rest = deref(rest.b)) {
    if (unify(item2, rest.a)) return true;
    undo(mark);
  }
  if (rest.tag === VARIABLE) return unify(rest, listFrom([item2], fresh()));
  if (rest !== NIL) throw unexpected("memberchk/2", "a list", rest);
  return false;
}
function* itemAt(base, index, list, item2) {
  const first = deref(base).name;
  const wanted = isUnbound(index) ? void 0 : Number(naturalOf(`nth${first}/3`, index));
  let at = first;
  let rest = deref(list);
  for (; rest.tag === CONS && !(at > wanted); rest = deref(rest.b), at++) {
    if (at === (wanted ?? at)) yield unify(item2, rest.a) && unifyConstant(index, at);
  }
  for (let place = wanted ?? at; rest.tag === VARIABLE && place >= at && place === (wanted ?? place); place++) {
    const skipped = freshTerms(checkSize(`nth${first}/3`, place - at));
    yield unify(rest, listFrom([...skipped, item2], fresh())) && unifyConstant(index, place);
  }
}

// runtime/constants.ts
function inStore(constants, work) {
  const outer = store;
  useStore(constants);
  try {
    return work();
  } finally {
    useStore(outer);
  }
}
function declareSymbols(groups) {
  const constants = Object.assign(new Store(null), { terms: [], arities: [0, 0, 0, 0, 0, 2] });
  return inStore(constants, () => {
    constants.terms = new Array(FIRST_TAG).fill(symbol("[|]", 2));
    constants.terms[EMPTY] = NIL;
    for (let i = 0; i < groups.length; i += 2) {
      const arity = groups[i];
      for (const name of groups[i + 1]) {
        constants.terms.push(symbol(name, arity));
        constants.arities.push(arity);
      }
    }
    return constants;
  });
}
function decodeTerms(constants, codes) {
  return inStore(constants, () => {
    const stack = [];
    for (const code of codes) {
      const term = code < 0 ? slot(-1 - code) : constants.terms[code];
      const arity = code < 0 ? 0 : constants.arities[code];
      stack.push(arity ? assemble(intern, code, term.name, stack.splice(-arity)) : term);
    }
    return stack;
  });
}
var decodeTerm = (constants, codes) => decodeTerms(constants, codes)[0];

// runtime/depth-first/control.ts
var barrierAt = (height) => newTerm(EMPTY, height, 0);
function refuting(next) {
  const height = machine.choices.length;
  pushChoice(trail, next);
  return () => {
    cutTo(height);
    return null;
  };
}
function collecting(template, results, next) {
  const found = [];
  const revive = (stored) => {
    startThaw();
    const live = thaw(stored);
    keep(copied);
    return live;
  };
  pushChoice(trail, () => unify(results, listFrom(found.map(revive))) ? next : null);
  return () => {
    found.push(snapshot(template));
    keep(0.1);
    return null;
  };
}
function attempting(attempts, next) {
  const mark = trail;
  const retry = () => {
    for (let attempt2 = attempts.next(); !attempt2.done; attempt2 = attempts.next()) {
      if (attempt2.value) {
        pushChoice(mark, retry);
        return next;
      }
      undo(mark);
      tick();
    }
    return null;
  };
  return retry();
}
var handlers = /* @__PURE__ */ new WeakMap();
function recover(error) {
  const { choices } = machine;
  const ball = ballOf(error);
  const running = choices.flatMap(
    (choice, at) => handlers.has(choice) && isUnbound(handlers.get(choice).exited) ? at : []
  );
  for (const at of ball ? running.reverse() : []) {
    const { catcher, outcome, next } = handlers.get(choices[at]);
    cutTo(at + 1);
    backtrack();
    if (unify(catcher, ballOf(error)) && unifyConstant(outcome, "caught")) return next;
  }
  throw error;
}
function trying(catcher, exited, outcome, next) {
  machine.recover = recover;
  pushChoice(trail, () => null);
  handlers.set(machine.choices.at(-1), { catcher, exited, outcome, next });
  return unifyConstant(outcome, "run") ? next : null;
}

// runtime/depth-first/dif.ts
function postDif(left, right) {
  const same = sameness(left, right);
  if (same === void 0) machine.difs = { left, right, previous: machine.difs };
  return !same;
}
function difsHold() {
  const waiting = machine.difs;
  let isSettled = false;
  for (let dif = waiting; dif; dif = dif.previous) {
    const same = sameness(dif.left, dif.right);
    if (same) return false;
    isSettled ||= same === false;
    tick();
  }
  if (isSettled) {
    machine.difs = null;
    for (let dif = waiting; dif; dif = dif.previous) postDif(dif.left, dif.right);
  }
  return true;
}
function dependsOnlyOn({ left, right }, visible) {
  const mark = trail;
  const involved = [];
  unify(left, right);
  for (let binding = trail; binding !== mark; binding = binding.previous)
    involved.push(binding.variable, binding.value);
  undo(mark);
  return unboundIn(listFrom(involved)).every((variable) => visible.has(variable));
}
function afterDifs(exported, next) {
  return () => {
    if (!difsHold()) return null;
    if (machine.difs === null || exported === null || isGround(exported)) return next;
    const visible = new Set(unboundIn(exported));
    for (let dif = machine.difs; dif; dif = dif.previous) {
      if (dependsOnlyOn(dif, visible)) throw fault("instantiation", "dif/2: its arguments are unbound in an answer");
    }
    return next;
  };
}

// runtime/lexicon.ts
function lexicon(constants, arity, count2, codes) {
  const terms = decodeTerms(constants, codes);
  const rows = new Array(count2);
  for (let row = 0; row < count2; row++) rows[row] = terms.slice(row * arity, (row + 1) * arity);
  return rows;
}
var Index = class {
  constructor(rows, path) {
    this.rows = rows;
    this.path = path;
    this.buckets = null;
    /** The rows that hold a variable on the path, which are in every bucket too. */
    this.loose = [];
    /** Whether the key is the whole subterm, as it is where rows have ground compounds there, or only its tag. */
    this.whole = true;
  }
};
var MAX_COPIES = 4e6;
function fillIndex(index) {
  const [column, ...steps] = index.path;
  const keys = index.rows.map(
    (row) => steps.reduce((term, step) => term?.a ? argumentsOf(term)[step] : term, row[column])
  );
  const looseCount = keys.filter((key) => key?.tag === SLOT).length;
  const buckets = [];
  index.whole = keys.some((key) => key?.a) && !keys.some((key) => key?.a && key.id & OPEN);
  const filled = [];
  index.buckets = buckets;
  index.rows.forEach((row, at) => {
    const term = keys[at];
    if (!term) return;
    if (term.tag === SLOT || looseCount * keys.length > MAX_COPIES) {
      index.loose.push(row);
      for (const bucket2 of filled) bucket2.push(row);
      return;
    }
    const key = index.whole ? term.id : term.tag;
    const bucket = buckets[key];
    if (bucket) bucket.push(row);
    else {
      buckets[key] = index.loose.length > 0 ? [...index.loose, row] : [row];
      filled.push(buckets[key]);
    }
  });
  return buckets;
}
function rowsFor(index, live) {
  const buckets = index.buckets ?? fillIndex(index);
  const term = deref(live);
  if (term.id & OPEN && (index.whole || term.tag === VARIABLE)) return index.rows;
  return buckets[index.whole ? term.id : term.tag] ?? index.loose;
}

// runtime/depth-first/facts.ts
function matchConstant(live, ground) {
  const term = deref(live);
  return term === ground || (term.id & OPEN) !== 0 && unify(term, ground);
}
function instanceOf(stored, values2) {
  startThaw();
  match(stored.a, listFrom(values2));
  return thaw(stored.b);
}
function scanFrom(rows, start, args, next) {
  const mark = trail;
  for (let at = start; at < rows.length; at++) {
    startThaw();
    if (rows[at].every((stored, column) => match(stored, args[column]))) {
      if (at + 1 < rows.length) pushChoice(mark, () => scanFrom(rows, at + 1, args, next));
      return next;
    }
    undo(mark);
    tick();
  }
  return null;
}
function scanFacts(all, indexes, args, next) {
  let rows = all;
  for (const index of indexes) {
    const column = deref(args[index.path[0]]);
    const key = index.path.length > 1 ? column.a : column;
    if (rows.length < 2 || key === null || column.tag === VARIABLE || deref(key).tag === VARIABLE) continue;
    const found = rowsFor(index, key);
    if (found.length < rows.length) rows = found;
  }
  return scanFrom(rows, 0, args, next);
}

// runtime/depth-first/proofs.ts
function noteCall(category, from, to, parent) {
  hold(0.5);
  machine.calls = { category, from, to, parent, previous: machine.calls };
  return machine.calls;
}
var currentProof = () => ({ calls: machine.calls, bindings: trail });
function remainingAt(position, known) {
  const cells = [];
  let rest = deref(position);
  for (; rest.tag === CONS && !known.has(rest); rest = deref(rest.b)) cells.push(rest);
  let count2 = known.get(rest) ?? 0;
  for (const cell of cells.reverse()) known.set(cell, ++count2);
  return count2;
}
function readProof(payload, siblings, takeWord) {
  const proof = payload.at(-1);
  const calls = [];
  for (let call = proof.calls; call; call = call.previous) calls.push(call);
  const lengths = /* @__PURE__ */ new Map();
  const open = [[calls.pop(), siblings]];
  redo(proof.bindings);
  let remaining = remainingAt(open[0][0].from, lengths);
  const readTo = (position) => {
    for (const end = remainingAt(position, lengths); remaining > end; remaining--) open.at(-1)[1].push(takeWord());
  };
  const closeTo = (parent) => {
    for (; open.length > 0 && open.at(-1)[0] !== parent; open.pop()) readTo(open.at(-1)[0].to);
  };
  for (const call of calls.reverse()) {
    closeTo(call.parent);
    readTo(call.from);
    const children = [];
    open.at(-1)[1].push({ category: call.category, children });
    open.push([call, children]);
  }
  closeTo(null);
  undo(null);
}

// runtime/depth-first/tabling.ts
var completed = /* @__PURE__ */ new WeakMap();
function leaveCompletion() {
  machine.completion = null;
}
function accept(answer, goal, next) {
  startThaw();
  return match(answer, goal) ? next : null;
}
function begin(key, clauses, { tasks, subgoals }) {
  const subgoal = { answers: /* @__PURE__ */ new Set(), consumers: [] };
  subgoals.set(key, subgoal);
  keep(8);
  tasks.push(() => {
    startThaw();
    const goal = thaw(key);
    const parts = [];
    walkList(goal, parts);
    machine.difs = null;
    return clauses(parts.slice(1), () => {
      const answer = snapshot(goal);
      if (subgoal.answers.has(answer)) return null;
      subgoal.answers.add(answer);
      for (const consume of subgoal.consumers) consume(answer);
      return null;
    });
  });
  return subgoal;
}
function waitFor(subgoal, goal, next, { base, tasks }) {
  const { difs } = machine;
  const bindings = [];
  for (let binding = trail; binding !== base; binding = binding.previous) bindings.push(binding);
  const consume = (answer) => {
    keep(1);
    tasks.push(() => {
      for (const { variable, value } of bindings) bind(variable, value);
      machine.difs = difs;
      return accept(answer, goal, next);
    });
  };
  keep(3 + bindings.length);
  subgoal.consumers.push(consume);
  subgoal.answers.forEach(consume);
  return null;
}
function answersOf(answers, goal, next) {
  const remaining = answers.values();
  const retry = () => {
    const answer = remaining.next().value;
    if (!answer) return null;
    pushChoice(trail, retry);
    return accept(answer, goal, next);
  };
  return retry;
}
function callTabled(predicate, clauses, args, next) {
  if (!completed.has(budget)) completed.set(budget, /* @__PURE__ */ new Map());
  const tables = completed.get(budget);
  const goal = listFrom([constant(predicate), ...args]);
  const key = snapshot(goal);
  if (tables.has(key)) return answersOf(tables.get(key), goal, next);
  const joined2 = machine.completion;
  if (joined2) return waitFor(joined2.subgoals.get(key) ?? begin(key, clauses, joined2), goal, next, joined2);
  const completion = { base: trail, tasks: [], subgoals: /* @__PURE__ */ new Map() };
  const { answers } = begin(key, clauses, completion);
  const found = answers.values();
  let given = 0;
  let done = 0;
  const work = () => {
    if (given < answers.size) {
      given++;
      pushChoice(trail, work);
      return accept(found.next().value, goal, next);
    }
    const task = completion.tasks[done];
    completion.tasks[done++] = null;
    if (task) {
      pushChoice(trail, work);
      machine.completion = completion;
    } else for (const [each, subgoal] of completion.subgoals) tables.set(each, subgoal.answers);
    return task ?? null;
  };
  return work;
}

// runtime/format.ts
var FORMAT = 1;
var OLDEST_FORMAT = 1;
function checkFormat(format) {
  if (format >= OLDEST_FORMAT && format <= FORMAT) return;
  const remedy = format > FORMAT ? "upgrade gramarye" : "compile the grammar again";
  throw fault("unsupported", `this grammar has format ${format} and gramarye/runtime has format ${FORMAT}: ${remedy}`);
}

// runtime/lookahead.ts
var END_OF_INPUT = 1;
var UNKNOWN_TOKEN = 2;
var tokenClasses = (encoded) => new Int32Array(encoded.length).map((_, tag) => 1 << encoded.charCodeAt(tag) - 48);
function peek(classes, position) {
  if (position.tag !== CONS) return END_OF_INPUT;
  const { tag } = position.a;
  return tag < classes.length ? classes[tag] : UNKNOWN_TOKEN;
}

// runtime/negation.ts
function unless(table, stratum, waiter) {
  if (table.first !== null) return;
  chart.negations[stratum] ??= [];
  chart.negations[stratum].push(() => {
    if (table.first !== null) return;
    const proof = ruleOf(null, [], () => NIL);
    redo(waiter.bindings);
    waiter.resume(waiter, newFact(table, proof, null, null, null, true, null, null, null));
  });
}

// runtime/enumerate.ts
function evaluate2(root, algebra, choose) {
  const edges = [];
  const widths = [];
  const pending = [root];
  while (pending.length > 0) {
    const fact = pending.pop();
    const edge = fact && choose(fact);
    const height = pending.length;
    for (let link = edge; link?.left; link = choose(link.left)) {
      pending.push(link.left.reads || algebra.readsAll ? link.right : null);
    }
    edges.push(edge);
    widths.push(pending.length - height);
    tick();
    if (edges.length > 1e6) keep(1);
  }
  const values2 = [];
  for (let at = edges.length - 1; at >= 0; at--) {
    values2.push(edges[at] && algebra.combine(edges[at], values2.splice(values2.length - widths[at])));
  }
  return values2[0];
}
function* distinctValues(root, algebra) {
  const streams = /* @__PURE__ */ new Map();
  const unpriced = [];
  const queues = /* @__PURE__ */ new Map();
  const costs = [];
  const streamOf = (node) => {
    let owner = streams.get(node);
    if (!owner) {
      owner = { values: [], costs: [], waiting: [], resting: [] };
      for (let edge = node; edge; edge = edge.alternative) owner.resting.push({ owner, edge, i: 0, j: 0 });
      streams.set(node, owner);
    }
    return owner;
  };
  const wake = (candidates) => {
    while (candidates.length > 0) unpriced.push(candidates.pop());
  };
  const childOf = ({ left, right }) => left.reads || algebra.readsAll ? streamOf(right) : null;
  const top = streamOf(root);
  const isWanted = (candidate) => {
    const { owner } = candidate;
    return owner === top || owner.waiting.length > 0 || owner.resting.push(candidate) < 0;
  };
  const price = (candidate) => {
    const { edge, i, j } = candidate;
    let cost = (edge.rule && algebra.cost?.(edge)) ?? 0;
    if (edge.left) {
      const left = streamOf(edge.left);
      const right = childOf(edge);
      const missing = i >= left.costs.length ? left : right && j >= right.costs.length ? right : null;
      if (missing) {
        missing.waiting.push(candidate);
        wake(missing.resting);
        return;
      }
      cost += left.costs[i] + (right ? right.costs[j] : 0);
    }
    if (queues.get(cost)?.push(candidate)) return;
    queues.set(cost, [candidate]);
    let at = costs.length;
    for (; at > 0 && costs[at - 1 >> 1] > cost; at = at - 1 >> 1) costs[at] = costs[at - 1 >> 1];
    costs[at] = cost;
  };
  const dropCheapest = () => {
    queues.delete(costs[0]);
    const last = costs.pop();
    for (let at = 0, child = 1; at < costs.length; at = child, child = 2 * at + 1) {
      if (costs[child + 1] < costs[child]) child++;
      costs[at] = Math.min(costs[child] ?? last, last);
      if (costs[at] === last) break;
    }
  };
  const read = /* @__PURE__ */ new Map();
  for (wake(top.resting); ; tick()) {
    const unseen = unpriced.pop();
    if (unseen) {
      if (isWanted(unseen)) price(unseen);
      continue;
    }
    if (costs.length === 0) return;
    const cost = costs[0];
    const queue = queues.get(cost);
    const at = read.get(queue) ?? 0;
    const candidate = queue[at];
    if (at + 1 < queue.length) read.set(queue, at + 1);
    else {
      read.delete(queue);
      dropCheapest();
    }
    if (!isWanted(candidate)) continue;
    const { owner, edge, i, j } = candidate;
    const right = edge.left && childOf(edge);
    const children = edge.left ? [right?.values[j], ...streamOf(edge.left).values[i]] : [];
    const value = edge.rule ? algebra.combine(edge, children) : children;
    if (right) unpriced.push({ owner, edge, i, j: j + 1 });
    if (edge.left && j === 0) unpriced.push({ owner, edge, i: i + 1, j });
    if (edge.rule) {
      owner.seen ??= /* @__PURE__ */ new Map();
      if (!algebra.isNew(value, owner.seen)) continue;
    }
    keep(2);
    owner.values.push(value);
    owner.costs.push(cost);
    wake(owner.waiting);
    if (owner === top) yield value;
  }
}

// runtime/endless.ts
function requireFinite(root, grows) {
  const edgesOf = (node) => {
    const edges = [];
    for (let edge = node; edge; edge = edge.alternative) edges.push(edge);
    return edges;
  };
  const childrenOf = ({ left, right }) => left ? left.reads ? [left, right] : [left] : [];
  const numbers = /* @__PURE__ */ new Map();
  const open = [];
  const starts = [];
  const nonEmpty = /* @__PURE__ */ new Set();
  const path = [[null, [root]]];
  while (path.length > 0) {
    const [node, children] = path[path.length - 1];
    const child = children.pop();
    if (child) {
      const number = numbers.get(child);
      if (number === void 0) {
        numbers.set(child, open.length);
        starts.push(open.push(child) - 1);
        path.push([child, edgesOf(child).flatMap(childrenOf)]);
      } else while (starts[starts.length - 1] > number) starts.pop();
      continue;
    }
    path.pop();
    if (!node || starts[starts.length - 1] !== numbers.get(node)) continue;
    const component = open.splice(starts.pop());
    const edges = component.flatMap(edgesOf);
    const adds = (edge) => edge.rule && grows(edge);
    if (edges.some((edge) => adds(edge) || childrenOf(edge).some((part) => nonEmpty.has(part)))) {
      for (const member of component) nonEmpty.add(member);
    }
    for (const edge of edges) {
      const parts = childrenOf(edge);
      const pumps = (part, at) => numbers.get(part) < Infinity && (adds(edge) || nonEmpty.has(parts[1 - at]));
      if (parts.some(pumps)) throw fault("infinite", "the answers are endless: iterate over them, or take first()");
    }
    for (const member of component) numbers.set(member, Infinity);
  }
}

// runtime/sentences.ts
var isChild = (part) => typeof part === "number" && part >= 0;
var wordAt = (edge, part) => typeof part === "number" ? edge.payload[-1 - part] : part;
var BASE = 16777619;
function flatten(rope) {
  const words = [];
  for (const pending = [rope]; pending.length > 0; tick()) {
    const piece = pending.pop();
    if ("pieces" in piece) for (let i = piece.pieces.length - 1; i >= 0; i--) pending.push(piece.pieces[i]);
    else if (words.push(piece) > 1e6) keep(0.25);
  }
  return words;
}
function sameWords(x, y) {
  if (x.length !== y.length) return false;
  for (let i = x.length - 1; i >= 0; i--) if (x[i] !== y[i]) return false;
  return true;
}
var ownWords = (edge) => edge.rule.parts.reduce((sum, part) => isChild(part) ? sum : sum + 1, 0);
var phrases = {
  combine(edge, children) {
    const pieces = edge.rule.parts.map((part) => isChild(part) ? children[part] : wordAt(edge, part));
    let hash2 = 0;
    let shift2 = 1;
    for (const piece of pieces) {
      const isRope = "pieces" in piece;
      const by = isRope ? piece.shift : BASE;
      hash2 = Math.imul(hash2, by) + (isRope ? piece.hash : piece.id + 1) | 0;
      shift2 = Math.imul(shift2, by);
    }
    return { pieces, hash: hash2, shift: shift2 };
  },
  isNew(rope, seen) {
    const alike = seen.get(rope.hash);
    if (alike?.some((other) => sameWords(flatten(other), flatten(rope)))) return false;
    return !!(alike?.push(rope) ?? seen.set(rope.hash, [rope]));
  },
  cost: ownWords
};
function wordsToData(words) {
  keep(words.length / 8);
  for (let i = 0; i < words.length; i++) words[i] = toData(words[i]);
  return words;
}
var FEW_SENTENCES = 256;
var FEW_CHOICES = 10;
var FEW_STEPS = 3e4;
var stepsLeft = 0;
function record(words, length, sentences) {
  const sentence = words.slice(0, length);
  let at = sentences.length;
  for (let other = 0; other < at; other++) if (sameWords(sentences[other], sentence)) return true;
  for (; at > 0 && sentences[at - 1].length > length; at--) sentences[at] = sentences[at - 1];
  sentences[at] = sentence;
  return sentences.length <= FEW_SENTENCES;
}
function spell(first, after, words, spelt, sentences, chosen) {
  let edge = first;
  let rest = after;
  let length = spelt;
  let choices = chosen;
  for (let at = 0; --stepsLeft > 0; ) {
    const { parts } = edge.rule;
    if (at === parts.length) {
      if (rest === null) return record(words, length, sentences);
      ({ edge, at, next: rest } = rest);
      continue;
    }
    const part = parts[at++];
    if (!isChild(part)) {
      words[length++] = wordAt(edge, part);
      continue;
    }
    if (at < parts.length) rest = { edge, at, next: rest };
    for (let back = part; back > 0; back--) {
      edge = edge.left;
      if (edge.alternative !== null) return false;
    }
    at = 0;
    edge = edge.right;
    if (edge.alternative !== null && ++choices > FEW_CHOICES) return false;
    for (; edge.alternative !== null; edge = edge.alternative)
      if (!spell(edge, rest, words, length, sentences, choices)) return false;
  }
  return false;
}
function listFew(root) {
  const sentences = [];
  const words = [];
  stepsLeft = FEW_STEPS;
  for (let edge = root; edge !== null; edge = edge.alternative)
    if (!spell(edge, null, words, 0, sentences, 0)) return void 0;
  return sentences.map(wordsToData);
}
function shortest({ nodes, count: count2 }) {
  const chosen = /* @__PURE__ */ new Map();
  for (const node of nodes) node.least = 0;
  for (let again = count2 !== 1; again; ) {
    again = false;
    for (const node of nodes) {
      for (let edge = node; edge !== null; edge = edge.alternative) {
        const { left, right } = edge;
        if (left && !(left.least && right.least)) continue;
        const least = (edge.rule ? ownWords(edge) : 0) + (left ? left.least + right.least - 1 : 1);
        if (node.least && node.least <= least) continue;
        node.least = least;
        if (edge !== node || chosen.has(node)) chosen.set(node, edge);
        again = Number.isNaN(count2);
      }
      tick();
    }
  }
  return (node) => (node.alternative && chosen.get(node)) ?? node;
}
function wordsAlong(root, choose) {
  const words = [];
  const children = [];
  for (const pending = [root]; pending.length > 0; tick()) {
    const next = pending.pop();
    if ("tag" in next) {
      if (words.push(next) > 1e6) keep(0.25);
      continue;
    }
    const edge = choose(next);
    for (let link = edge, at = 0; link.left; link = choose(link.left)) children[at++] = link.right;
    const { parts } = edge.rule;
    for (let at = parts.length - 1; at >= 0; at--) {
      const part = parts[at];
      pending.push(isChild(part) ? children[part] : wordAt(edge, part));
    }
  }
  return words;
}
function* shortestFirst(forest) {
  const [root] = forest.roots;
  const first = wordsAlong(root, shortest(forest));
  yield wordsToData(first.slice());
  for (const rope of forest.count === 1 ? [] : distinctValues(root, phrases)) {
    const words = flatten(rope);
    if (!sameWords(words, first)) yield wordsToData(words);
  }
}
function searchFor(forest, whole2) {
  if (whole2 && Number.isNaN(forest.count)) requireFinite(forest.roots[0], ownWords);
  return shortestFirst(forest);
}
var sentencesOf = (forest, whole2) => forest.count === 0 ? [] : listFew(forest.roots[0]) ?? searchFor(forest, whole2);
var forestSentences = {
  answers(search, whole2) {
    search.advance(Infinity);
    const root = search.root.first;
    if (!root) return [];
    return listFew(root) ?? (search.isPacked ? searchFor(search.forest(), whole2) : [this.along(root, (node) => node)]);
  },
  along: (root, choose) => wordsToData(wordsAlong(root, choose))
};

// runtime/trees.ts
var derivations = {
  combine: (edge, children) => [edge, children],
  isNew: () => true,
  readsAll: true
};
function firstShared(start, end) {
  let cell = start;
  while (cell !== end && cell.b) cell = cell.b;
  if (cell === end) return end;
  const tails = /* @__PURE__ */ new Set();
  for (let tail = end; tail; tail = tail.b) tails.add(tail);
  for (cell = start; !tails.has(cell) && cell.b; ) cell = cell.b;
  return cell;
}
function toTree(derivation, input) {
  const top = [];
  let position = input;
  const takeWord = () => {
    const word = toData(position.a);
    position = position.b;
    return word;
  };
  const path = [[derivation, top, 0]];
  while (path.length > 0) {
    const step = path[path.length - 1];
    const [[edge, children], siblings] = step;
    const part = edge.rule.parts[step[2]++];
    keep(0.1);
    if (part === void 0) path.pop();
    else if (isChild(part)) {
      const { category } = children[part][0].rule;
      const own = category === null ? siblings : [];
      if (category !== null) siblings.push({ category, children: own });
      path.push([children[part], own, 0]);
    } else if (part === null) siblings.push(takeWord());
    else if (typeof part === "function") part(edge.payload, siblings, takeWord);
    else if (!Array.isArray(part)) siblings.push(toData(wordAt(edge, part)));
    else if (part[1] < 0)
      throw fault("unsupported", "these sentences are made without trees; parse one to get its trees");
    else {
      const end = edge.payload[part[1]];
      for (const last = firstShared(position, end); position !== last; ) siblings.push(takeWord());
      position = end;
    }
  }
  return top[0];
}
function* treesOf(root, input) {
  const all = root.count === 1 ? [evaluate2(root, derivations, (node) => node)] : distinctValues(root, derivations);
  for (const derivation of all) yield toTree(derivation, input);
}

// runtime/results.ts
var FREE_CHOICES = 60;
var Results = class {
  #search;
  #reader;
  #explain;
  constructor(search, reader, explain3) {
    this.#search = search;
    this.#reader = reader;
    this.#explain = explain3;
  }
  *[Symbol.iterator]() {
    const search = this.#search;
    yield* resumed(
      search,
      within(search, () => this.#reader.answers(search, false))
    );
  }
  first() {
    return within(this.#search, () => {
      const [answer] = this.#reader.answers(this.#search, false);
      return answer;
    });
  }
  all() {
    return within(this.#search, () => {
      const answers = this.#reader.answers(this.#search, true);
      return Array.isArray(answers) ? answers : [...answers];
    });
  }
  derivations() {
    const forest = within(this.#search, () => this.#search.forest());
    if (Number.isNaN(forest.count)) return Infinity;
    if (Number.isSafeInteger(forest.count)) return BigInt(forest.count);
    const countOf = exactCounter(forest);
    return forest.roots.reduce((sum, root) => sum + countOf(root, true), 0n);
  }
  *trees() {
    const search = this.#search;
    for (const root of within(search, () => search.forest()).roots) {
      yield* resumed(search, treesOf(root, this.#reader.words?.(search, root) ?? search.seed));
    }
  }
  sample(random = Math.random) {
    const forest = within(this.#search, () => this.#search.forest());
    if (forest.count === 0) return void 0;
    const isCyclic = Number.isNaN(forest.count);
    const countOf = isCyclic ? () => 1n : exactCounter(forest);
    const pick = (edges, all) => {
      const weights = edges.map((edge) => countOf(edge, all));
      const total = weights.reduce((sum, weight) => sum + weight);
      let rest = total * BigInt(Math.floor(random() * 2 ** 53)) >> 53n;
      let at = 0;
      for (; at < edges.length - 1 && rest >= weights[at]; at++) rest -= weights[at];
      return edges[at];
    };
    let choices = 0;
    const choose = (node) => {
      if (!node.alternative || isCyclic && ++choices > random() * FREE_CHOICES) return node;
      const edges = [];
      for (let edge = node; edge; edge = edge.alternative) edges.push(edge);
      return pick(edges);
    };
    return within(this.#search, () => this.#reader.along(pick(forest.roots, true), choose));
  }
  get failure() {
    const search = this.#search;
    return within(search, () => {
      while (!search.advance() && !search.root.first) ;
      return search.root.first ? void 0 : this.#explain?.(search);
    });
  }
};

// runtime/preset-results.ts
var SLICE2 = 1e3;
var PresetResults = class extends Results {
  #ask;
  #source;
  constructor(search, reader, ask) {
    super(search, reader);
    this.#ask = ask;
    search.slice = SLICE2;
  }
  get #default() {
    this.#source ??= this.#ask();
    return this.#source;
  }
  derivations() {
    return this.#default.derivations();
  }
  trees() {
    return this.#default.trees();
  }
  sample(random) {
    return this.#default.sample(random);
  }
  get failure() {
    return this.#default.failure;
  }
};

// runtime/readers.ts
var storedAnswer = (root) => toData(root.a);
var storedAnswers = {
  *answers(search, whole2) {
    for (let last = null, done = false; !done; ) {
      done = search.advance(whole2 ? Infinity : void 0);
      for (let fact = last ? last.next : search.root.first; fact; fact = fact.next) {
        last = fact;
        yield storedAnswer(fact);
      }
    }
  },
  along: storedAnswer
};
var storedSentences = {
  *answers(search, whole2) {
    for (let given = 0, done = false; !done; ) {
      done = search.advance(whole2 ? Infinity : void 0);
      const batch = search.answerFacts().slice(given).map(storedAnswer);
      given += batch.length;
      yield* batch.sort((x, y) => x.length - y.length);
    }
  },
  along: storedAnswer,
  words: (_search, root) => root.a
};
var meanings = {
  combine: (edge, children) => edge.rule.build(edge.payload, children),
  isNew: (value, seen) => !seen.has(value) && !!seen.set(value, [])
};
var builtAnswers = {
  *answers(search, whole2) {
    search.advance(Infinity);
    const root = search.root.first;
    if (!root) return;
    if (whole2 && search.isPacked && Number.isNaN(search.forest().count))
      requireFinite(root, (edge) => edge.rule.wraps);
    const first = evaluate2(root, meanings, (node) => node);
    yield toData(first);
    if (!search.isPacked || search.forest().count === 1) return;
    for (const value of distinctValues(root, meanings)) if (value !== first) yield toData(value);
  },
  along: (root, choose) => toData(evaluate2(root, meanings, choose))
};

// runtime/rule-table/table.ts
var COLUMNS = [
  /** By trie node, breadth first. A node is reached by one goal, its label, and its guard is the heads below it. */
  "childCounts",
  "labels",
  "guards",
  /** The rules that end at each node, by the kind of their head. */
  "headCounts",
  "heads",
  /** Guards that are more than one kind. They are numbered after the kinds. */
  "memberCounts",
  "members",
  /** By symbol. Word classes come first, then the start symbol. */
  "kindCounts",
  "arities",
  "wordCounts",
  "wordTags",
  /** The rest is empty without features. Each probe is an argument, 1 + an argument of that or 0, a shift and a width. */
  "probeCounts",
  "probes",
  /** By kind: which bits are known and what they are, twice. */
  "masks",
  /** Compound terms: a functor, an arity and arguments. `Features` has the code for a reference to a term. */
  "terms",
  /** By node, the goal and the variables kept after it; by rule, the head. Variables begin with those kept before. */
  "patterns",
  "templates",
  "results"
];
var LEADING_DIGIT = 63;
var LAST_DIGIT = 93;
function decode(code) {
  let at = 0;
  const next = () => {
    let number = 0;
    for (; code.charCodeAt(at) < LAST_DIGIT; at++) number = number * 29 + code.charCodeAt(at) - LEADING_DIGIT;
    return number * 32 + code.charCodeAt(at++) - LAST_DIGIT;
  };
  const columns = COLUMNS.map((name) => {
    const column = new Int32Array(next());
    for (let i = 0; i < column.length; i++) column[i] = next();
    return [name, column];
  });
  return Object.fromEntries(columns);
}
function startsOf(counts, first = 0) {
  const starts = new Int32Array(counts.length + 1).fill(first);
  for (let i = 0; i < counts.length; i++) starts[i + 1] = starts[i] + counts[i];
  return starts;
}
function ownersOf(starts) {
  const owners = new Int32Array(starts[starts.length - 1]);
  for (let i = 0; i + 1 < starts.length; i++) for (let at = starts[i]; at < starts[i + 1]; at++) owners[at] = i;
  return owners;
}
function grown(numbers, needed) {
  const larger = new Int32Array(Math.max(needed, numbers.length * 2));
  larger.set(numbers);
  return larger;
}
var clash = (x, i, y, j) => (x[i] & y[j] & (x[i + 1] ^ y[j + 1]) | x[i + 2] & y[j + 2] & (x[i + 3] ^ y[j + 3])) !== 0;
var RuleTable = class {
  constructor(source) {
    const columns = decode(source.code);
    this.source = source;
    this.columns = columns;
    this.nodeCount = columns.labels.length;
    this.start = columns.wordCounts.length;
    this.firstValue = this.nodeCount + columns.arities.length;
    this.hasFeatures = columns.terms.length > 0;
    this.firstChild = startsOf(columns.childCounts, 1);
    this.parents = ownersOf(this.firstChild);
    this.firstHead = startsOf(columns.headCounts);
    this.firstKind = startsOf(columns.kindCounts);
    this.firstProbe = startsOf(columns.probeCounts);
    this.symbolOf = ownersOf(this.firstKind);
    this.firstWord = startsOf(columns.wordCounts);
    this.classes = new Int32Array(source.constants.terms.length);
    ownersOf(this.firstWord).forEach((wordClass, word) => {
      this.classes[columns.wordTags[word]] = wordClass + 1;
    });
  }
};
var wordsIn = ({ source, columns, firstWord }, wordClass) => Array.from(
  columns.wordTags.subarray(firstWord[wordClass], firstWord[wordClass + 1]),
  (tag) => source.constants.terms[tag]
);
var TableGrammar = class {
  constructor(source) {
    this.source = source;
  }
  #parts = /* @__PURE__ */ new Map();
  part(make) {
    if (!this.#parts.has(make)) this.#parts.set(make, make(this));
    return this.#parts.get(make);
  }
  forget(make) {
    this.#parts.delete(make);
  }
};
var ruleTable = (grammar) => new RuleTable(grammar.source);

// runtime/rule-table/features.ts
var FUNCTOR = 0;
var ROUND = 1;
var NODE = 2;
var ARITY = 3;
var VARIABLES = 4;
var HEADER = 5;
var ANY = 0;
var UNBOUND = 0;
var NUMBERED = 1;
var MAX_NESTING2 = 2e3;
var MEMO_SIZE = 32768;
var Features = class {
  /** A reference to a term is 0 for any, then in turn a variable, a functor by itself, and a compound. */
  constructor(table) {
    this.round = 0;
    /** Compound terms visited, as a measure of work. */
    this.steps = 0;
    /** Results have variables in place of the structures at this depth. */
    this.cutAt = -1;
    this.buckets = new Int32Array(256);
    this.used = 0;
    this.values = new Int32Array(64);
    this.frames = new Int32Array(64);
    this.stack = new Int32Array(64);
    this.height = 0;
    this.numbered = 0;
    /** How many variables the rule has, or 0 once one of them may be inside another term's value. */
    this.unshared = 0;
    const { terms, patterns, templates, results } = table.columns;
    const functors = table.firstValue + table.source.values.length;
    this.table = table;
    this.top = functors * HEADER;
    this.cells = new Int32Array(this.top + terms.length * 4);
    for (let functor = 0; functor < functors; functor++) this.cells[functor * HEADER] = functor;
    this.memo = new Int32Array(table.hasFeatures ? Math.min(MEMO_SIZE, 4 << 35 - Math.clz32(table.nodeCount)) : 0);
    const compounds = [];
    const termOf = (code) => {
      const index = (code - 1) / 3 | 0;
      return code === ANY ? ANY : code % 3 === 1 ? ~index : code % 3 === 2 ? index * HEADER : compounds[index];
    };
    for (let at = 0; at < terms.length; at += 2 + terms[at + 1]) {
      compounds.push(this.make(terms[at], terms.subarray(at + 2, at + 2 + terms[at + 1]).map(termOf)));
    }
    this.patterns = patterns.map(termOf);
    this.templates = templates.map(termOf);
    this.results = results.map(termOf);
  }
  /** Marks the terms so far as the grammar's own. */
  save() {
    this.saved = [this.top, this.used, this.buckets.slice()];
  }
  /** Forgets the terms since `save`, and every unification. */
  restore() {
    const [top, used, buckets] = this.saved;
    if (this.round > 2 ** 30) {
      for (let term = 0; term < top; term += this.sizeOf(term)) this.cells[term + ROUND] = 0;
      this.round = 0;
    }
    this.cutAt = -1;
    if (!this.table.hasFeatures) return;
    this.top = top;
    this.used = used;
    if (this.buckets.length === buckets.length) this.buckets.set(buckets);
    else this.buckets = buckets.slice();
    this.memo.fill(0);
  }
  make(functor, args) {
    if (args.length === 0 && functor < this.table.firstValue + this.table.source.values.length) return functor * HEADER;
    if (args.length > this.stack.length) this.stack = grown(this.stack, args.length);
    this.stack.set(args);
    return this.intern(functor, 0, args.length);
  }
  /** A functor with a variable for each argument. */
  general(functor, arity) {
    return this.make(
      functor,
      Array.from({ length: arity }, (_, at) => ~at)
    );
  }
  unifies(left, right) {
    return this.rewrite(0, left, right, this.table.nodeCount * HEADER) !== 0;
  }
  argumentsOf(term) {
    return this.cells.slice(term + HEADER, term + HEADER + this.cells[term + ARITY]);
  }
  /** The state of an item that has moved over a fact to a child of its node, or 0. */
  advance(item2, child, fact) {
    const { cells, memo, table } = this;
    const arity = cells[fact + ARITY];
    if (arity > 0 && clash(table.columns.masks, table.columns.labels[child] * 4, cells, fact + HEADER + arity))
      return 0;
    const at = Math.imul(item2 + Math.imul(fact + Math.imul(child, 668265263), 374761393), 739982445) >>> 14 & memo.length - 4;
    if (memo[at] === child && memo[at + 1] === item2 && memo[at + 2] === fact) return memo[at + 3];
    const state = this.rewrite(item2, this.patterns[child], fact, this.templates[child]);
    memo[at] = child;
    memo[at + 1] = item2;
    memo[at + 2] = fact;
    memo[at + 3] = state;
    return state;
  }
  /** The state of the fact that a rule makes of a finished item. */
  finish(item2, rule) {
    const result = this.results[rule];
    return this.cells[item2 + ARITY] === 0 ? result : this.rewrite(item2, 0, 0, result);
  }
  /** Unifies a pattern with a term and fills in a template, or gives 0. Their first variables are the item's. */
  rewrite(item2, pattern, term, template) {
    const { cells } = this;
    const kept = cells[item2 + ARITY];
    const itemFrame = Math.max(kept, cells[pattern + VARIABLES], cells[template + VARIABLES]);
    const termFrame = itemFrame + cells[item2 + VARIABLES];
    const size = termFrame + cells[term + VARIABLES];
    if (size > this.values.length) {
      this.values = grown(this.values, size);
      this.frames = grown(this.frames, size);
    }
    const { values: values2, frames } = this;
    for (let i = 0; i < kept; i++) {
      values2[i] = cells[item2 + HEADER + i];
      frames[i] = itemFrame;
    }
    for (let i = kept; i < size; i++) values2[i] = UNBOUND;
    this.unshared = itemFrame;
    if (!this.unify(pattern, 0, term, termFrame, 0)) return 0;
    this.height = 0;
    this.numbered = 0;
    return cells[template + VARIABLES] === 0 ? template : this.copy(template, 0, 0);
  }
  visit(depth) {
    if (depth > MAX_NESTING2) overLimit(`the limit of ${MAX_NESTING2} levels for features with variables`);
    this.steps++;
    tick();
  }
  /** Unifies the arguments of two terms with one functor. */
  unify(left, leftFrame, right, rightFrame, depth) {
    const { cells, values: values2, frames } = this;
    this.visit(depth);
    for (let i = HEADER, end = HEADER + cells[left + ARITY]; i < end; i++) {
      let x = cells[left + i];
      let y = cells[right + i];
      if (x === ANY || y === ANY) continue;
      let xFrame = leftFrame;
      let yFrame = rightFrame;
      for (let at = xFrame + ~x; x < 0 && values2[at] !== UNBOUND; at = xFrame + ~x) {
        x = values2[at];
        xFrame = frames[at];
      }
      for (let at = yFrame + ~y; y < 0 && values2[at] !== UNBOUND; at = yFrame + ~y) {
        y = values2[at];
        yFrame = frames[at];
      }
      if (x === y && (xFrame === yFrame || x > 0 && cells[x + VARIABLES] === 0)) continue;
      if (x < 0) {
        if (!this.bind(xFrame + ~x, y, yFrame)) return false;
      } else if (y < 0) {
        if (!this.bind(yFrame + ~y, x, xFrame)) return false;
      } else if (cells[x] !== cells[y] || (cells[x + VARIABLES] | cells[y + VARIABLES]) === 0) return false;
      else if (!this.unify(x, xFrame, y, yFrame, depth + 1)) return false;
    }
    return true;
  }
  bind(variable, value, frame2) {
    const isOpen = value < 0 || this.cells[value + VARIABLES] > 0;
    if (isOpen && frame2 === 0) this.unshared = 0;
    if (isOpen && value > 0 && variable >= this.unshared && this.occurs(variable, value, frame2, 0)) return false;
    this.values[variable] = value;
    this.frames[variable] = frame2;
    return true;
  }
  occurs(variable, term, termFrame, depth) {
    const { cells, values: values2, frames } = this;
    this.visit(depth);
    for (let i = term + HEADER, end = i + cells[term + ARITY]; i < end; i++) {
      let x = cells[i];
      let frame2 = termFrame;
      for (let at = frame2 + ~x; x < 0 && values2[at] !== UNBOUND; at = frame2 + ~x) {
        x = values2[at];
        frame2 = frames[at];
      }
      if (x < 0 ? frame2 + ~x === variable : cells[x + VARIABLES] > 0 && this.occurs(variable, x, frame2, depth + 1)) {
        return true;
      }
    }
    return false;
  }
  copy(term, termFrame, depth) {
    const { values: values2, frames } = this;
    const arity = this.cells[term + ARITY];
    const base = this.height;
    this.visit(depth);
    this.height += arity;
    if (this.height > this.stack.length) this.stack = grown(this.stack, this.height);
    let { cells, stack } = this;
    for (let i = 0; i < arity; i++) {
      let x = cells[term + HEADER + i];
      let frame2 = termFrame;
      while (x < 0) {
        const at = frame2 + ~x;
        const value = values2[at];
        if (value === UNBOUND) {
          values2[at] = NUMBERED;
          frames[at] = this.numbered++;
        }
        frame2 = frames[at];
        if (value >>> 1 === 0) {
          x = ~frame2;
          break;
        }
        x = value;
      }
      if (x > 0 && (cells[x + VARIABLES] > 0 || this.cutAt >= 0 && cells[x + ARITY] > 0)) {
        x = depth === this.cutAt ? ~this.numbered++ : this.copy(x, frame2, depth + 1);
        ({ cells, stack } = this);
      }
      stack[base + i] = x;
    }
    this.height = base;
    return this.intern(cells[term], base, arity);
  }
  isFact(functor) {
    return functor >= this.table.nodeCount && functor < this.table.firstValue;
  }
  sizeOf(term) {
    const arity = this.cells[term + ARITY];
    return HEADER + arity + (arity > 0 && this.isFact(this.cells[term]) ? 4 : 0);
  }
  /** The bucket for a functor with the arguments that lie in `args` from an offset. */
  bucketOf(functor, args, from, arity) {
    const { cells, buckets } = this;
    let hash2 = functor;
    for (let i = 0; i < arity; i++) hash2 = Math.imul(hash2, 16777619) + args[from + i] | 0;
    for (let at = Math.imul(hash2 ^ hash2 >>> 15, 739982445) >>> 7; ; at++) {
      const term = buckets[at & buckets.length - 1];
      let i = 0;
      if (term !== 0 && cells[term] !== functor) continue;
      if (term !== 0) while (i < arity && cells[term + HEADER + i] === args[from + i]) i++;
      if (term === 0 || i === arity) return at & buckets.length - 1;
    }
  }
  intern(functor, base, arity) {
    const { stack, top: term } = this;
    const bucket = this.bucketOf(functor, stack, base, arity);
    if (this.buckets[bucket] !== 0) return this.buckets[bucket];
    if (term + HEADER + arity + 4 > this.cells.length) this.cells = grown(this.cells, term + HEADER + arity + 4);
    const { cells } = this;
    let variables = 0;
    for (let i = 0; i < arity; i++) {
      const x = stack[base + i];
      cells[term + HEADER + i] = x;
      variables = Math.max(variables, x < 0 ? -x : cells[x + VARIABLES]);
    }
    cells[term] = functor;
    cells[term + ROUND] = 0;
    cells[term + ARITY] = arity;
    cells[term + VARIABLES] = variables;
    if (this.isFact(functor)) this.writeMask(term);
    this.top += this.sizeOf(term);
    this.buckets[bucket] = term;
    if (++this.used * 2 > this.buckets.length) this.rehash();
    keep(1 + (arity >> 4));
    return term;
  }
  rehash() {
    const { buckets, cells } = this;
    this.buckets = new Int32Array(buckets.length * 4);
    for (const term of buckets) {
      if (term !== 0) this.buckets[this.bucketOf(cells[term], cells, term + HEADER, cells[term + ARITY])] = term;
    }
  }
  writeMask(fact) {
    const { cells } = this;
    const { firstProbe, firstValue, nodeCount, columns } = this.table;
    const { probes } = columns;
    const symbol2 = cells[fact] - nodeCount;
    const mask = fact + HEADER + cells[fact + ARITY];
    for (let i = 0; i < 4; i++) cells[mask + i] = 0;
    for (let at = firstProbe[symbol2]; at < firstProbe[symbol2 + 1]; at += 4) {
      let value = cells[fact + HEADER + probes[at]];
      const inner = probes[at + 1];
      if (value > 0 && inner > 0) value = inner <= cells[value + ARITY] ? cells[value + HEADER + inner - 1] : ANY;
      if (value <= 0) continue;
      const shift2 = probes[at + 2];
      const bits = (1 << probes[at + 3]) - 1;
      cells[mask + (shift2 >> 5) * 2] |= bits << shift2;
      cells[mask + (shift2 >> 5) * 2 + 1] |= (cells[value] - firstValue & bits) << shift2;
    }
  }
};

// runtime/rule-table/links.ts
var STATE = 0;
var LEFT = 1;
var RIGHT = 2;
var NEXT = 3;
var LINK = 4;
var BEGIN = LINK;
var OBJECT_SIZE = 12;
var Links = class {
  constructor(features) {
    this.features = features;
    this.cells = new Int32Array(1024);
    this.top = BEGIN + LINK;
    /** Facts that the budget has not heard of yet. */
    this.facts = 0;
    this.charged = this.top;
  }
  add(state, left, right, next) {
    const link = this.top;
    if (link === this.cells.length) this.cells = grown(this.cells, 0);
    const { cells } = this;
    cells[link + STATE] = state;
    cells[link + LEFT] = left;
    cells[link + RIGHT] = right;
    cells[link + NEXT] = next;
    this.top = link + LINK;
    return link;
  }
  /** A fact's symbol, or a negative number for an item. */
  symbolAt(node) {
    return this.features.cells[this.cells[node + STATE] + FUNCTOR] - this.features.table.nodeCount;
  }
  /** Charges the query for what has been added, and for so many other numbers. */
  charge(others = 0) {
    budget.size += (this.top - this.charged + others) / OBJECT_SIZE;
    budget.facts += this.facts;
    this.charged = this.top;
    this.facts = 0;
    if (budget.facts > budget.maxFacts) overLimit(`maxFacts (${budget.maxFacts})`);
    checkLimits();
  }
  /** The category with the most links. */
  largest() {
    const { start, source } = this.features.table;
    const sizes = source.categories.map(() => 0);
    for (let link = BEGIN; link < this.top; link += LINK) {
      const category = this.symbolAt(link) - start;
      if (source.categories[category]) sizes[category]++;
    }
    const most = sizes.reduce((best, size, category) => size > sizes[best] ? category : best, 0);
    return source.categories[most] ?? "the list of answers";
  }
  /** Visits each node under the roots once. */
  walk(roots, visit) {
    const { cells } = this;
    const seen = new Uint8Array(this.top / LINK).fill(1, 0, 1);
    const pending = [...roots];
    for (let node = pending.pop(); node !== void 0; node = pending.pop()) {
      if (seen[node / LINK]) continue;
      seen[node / LINK] = 1;
      visit(node);
      for (let link = node; link !== 0; link = cells[link + NEXT])
        pending.push(cells[link + LEFT], cells[link + RIGHT]);
    }
  }
};
var blankFact = (answer = null) => newFact(null, null, null, null, null, true, answer, null, null);
var noResume = () => {
};
var blankItem = () => newItem(noResume, true, null, null, null, null, null, null, null, null);
function toFacts(links, roots, wordsOf) {
  const { cells } = links;
  const { start, source, parents, nodeCount } = links.features.table;
  const nodes = /* @__PURE__ */ new Map();
  const nodeAt = (at) => {
    if (at === 0) return null;
    if (!nodes.has(at)) nodes.set(at, links.symbolAt(at) < 0 ? blankItem() : blankFact());
    return nodes.get(at);
  };
  const rules = /* @__PURE__ */ new Map();
  const ruleAt = (trieNode, symbol2) => {
    const key = symbol2 * nodeCount + trieNode;
    if (!rules.has(key)) {
      const parts = [];
      for (let node = trieNode; node !== 0; node = parents[node]) parts.push(parts.length);
      rules.set(key, ruleOf(source.categories[symbol2 - start], parts.reverse()));
    }
    return rules.get(key);
  };
  const facts = roots.map((root) => nodeAt(root));
  for (const [at, node] of nodes) {
    let last;
    const addEdge2 = (link, rule) => {
      keep(0.6);
      const edge = last ? newEdge(null, null, null, null, null) : node;
      edge.left = nodeAt(cells[link + LEFT]);
      edge.right = nodeAt(cells[link + RIGHT]);
      edge.rule = rule;
      if (last) last.alternative = edge;
      last = edge;
    };
    const addEdges = (item2, rule) => {
      for (let link = item2; link !== 0; link = cells[link + NEXT]) addEdge2(link, rule);
    };
    const symbol2 = links.symbolAt(at);
    if (symbol2 < 0) addEdges(at, null);
    else if (symbol2 < start) for (const word of wordsOf(symbol2)) addEdge2(at, ruleOf(null, [word]));
    else {
      for (let link = at; link !== 0; link = cells[link + NEXT]) {
        addEdges(cells[link + LEFT], ruleAt(links.symbolAt(cells[link + LEFT]) + nodeCount, symbol2));
      }
    }
  }
  return facts;
}

// runtime/rule-table/closure.ts
var Layer = class {
  constructor() {
    /** By symbol: its facts, and pairs of an item and the child of its trie node that the symbol leads to. */
    this.facts = /* @__PURE__ */ new Map();
    this.waiting = /* @__PURE__ */ new Map();
  }
};
var NONE = [];
function listIn(lists, symbol2) {
  if (!lists.has(symbol2)) lists.set(symbol2, []);
  return lists.get(symbol2);
}
var Closure = class {
  /** Begins with the layer of no words. `admits` may turn a fact's state away. */
  constructor(links, admits) {
    this.links = links;
    this.admits = admits;
    this.layers = [];
    /** The links from here on have not been looked at. */
    this.agenda = BEGIN;
    this.joins = 0;
    this.open();
  }
  open() {
    this.layers.push(new Layer());
    this.links.features.round++;
  }
  /** Puts every word in the newest layer. */
  addWords() {
    const { nodeCount, start } = this.links.features.table;
    for (let symbol2 = 0; symbol2 < start; symbol2++) this.links.add((nodeCount + symbol2) * HEADER, 0, 0, 0);
    return this;
  }
  /** Begins the layer of phrases one word longer. The last must be finished. */
  lengthen() {
    const length = this.layers.length;
    this.open();
    if (length === 1) this.addWords();
    for (let before = 1; before < length; before++) {
      tick();
      for (const [symbol2, facts] of this.layers[length - before].facts) {
        for (const fact of facts) this.joinFact(this.layers[before].waiting.get(symbol2), fact);
      }
    }
  }
  join(item2, child, fact) {
    const { links } = this;
    const { features, cells } = links;
    const state = features.table.hasFeatures ? features.advance(cells[item2 + STATE], child, cells[fact + STATE]) : child * HEADER;
    if (state !== 0) links.add(state, item2, fact, 0);
    if (++this.joins % 4096 === 0) links.charge();
  }
  joinFact(waiting = NONE, fact) {
    for (let at = 0; at < waiting.length; at += 2) this.join(waiting[at], waiting[at + 1], fact);
  }
  /** Works on the newest layer for about so many steps, and gives whether it is finished. */
  run(effort = Infinity) {
    const { links, layers } = this;
    const { features } = links;
    const { nodeCount, firstChild, firstHead, symbolOf, columns, hasFeatures } = features.table;
    const layer = layers[layers.length - 1];
    const spent = () => this.joins / 8 + features.steps + this.agenda / LINK;
    for (const until = spent() + effort; this.agenda < links.top && spent() < until; this.agenda += LINK) {
      const link = this.agenda;
      const state = links.cells[link + STATE];
      if (features.cells[state + ROUND] === features.round) {
        const node = features.cells[state + NODE];
        links.cells[link + NEXT] = links.cells[node + NEXT];
        links.cells[node + NEXT] = link;
        continue;
      }
      features.cells[state + ROUND] = features.round;
      features.cells[state + NODE] = link;
      const functor = features.cells[state + FUNCTOR];
      if (functor >= nodeCount) {
        links.facts++;
        listIn(layer.facts, functor - nodeCount).push(link);
        this.joinFact(layers[0].waiting.get(functor - nodeCount), link);
        continue;
      }
      for (let rule = firstHead[functor]; rule < firstHead[functor + 1]; rule++) {
        const fact = hasFeatures ? features.finish(state, rule) : (nodeCount + columns.heads[rule]) * HEADER;
        if (this.admits?.(fact) ?? true) links.add(fact, link, 0, 0);
      }
      for (let child = firstChild[functor]; child < firstChild[functor + 1]; child++) {
        const symbol2 = symbolOf[columns.labels[child]];
        listIn(layer.waiting, symbol2).push(link, child);
        for (const fact of layers[0].facts.get(symbol2) ?? NONE) this.join(link, child, fact);
      }
    }
    links.charge();
    return this.agenda === links.top;
  }
  /** The start symbol's facts in the newest layer. */
  roots() {
    return this.layers[this.layers.length - 1].facts.get(this.links.features.table.start) ?? NONE;
  }
};

// runtime/rule-table/agenda.ts
var Agenda = class {
  constructor(links) {
    this.links = links;
    /** By start, the newest link, which leads to the others. */
    this.newest = new Int32Array(0);
    /** How many starts are left. */
    this.count = 0;
    /** A binary heap of those starts, the greatest first. */
    this.#starts = new Int32Array(0);
    this.#current = -1;
  }
  #starts;
  #current;
  reset(positions) {
    this.count = 0;
    this.#current = -1;
    if (this.newest.length >= positions) this.newest.fill(0, 0, positions);
    else {
      this.newest = new Int32Array(positions + 64);
      this.#starts = new Int32Array(positions + 64);
    }
  }
  add(start, state, left, right) {
    const next = this.newest[start];
    this.newest[start] = this.links.add(state, left, right, next);
    if (next !== 0 || start === this.#current) return;
    const starts = this.#starts;
    let at = this.count++;
    for (; at > 0 && starts[at - 1 >> 1] < start; at = at - 1 >> 1) starts[at] = starts[at - 1 >> 1];
    starts[at] = start;
  }
  /** The greatest start. The caller takes all of its links, those added meanwhile too, before it asks again. */
  takeStart() {
    const starts = this.#starts;
    const count2 = --this.count;
    const last = starts[count2];
    this.#current = starts[0];
    let at = 0;
    for (let child = 1; child < count2; at = child, child = 2 * at + 1) {
      if (child + 1 < count2 && starts[child + 1] > starts[child]) child++;
      if (starts[child] <= last) break;
      starts[at] = starts[child];
    }
    starts[at] = last;
    return this.#current;
  }
};

// runtime/rule-table/filters.ts
var MAX_KEPT = 8388608;
var has = (bits, offset, bit) => (bits[offset + (bit >> 5)] & 1 << bit) !== 0;
function add(bits, offset, bit) {
  if (has(bits, offset, bit)) return false;
  bits[offset + (bit >> 5)] |= 1 << bit;
  return true;
}
var wordsFor = (bits) => bits + 31 >> 5;
var Index2 = class {
  constructor(size, keys, values2) {
    const counts = new Int32Array(size);
    for (let at = 0; at < keys.length; at++) if (keys[at] >= 0) counts[keys[at]]++;
    this.first = startsOf(counts);
    this.values = new Int32Array(this.first[size]);
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] >= 0) this.values[this.first[keys[at] + 1] - counts[keys[at]]--] = values2 ? values2[at] : at;
    }
  }
  each(key, visit) {
    for (let at = this.first[key]; at < this.first[key + 1]; at++) visit(this.values[at]);
  }
};
var Filters = class {
  /** `nullable` marks the goals that may be empty, and `corners` the nodes that a rule's first word can lead to. */
  constructor(table, nullable, corners) {
    this.table = table;
    this.nullable = nullable;
    this.corners = corners;
    this.lookaheads = [];
    this.predictions = [];
    this.fits = [];
    this.kept = 0;
    const { labels, guards, heads, members, memberCounts } = table.columns;
    const kinds = table.symbolOf.length;
    this.guardWords = wordsFor(kinds + memberCounts.length);
    this.ends = wordsFor(kinds);
    this.viable = this.ends * 2;
    this.anything = new Int32Array(this.viable + wordsFor(table.nodeCount)).fill(-1);
    this.firstMember = startsOf(memberCounts);
    this.nodesByLabel = new Index2(kinds, labels.slice().fill(-1, 0, 1));
    this.nodesByHead = new Index2(kinds, heads, ownersOf(table.firstHead));
    this.guardsByHead = new Index2(kinds, members, ownersOf(this.firstMember));
    const cornerGuards = guards.map((guard2, node) => corners[node] ? guard2 : -1);
    this.cornersByGuard = new Index2(kinds + memberCounts.length, cornerGuards, labels);
  }
  remember(size) {
    this.kept += size + 32;
    if (this.kept < MAX_KEPT) return;
    this.kept = 0;
    this.lookaheads = [];
    this.predictions = [];
    this.fits = [];
  }
  /** Visits the kinds that pass the quick check with this one. */
  eachFit(kind, visit) {
    const { firstKind, symbolOf, hasFeatures, columns } = this.table;
    if (!hasFeatures) {
      visit(kind);
      return;
    }
    let fits = this.fits[kind];
    if (!fits) {
      fits = [];
      for (let other = firstKind[symbolOf[kind]]; other < firstKind[symbolOf[kind] + 1]; other++) {
        if (!clash(columns.masks, kind * 4, columns.masks, other * 4)) fits.push(other);
      }
      this.remember(fits.length);
      this.fits[kind] = fits;
    }
    for (const other of fits) visit(other);
  }
  /** The row for a word class, or with the start symbol for the end of the input. */
  lookahead(symbol2) {
    return this.lookaheads[symbol2] ?? this.makeLookahead(symbol2);
  }
  makeLookahead(symbol2) {
    const { parents, firstKind, symbolOf, start, columns } = this.table;
    const row = new Int32Array(this.anything.length);
    const begun = new Int32Array(this.guardWords);
    const followed = new Int32Array(this.ends);
    const goals = [];
    const nodes = [];
    const begin2 = (goal) => add(row, 0, goal) && goals.push(goal);
    const beginHead = (head) => add(begun, 0, head) && this.eachFit(head, begin2);
    const goOn = (node) => add(row, this.viable, node) && node > 0 && nodes.push(node);
    const end = (head) => add(row, this.ends, head) && this.nodesByHead.each(head, goOn);
    const reach = (node) => {
      goOn(parents[node]);
      if (!this.corners[node]) return;
      const guard2 = columns.guards[node];
      const set = guard2 - symbolOf.length;
      if (set < 0) beginHead(guard2);
      else if (add(begun, 0, guard2)) {
        for (let at = this.firstMember[set]; at < this.firstMember[set + 1]; at++) beginHead(columns.members[at]);
      }
    };
    this.eachFit(firstKind[symbol2], symbol2 === start ? end : begin2);
    while (goals.length > 0) this.nodesByLabel.each(goals.pop(), reach);
    for (let node = nodes.pop(); node !== void 0; node = nodes.pop()) {
      const goal = columns.labels[node];
      if (add(followed, 0, goal)) this.eachFit(goal, end);
      if (this.nullable[goal]) goOn(parents[node]);
    }
    this.remember(row.length);
    this.lookaheads[symbol2] = row;
    return row;
  }
  /** The guards of all that a goal can begin with, as pairs of a place in a set of guards and the bits there. */
  prediction(goal) {
    return this.predictions[goal] ?? this.makePrediction(goal);
  }
  makePrediction(goal) {
    const guards = new Int32Array(this.guardWords);
    const seen = new Int32Array(this.ends);
    const goals = [];
    const call = (corner) => add(seen, 0, corner) && goals.push(corner);
    const allowSet = (set) => {
      const guard2 = this.table.symbolOf.length + set;
      if (add(guards, 0, guard2)) this.cornersByGuard.each(guard2, call);
    };
    const allow = (head) => {
      if (!add(guards, 0, head)) return;
      this.cornersByGuard.each(head, call);
      this.guardsByHead.each(head, allowSet);
    };
    for (call(goal); goals.length > 0; ) this.eachFit(goals.pop(), allow);
    const pairs2 = [];
    for (let at = 0; at < guards.length; at++) if (guards[at] !== 0) pairs2.push(at, guards[at]);
    const row = Int32Array.from(pairs2);
    this.remember(row.length);
    this.predictions[goal] = row;
    return row;
  }
};

// runtime/rule-table/waiters.ts
var ITEM = 0;
var CHILD = 1;
var START = 2;
var NEXT_WAITER = 3;
var WAITER = 4;
var Waiters = class {
  constructor(symbols) {
    this.cells = new Int32Array(1024);
    this.#top = WAITER;
    this.#closedAt = WAITER;
    /** By position, the place and the mask of its hash table. */
    this.#tables = new Int32Array(128);
    this.#wantedCount = 0;
    this.#wanted = new Int32Array(symbols);
    this.#newest = new Int32Array(symbols);
  }
  #top;
  #closedAt;
  #tables;
  /** The symbols wanted at the open position, and the newest waiter for each. */
  #wanted;
  #wantedCount;
  #newest;
  reset() {
    this.#top = this.#closedAt = WAITER;
    while (this.#wantedCount > 0) this.#newest[this.#wanted[--this.#wantedCount]] = 0;
  }
  #take(size) {
    this.#top += size;
    if (this.#top > this.cells.length) this.cells = grown(this.cells, this.#top);
    return this.#top - size;
  }
  add(symbol2, item2, child, start) {
    const waiter = this.#take(WAITER);
    const { cells } = this;
    const next = this.#newest[symbol2];
    if (next === 0) this.#wanted[this.#wantedCount++] = symbol2;
    cells[waiter + ITEM] = item2;
    cells[waiter + CHILD] = child;
    cells[waiter + START] = start;
    cells[waiter + NEXT_WAITER] = next;
    this.#newest[symbol2] = waiter;
  }
  /** Files the newest waiters under a position, and gives the room that they took. */
  close(position) {
    const size = this.#top - this.#closedAt;
    const mask = (2 << 32 - Math.clz32(this.#wantedCount)) - 1;
    const table = this.#take((mask + 1) * 2);
    if (position * 2 === this.#tables.length) this.#tables = grown(this.#tables, 0);
    this.#tables[position * 2] = table;
    this.#tables[position * 2 + 1] = mask;
    const { cells } = this;
    for (let at = table; at < this.#top; at += 2) cells[at] = 0;
    while (this.#wantedCount > 0) {
      const symbol2 = this.#wanted[--this.#wantedCount];
      const at = this.#placeOf(position, symbol2);
      cells[at] = this.#newest[symbol2];
      cells[at + 1] = symbol2;
      this.#newest[symbol2] = 0;
    }
    this.#closedAt = this.#top;
    return size;
  }
  #placeOf(position, symbol2) {
    const { cells } = this;
    const table = this.#tables[position * 2];
    const mask = this.#tables[position * 2 + 1];
    let at = symbol2 & mask;
    while (cells[table + at * 2] !== 0 && cells[table + at * 2 + 1] !== symbol2) at = at + 1 & mask;
    return table + at * 2;
  }
  /** The first waiter for a symbol at a closed position, or 0. */
  first(position, symbol2) {
    return this.cells[this.#placeOf(position, symbol2)];
  }
};

// runtime/rule-table/recogniser.ts
var BySymbol = class {
  constructor(table, lists) {
    this.first = startsOf(table.columns.arities.map((_, symbol2) => lists.get(symbol2)?.length ?? 0));
    this.values = new Int32Array(this.first[this.first.length - 1]);
    for (const [symbol2, list] of lists) this.values.set(list, this.first[symbol2]);
  }
};
var forGrammar = ({ source }, work) => within(new Budget(source.constants, void 0, () => "the features of empty phrases"), work);
var MAX_SHARED = 4194304;
var CELLS_PER_CHARGE = 16384;
var Recogniser = class {
  constructor(table) {
    /** The start symbol's facts over the whole input. */
    this.roots = [];
    /** No sentence begins with more of the input than this. */
    this.reached = 0;
    /** Counts the charts made, each of which overwrites the last. */
    this.serial = 0;
    /** By position, the guards that hold there. */
    this.predicted = new Int32Array(0);
    this.clock = 0;
    this.end = 0;
    const { symbolOf, columns } = table;
    this.table = table;
    this.features = new Features(table);
    this.links = new Links(this.features);
    const closure = new Closure(this.links);
    closure.run();
    const [{ facts, waiting }] = closure.layers;
    this.empties = new BySymbol(table, facts);
    this.corners = new BySymbol(table, waiting);
    this.firstLink = this.links.top;
    this.features.save();
    const { cells } = this.features;
    const nullable = Uint8Array.from(symbolOf, (symbol2, kind) => {
      const states = facts.get(symbol2)?.map((fact) => this.links.cells[fact + STATE]) ?? [];
      const fits = (state) => cells[state + ARITY] === 0 || !clash(columns.masks, kind * 4, cells, state + HEADER + cells[state + ARITY]);
      return +states.some(fits);
    });
    const isCorner = new Uint8Array(table.nodeCount);
    for (let at = 1; at < this.corners.values.length; at += 2) isCorner[this.corners.values[at]] = 1;
    this.filters = new Filters(table, nullable, isCorner);
    this.agenda = new Agenda(this.links);
    this.waiters = new Waiters(columns.arities.length);
    this.predictedAt = new Float64Array(symbolOf.length);
    this.look = this.filters.anything;
    this.skips = this.empties;
  }
  /** How many numbers the chart holds. */
  get size() {
    return this.links.cells.length + this.features.cells.length + this.waiters.cells.length + this.predicted.length;
  }
  /** Makes the chart for some word classes, of which -1 is no word's. With `isPrefix`, any word may come next. */
  read(words, isPrefix) {
    const { table, links, filters, empties } = this;
    const { length } = words;
    this.serial++;
    this.features.restore();
    links.top = links.charged = this.firstLink;
    links.facts = 0;
    this.skips = empties;
    this.agenda.reset(length + 1);
    this.waiters.reset();
    this.roots = length > 0 ? [] : [...empties.values.subarray(empties.first[table.start], empties.first[table.start + 1])];
    this.reached = 0;
    this.openPosition(0);
    this.predict(table.firstKind[table.start]);
    this.closePosition();
    for (let end = 1; end <= length && words[end - 1] >= 0; end++) {
      this.reached = end;
      if (end < length && words[end] < 0) break;
      this.openPosition(end);
      this.look = end < length ? filters.lookahead(words[end]) : isPrefix ? filters.anything : filters.lookahead(table.start);
      this.agenda.add(end - 1, (table.nodeCount + words[end - 1]) * HEADER, 0, 0);
      this.saturate();
      if (!this.closePosition()) break;
    }
    links.charge();
  }
  /**
   * After a prefix, reads any one word, and then stays in a state that loops on every word. There, the phrases with
   * these states act as empty ones do. Gives the classes of the first word that lead to a whole sentence.
   */
  readOn(phrases2) {
    const { table, links } = this;
    const facts = /* @__PURE__ */ new Map();
    for (const state of phrases2) {
      const fact = links.add(state, 0, 0, 0);
      if (!facts.get(links.symbolAt(fact))?.push(fact)) facts.set(links.symbolAt(fact), [fact]);
    }
    this.skips = new BySymbol(table, facts);
    this.look = this.filters.anything;
    this.roots = [];
    this.openPosition(this.end + 1);
    const firstWord = links.top;
    for (let symbol2 = 0; symbol2 < table.start; symbol2++)
      this.agenda.add(this.end - 1, (table.nodeCount + symbol2) * HEADER, 0, 0);
    this.saturate();
    const classes = [];
    links.walk(this.roots, (node) => {
      if (node >= firstWord && node < firstWord + table.start * LINK) classes.push(links.symbolAt(node));
    });
    return classes;
  }
  /** Whether the chart got to this position. */
  endsAt(position) {
    return this.end === position;
  }
  openPosition(end) {
    const { guardWords } = this.filters;
    const size = (end + 1) * guardWords;
    if (size > this.predicted.length) this.predicted = grown(this.predicted, size);
    this.predicted.fill(0, size - guardWords, size);
    this.end = end;
    this.clock++;
  }
  predict(goal) {
    const { predicted, filters } = this;
    const offset = this.end * filters.guardWords;
    if (this.table.hasFeatures ? this.predictedAt[goal] === this.clock : has(predicted, offset, goal)) return;
    this.predictedAt[goal] = this.clock;
    const row = filters.prediction(goal);
    for (let at = 0; at < row.length; at += 2) predicted[offset + row[at]] |= row[at + 1];
  }
  /** Gives whether anything waits here. */
  closePosition() {
    const size = this.waiters.close(this.end);
    this.links.charge(size * 2 + this.filters.guardWords);
    return size > 0;
  }
  saturate() {
    const { links, features, agenda } = this;
    const { newest } = agenda;
    const { nodeCount } = this.table;
    while (agenda.count > 0) {
      const start = agenda.takeStart();
      const round = ++features.round;
      for (let link = newest[start]; link !== 0; link = newest[start]) {
        const { cells } = links;
        const states = features.cells;
        const state = cells[link + STATE];
        newest[start] = cells[link + NEXT];
        if (states[state + ROUND] === round) {
          const node = states[state + NODE];
          cells[link + NEXT] = cells[node + NEXT];
          cells[node + NEXT] = link;
          continue;
        }
        states[state + ROUND] = round;
        states[state + NODE] = link;
        cells[link + NEXT] = 0;
        const functor = states[state + FUNCTOR];
        if (functor < nodeCount) this.useItem(link, state, functor, start);
        else this.useFact(link, state, functor - nodeCount, start);
        if (links.top - links.charged > CELLS_PER_CHARGE) links.charge();
      }
    }
  }
  join(start, item2, child, fact, factState) {
    const state = this.table.hasFeatures ? this.features.advance(this.links.cells[item2 + STATE], child, factState) : child * HEADER;
    if (state !== 0) this.agenda.add(start, state, item2, fact);
  }
  useFact(fact, state, symbol2, start) {
    const { look, predicted, waiters, table } = this;
    const { viable, guardWords } = this.filters;
    const { first, values: values2 } = this.corners;
    this.links.facts++;
    if (symbol2 === table.start) this.roots.push(fact);
    for (let at = first[symbol2], end = first[symbol2 + 1]; at < end; at += 2) {
      const child = values2[at + 1];
      if (has(look, viable, child) && has(predicted, start * guardWords, table.columns.guards[child])) {
        this.join(start, values2[at], child, fact, state);
      }
    }
    const { cells } = waiters;
    for (let waiter = waiters.first(start, symbol2); waiter !== 0; waiter = cells[waiter + NEXT_WAITER]) {
      const child = cells[waiter + CHILD];
      if (has(look, viable, child)) this.join(cells[waiter + START], cells[waiter + ITEM], child, fact, state);
    }
  }
  useItem(item2, state, node, start) {
    const { look, predicted, table, filters } = this;
    const { firstHead, firstChild, symbolOf } = table;
    const { heads, labels, guards } = table.columns;
    const offset = start * filters.guardWords;
    for (let rule = firstHead[node], end = firstHead[node + 1]; rule < end; rule++) {
      const head = heads[rule];
      if (!has(predicted, offset, head) || !has(look, filters.ends, head)) continue;
      const fact = table.hasFeatures ? this.features.finish(state, rule) : (table.nodeCount + head) * HEADER;
      this.agenda.add(start, fact, item2, 0);
    }
    const { first, values: values2 } = this.skips;
    for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
      const goal = labels[child];
      if (has(look, 0, goal) && has(predicted, offset, guards[child])) {
        this.waiters.add(symbolOf[goal], item2, child, start);
        if (symbolOf[goal] >= table.start) this.predict(goal);
      }
      if (values2.length === 0 || !has(look, filters.viable, child) || !has(predicted, offset, guards[child])) continue;
      for (let at = first[symbolOf[goal]]; at < first[symbolOf[goal] + 1]; at++) {
        this.join(start, item2, child, values2[at], this.links.cells[values2[at] + STATE]);
      }
    }
  }
};
function newRecogniser(grammar) {
  return forGrammar(grammar, () => new Recogniser(grammar.part(ruleTable)));
}

// runtime/search.ts
var SLICE3 = 5e4;
function largestPredicate(owner) {
  const sizes = /* @__PURE__ */ new Map();
  forEachTable(owner.chart?.tables ?? [], ({ predicate: { name }, size }) => {
    if (name) sizes.set(name, (sizes.get(name) ?? 0) + size + 1);
  });
  return [...sizes].sort((x, y) => y[1] - x[1])[0]?.[0] ?? "the list of answers";
}
var Search = class extends Budget {
  /** Only reads the input; nothing is derived until an answer is asked for. */
  constructor(constants, entry, options, readSeed) {
    super(constants, options, largestPredicate);
    this.chart = new Chart();
    /** The table of the answers. */
    this.root = null;
    this.measured = null;
    this.slice = SLICE3;
    this.entry = entry;
    this.seed = within(this, readSeed);
  }
  /** Derives some more facts, and gives whether the chart is complete. Call it `within` this search. */
  advance(effort = this.slice) {
    if (this.error) throw this.error;
    if (this.chart === null) return true;
    const outer = chart;
    useChart(this.chart);
    try {
      this.root ??= guard(this.entry, this.seed);
      if (saturate(effort)) this.chart = null;
    } catch (error) {
      this.error = error;
      throw error;
    } finally {
      useChart(outer);
    }
    return this.chart === null;
  }
  /** The answers' facts so far. */
  answerFacts() {
    const facts = [];
    for (let fact = this.root.first; fact !== null; fact = fact.next) facts.push(fact);
    return facts;
  }
  forest() {
    this.advance(Infinity);
    this.measured ??= measure(this.answerFacts());
    return this.measured;
  }
};

// runtime/rule-table/table-search.ts
var ENTRY = { id: 0, name: "", expand() {
} };
var TableSearch = class extends Search {
  constructor(grammar, options, readSeed) {
    super(grammar.source.constants, ENTRY, options, readSeed);
    this.grammar = grammar;
    this.root = newTable(ENTRY);
    this.culprit = () => this.links?.largest() ?? "the list of answers";
  }
  /** Runs a step that cannot be taken up again once it has thrown. */
  attempt(step) {
    if (this.error) throw this.error;
    try {
      return step();
    } catch (error) {
      this.error = error;
      throw error;
    }
  }
  setAnswers(facts) {
    for (let at = 1; at < facts.length; at++) facts[at - 1].next = facts[at];
    this.root.first = facts[0] ?? null;
  }
};

// runtime/rule-table/complete.ts
var EFFORT = 1e5;
function newCompleter(grammar) {
  const table = grammar.part(ruleTable);
  return forGrammar(grammar, () => {
    const recogniser = new Recogniser(table);
    const { features } = recogniser;
    const completer = (phrases2, cutAt) => {
      features.save();
      return { recogniser, phrases: phrases2, cutAt };
    };
    for (const cutAt of table.hasFeatures ? [-1, 1, 0] : []) {
      features.cutAt = cutAt;
      const links = new Links(features);
      const closure = new Closure(links).addWords();
      if (closure.run(EFFORT)) {
        return completer(
          [...closure.layers[0].facts.values()].flat().map((fact) => links.cells[fact + STATE]),
          cutAt
        );
      }
      features.restore();
    }
    return completer(
      Array.from(table.columns.arities, (arity, symbol2) => features.general(table.nodeCount + symbol2, arity)),
      1
    );
  });
}
function classesOf({ classes }, words) {
  const symbols = [];
  for (let cell = words; cell.tag === CONS; cell = cell.b) {
    const word = cell.a;
    symbols.push(word.tag < classes.length ? classes[word.tag] - 1 : -1);
  }
  return symbols;
}
function nextWords(search, prefix) {
  const { recogniser, phrases: phrases2, cutAt } = search.grammar.part(newCompleter);
  search.links = recogniser.links;
  search.facts = 0;
  try {
    recogniser.read(prefix, true);
    if (!recogniser.endsAt(prefix.length)) return void 0;
    const isSentence = recogniser.roots.length > 0;
    recogniser.features.cutAt = cutAt;
    const classes = recogniser.readOn(phrases2).sort((x, y) => x - y);
    if (classes.length === 0 && !isSentence) return void 0;
    return classes.flatMap((symbol2) => wordsIn(recogniser.table, symbol2)).map((word) => ({ token: toData(word) }));
  } finally {
    if (recogniser.size > MAX_SHARED) search.grammar.forget(newCompleter);
  }
}
function explainInput(search, words) {
  let position = 0;
  let expected;
  for (let limit = words.length + 1, guess = words.length; position + 1 < limit; guess = position + limit >> 1) {
    const next = nextWords(search, words.slice(0, guess));
    if (next) [position, expected] = [guess, next];
    else limit = guess;
  }
  return { position, expected: expected ?? nextWords(search, []) ?? [] };
}
function completeWithTable(grammar, readPrefix, options) {
  const search = new TableSearch(grammar, options, readPrefix);
  return within(search, () => nextWords(search, classesOf(grammar.part(ruleTable), search.seed)) ?? []);
}

// runtime/rule-table/answers.ts
var TYPE = "*type*";
var SLASH = "*slash*";
var NO_SLASH = "-";
var listOf = (items) => items.reduceRight((rest, item2) => cons(item2, rest), NIL);
var pair = (name, value) => intern(symbol("=", 2).tag, "=", constant(name), value, null);
function meaningOf(features, state) {
  const { source, firstValue } = features.table;
  const parts = /* @__PURE__ */ new Set([state]);
  for (const term of parts) for (const arg of features.argumentsOf(term)) if (arg > 0) parts.add(arg);
  const ordered = [...parts].sort((x, y) => x - y);
  const uses = /* @__PURE__ */ new Map([[state, 1]]);
  for (const term of [...ordered].reverse()) {
    for (const arg of features.argumentsOf(term)) uses.set(arg, (uses.get(arg) ?? 0) + uses.get(term));
  }
  const made = /* @__PURE__ */ new Map();
  let variables = 0;
  const termOf = (arg) => {
    if (!made.has(arg)) made.set(arg, slot(variables++));
    return made.get(arg);
  };
  const pairsOf2 = (names, args2) => names.flatMap((name, at) => {
    if (args2[at] < 0 && uses.get(args2[at]) === 1) return [];
    const value = termOf(args2[at]);
    return name === SLASH && value === constant(NO_SLASH) ? [] : [pair(name, value)];
  });
  for (const term of ordered) {
    if (term === state) continue;
    const args2 = [...features.argumentsOf(term)];
    const value = source.values[features.cells[term + FUNCTOR] - firstValue];
    if (value === null || typeof value !== "object") made.set(term, value === null ? NIL : constant(value));
    else if (value.length === 0) made.set(term, cons(termOf(args2[0]), termOf(args2[1])));
    else made.set(term, listOf([...value[1] ? [pair(TYPE, constant(value[1]))] : [], ...pairsOf2(value[0], args2)]));
  }
  const args = [...features.argumentsOf(state)];
  if (source.features) return listOf(pairsOf2(source.features, args));
  return args.length === 1 ? termOf(args[0]) : listOf(args.map(termOf));
}

// runtime/rule-table/given-meaning.ts
function itemsOf(list) {
  const items = [];
  let cell = list;
  for (; cell.tag === CONS; cell = cell.b) items.push(cell.a);
  return cell.tag === EMPTY ? items : void 0;
}
var isPair = (term) => term.name === "=" && term.b !== null && term.c === null && term.a.a === null;
function pairsOf(term) {
  const items = itemsOf(term);
  return items?.every(isPair) ? items : void 0;
}
function indexValues({ source }) {
  const index = { constants: /* @__PURE__ */ new Map(), structures: [], cons: -1 };
  for (const [at, value] of source.values.entries()) {
    if (value === null || typeof value !== "object") index.constants.set(value, at);
    else if (value.length === 0) index.cons = at;
    else index.structures.push([at, value[0], value[1]]);
  }
  return index;
}
function stateOf(grammar, features, meaning) {
  const { source, firstValue, nodeCount, start, columns } = features.table;
  const { constants, structures, cons: cons2 } = grammar.part(indexValues);
  let variables = 0;
  const strangers = /* @__PURE__ */ new Map();
  const opaque = (term) => {
    const index = term.a === null && term.tag !== NAMED ? constants.get(term === NIL ? null : term.name) : void 0;
    if (!strangers.has(term)) strangers.set(term, source.values.length + strangers.size);
    return features.make(firstValue + (index ?? strangers.get(term)), []);
  };
  const fill2 = (functor, names2, pairs2, depth) => {
    const given = new Map(pairs2.map((pair2) => [pair2.a.name, pair2.b]));
    if (given.size < pairs2.length) throw fault("input", "the meaning gives one feature twice");
    const args2 = names2.map((name) => {
      if (given.has(name)) return convert2(given.get(name), depth + 1);
      return name === SLASH ? opaque(constant(NO_SLASH)) : ~variables++;
    });
    return features.make(functor, args2);
  };
  const convert2 = (term, depth) => {
    if (depth > MAX_NESTING2 / 4) overLimit(`the limit of ${MAX_NESTING2 / 4} levels for a meaning's features`);
    if (term === NIL) return ~variables++;
    const pairs2 = pairsOf(term);
    if (!pairs2) {
      const items = cons2 < 0 ? void 0 : itemsOf(term)?.map((item2) => convert2(item2, depth + 1));
      return items?.reduceRight((rest, item2) => features.make(firstValue + cons2, [item2, rest]), opaque(NIL)) ?? opaque(term);
    }
    const fitting = structures.filter(
      ([, names2, type]) => pairs2.every(
        ({ a, b }) => type !== void 0 && a.name === TYPE ? b === constant(type) : names2.includes(a.name)
      )
    );
    if (fitting.length > 1) {
      throw fault(
        "input",
        `a structure in the meaning needs a ${TYPE}: one of ${fitting.map(([, , type]) => type).join(", ")}`
      );
    }
    return fitting.length === 0 ? opaque(term) : fill2(firstValue + fitting[0][0], fitting[0][1], pairs2, depth);
  };
  const names = source.features;
  if (names) {
    const pairs2 = pairsOf(meaning);
    return pairs2?.every(({ a }) => names.includes(a.name)) ? fill2(nodeCount + start, names, pairs2, 0) : 0;
  }
  const args = columns.arities[start] === 1 ? [meaning] : itemsOf(meaning);
  return args?.length === columns.arities[start] ? features.make(nodeCount + start, args.map(opaque)) : 0;
}
var EFFORT2 = 2e5;
function guardsFrom(features, seed) {
  const { nodeCount, parents, symbolOf, firstHead, columns } = features.table;
  const { patterns, templates, results } = features;
  const nodes = ownersOf(firstHead);
  const rules = Array.from(columns.arities, () => []);
  for (const [rule, head] of columns.heads.entries()) rules[symbolOf[head]].push(rule);
  const kept = (node) => features.general(node, features.cells[templates[node] + ARITY]);
  const guards = /* @__PURE__ */ new Set([seed]);
  const until = features.steps + EFFORT2 + nodeCount * 8;
  for (const guard2 of guards) {
    for (const rule of rules[features.cells[guard2 + FUNCTOR] - nodeCount]) {
      if (features.steps > until) return void 0;
      let node = nodes[rule];
      for (let item2 = features.rewrite(0, results[rule], guard2, kept(node)); item2 !== 0; node = parents[node]) {
        guards.add(features.rewrite(0, templates[node], item2, patterns[node]));
        item2 = features.rewrite(0, templates[node], item2, kept(parents[node]));
      }
    }
  }
  return guards;
}
function filterFor(features, seed) {
  const { nodeCount, start, hasFeatures } = features.table;
  if (seed === 0 || !hasFeatures) return () => seed !== 0;
  const guards = guardsFrom(features, seed);
  const byFunctor = /* @__PURE__ */ new Map();
  for (const guard2 of guards ?? [seed]) {
    const functor = features.cells[guard2 + FUNCTOR];
    if (!byFunctor.get(functor)?.push(guard2)) byFunctor.set(functor, [guard2]);
  }
  const verdicts = /* @__PURE__ */ new Map();
  return (state) => {
    const functor = features.cells[state + FUNCTOR];
    if (!guards && functor !== nodeCount + start) return true;
    if (!verdicts.has(state))
      verdicts.set(state, !!byFunctor.get(functor)?.some((guard2) => features.unifies(guard2, state)));
    return verdicts.get(state);
  };
}

// runtime/rule-table/generate.ts
var EFFORT3 = 5e4;
function forestOf(closure) {
  const { table } = closure.links.features;
  const [root, ...others] = toFacts(closure.links, closure.roots(), (symbol2) => wordsIn(table, symbol2));
  let last = root;
  for (const other of others) {
    while (last.alternative) last = last.alternative;
    last.alternative = other;
  }
  return measure(root ? [root] : []);
}
var GenerateSearch = class extends TableSearch {
  constructor() {
    super(...arguments);
    this.hasMeaning = true;
    this.isComplete = false;
    this.effort = EFFORT3;
  }
  newClosure(meaning = this.seed) {
    const features = new Features(this.grammar.part(ruleTable));
    this.links = new Links(features);
    return new Closure(
      this.links,
      this.hasMeaning ? filterFor(features, stateOf(this.grammar, features, meaning)) : void 0
    );
  }
  /** Runs a closure for a while, and gives whether it is finished. */
  runOn(closure, effort = EFFORT3) {
    const { nodeCount, columns } = closure.links.features.table;
    return closure.run(effort + (nodeCount + columns.heads.length) * 4);
  }
  advance() {
    this.isComplete ||= this.attempt(() => {
      this.closure ??= this.newClosure().addWords();
      return this.runOn(this.closure, this.effort);
    });
    if (this.closure.roots().length > 0) this.setAnswers([blankFact()]);
    return this.isComplete;
  }
  /** Grows the forest until it is complete, or until a part of it is enough. */
  forestUntil(isEnough) {
    for (; !this.advance(); this.effort *= 2) {
      const part = forestOf(this.closure);
      if (isEnough(part)) return part;
    }
    this.measured ??= forestOf(this.closure);
    return this.measured;
  }
  /** A part with a cycle is enough to show that the derivations are endless, and to draw on for ever. */
  forest() {
    this.cyclicPart ??= this.forestUntil((part) => Number.isNaN(part.count));
    return this.cyclicPart;
  }
  *shortestFirst() {
    let length = 0;
    for (let byLength; !this.advance(); length++) {
      if (byLength) byLength.lengthen();
      else byLength = this.newClosure();
      byLength.run();
      yield* sentencesOf(forestOf(byLength), false);
    }
    const forest = this.forestUntil(() => false);
    for (const sentence of sentencesOf(forest, false)) if (sentence.length >= length) yield sentence;
  }
};
var tableSentences = {
  answers(owner, whole2) {
    const search = owner;
    if (!whole2) return search.shortestFirst();
    return sentencesOf(
      search.forestUntil((part) => Number.isNaN(part.count) && !sentencesOf(part, true)),
      true
    );
  },
  along: (root, choose) => forestSentences.along(root, choose)
};
function explain(owner) {
  const search = owner;
  const path = [];
  const fails = (pair2) => {
    const alone = path.reduceRight(
      (inner, { tag, name, a }) => cons(intern(tag, name, a, inner, null), NIL),
      cons(pair2, NIL)
    );
    const closure = search.newClosure(alone).addWords();
    return search.runOn(closure) && closure.roots().length === 0;
  };
  const isNamed = search.grammar.source.features !== null;
  for (let pair2 = isNamed && pairsOf(search.seed)?.find(fails); pair2; ) {
    path.push(pair2);
    const inner = pairsOf(pair2.b);
    pair2 = !search.grammar.source.values.some((value) => Array.isArray(value) && value[1]) && inner?.find(fails);
  }
  return { meaning: toData(path.pop() ?? search.seed) };
}
function generateWithTable(grammar, meaning, options) {
  const search = new GenerateSearch(
    grammar,
    options,
    () => meaning === void 0 ? NIL : fromData(meaning, "meaning")
  );
  search.hasMeaning = meaning !== void 0;
  return new Results(search, tableSentences, explain);
}

// runtime/rule-table/count.ts
var IN_PROGRESS2 = -1;
var Counter = class {
  constructor() {
    this.counts = new Float64Array(0);
    this.path = [];
  }
  /** `finished` gets the nodes, children first. */
  count(links, roots, finished) {
    const { cells } = links;
    const size = links.top / LINK;
    if (this.counts.length < size) this.counts = new Float64Array(cells.length / LINK);
    const { counts, path } = this;
    counts.fill(0, 0, size);
    counts[0] = counts[BEGIN / LINK] = 1;
    let height = 0;
    for (const root of roots) path[height++] = root;
    while (height > 0) {
      const before = height;
      const node = path[height - 1];
      if (counts[node >> 2] <= 0) {
        counts[node >> 2] = IN_PROGRESS2;
        let count2 = 0;
        for (let link = node; link !== 0; link = cells[link + NEXT]) {
          const left = counts[cells[link + LEFT] >> 2];
          const right = counts[cells[link + RIGHT] >> 2];
          if (left === 0) path[height++] = cells[link + LEFT];
          if (right === 0) path[height++] = cells[link + RIGHT];
          if (left < 0 || right < 0) return NaN;
          count2 += left * right;
        }
        if (height > before) continue;
        counts[node >> 2] = count2;
        finished?.push(node);
      }
      height--;
    }
    return roots.reduce((sum, root) => sum + counts[root >> 2], 0);
  }
};
function countExactly(links, roots) {
  const { cells } = links;
  const nodes = [];
  new Counter().count(links, roots, nodes);
  const counts = /* @__PURE__ */ new Map([
    [0, 1n],
    [BEGIN, 1n]
  ]);
  for (const node of nodes) {
    let count2 = 0n;
    for (let link = node; link !== 0; link = cells[link + NEXT], tick()) {
      count2 += counts.get(cells[link + LEFT]) * counts.get(cells[link + RIGHT]);
    }
    counts.set(node, count2);
  }
  return roots.reduce((sum, root) => sum + counts.get(root), 0n);
}

// runtime/rule-table/parse.ts
var newCounter = () => new Counter();
var nextWord = () => [null];
var ParseSearch = class extends TableSearch {
  constructor() {
    super(...arguments);
    this.serial = 0;
    /** No sentence begins with more of the input than this. */
    this.reached = 0;
  }
  parsed() {
    if (this.recogniser?.serial === this.serial) return this.recogniser;
    const recogniser = this.grammar.part(newRecogniser);
    this.links = recogniser.links;
    this.facts = 0;
    try {
      this.attempt(() => recogniser.read(classesOf(recogniser.table, this.seed), false));
    } finally {
      if (recogniser.size > MAX_SHARED) this.grammar.forget(newRecogniser);
    }
    this.recogniser = recogniser;
    this.serial = recogniser.serial;
    this.reached = recogniser.reached;
    return recogniser;
  }
  advance() {
    if (this.meanings) return true;
    const { roots, links, features, table } = this.parsed();
    const isBare = table.columns.arities[table.start] === 0;
    this.meanings = roots.map((root) => isBare ? NIL : meaningOf(features, links.cells[root + STATE]));
    this.setAnswers(Array.from(new Set(this.meanings), (meaning) => blankFact(meaning)));
    return true;
  }
  forest() {
    if (this.measured) return this.measured;
    this.advance();
    const { links, roots } = this.parsed();
    const facts = toFacts(links, roots, nextWord);
    for (const [at, fact] of facts.entries()) fact.a = this.meanings[at];
    this.measured = measure(facts);
    return this.measured;
  }
  /** Counts on the links, with no objects built. */
  derivations() {
    const { links, roots, size } = this.parsed();
    const count2 = (size > MAX_SHARED ? newCounter() : this.grammar.part(newCounter)).count(links, roots);
    if (Number.isNaN(count2)) return Infinity;
    return Number.isSafeInteger(count2) ? BigInt(count2) : countExactly(links, roots);
  }
};
function explain2(search) {
  const { grammar, seed, reached } = search;
  return explainInput(search, classesOf(grammar.part(ruleTable), seed).slice(0, reached));
}
var ParseResults = class extends Results {
  #search;
  constructor(search) {
    super(search, storedAnswers, explain2);
    this.#search = search;
  }
  derivations() {
    return within(this.#search, () => this.#search.derivations());
  }
};
function parseWithTable(grammar, readInput, options) {
  return new ParseResults(new ParseSearch(grammar, options, readInput));
}

// runtime/supplementary.ts
function withGuard(key, { a, b, c, d }) {
  const front = build(TUPLE, "", key, a, b);
  return c ? build(TUPLE, "", front, c, d) : front;
}
function isNew(place, waiter, awaited) {
  const { table, a, b, c, d } = waiter;
  let key = withGuard(withGuard(NIL, table), awaited);
  if (a) key = build(TUPLE, "", key, a, b);
  if (Array.isArray(d)) for (const term of d) key = build(TUPLE, "", key, term, null);
  const stored = snapshot(build(-1 - place, "", key, c, Array.isArray(d) ? null : d));
  chart.merged ??= /* @__PURE__ */ new Map();
  const known = chart.merged.get(stored);
  if (known) addEdge(known, waiter.left, waiter.right, null, null);
  else chart.merged.set(stored, waiter);
  return !known;
}
function joinLater(waiter, fact) {
  chart.tasks.push(() => {
    redo(waiter.bindings);
    waiter.resume(waiter, fact);
  });
}

// runtime/supplied.ts
var indicator = ([name, arity, isNonterminal]) => `${name}${isNonterminal ? "//" : "/"}${arity}`;
var rowLength = ([, arity, isNonterminal]) => arity + +isNonterminal;
function readRow(fact, isNonterminal, path) {
  const row = Array.from(fact, (argument, at) => {
    const term = fromData(argument, `${path}[${at}]`);
    if (store.symbols[0]) throw fault("input", `${path}[${at}] holds a variable, and a supplied fact must be ground`);
    return term;
  });
  if (!isNonterminal) return row;
  const words = row.pop();
  if (words.tag !== CONS || !Array.isArray(fact[row.length]))
    throw fault("input", `${path}[${row.length}] must be an array of one or more tokens`);
  return [...row, words.a, words.b];
}
function readFacts(facts, predicates, into) {
  for (const [key, rows] of Object.entries(facts)) {
    const path = `facts${/^[a-z_]\w*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`}`;
    const named2 = predicates.filter((predicate) => predicate[0] === key || indicator(predicate) === key);
    if (named2.length === 0)
      throw fault(
        "input",
        `${path} is not a dynamic predicate; the grammar has ${predicates.map(indicator).join(", ")}`
      );
    if (rows === void 0) continue;
    if (!Array.isArray(rows)) throw fault("input", `${path} must be an array of facts`);
    for (const [at, fact] of rows.entries()) {
      const predicate = Array.isArray(fact) && named2.find((each) => rowLength(each) === fact.length);
      if (!predicate)
        throw fault("input", `${path}[${at}] must be an array of length ${named2.map(rowLength).join(" or ")}`);
      into.get(predicate[3]).rows.push(readRow(fact, predicate[2], `${path}[${at}]`));
    }
  }
}
function supplyFacts(base, predicates, facts) {
  if (Object.prototype.toString.call(facts) !== "[object Object]")
    throw fault("input", "facts must be an object with an array of facts for each predicate");
  const instance = Object.assign(new Store(null), base, {
    symbols: base.symbols.map((names) => new Map(names)),
    cells: base.cells.slice(),
    supplied: new Map(
      predicates.map(([, , , key]) => [
        key,
        { rows: base.supplied?.get(key)?.rows.slice() ?? [], versions: /* @__PURE__ */ new Map() }
      ])
    )
  });
  inStore(instance, () => readFacts(facts, predicates, instance.supplied));
  return instance;
}
function versionOf(original, key, make) {
  const supplied = store.base.supplied?.get(key);
  if (!supplied?.rows.length) return original;
  let version = supplied.versions.get(original);
  if (!version) {
    version = make(supplied.rows);
    supplied.versions.set(original, version);
  }
  return version;
}
var suppliedRows = (rows, key) => versionOf(rows, key, (supplied) => rows.concat(supplied));
var suppliedIndex = (index, key) => versionOf(index, key, () => new Index(suppliedRows(index.rows, key), index.path));

// runtime/text.ts
function clean(text) {
  if (typeof text !== "string") throw fault("input", "the text must be a string");
  return text.replace(/^\ufeff/, "").normalize();
}
var PIECE = /\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{M}\p{N}_])|[\p{L}\p{M}\p{N}_]+|\S/gu;
var WORD = /^[\p{L}\p{N}_]/u;
var LONGEST_ATOM = 12;
function splitWords(constants, input) {
  const text = clean(input);
  const isKnown2 = (token) => constants.symbols[1]?.has(token);
  const pieces = [...text.matchAll(PIECE)];
  const end = (at) => pieces[at].index + pieces[at][0].length;
  const span = (from, to) => text.slice(pieces[from].index, end(to)).replace(/\s+/g, " ");
  const touches = (at) => pieces[at + 1]?.index === end(at);
  const tokens = [];
  for (let at = 0, last = 0; at < pieces.length; at = ++last) {
    let spaced = false;
    let unknown = !isKnown2(pieces[at][0]);
    for (let to = at + 1; to < pieces.length && to < at + LONGEST_ATOM; to++) {
      spaced ||= !touches(to - 1);
      unknown ||= !isKnown2(pieces[to][0]);
      if ((unknown || !spaced) && isKnown2(span(at, to))) last = to;
    }
    const joins = (joiner) => touches(joiner - 1) && touches(joiner) && /['’-]/.test(pieces[joiner][0]) && WORD.test(pieces[joiner + 1][0]) && !isKnown2(pieces[joiner][0]) && !isKnown2(span(joiner, joiner + 1));
    if (WORD.test(pieces[at][0])) while (joins(last + 1)) last += 2;
    const followsValue = at > 0 && /[\p{L}\p{N})\]]/u.test(pieces[at - 1][0]) && isKnown2("-");
    if (span(at, last) === "-" && touches(at) && /^\d/.test(pieces[at + 1][0]) && !followsValue) last++;
    const token = span(at, last);
    const value = /^-?\d[\d.e+-]*$/.test(token) ? +token : NaN;
    if (!Number.isFinite(value) || isKnown2(token) && (!isKnown2(value) || /^0\d/.test(token))) tokens.push(token);
    else tokens.push(Number.isSafeInteger(value) || /[.e]/.test(token) ? value : BigInt(token));
  }
  return tokens;
}
function shown(tokens) {
  if (!Array.isArray(tokens)) throw fault("input", "the tokens must be an array");
  return tokens.map((token) => typeof token === "object" ? token?.var ?? JSON.stringify(token) : String(token));
}
var isAttached = (word, at, words) => at === 0 || /^([,.;:!?)\]}”]|['’]s)$/.test(word) || /^[([{“]$/.test(words[at - 1]) || words[at - 1] === ":" && /^\d\d? \d\d$/.test(`${words[at - 2]} ${word}`);
var joinWords = (tokens) => shown(tokens).map((word, at, words) => isAttached(word, at, words) ? word : ` ${word}`).join("");
var splitChars = (text) => [...clean(text)];
var joinChars = (tokens) => shown(tokens).join("");
var splitCodes = (text) => splitChars(text).map((char) => char.codePointAt(0));
var joinCodes = (tokens) => shown(tokens).map((token, at) => typeof tokens[at] === "number" ? String.fromCodePoint(+token) : token).join("");
function inputList(input, toTokens) {
  if (typeof input === "string") return fromData(toTokens(input), "input");
  if (Array.isArray(input)) return fromData(input, "input");
  throw fault("input", "the input must be text or an array of tokens");
}
var asCodes = (input) => Array.isArray(input) ? Array.from(
  input,
  (token) => typeof token === "string" && [...token].length === 1 ? token.codePointAt(0) : token
) : input;

// runtime/writing-aids/attempt.ts
var SIZE_PER_FACT = 24;
function attempt(query, entry, seed, effort = Infinity) {
  const { store: store2, deadline, timeoutMs, maxSize } = query;
  const search = new Search(store2.base, entry, { maxFacts: Math.min(query.maxFacts, effort) }, () => seed);
  Object.assign(search, { store: store2, maxSize: Math.min(maxSize, store2.used + SIZE_PER_FACT * effort) });
  try {
    within(search, () => Object.assign(search, { deadline, timeoutMs }).advance(Infinity));
    return search;
  } catch (error) {
    const isOwnLimit = search.facts <= query.maxFacts && Date.now() < deadline && effort < Infinity;
    if (!isOwnLimit || !isLimit(error)) throw error;
  }
}

// runtime/writing-aids/prefix.ts
var REST = /* @__PURE__ */ newTerm(NAMED, "", -4);
var NEXT2 = /* @__PURE__ */ newTerm(NAMED, "", -8);
var FULL = { depth: 40 };
var precision = FULL;
var BUNDLE = "$arguments";
var hasForgotten = false;
var shared;
var recorded;
function usePrecision(next = FULL, tables, record2) {
  hasForgotten = false;
  shared = tables;
  recorded = record2;
  precision = next;
}
var note = (next, word) => unify(next, build(TUPLE, "", word, fresh(), null));
function readWord(position, word, after, next) {
  if (position.tag === CONS) return (position.a === REST || unify(word, position.a)) && unify(after, position.b);
  return (position === REST || note(next, word)) && unify(after, REST);
}
var unreadWord = (word, position, before) => unify(before, position === REST ? REST : cons(isGround(word) ? freeze(word) : REST, position));
var readAnything = (position, after, next) => (position === REST || note(next, fresh())) && unify(after, REST);
function describeWord(next, word, name) {
  const { a, b } = deref(next);
  if (a && deref(a) === deref(word)) unify(b, name);
  return true;
}
var projections = /* @__PURE__ */ new WeakMap();
function distinctRows(rows, position, columns) {
  if (position !== REST) return rows;
  const known = projections.get(rows) ?? /* @__PURE__ */ new Map();
  projections.set(rows, known);
  const key = `${columns}`;
  if (!known.has(key))
    known.set(key, [...new Map(rows.map((row) => [`${columns.map((at) => row[at].id)}`, row])).values()]);
  return known.get(key);
}
function skipsHelper(verdict, skipped, drivers) {
  let skips = !!precision.forgets;
  for (let cell = drivers; cell.a; cell = cell.b) skips &&= deref(cell.a).tag === VARIABLE;
  hasForgotten ||= skips;
  return unify(verdict, skips ? skipped : NIL);
}
var askForValue = (value, found) => deref(value).tag === VARIABLE || unify(found, value);
function recallValue(position, found, value) {
  const forgets = !!precision.forgets && position === REST && deref(value).tag === VARIABLE;
  hasForgotten ||= forgets;
  return forgets || unify(found, value);
}
var isPastPrefix = (position) => position.tag !== CONS;
var isKnown = (term) => !precision.guesses && isGround(term);
function holds2(run, ...args) {
  try {
    return run(...args);
  } catch (error) {
    if (isLimit(error)) throw error;
    return false;
  }
}
var MOST_SOLUTIONS = 128;
function* perhaps(run, modes, ...args) {
  const mark = trail;
  try {
    if (modes.some((inputs) => inputs.every((at) => isKnown(args[at])))) {
      let count2 = 0;
      for (const _ of run(...args)) {
        undo(mark);
        if (++count2 > MOST_SOLUTIONS) return yield true;
      }
      return yield* run(...args);
    }
    yield true;
  } catch (error) {
    if (isLimit(error)) throw error;
  }
}
function restrict(live, depth) {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a === null && term.id & OPEN) return freeze(term);
  if (precision.depth > 0 && (term.id & (OPEN | LOCAL)) === 0) return term;
  if (depth === 0) return forgotten();
  tick();
  const left = tag === TUPLE ? depth : depth - 1;
  return a ? intern(tag, name, restrict(a, left), b && restrict(b, left), c && restrict(c, left)) : term;
}
function forgotten() {
  hasForgotten = true;
  return freeze(fresh());
}
var FORGOTTEN_DEPTH = 4;
function outline(live, isTop) {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (!a) return tag > CONS && typeof name !== "string" ? forgotten() : freeze(term);
  if (!precision.outlines || !isTop && tag !== TUPLE) return forgotten();
  if (tag === CONS) return cons(forgotten(), forgotten());
  return intern(tag, name, outline(a, false), b && outline(b, false), c && outline(c, false));
}
function restrictPassed(live, position, asked) {
  const { depth, forgets } = precision;
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a && (tag === TUPLE || name === BUNDLE)) {
    return intern(
      tag,
      name,
      restrictPassed(a, position, asked?.a),
      b && restrictPassed(b, position, asked?.b),
      c && restrictPassed(c, position, asked?.c)
    );
  }
  const isGuess = position === NIL && tag === CONS && (asked?.a ?? asked)?.tag === SLOT && !isGround(term);
  if (forgets && (position === REST || isGuess)) return outline(term, true);
  return restrict(term, forgets && !isGround(term) ? Math.min(depth, FORGOTTEN_DEPTH) : depth);
}
function boundedGuard(predicate, position, passed = null) {
  const mark = startFreeze();
  const stored = passed && restrictPassed(passed, position);
  undo(mark);
  if (position.tag === CONS) return guard(predicate, position, stored);
  const table = shared?.find(predicate, position, stored) ?? guard(predicate, position, stored);
  recorded?.add(table);
  return table;
}
function deriveBounded(table, rule, left, right, _payload, position, next, others = null) {
  const mark = startFreeze();
  const word = deref(next).a;
  const known = word && isGround(word) ? [freeze(word)] : null;
  const noted = freeze(known ? fresh() : next);
  const depth = precision.forgets && position === REST ? Math.min(precision.depth, FORGOTTEN_DEPTH) : precision.depth;
  const stored = table.b ? intern(TUPLE, "", restrictPassed(others.a, position, table.b), restrict(others.b, depth), null) : others && restrict(others, depth);
  undo(mark);
  derive(table, rule, left, right, known, position, noted, stored);
}

// runtime/writing-aids/shared-tables.ts
var SharedTables = class {
  /** The tables are complete, and their terms are in `store`. */
  constructor(tables, store2, hasForgotten2) {
    this.store = store2;
    this.hasForgotten = hasForgotten2;
    /** Those that the running search has asked for. */
    this.used = /* @__PURE__ */ new Set();
    this.#byArguments = /* @__PURE__ */ new Map();
    this.#callees = /* @__PURE__ */ new Map();
    for (const table of tables) {
      if (!this.#byArguments.get(table.b)?.push(table)) this.#byArguments.set(table.b, [table]);
      for (let item2 = table.waiting; item2; item2 = item2.next)
        this.#callees.set(item2.table, (this.#callees.get(item2.table) ?? /* @__PURE__ */ new Set()).add(table));
      table.waiting = null;
    }
  }
  #byArguments;
  #callees;
  /** A store that starts with the same terms. */
  copyStore() {
    const { base, symbols, cells } = this.store;
    const copies = { symbols: symbols.map((names) => new Map(names)), cells: cells.slice() };
    return Object.assign(new Store(base), this.store, copies);
  }
  find(predicate, position, passed) {
    const table = this.#byArguments.get(passed)?.find((each) => each.predicate === predicate && each.a === position);
    if (table) this.used.add(table);
    return table;
  }
  /** Lets go of a search's items, and gives how many facts it was spared. */
  release() {
    let facts = 0;
    for (const table of this.used) {
      table.waiting = null;
      facts += table.size + 1;
      for (const callee of this.#callees.get(table) ?? []) this.used.add(callee);
    }
    this.used.clear();
    return facts;
  }
};

// runtime/writing-aids/complete.ts
var PRECISIONS = [
  [{ depth: 40, forgets: true, outlines: true }, 4],
  [{ depth: 40, forgets: true }, 12],
  [{ depth: 3, forgets: true, guesses: true }, 12],
  [{ depth: 0, guesses: true }, Infinity]
];
var SMALL = 1 / 6;
var FEWEST_SHARED = 500;
var MOST_SHARED = 1e5;
var sharedTables = /* @__PURE__ */ new WeakMap();
var visits2 = 0;
function offered(search) {
  const roots = search.answerFacts().filter(({ a }) => a === REST || a === NEXT2);
  if (roots.length === 0) return void 0;
  const tokens = /* @__PURE__ */ new Set();
  const classes = /* @__PURE__ */ new Set();
  for (const { b: noted } of roots) if (noted.a) classes.add(noted.b.tag === SLOT ? "any" : `${noted.b.name}`);
  const pending = [...roots];
  const mark = ++visits2;
  const visit = (node) => {
    if (node.count !== mark) pending.push(node);
    node.count = mark;
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (let edge = node; edge; edge = edge.alternative) {
      const { left, right, payload } = edge;
      if (payload) tokens.add(payload[0]);
      if (!left) continue;
      visit(left);
      if (right.a !== NIL && right.table.a !== REST) visit(right);
    }
  }
  return [
    ...[...tokens].sort((x, y) => x.name < y.name ? -1 : 1).map((token) => ({ token: toData(token) })),
    ...[...classes].sort().map((name) => ({ class: name }))
  ];
}
var withStore = (asked, store2) => Object.assign(new Search(store2.base, asked.entry, void 0, () => NIL), asked, { store: store2 });
function tablesFor(asked, entry) {
  const constants = asked.store.base;
  if (asked.maxFacts < Infinity) return void 0;
  if (!sharedTables.has(constants)) {
    const tables = /* @__PURE__ */ new Set();
    const store2 = new Store(constants);
    usePrecision(PRECISIONS[0][0], void 0, tables);
    const facts = attempt(withStore(asked, store2), entry, NEXT2, MOST_SHARED / 2)?.facts ?? 0;
    const isWorthKeeping = facts >= FEWEST_SHARED && store2.used <= MOST_SHARED;
    sharedTables.set(constants, isWorthKeeping ? new SharedTables(tables, store2, hasForgotten) : void 0);
  }
  return sharedTables.get(constants);
}
function following(asked, entry, length = Infinity) {
  const words = [];
  for (let cell = asked.seed; cell.tag === CONS && words.length < length; cell = cell.b) words.push(cell.a);
  const unit = 1500 + 60 * words.length;
  let tables;
  try {
    tables = tablesFor(asked, entry);
    const query = tables ? withStore(asked, tables.copyStore()) : asked;
    const own = (word) => tables ? fromData(toData(word), "input") : word;
    const prefix = within(query, () => words.reduceRight((rest, word) => cons(own(word), rest), NEXT2));
    query.deadline = asked.deadline;
    for (const [precision2, effort] of PRECISIONS) {
      usePrecision(precision2, precision2.outlines ? tables : void 0);
      const search = attempt(query, entry, prefix, effort * (unit + asked.store.base.lastTag));
      const spared = tables?.release() ?? 0;
      if (!search) continue;
      const isWorthMore = (hasForgotten || spared > 0 && tables.hasForgotten) && search.facts + spared < SMALL * unit;
      usePrecision();
      return offered(isWorthMore && attempt(query, entry, prefix, Math.min(unit, asked.maxFacts - 1)) || search);
    }
  } finally {
    tables?.release();
    usePrecision();
  }
}
function completions(constants, entry, options, readPrefix) {
  const asked = new Search(constants, entry, options, readPrefix);
  return within(asked, () => following(asked, entry) ?? []);
}
var inputFailure = (entry) => (search) => {
  let limit = 1;
  for (let cell = search.seed; cell.tag === CONS; cell = cell.b) limit++;
  let position = 0;
  let expected;
  for (let guess = limit - 1; position + 1 < limit; guess = position + limit >> 1) {
    const next = following(search, entry, guess);
    if (next) [position, expected] = [guess, next];
    else limit = guess;
  }
  return { position, expected: expected ?? following(search, entry, 0) ?? [] };
};
function completeWords(prefix, after) {
  const followers = after(prefix);
  if (typeof prefix !== "string") return followers;
  const text = prefix.normalize();
  const endings = [/(?<!\S)\S+$/, /(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]+$/u].map(
    (ending) => ending.exec(text)?.[0]
  );
  const longer = [...new Set(endings)].flatMap(
    (replaces) => (replaces ? after(text.slice(0, -replaces.length)) : []).filter((each) => "token" in each && `${each.token}` !== replaces && `${each.token}`.startsWith(replaces)).map((each) => ({ ...each, replaces }))
  );
  return [...longer, ...followers];
}

// runtime/writing-aids/every-sentence.ts
var UNLIMITED = Infinity;
var BLURRED = NaN;
var ranOut = false;
function spendWords(allowance, cost, rest) {
  const left = allowance.name - cost.name;
  ranOut ||= left < 0;
  return !(left < 0) && unify(rest, constant(left));
}
var isSpent = ({ name }) => !name || name === UNLIMITED;
function blur(allowance, depth, marker, meaning, seen) {
  const cut = (part, left) => {
    const term = deref(part);
    const { tag, name, a, b, c } = term;
    if (!a) return term;
    if (left <= 0 && tag !== TUPLE) return marker;
    return build(tag, name, cut(a, left - 1), b && cut(b, left - 1), c && cut(c, left - 1));
  };
  return unify(
    seen,
    !Number.isNaN(allowance.name) ? meaning : depth.name ? cut(meaning, depth.name) : marker
  );
}
function* exampleWord(word, examples) {
  if (deref(word).tag !== VARIABLE) yield true;
  else for (let cell = examples; cell.tag === CONS; cell = cell.b) yield unify(word, cell.a);
}
var FIRST_EFFORT = 400;
var BLURRED_EFFORT = 1e5;
var EverySearch = class extends Search {
  constructor() {
    super(...arguments);
    this.blurs = false;
  }
  #derive(allowance, effort) {
    const search = attempt(this, this.entry, constant(allowance), effort);
    search?.forest();
    keep(search?.size ?? 2 * effort);
    checkLimits();
    return search;
  }
  /** Forests of ever longer sentences. One that is marked has them all, and is the last. */
  *forests(wantsAll) {
    for (let allowance = 0, tried = 0, effort = FIRST_EFFORT; ; allowance++) {
      if (effort >= 2 * tried) {
        const whole2 = this.#derive(UNLIMITED, effort)?.measured;
        if (whole2) return yield [whole2, true];
        const blurred = !tried && wantsAll && this.blurs && this.#derive(BLURRED, BLURRED_EFFORT + 10 * this.store.base.lastTag)?.measured;
        if (blurred && Number.isNaN(blurred.count)) yield [blurred, true];
        tried = effort;
      }
      ranOut = false;
      const layer = this.#derive(allowance);
      const isLast = !ranOut;
      effort += layer.facts;
      yield [layer.measured, false];
      if (isLast) return;
    }
  }
  advance() {
    for (const [{ roots }] of this.root ? [] : this.forests(false)) {
      this.root = roots[0]?.table;
      if (this.root) break;
    }
    this.root ??= newTable(this.entry);
    return true;
  }
  forest() {
    let all = { roots: [], nodes: [], count: 0 };
    for (const [forest, isWhole2] of this.measured ? [] : this.forests(true)) {
      const { roots, nodes, count: count2 } = forest;
      all = isWhole2 ? forest : { roots: all.roots.concat(roots), nodes: all.nodes.concat(nodes), count: all.count + count2 };
      if (isWhole2) break;
    }
    this.measured ??= all;
    return this.measured;
  }
};
function* candidatesOf(search, whole2) {
  if (whole2 && Number.isNaN(search.forest().count)) sentencesOf(search.forest(), true);
  let shortest2 = 0;
  for (const [forest] of search.forests(false)) {
    const floor = shortest2;
    for (const sentence of sentencesOf(forest, whole2)) {
      if (sentence.length < floor) continue;
      shortest2 = sentence.length + 1;
      yield [sentence, forest];
    }
  }
}
var everyAnswer = {
  *answers(search, whole2) {
    for (const [sentence] of candidatesOf(search, whole2)) yield sentence;
  },
  along: (root, choose) => forestSentences.along(root, choose)
};
function everySearch(constants, entry, options, blurs) {
  return Object.assign(new EverySearch(constants, entry, options, () => NIL), { blurs });
}
var everySentence = (...args) => new Results(everySearch(...args), everyAnswer);
function parses(parse, sentence) {
  try {
    return parse(sentence).first() !== void 0;
  } catch (error) {
    if (isLimit(error)) throw error;
    return false;
  }
}
var MOST_REFUSALS = 100;
function* confirmed(parse, search, whole2) {
  let state = 1;
  const choose = (node) => {
    const edges = [];
    for (let edge = node; edge; edge = edge.alternative) edges.push(edge);
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return edges[Math.floor(state / 2 ** 32 * edges.length)];
  };
  const given = /* @__PURE__ */ new Set();
  const isNew2 = (sentence) => given.size < given.add(fromData(sentence, "input")).size;
  let refusals = 0;
  for (const [sentence, { roots, count: count2 }] of candidatesOf(search, whole2)) {
    if (parses(parse, sentence)) {
      refusals = 0;
      if (isNew2(sentence)) yield sentence;
    } else if (++refusals > MOST_REFUSALS && !Number.isNaN(count2)) {
      const drawn = forestSentences.along(roots[0], choose);
      if (drawn.length === sentence.length && parses(parse, drawn) && isNew2(drawn)) yield drawn;
    }
  }
}
var MOST_DRAWS = 1e3;
function everyParsedSentence(parse, ...args) {
  const candidates = everySentence(...args);
  const results = new Results(everySearch(...args), {
    ...everyAnswer,
    answers: (search, whole2) => confirmed(parse, search, whole2)
  });
  return Object.assign(results, {
    derivations() {
      if (candidates.derivations() === Infinity) return Infinity;
      return results.all().reduce((sum, sentence) => sum + BigInt(parse(sentence).derivations()), 0n);
    },
    *trees() {
      for (const sentence of results) yield* parse(sentence).trees();
    },
    sample(random) {
      for (let draws = 0; draws < MOST_DRAWS; draws++) {
        const sentence = candidates.sample(random);
        if (!sentence || parses(parse, sentence)) return sentence;
      }
      return results.first();
    }
  });
}

// runtime/writing-aids/every-completed-sentence.ts
var SIZE_PER_TOKEN = 50;
var SAMPLED = 100;
function everyCompletedSentence(parse, examples, constants, completer, options) {
  function* answers() {
    if (parses(parse, [])) yield [];
    for (let prefixes = [[]]; prefixes.length > 0; ) {
      const longer = [];
      for (const prefix of prefixes) {
        const offered2 = completions(constants, completer, options, () => fromData(prefix, "input"));
        for (const token of new Set(offered2.flatMap((each) => "token" in each ? [each.token] : examples))) {
          keep(SIZE_PER_TOKEN * (prefix.length + 1));
          checkLimits();
          longer.push([...prefix, token]);
          if (parses(parse, [...prefix, token])) yield [...prefix, token];
        }
      }
      prefixes = longer;
    }
  }
  const reader = { answers };
  const results = new Results(new Search(constants, completer, options, () => NIL), reader);
  return Object.assign(Object.defineProperty(results, "failure", { value: void 0 }), {
    derivations: () => results.all().reduce((sum, sentence) => sum + BigInt(parse(sentence).derivations()), 0n),
    *trees() {
      for (const sentence of results) yield* parse(sentence).trees();
    },
    sample(random = Math.random) {
      const shortest2 = [];
      for (const sentence of results) if (shortest2.push(sentence) === SAMPLED) break;
      return shortest2[Math.floor(random() * shortest2.length)];
    }
  });
}

// runtime/writing-aids/meaning-failure.ts
function meaningFailure(search) {
  const chart2 = new Chart();
  Object.assign(search, { chart: chart2, root: null, facts: 0, size: 0 }).advance(Infinity);
  const parts = /* @__PURE__ */ new Set([search.seed]);
  for (const { a, b, c } of parts) for (const part of [a, b, c]) if (part) parts.add(part);
  const expressed = /* @__PURE__ */ new Set();
  const failed = /* @__PURE__ */ new Set();
  const weight = (term) => term.a ? 4 : term.id & LOCAL;
  forEachTable(chart2.tables, ({ a, b, c, d, first }) => {
    const leaves = [a, b, c, d];
    for (const leaf of leaves) if (leaf?.tag === TUPLE) leaves.push(leaf.a, leaf.b, leaf.c);
    const asked = leaves.filter((leaf) => parts.has(leaf) && leaf.tag !== TUPLE);
    if (first) for (const part of asked) expressed.add(part);
    else failed.add(asked.sort((x, y) => weight(x) - weight(y)).pop());
  });
  return {
    meaning: toData([...parts].reverse().find((part) => failed.has(part) && !expressed.has(part)) ?? search.seed)
  };
}
export {
  BUNDLE,
  Binding,
  Budget,
  CONS,
  Chart,
  EMPTY,
  END_OF_INPUT,
  EVALUABLE,
  FIRST_TAG,
  FORMAT,
  Index,
  LOCAL,
  MAX_DEPTH,
  MAX_SIZE,
  Machine,
  NAMED,
  NEXT2 as NEXT,
  NIL,
  OPEN,
  PresetResults,
  REST,
  Results,
  SLOT,
  Search,
  Store,
  TUPLE,
  TableGrammar,
  UNKNOWN_TOKEN,
  VARIABLE,
  addEdge,
  addNumbers,
  addOpen,
  afterDifs,
  append,
  areVariants,
  argumentAt,
  argumentsOf,
  asCodes,
  askForValue,
  assemble,
  atomChars,
  atomCodes,
  atomConcat,
  atomLength,
  atomNumber,
  atomString,
  atomText,
  atomicText,
  attempting,
  backtrack,
  ballOf,
  barrierAt,
  between,
  bind,
  blur,
  boundedGuard,
  budget,
  build,
  builtAnswers,
  callTabled,
  cannotCall,
  charCode,
  charHasType,
  charList,
  charType,
  characterOf,
  charge,
  chart,
  checkFormat,
  checkLimits,
  checkSize,
  codeHasType,
  codeList,
  codeType,
  collecting,
  compareTerms,
  completeWithTable,
  completeWords,
  completions,
  compose,
  compoundParts,
  concatAtoms,
  cons,
  constant,
  constantOf,
  copied,
  copyOf,
  copyTerm,
  countFact,
  currentProof,
  cutTo,
  declareSymbols,
  decodeTerm,
  decodeTerms,
  deref,
  derive,
  deriveBounded,
  deriveUnlessSubsumed,
  describeWord,
  differ,
  difsHold,
  distinctRows,
  divideNumbers,
  downcaseAtom,
  evaluate,
  evaluatesTo,
  everyCompletedSentence,
  everyParsedSentence,
  everySentence,
  exactCounter,
  exampleWord,
  fail,
  fault,
  follows,
  followsOrSame,
  forEachTable,
  forestSentences,
  formatText,
  freeze,
  fresh,
  freshTerms,
  fromData,
  functorOf,
  generateWithTable,
  givenTerm,
  guard,
  hasForgotten,
  hasMember,
  hash,
  hold,
  holds2 as holds,
  idOf,
  identical,
  inStore,
  indexOn,
  inputFailure,
  inputList,
  instanceOf,
  integerOf,
  intern,
  isAtom,
  isAtomic,
  isCallable,
  isChild,
  isCompound,
  isDue,
  isFloat,
  isGround,
  isInteger,
  isKnown,
  isLimit,
  isList,
  isNew,
  isNonvar,
  isNumber,
  isPastPrefix,
  isSpent,
  isUnbound,
  isVar,
  isWhole,
  item,
  itemAt,
  joinAtoms,
  joinChars,
  joinCodes,
  joinLater,
  joinWords,
  keep,
  leaveCompletion,
  lexicon,
  listFrom,
  listItems,
  listLength,
  lowerOf,
  machine,
  match,
  matchConstant,
  meaningFailure,
  measure,
  modulo,
  multiplyNumbers,
  nameCodes,
  naturalOf,
  newEdge,
  newFact,
  newItem,
  newTable,
  newTerm,
  notIdentical,
  notUnifiable,
  notVariants,
  noteCall,
  numberAtLeast,
  numberAtMost,
  numberChars,
  numberCodes,
  numberEqual,
  numberGreater,
  numberLess,
  numberString,
  numberText,
  numberUnequal,
  numberVariables,
  openGuard,
  overLimit,
  parseWithTable,
  parses,
  pause,
  peek,
  perhaps,
  postDif,
  precedes,
  precedesOrSame,
  pushChoice,
  quotient,
  readAnything,
  readProof,
  readWord,
  recallValue,
  redo,
  refuting,
  remainder,
  resumed,
  rowsFor,
  ruleOf,
  sameNumber,
  sameness,
  saturate,
  scanFacts,
  sentencesOf,
  setTrail,
  settle,
  shaped,
  skipsHelper,
  slot,
  snapshot,
  solve,
  sortAll,
  sortOnKey,
  sortPairs,
  sortUnique,
  spendWords,
  splitChars,
  splitCodes,
  splitString,
  splitWords,
  standardOrder,
  startFreeze,
  startThaw,
  store,
  storedAnswers,
  storedSentences,
  stringChars,
  stringCode,
  stringCodes,
  subAtom,
  subsumesTerm,
  subtractNumbers,
  succeed,
  successor,
  sumOf,
  suppliedIndex,
  suppliedRows,
  supplyFacts,
  symbol,
  takeCopies,
  termVariables,
  textOf,
  thaw,
  throwTerm,
  tick,
  toData,
  tokenClasses,
  tooLittleBound,
  trail,
  trying,
  tuple,
  unboundIn,
  undo,
  unexpected,
  unify,
  unifyConstant,
  univ,
  unless,
  unreadWord,
  upcaseAtom,
  upperOf,
  useChart,
  usePrecision,
  useStore,
  wait,
  walkList,
  within,
  wordAt
};
