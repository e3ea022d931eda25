// runtime/terms/terms.ts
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

// runtime/terms/unify.ts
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
  const isOpen2 = (a.id | (b === null ? 0 : b.id) | (c === null ? 0 : c.id)) & OPEN;
  if (!isOpen2) return intern(tag, name, a, b, c);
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

// runtime/errors.ts
function fault(code, message) {
  return Object.assign(new Error(message), { code });
}
var isLimit = (error) => error.code === "limit";

// runtime/terms/limits.ts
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
    const step2 = within(owner, () => iterator.next());
    if (step2.done) return;
    yield step2.value;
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
  if (typeof value === "string") charge(value.length / CHARACTERS_PER_OBJECT);
  return unify(term, constant(value));
}
var tooLittleBound = (builtin) => fault("instantiation", `${builtin}: arguments are not sufficiently instantiated`);
var wrongType = (builtin, expected, found) => fault("type", `${builtin}: expected ${expected}, found ${found}`);
function unexpected(builtin, expected, found) {
  const { tag, name, a } = deref(found);
  if (tag === VARIABLE) return tooLittleBound(builtin);
  return wrongType(builtin, expected, tag === CONS ? "a list" : a ? `${name}(...)` : name);
}
function checkSize(builtin, size2) {
  if (size2 > MAX_SIZE) throw fault("limit", `${builtin}: the result is too large`);
  return Number(size2);
}
function charge(objects) {
  if (!budget) return;
  budget.size += objects;
  budget.ticksLeft -= Math.floor(objects);
  tick();
}
function integerOf(builtin, term) {
  const value = constantOf(term);
  if (isWhole(value)) return value;
  throw unexpected(builtin, "an integer", term);
}
function walkList(list, items) {
  let rest = deref(list);
  for (; rest.tag === CONS; rest = deref(rest.b)) items?.push(deref(rest.a));
  return rest;
}
var listFrom = (items, tail = NIL) => items.reduceRight((rest, item2) => build(CONS, "[|]", item2, rest, null), tail);
function numberText(value) {
  if (isWhole(value)) return `${value}`;
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const size2 = Math.abs(value);
  if (size2 >= 1e-4 && size2 < 1e15) return `${value}`;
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
function atomText(builtin, term) {
  const text2 = atomicText(term);
  if (text2 === void 0) throw unexpected(builtin, "an atom or a number", term);
  return text2;
}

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
  const values = [];
  for (const term of parentsFirst.reverse()) {
    const value = constantOf(term);
    const arity = term.c ? 3 : term.b ? 2 : term.a ? 1 : 0;
    const apply = (arity > 0 || typeof value === "string") && EVALUABLE[`${term.name}/${arity}`];
    const character = term.tag === CONS && deref(term.b) === NIL && characterOf(term.a);
    if (apply) values.push(apply(...values.splice(values.length - arity)));
    else if (character) values.push(character.codePointAt(0));
    else if (value !== void 0 && typeof value !== "string") values.push(value);
    else throw unexpected("arithmetic", "a number or an evaluable function", term);
  }
  return values[0];
}
var evaluatesTo = (result, expression) => unifyConstant(result, evaluate(expression));
var numberLess = (x, y) => evaluate(x) < evaluate(y);
var numberGreater = (x, y) => evaluate(x) > evaluate(y);
var numberAtLeast = (x, y) => evaluate(x) >= evaluate(y);
function sumOf(x, y, sum) {
  const numberOf = (term) => integerOf("plus/3", term);
  if (isUnbound(x)) return unifyConstant(x, subtractNumbers(numberOf(sum), numberOf(y)));
  if (isUnbound(y)) return unifyConstant(y, subtractNumbers(numberOf(sum), numberOf(x)));
  return unifyConstant(sum, addNumbers(numberOf(x), numberOf(y)));
}

// runtime/builtins/atoms.ts
var unifyText = (term, text2) => isUnbound(term) ? unifyConstant(term, text2) : atomicText(term) === text2;
function joined(builtin, texts, separator) {
  checkSize(
    builtin,
    texts.reduce((size2, text2) => size2 + text2.length + separator.length, 0)
  );
  return texts.join(separator);
}
function joinAtoms(parts, separator, whole2) {
  const builtin = "atomic_list_concat/3";
  const between = atomText(builtin, separator);
  const items = [];
  const tail = walkList(parts, items);
  if (tail !== NIL && !isUnbound(tail)) throw unexpected(builtin, "a list", tail);
  if (tail === NIL && !items.some(isUnbound)) {
    const texts = items.map((item2) => atomText(builtin, item2));
    return unifyText(whole2, joined(builtin, texts, between));
  }
  if (between === "") throw tooLittleBound(builtin);
  return unify(parts, listFrom(atomText(builtin, whole2).split(between).map(constant)));
}

// runtime/builtins/types.ts
var isVar = (term) => isUnbound(term);
var isNonvar = (term) => !isUnbound(term);
var isAtom = (term) => typeof constantOf(term) === "string";
var isInteger = (term) => isWhole(constantOf(term));
var isGround = (term) => (deref(term).id & OPEN) === 0 || !isUnbound(term) && unboundIn(term, 1).length === 0;
function unboundIn(root, most = Infinity) {
  const variables2 = [];
  const seen = /* @__PURE__ */ new Set();
  const pending = [root];
  while (pending.length > 0 && variables2.length < most) {
    const term = deref(pending.pop());
    if ((term.id & OPEN) === 0 || seen.has(term)) continue;
    seen.add(term);
    if (term.tag === VARIABLE) variables2.push(term);
    if (term.c) pending.push(term.c);
    if (term.b) pending.push(term.b);
    if (term.a) pending.push(term.a);
  }
  return variables2;
}

// runtime/terms/data.ts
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
function carefulFrom(root, label, leafFrom2, join2) {
  const converted = /* @__PURE__ */ new Map();
  const path = [[null, [root], []]];
  for (; ; ) {
    const [data, parts, terms] = path[path.length - 1];
    if (terms.length === parts.length) {
      if (path.length === 1) return terms[0];
      converted.set(data, join2(data, terms));
      path.pop();
      continue;
    }
    const part = parts[terms.length];
    const inner = partsOf(part);
    const term = inner ? converted.get(part) : leafFrom2(part);
    if (term != null) terms.push(term);
    else if (inner && term === void 0) {
      converted.set(part, null);
      path.push([part, inner, []]);
    } else {
      const steps = path.slice(1).map((step2) => `${step2[0] === step2[1] ? "" : ".args"}[${step2[2].length}]`);
      const shown2 = Object(part) === part ? "an object without a functor and args, or a var" : String(part);
      throw fault("input", `${label}${steps.join("")} is not a term: it is ${inner ? "part of itself" : shown2}`);
    }
  }
}
function fromData(data, label) {
  visits = 0;
  return quickFrom(data, MAX_DEPTH) ?? carefulFrom(data, label, leafFrom, join);
}
function variableName(number, taken) {
  let name = String.fromCharCode(65 + number % 26) + (Math.floor(number / 26) || "");
  while (taken?.has(name)) name = `_${name}`;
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
  if (a === null)
    return tag > CONS ? name : tag === EMPTY ? [] : { var: tag === SLOT ? variableName(+name, store.symbols[0]) : name };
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

// runtime/terms/stored.ts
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

// runtime/forest/forest.ts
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
function newItem(resume2, reads, table, left, right, bindings, a, b, c, d) {
  return {
    left,
    right,
    alternative: null,
    count: 0,
    least: 0,
    table,
    next: null,
    resume: resume2,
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

// runtime/chart/chart.ts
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
function item(resume2, reads, table, left, right, a = null, b = null, c = null, d = null) {
  keep(trail === null ? 1 : 2 + takeCopies());
  return newItem(resume2, reads, table, left, right, trail, a, b, c, d);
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
function addOpen(add, table, rule, left, right, payload, liveA, liveB = null, liveC = null) {
  const mark = startFreeze();
  const a = freeze(liveA);
  const b = liveB && freeze(liveB);
  const c = liveC && freeze(liveC);
  undo(mark);
  add(table, rule, left, right, payload, a, b, c);
}
function saturate(effort) {
  const current = chart;
  const largest = budget.size + effort * 4;
  for (let until = budget.facts + effort; budget.facts < until && budget.size < largest; ) {
    const { agenda, delivered } = current;
    const end2 = agenda.length;
    current.delivered = end2;
    if (delivered === end2 && current.tasks.length === 0) {
      const lowest = current.negations.find((stratum) => stratum?.length);
      if (!lowest) return true;
      current.tasks = lowest.splice(0);
    }
    for (let at = delivered; at < end2; at++) {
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

// runtime/forest/enumerate.ts
function evaluate2(root, algebra, choose2) {
  const edges = [];
  const widths = [];
  const pending = [root];
  while (pending.length > 0) {
    const fact = pending.pop();
    const edge = fact && choose2(fact);
    const height2 = pending.length;
    for (let link = edge; link?.left; link = choose2(link.left)) {
      pending.push(link.left.reads || algebra.readsAll ? link.right : null);
    }
    edges.push(edge);
    widths.push(pending.length - height2);
    tick();
    if (edges.length > 1e6) keep(1);
  }
  const values = [];
  for (let at = edges.length - 1; at >= 0; at--) {
    values.push(edges[at] && algebra.combine(edges[at], values.splice(values.length - widths[at])));
  }
  return values[0];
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

// runtime/forest/endless.ts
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

// runtime/forest/sentences.ts
var isChild = (part) => typeof part === "number" && part >= 0;
var wordAt = (edge, part) => typeof part === "number" ? edge.payload[-1 - part] : part;
var BASE = 16777619;
function flatten(rope) {
  const words2 = [];
  for (const pending = [rope]; pending.length > 0; tick()) {
    const piece = pending.pop();
    if ("pieces" in piece) for (let i = piece.pieces.length - 1; i >= 0; i--) pending.push(piece.pieces[i]);
    else if (words2.push(piece) > 1e6) keep(0.25);
  }
  return words2;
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
function wordsToData(words2) {
  keep(words2.length / 8);
  for (let i = 0; i < words2.length; i++) words2[i] = toData(words2[i]);
  return words2;
}
var FEW_SENTENCES = 256;
var FEW_CHOICES = 10;
var FEW_STEPS = 3e4;
var stepsLeft = 0;
function record(words2, length, sentences) {
  const sentence = words2.slice(0, length);
  let at = sentences.length;
  for (let other = 0; other < at; other++) if (sameWords(sentences[other], sentence)) return true;
  for (; at > 0 && sentences[at - 1].length > length; at--) sentences[at] = sentences[at - 1];
  sentences[at] = sentence;
  return sentences.length <= FEW_SENTENCES;
}
function spell(first, after, words2, spelt2, sentences, chosen) {
  let edge = first;
  let rest = after;
  let length = spelt2;
  let choices2 = chosen;
  for (let at = 0; --stepsLeft > 0; ) {
    const { parts } = edge.rule;
    if (at === parts.length) {
      if (rest === null) return record(words2, length, sentences);
      ({ edge, at, next: rest } = rest);
      continue;
    }
    const part = parts[at++];
    if (!isChild(part)) {
      words2[length++] = wordAt(edge, part);
      continue;
    }
    if (at < parts.length) rest = { edge, at, next: rest };
    for (let back = part; back > 0; back--) {
      edge = edge.left;
      if (edge.alternative !== null) return false;
    }
    at = 0;
    edge = edge.right;
    if (edge.alternative !== null && ++choices2 > FEW_CHOICES) return false;
    for (; edge.alternative !== null; edge = edge.alternative)
      if (!spell(edge, rest, words2, length, sentences, choices2)) return false;
  }
  return false;
}
function listFew(root) {
  const sentences = [];
  const words2 = [];
  stepsLeft = FEW_STEPS;
  for (let edge = root; edge !== null; edge = edge.alternative)
    if (!spell(edge, null, words2, 0, sentences, 0)) return void 0;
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
function wordsAlong(root, choose2) {
  const words2 = [];
  const children = [];
  for (const pending = [root]; pending.length > 0; tick()) {
    const next = pending.pop();
    if ("tag" in next) {
      if (words2.push(next) > 1e6) keep(0.25);
      continue;
    }
    const edge = choose2(next);
    for (let link = edge, at = 0; link.left; link = choose2(link.left)) children[at++] = link.right;
    const { parts } = edge.rule;
    for (let at = parts.length - 1; at >= 0; at--) {
      const part = parts[at];
      pending.push(isChild(part) ? children[part] : wordAt(edge, part));
    }
  }
  return words2;
}
var shortestSentence = (forest) => wordsAlong(forest.roots[0], shortest(forest));
function* shortestFirst(forest) {
  const [root] = forest.roots;
  const first = shortestSentence(forest);
  yield wordsToData(first.slice());
  for (const rope of forest.count === 1 ? [] : distinctValues(root, phrases)) {
    const words2 = flatten(rope);
    if (!sameWords(words2, first)) yield wordsToData(words2);
  }
}
function searchFor(forest, whole2) {
  if (whole2 && Number.isNaN(forest.count)) requireFinite(forest.roots[0], ownWords);
  return shortestFirst(forest);
}
var sentencesOf = (forest, whole2) => forest.count === 0 ? [] : listFew(forest.roots[0]) ?? searchFor(forest, whole2);

// runtime/chart/readers.ts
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
var forestSentences = {
  answers(search, whole2) {
    search.advance(Infinity);
    const root = search.root.first;
    if (!root) return [];
    return listFew(root) ?? (search.isPacked ? searchFor(search.forest(), whole2) : [this.along(root, (node) => node)]);
  },
  along: (root, choose2) => wordsToData(wordsAlong(root, choose2))
};

// runtime/chart/first.ts
var firstStoredAnswer = (search) => within(search, () => search.hasAnswer() ? toData(search.root.first.a) : void 0);
var firstForestSentence = (search) => within(search, () => {
  search.advance(Infinity);
  const root = search.root.first;
  if (!root) return void 0;
  return wordsToData(search.isPacked ? shortestSentence(search.forest()) : wordsAlong(root, (node) => node));
});

// runtime/chart/input.ts
function inputList(input, toTokens) {
  const tokens = typeof input === "string" ? toTokens(input) : input;
  if (!Array.isArray(tokens)) throw fault("input", "the input must be text or an array of tokens");
  if (tokens.length > budget.maxSize)
    throw fault("limit", "the input passes the query's size limit, which a larger maxFacts raises");
  return fromData(tokens, "input");
}

// runtime/chart/lookahead.ts
var END_OF_INPUT = 1;
var UNKNOWN_TOKEN = 2;
var tokenClasses = (encoded) => new Int32Array(encoded.length).map((_, tag) => 1 << encoded.charCodeAt(tag) - 48);
function peek(classes, position) {
  if (position.tag !== CONS) return END_OF_INPUT;
  const { tag } = position.a;
  return tag < classes.length ? classes[tag] : UNKNOWN_TOKEN;
}

// runtime/chart/meaning-failure.ts
function unexpressed(search) {
  const chart2 = search.again();
  const parts = /* @__PURE__ */ new Set([search.seed]);
  for (const { a, b, c } of parts) for (const part of [a, b, c]) if (part) parts.add(part);
  const expressed = /* @__PURE__ */ new Set();
  const failed = /* @__PURE__ */ new Set();
  const weight = (term) => term.a ? 4 : term.id & LOCAL;
  forEachTable(chart2.tables, ({ a, b, c, d, first }) => {
    const leaves = [a, b, c, d];
    for (const leaf of leaves) if (leaf?.tag === TUPLE) leaves.push(leaf.a, leaf.b, leaf.c);
    const asked2 = leaves.filter((leaf) => parts.has(leaf) && leaf.tag !== TUPLE);
    if (first) for (const part of asked2) expressed.add(part);
    else failed.add(asked2.sort((x, y) => weight(x) - weight(y)).pop());
  });
  return [...parts].reverse().find((part) => failed.has(part) && !expressed.has(part)) ?? search.seed;
}
var meaningFailure = (search) => within(search, () => ({ meaning: toData(unexpressed(search)) }));

// runtime/forest/trees.ts
var derivations = {
  combine: (edge, children) => [edge, children],
  isNew: () => true,
  readsAll: true
};
function firstShared(start, end2) {
  let cell2 = start;
  while (cell2 !== end2 && cell2.b) cell2 = cell2.b;
  if (cell2 === end2) return end2;
  const tails = /* @__PURE__ */ new Set();
  for (let tail = end2; tail; tail = tail.b) tails.add(tail);
  for (cell2 = start; !tails.has(cell2) && cell2.b; ) cell2 = cell2.b;
  return cell2;
}
function toTree(derivation, input) {
  const top = [];
  let position = input;
  const takeWord = () => {
    const word = toData(position.a);
    position = position.b;
    return word;
  };
  const readTo = (end2, into) => {
    for (const last = firstShared(position, end2); position !== last; ) into.push(takeWord());
    position = end2;
  };
  const path = [[derivation, top, 0]];
  while (path.length > 0) {
    const step2 = path[path.length - 1];
    const [[edge, children], siblings] = step2;
    const part = edge.rule.parts[step2[2]++];
    keep(0.1);
    if (part === void 0) path.pop();
    else if (isChild(part)) {
      const { category } = children[part][0].rule;
      const own = category === null ? siblings : [];
      if (category !== null) siblings.push({ category, children: own });
      path.push([children[part], own, 0]);
    } else if (part === null) siblings.push(takeWord());
    else if (typeof part === "function") part(edge.payload, siblings, { takeWord, readTo });
    else if (!Array.isArray(part)) siblings.push(toData(wordAt(edge, part)));
    else if (part[1] < 0)
      throw fault("unsupported", "these sentences are made without trees; parse one to get its trees");
    else readTo(edge.payload[part[1]], siblings);
  }
  return top[0];
}
function* treesOf(root, input) {
  const all = root.count === 1 ? [evaluate2(root, derivations, (node) => node)] : distinctValues(root, derivations);
  for (const derivation of all) yield toTree(derivation, input);
}

// runtime/chart/results.ts
var FREE_CHOICES = 60;
var Results = class {
  #search;
  #reader;
  #explain;
  constructor(search, reader, explain) {
    this.#search = search;
    this.#reader = reader;
    this.#explain = explain;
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
    let choices2 = 0;
    const choose2 = (node) => {
      if (!node.alternative || isCyclic && ++choices2 > random() * FREE_CHOICES) return node;
      const edges = [];
      for (let edge = node; edge; edge = edge.alternative) edges.push(edge);
      return pick(edges);
    };
    return within(this.#search, () => this.#reader.along(pick(forest.roots, true), choose2));
  }
  get failure() {
    const search = this.#search;
    return within(search, () => search.hasAnswer() ? void 0 : this.#explain?.(search));
  }
};

// runtime/chart/search.ts
var SLICE = 5e4;
function largestPredicate(owner) {
  const sizes = /* @__PURE__ */ new Map();
  forEachTable(owner.chart?.tables ?? [], ({ predicate: { name }, size: size2 }) => {
    if (name) sizes.set(name, (sizes.get(name) ?? 0) + size2 + 1);
  });
  return [...sizes].sort((x, y) => y[1] - x[1])[0]?.[0] ?? "the list of answers";
}
var Search = class extends Budget {
  /** Only reads the input; nothing is derived until an answer is asked for. */
  constructor(constants, entry, options, readSeed, slice = SLICE) {
    super(constants, options, largestPredicate);
    this.chart = new Chart();
    /** The table of the answers. */
    this.root = null;
    this.measured = null;
    this.entry = entry;
    this.slice = slice;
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
  /** Derives slices until there is an answer, or there can be none. */
  hasAnswer() {
    while (!this.advance() && !this.root.first) ;
    return this.root.first !== null;
  }
  /** Derives the whole chart anew, and gives it. A search drops its own once that is complete. */
  again() {
    const derived = new Chart();
    Object.assign(this, { chart: derived, root: null, facts: 0, size: 0 }).advance(Infinity);
    return derived;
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

// runtime/chart/supplementary.ts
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

// runtime/terms/constants.ts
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
function readCodes(constants, codes, variableAt, make) {
  const stack = [];
  for (const code of codes) {
    const term = code < 0 ? variableAt(-1 - code) : constants.terms[code];
    const arity = code < 0 ? 0 : constants.arities[code];
    stack.push(arity ? assemble(make, code, term.name, stack.splice(-arity)) : term);
  }
  return stack;
}
var decodeTerms = (constants, codes) => inStore(constants, () => readCodes(constants, codes, slot, intern));
var decodeTerm = (constants, codes) => decodeTerms(constants, codes)[0];

// runtime/text/failure.ts
function showData(data, depth) {
  if (typeof data !== "object") return typeof data === "string" ? JSON.stringify(data) : `${data}`;
  const list = (parts) => depth > 0 ? parts.map((part) => showData(part, depth - 1)).join(", ") : "...";
  return "args" in data ? `${data.functor}(${list(data.args)})` : "var" in data ? data.var : `[${list(data)}]`;
}
function inOrder(completions2) {
  const keyOf3 = (each) => {
    if ("class" in each) return `c${each.class}`;
    const { token } = each;
    return typeof token === "object" ? `b${showData(token, Infinity)}` : typeof token === "string" ? `a${token}` : token;
  };
  return [...new Map(completions2.map((each) => [keyOf3(each), { ...each }]))].sort(([x], [y]) => +(typeof x === "string") - +(typeof y === "string") || (x < y ? -1 : 1)).map(([, each]) => each);
}

// runtime/text/furthest.ts
var NOT_WATCHING = 1073741823;
var furthest = NOT_WATCHING;
var wanted = [];
function look(position, expected) {
  if (position > furthest) {
    furthest = position;
    wanted = [expected];
  } else if (position === furthest) wanted.push(expected);
}
function watch(run) {
  const outer = [furthest, wanted];
  furthest = -1;
  wanted = [];
  try {
    run();
    const expected = [...new Set(wanted)].flatMap((each) => typeof each === "function" ? each() : each);
    return { position: Math.max(furthest, 0), expected: inOrder(expected) };
  } finally {
    [furthest, wanted] = outer;
  }
}

// runtime/chart/watch.ts
var FEATURE_DEPTH = 3;
var NOWHERE = -2;
var ANY = [{ class: "any" }];
var isWatching = false;
var notes;
var positionOf = (cell2) => notes?.positions.get(deref(cell2)) ?? NOWHERE;
function prunes(cell2) {
  if (!isWatching) return true;
  const position = positionOf(cell2);
  if (position >= notes.from) return false;
  notes.pruned = Math.max(notes.pruned, position);
  return true;
}
function noteWait(table, awaited, pattern, ...values) {
  const wait2 = { table, values, bindings: trail, awaited, pattern };
  keep(0.5);
  if (!notes.waits.get(table)?.push(wait2)) notes.waits.set(table, [wait2]);
}
function noteLook(table, cell2, alternatives, ...values) {
  const position = positionOf(cell2);
  if (position < 0 || position < notes.from && notes.from < Infinity) return;
  const noted = { table, values, bindings: trail, alternatives };
  keep(0.5);
  if (!notes.looks[position]?.push(noted)) notes.looks[position] = [noted];
}
function resume({ values, bindings }, pattern, wanted2, use) {
  const variables2 = [];
  const variableAt = (number) => {
    variables2[number] ??= fresh();
    return variables2[number];
  };
  const [features, known, ...rest] = readCodes(store.base, pattern, variableAt, build);
  tick();
  redo(bindings);
  startThaw();
  const noted = values.reduceRight((tail, value) => build(CONS, "[|]", value, tail, null), NIL);
  if (unify(known, noted) && (wanted2 === NIL || match(wanted2, features))) use(rest);
  undo(null);
}
function restrict(live, depth) {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a === null || (term.id & (OPEN | LOCAL)) === 0) return freeze(term);
  if (depth === 0) return freeze(fresh());
  const left = tag === TUPLE ? depth : depth - 1;
  return intern(tag, name, restrict(a, left), b && restrict(b, left), c && restrict(c, left));
}
function predict(root, waits) {
  const wanted2 = /* @__PURE__ */ new Map();
  const pending = [];
  const want = (table, features) => {
    const known = wanted2.get(table) ?? /* @__PURE__ */ new Set();
    if (known.has(features) || known.has(NIL)) return;
    wanted2.set(table, known.add(features));
    pending.push([table, features]);
    keep(1);
  };
  want(root, NIL);
  for (const [table, features] of pending) {
    for (const wait2 of waits.get(table) ?? []) {
      if (wait2.pattern.length === 0) want(wait2.awaited, NIL);
      else
        resume(wait2, wait2.pattern, features, ([asked2]) => {
          const columns = [];
          startFreeze();
          for (let cell2 = asked2; cell2.a; cell2 = cell2.b) columns.push(restrict(cell2.a, FEATURE_DEPTH));
          want(
            wait2.awaited,
            columns.reduceRight((tail, column) => cons(column, tail), NIL)
          );
        });
    }
  }
  return wanted2;
}
function completionsOf([word, ...args], source) {
  const spelt2 = (otherwise) => {
    const term = snapshot(word);
    return term.id & OPEN ? otherwise : [{ token: toData(term) }];
  };
  if (typeof source !== "function") return word ? spelt2(source ?? ANY) : [];
  const mark = trail;
  return source().flatMap((row) => {
    tick();
    startThaw();
    const found = args.every((arg, column) => match(row[column], arg)) ? spelt2(ANY) : [];
    undo(mark);
    return found;
  });
}
function lookBack(search, own) {
  const outer = notes;
  notes = own;
  isWatching = true;
  try {
    search.again();
  } finally {
    notes = outer;
    isWatching = !!outer;
  }
  const wanted2 = predict(search.root, own.waits);
  for (let position = own.looks.length - 1; position >= Math.max(furthest, 0); position--) {
    for (const noted of own.looks[position] ?? []) {
      for (const features of wanted2.get(noted.table) ?? []) {
        for (const [pattern, source] of noted.alternatives)
          resume(noted, pattern, features, (rest) => look(position, completionsOf(rest, source)));
      }
    }
  }
}
var inputFailure = (search) => within(search, () => {
  const positions = /* @__PURE__ */ new Map();
  for (let cell2 = search.seed; cell2; cell2 = cell2.b) positions.set(cell2, positions.size);
  const notesFrom = (from) => ({ positions, from, pruned: NOWHERE, waits: /* @__PURE__ */ new Map(), looks: [] });
  const first = notesFrom(Infinity);
  const failure = watch(() => lookBack(search, first));
  return first.pruned < failure.position ? failure : watch(() => lookBack(search, notesFrom(failure.position)));
});

// runtime/chart/writing-aids/attempt.ts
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

// runtime/chart/writing-aids/prefix.ts
var REST = /* @__PURE__ */ newTerm(NAMED, "", -4);
var NEXT = /* @__PURE__ */ newTerm(NAMED, "", -8);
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
function describeWord(next, word, name) {
  const { a, b } = deref(next);
  if (a && deref(a) === deref(word)) unify(b, name);
  return true;
}
var isPastPrefix = (position) => position.tag !== CONS;
var isKnown = (term) => !precision.guesses && isGround(term);
function holds(run, ...args) {
  try {
    return run(...args);
  } catch (error) {
    if (isLimit(error)) throw error;
    return false;
  }
}
function restrict2(live, depth) {
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a === null && term.id & OPEN) return freeze(term);
  if (precision.depth > 0 && (term.id & (OPEN | LOCAL)) === 0) return term;
  if (depth === 0) return forgotten();
  tick();
  const left = tag === TUPLE ? depth : depth - 1;
  return a ? intern(tag, name, restrict2(a, left), b && restrict2(b, left), c && restrict2(c, left)) : term;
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
function restrictPassed(live, position, asked2) {
  const { depth, forgets } = precision;
  const term = deref(live);
  const { tag, name, a, b, c } = term;
  if (a && (tag === TUPLE || name === BUNDLE)) {
    return intern(
      tag,
      name,
      restrictPassed(a, position, asked2?.a),
      b && restrictPassed(b, position, asked2?.b),
      c && restrictPassed(c, position, asked2?.c)
    );
  }
  const isGuess = position === NIL && tag === CONS && (asked2?.a ?? asked2)?.tag === SLOT && !isGround(term);
  if (forgets && (position === REST || isGuess)) return outline(term, true);
  return restrict2(term, forgets && !isGround(term) ? Math.min(depth, FORGOTTEN_DEPTH) : depth);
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
  const stored = table.b ? intern(TUPLE, "", restrictPassed(others.a, position, table.b), restrict2(others.b, depth), null) : others && restrict2(others, depth);
  undo(mark);
  derive(table, rule, left, right, known, position, noted, stored);
}

// runtime/chart/writing-aids/shared-tables.ts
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
    const copies = { symbols: symbols.map((names2) => new Map(names2)), cells: cells.slice() };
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

// runtime/chart/writing-aids/complete.ts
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
  const roots = search.answerFacts().filter(({ a }) => a === REST || a === NEXT);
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
  return inOrder([
    ...Array.from(tokens, (token) => ({ token: toData(token) })),
    ...Array.from(classes, (name) => ({ class: name }))
  ]);
}
var withStore = (asked2, store2) => Object.assign(new Search(store2.base, asked2.entry, void 0, () => NIL), asked2, { store: store2 });
function tablesFor(asked2, entry) {
  const constants = asked2.store.base;
  if (asked2.maxFacts < Infinity) return void 0;
  if (!sharedTables.has(constants)) {
    const tables = /* @__PURE__ */ new Set();
    const store2 = new Store(constants);
    usePrecision(PRECISIONS[0][0], void 0, tables);
    const facts = attempt(withStore(asked2, store2), entry, NEXT, MOST_SHARED / 2)?.facts ?? 0;
    const isWorthKeeping = facts >= FEWEST_SHARED && store2.used <= MOST_SHARED;
    sharedTables.set(constants, isWorthKeeping ? new SharedTables(tables, store2, hasForgotten) : void 0);
  }
  return sharedTables.get(constants);
}
function following(asked2, entry) {
  const words2 = [];
  for (let cell2 = asked2.seed; cell2.tag === CONS; cell2 = cell2.b) words2.push(cell2.a);
  const unit = 1500 + 60 * words2.length;
  let tables;
  try {
    tables = tablesFor(asked2, entry);
    const query = tables ? withStore(asked2, tables.copyStore()) : asked2;
    const own = (word) => tables ? fromData(toData(word), "input") : word;
    const prefix = within(query, () => words2.reduceRight((rest, word) => cons(own(word), rest), NEXT));
    query.deadline = asked2.deadline;
    for (const [precision2, effort] of PRECISIONS) {
      usePrecision(precision2, precision2.outlines ? tables : void 0);
      const search = attempt(query, entry, prefix, effort * (unit + asked2.store.base.lastTag));
      const spared = tables?.release() ?? 0;
      if (!search) continue;
      const isWorthMore = (hasForgotten || spared > 0 && tables.hasForgotten) && search.facts + spared < SMALL * unit;
      usePrecision();
      return offered(isWorthMore && attempt(query, entry, prefix, Math.min(unit, asked2.maxFacts - 1)) || search);
    }
  } finally {
    tables?.release();
    usePrecision();
  }
}
function completions(constants, entry, options, readPrefix) {
  const asked2 = new Search(constants, entry, options, readPrefix);
  return within(asked2, () => following(asked2, entry) ?? []);
}
function completeWords(prefix, after) {
  const followers = after(prefix);
  if (typeof prefix !== "string") return followers;
  const text2 = prefix.normalize();
  const endings = [/(?<!\S)\S+$/, /(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]+$/u].map(
    (ending) => ending.exec(text2)?.[0]
  );
  const longer = [...new Set(endings)].flatMap(
    (replaces) => (replaces ? after(text2.slice(0, -replaces.length)) : []).filter((each) => "token" in each && `${each.token}` !== replaces && `${each.token}`.startsWith(replaces)).map((each) => ({ ...each, replaces }))
  );
  return [...longer, ...followers];
}

// runtime/chart/writing-aids/every-sentence.ts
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
  along: (root, choose2) => forestSentences.along(root, choose2)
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
  const choose2 = (node) => {
    const edges = [];
    for (let edge = node; edge; edge = edge.alternative) edges.push(edge);
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return edges[Math.floor(state / 2 ** 32 * edges.length)];
  };
  const given = /* @__PURE__ */ new Set();
  const isNew3 = (sentence) => given.size < given.add(fromData(sentence, "input")).size;
  let refusals = 0;
  for (const [sentence, { roots, count: count2 }] of candidatesOf(search, whole2)) {
    if (parses(parse, sentence)) {
      refusals = 0;
      if (isNew3(sentence)) yield sentence;
    } else if (++refusals > MOST_REFUSALS && !Number.isNaN(count2)) {
      const drawn = forestSentences.along(roots[0], choose2);
      if (drawn.length === sentence.length && parses(parse, drawn) && isNew3(drawn)) yield drawn;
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

// runtime/direct/request.ts
var DEFAULT_STEPS = 1e8;
var STEPS_PER_FACT = 4;
var DEFAULT_CELLS = 12e6;
var CELLS_PER_FACT = 48;
var STEPS_PER_ITEM = 40;
var CELLS_PER_ITEM = 1;
var TRIAL_STEPS = 2e3;
var STEPS_PER_CHECK = 1024;
var TRIAL_OVER = {};
var Request = class {
  /** `isTrial` is set where the chart can answer too. */
  constructor(question, isTrial = false, words2 = question.tokens ?? new Array(16)) {
    this.question = question;
    this.isTrial = isTrial;
    this.words = words2;
    this.steps = 0;
    this.cells = 0;
    /** Cells that backtracking does not give back. */
    this.kept = 0;
    this.maxFacts = Infinity;
    this.timeoutMs = Infinity;
    this.deadline = Infinity;
    /** Where in the input a list begins, once the input has been made into one. */
    this.positionOf = void 0;
    if (question.options === void 0) return;
    this.maxFacts = limitOf(question.options, "maxFacts");
    this.timeoutMs = limitOf(question.options, "timeoutMs");
  }
};
var NO_WORDS = [];
var request;
var text = "";
var words = NO_WORDS;
var end = 0;
var held = 0;
var stepsLeft2 = 0;
var busy = "the query";
function grantSteps() {
  stepsLeft2 = Math.min(STEPS_PER_CHECK - request.steps % STEPS_PER_CHECK, request.maxFacts * STEPS_PER_FACT - request.steps) | 0;
  request.steps += stepsLeft2;
}
function enter(next) {
  request = next;
  words = next.words;
  text = next.question.text;
  end = next.question.size;
  held = next.cells;
  if (next.timeoutMs < Infinity) next.deadline = Date.now() + next.timeoutMs;
  grantSteps();
}
function leave() {
  request.steps -= stepsLeft2;
  request.cells = held;
  request = void 0;
  words = NO_WORDS;
  text = "";
}
function passLimit(limit) {
  throw fault("limit", `the query passed ${limit}; ${busy} grew the most`);
}
function check(name) {
  const { maxFacts, deadline, timeoutMs, kept, isTrial } = request;
  const steps = request.steps - stepsLeft2;
  const raised = maxFacts < Infinity ? maxFacts * CELLS_PER_FACT : 0;
  const isLarge = held + kept > Math.max(DEFAULT_CELLS, raised) + end * CELLS_PER_ITEM;
  const isLong = steps > (isTrial ? TRIAL_STEPS : Math.max(DEFAULT_STEPS, raised)) + end * STEPS_PER_ITEM;
  const isPastFacts = steps > maxFacts * STEPS_PER_FACT;
  busy = name ?? busy;
  request.steps = steps;
  grantSteps();
  if (deadline < Infinity && Date.now() >= deadline) passLimit(`timeoutMs (${timeoutMs})`);
  if (isTrial && (isLarge || isLong || isPastFacts)) throw TRIAL_OVER;
  if (isPastFacts) passLimit(`maxFacts (${maxFacts})`);
  if (isLarge || isLong) passLimit("its size limit, which a larger maxFacts raises");
}
function step(name) {
  if (--stepsLeft2 < 0) check(name);
}
function takeSteps(count2, name) {
  stepsLeft2 -= count2;
  if (stepsLeft2 < 0) check(name);
}
function hold(cells) {
  held += cells;
}
function holdMany(cells) {
  held += cells;
  takeSteps(cells >> 4);
}
function releaseTo(cells) {
  held = cells;
}

// runtime/direct/values.ts
var EMPTY_LIST = { var: void 0 };
var List = class {
};
var Cell = class extends List {
  constructor(head, tail, isOpen2) {
    super();
    this.head = head;
    this.tail = tail;
    this.isOpen = isOpen2;
  }
};
var Var = class {
  constructor() {
    this.value = void 0;
    this.isOpen = true;
    /** One that has never been inside a term is bound with no occurs check, which would walk a list at each item. */
    this.isEnclosed = false;
  }
};
var isStruct = (value) => typeof value === "object" && value.functor !== void 0;
var isOpen = (value) => typeof value === "object" && value.isOpen === true;
function dereference(start) {
  let value = start;
  while (value instanceof Var && value.value !== void 0) value = value.value;
  return value;
}
function cell(head, tail) {
  hold(1);
  return new Cell(head, tail, false);
}
function enclosed(part) {
  const value = dereference(part);
  if (value instanceof Var) value.isEnclosed = true;
  return value;
}
function openCell(first, rest) {
  const head = enclosed(first);
  const tail = enclosed(rest);
  hold(1);
  return new Cell(head, tail, isOpen(head) || isOpen(tail));
}
function openStruct(functor, args) {
  let isAnyOpen = false;
  for (let at = 0; at < args.length; at++) {
    args[at] = enclosed(args[at]);
    isAnyOpen ||= isOpen(args[at]);
  }
  hold(3 + (args.length >> 2));
  return { functor, args, isOpen: isAnyOpen };
}
function listOf(items, tail = EMPTY_LIST) {
  let list = tail;
  for (let at = items.length - 1; at >= 0; at--) list = openCell(items[at], list);
  return list;
}
function itemsOf(list, items) {
  let rest = dereference(list);
  for (; rest instanceof List; rest = dereference(rest.tail)) items.push(dereference(rest.head));
  return rest;
}
var argumentsIn = (value) => value instanceof List ? [value.head, value.tail] : isStruct(value) ? value.args : void 0;
var functorIn = (value) => value instanceof List ? "[|]" : value.functor;
var compoundOf = (functor, args) => functor === "[|]" && args.length === 2 ? openCell(args[0], args[1]) : openStruct(functor, args);

// runtime/direct/bindings.ts
var changes = [];
var changeCount = 0;
function useChanges(next, count2) {
  changes = next;
  changeCount = count2;
}
function undoTo(mark) {
  while (changeCount > mark) {
    const change = changes[--changeCount];
    if (change instanceof Var) change.value = void 0;
    else change();
  }
}
function foldValue(root, leaf, join2, done = /* @__PURE__ */ new Map()) {
  const path = [[root, [root], []]];
  for (; ; ) {
    const [value, parts, results] = path[path.length - 1];
    if (results.length < parts.length) {
      const part = dereference(parts[results.length]);
      const result2 = leaf(part) ?? done.get(part);
      if (result2 !== void 0) results.push(result2);
      else path.push([part, argumentsIn(part), []]);
      continue;
    }
    path.pop();
    if (path.length === 0) return results[0];
    const result = join2(value, results);
    done.set(value, result);
    path[path.length - 1][2].push(result);
  }
}

// runtime/direct/backtracking.ts
var NESTED_CALLS = 97;
var CALL_SIZE = 2;
var CHOICE_SIZE = 3;
var choices = [];
var height = 0;
var nested = 0;
var running;
var isDue = () => ++nested > NESTED_CALLS;
function reserve(mark) {
  const slot2 = height;
  choices[slot2] = nested;
  choices[slot2 + 1] = mark;
  choices[slot2 + 2] = held;
  height = slot2 + 3;
  hold(CHOICE_SIZE);
  return slot2;
}
var isReserved = (slot2) => slot2 < height && typeof choices[slot2] === "number";
function isBackAt(slot2, step2) {
  if (step2 !== void 0 || height !== slot2 + 3 || !isReserved(slot2)) return false;
  const depth = choices[slot2];
  backtrack();
  takeSteps(nested - depth + 1, running);
  nested = depth;
  return true;
}
function fillChoice(slot2, resume2, step2) {
  if (isReserved(slot2)) {
    choices[slot2 + 2] += choices[slot2] * CALL_SIZE;
    choices[slot2] = resume2;
  }
  return step2;
}
function backtrack() {
  if (height === 0) return void 0;
  height -= 3;
  undoTo(choices[height + 1]);
  releaseTo(choices[height + 2]);
  return choices[height];
}
var FOUND = () => void 0;
var backtracker;
var Backtracker = class {
  /** `read` makes something lasting of an answer, while its bindings are in place. It may pass one over. */
  constructor(request2, root, read) {
    this.request = request2;
    /** Set once a `catch/3` has begun: gives the step that handles an error, or throws it again. */
    this.recover = void 0;
    this.#answer = void 0;
    this.#choices = [];
    this.#height = 0;
    this.#changes = [];
    this.#changeCount = 0;
    this.#step = () => root(request2.question.given, (answer) => {
      this.#answer = read(answer);
      return this.#answer === void 0 ? void 0 : FOUND;
    });
  }
  #answer;
  #step;
  #choices;
  #height;
  #changes;
  #changeCount;
  get isDone() {
    return this.#step === void 0;
  }
  /** The next answer. It gives nothing if there is none, or once the request's steps have passed `until`. */
  next(until = Infinity) {
    const idle = [choices, changes];
    const idleCount = changeCount;
    const { request: request2 } = this;
    let step2 = this.#step;
    if (step2 === void 0) return void 0;
    enter(request2);
    backtracker = this;
    choices = this.#choices;
    height = this.#height;
    useChanges(this.#changes, this.#changeCount);
    try {
      do {
        nested = 0;
        try {
          step2 = step2();
        } catch (error) {
          if (!this.recover) throw error;
          step2 = this.recover(error);
        }
        hold(nested * CALL_SIZE);
        takeSteps(nested + 1, running);
        if (step2 === FOUND) {
          this.#step = height > 0 ? FOUND : void 0;
          return this.#answer;
        }
        step2 ??= backtrack();
      } while (step2 !== void 0 && request2.steps <= until);
      this.#step = step2;
      return void 0;
    } finally {
      this.#height = height;
      this.#changeCount = changeCount;
      choices = idle[0];
      useChanges(idle[1], idleCount);
      backtracker = running = void 0;
      leave();
    }
  }
};

// runtime/direct/text-lists.ts
function mistyped(builtin, expected, value) {
  if (value instanceof Var) return tooLittleBound(builtin);
  if (typeof value !== "object") return wrongType(builtin, expected, value);
  const shown2 = isStruct(value) ? `${value.functor}(...)` : value.var ?? "[]";
  return wrongType(builtin, expected, value instanceof List ? "a list" : shown2);
}

// runtime/direct/builtins.ts
var isNumeric = (value) => typeof value === "number" || typeof value === "bigint";
var spelt = (value) => typeof value === "string" ? value : isNumeric(value) ? numberText(value) : value === EMPTY_LIST ? "[]" : void 0;
function atomicValueText(builtin, value) {
  const text2 = spelt(value);
  if (text2 === void 0) throw mistyped(builtin, "an atom or a number", value);
  return text2;
}
function joinedText(builtin, parts, separator) {
  let text2 = "";
  for (let at = 0; at < parts.length; at++) {
    text2 += (at > 0 ? separator : "") + atomicValueText(builtin, parts[at]);
    checkSize(builtin, text2.length);
  }
  holdMany(text2.length >> 5);
  return text2;
}
function joinedList(list, separator) {
  const builtin = "atomic_list_concat/3";
  const between = atomicValueText(builtin, separator);
  const parts = [];
  const rest = itemsOf(list, parts);
  if (rest !== EMPTY_LIST) throw mistyped(builtin, "a list", rest);
  return joinedText(builtin, parts, between);
}
function wholeOf(builtin, value, isNatural = false) {
  if (!isWhole(value)) throw mistyped(builtin, "an integer", value);
  if (isNatural && value < 0) throw mistyped(builtin, "an integer that is not negative", value);
  return value;
}

// runtime/direct/deep.ts
var FRAME_SIZE = 6;
function runDeep(first) {
  const calls2 = [first];
  let result = 0;
  let thrown;
  while (calls2.length > 0) {
    const call = calls2[calls2.length - 1];
    try {
      const next = thrown ? call.throw(thrown[0]) : call.next(result);
      thrown = void 0;
      if (!next.done) {
        hold(FRAME_SIZE);
        calls2.push(next.value);
        continue;
      }
      result = next.value;
    } catch (error) {
      thrown = [error];
    }
    hold(-FRAME_SIZE);
    calls2.pop();
  }
  if (thrown) throw thrown[0];
  return result;
}

// runtime/text/characters.ts
var MAY_CHANGE = /[^\0-\u02ff]/;
function requireText(text2) {
  if (typeof text2 !== "string") throw fault("input", "the text must be a string");
}
function clean(text2) {
  requireText(text2);
  return MAY_CHANGE.test(text2) ? text2.replace(/^\ufeff/, "").normalize() : text2;
}
var composed = (atom) => MAY_CHANGE.test(atom) ? atom.normalize() : atom;

// runtime/direct/plain.ts
var MAX_DEPTH2 = 200;
var size = 0;
var names;
function leafValue(data) {
  size++;
  if (typeof data === "string") {
    size += data.length;
    return composed(data);
  }
  if (typeof data === "number") return Number.isFinite(data) ? data : void 0;
  if (typeof data === "bigint") return Number.isSafeInteger(Number(data)) ? Number(data) : data;
  const name = data?.var;
  if (typeof name !== "string") return void 0;
  names ??= /* @__PURE__ */ new Map();
  if (!names.has(name)) names.set(name, { var: name });
  return names.get(name);
}
function joined2(data, parts) {
  size++;
  if (Array.isArray(data)) return parts.reduceRight((rest, item2) => new Cell(item2, rest, false), EMPTY_LIST);
  const functor = composed(data.functor);
  return functor === "[|]" && parts.length === 2 ? new Cell(parts[0], parts[1], false) : { functor, args: parts, isOpen: false };
}
var quickPart = (data, depth, copies) => typeof data === "object" && data !== null ? quickValue(data, depth, copies) : leafValue(data);
function quickValue(data, depth, copies) {
  if (depth === 0 || ++size > MAX_ANSWER) return void 0;
  if (Array.isArray(data)) {
    let list = EMPTY_LIST;
    for (let at = data.length - 1; at >= 0; at--) {
      const item2 = quickPart(data[at], depth - 1, copies);
      if (item2 === void 0) return void 0;
      list = new Cell(item2, list, false);
    }
    return list;
  }
  const { functor, args: parts } = data;
  if (typeof functor !== "string" || !Array.isArray(parts) || parts.length === 0) return leafValue(data);
  let args = parts;
  if (copies || functor === "[|]" || composed(functor) !== functor) args = args.slice();
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    const arg = quickPart(part, depth - 1, copies);
    if (arg === void 0) return void 0;
    if (arg === part) continue;
    if (args === parts) args = args.slice();
    args[at] = arg;
  }
  return args === parts ? data : joined2(data, args);
}
function aboutData(vocabulary, data, label, options, copies) {
  size = 0;
  names = void 0;
  const given = quickPart(data, MAX_DEPTH2, copies) ?? carefulValue(data, label);
  return { vocabulary, options, given, text: "", tokens: void 0, size, names };
}
function carefulValue(data, label) {
  size = 0;
  return carefulFrom(data, label, leafValue, joined2);
}
var visitsLeft = 0;
var variables;
var partialCells2;
var unfinished2 = [];
function plainParts(parts, depth) {
  visitsLeft -= parts.length;
  if (visitsLeft < 0) passLimit("the size limit for one answer");
  if (depth === 0) unfinished2.push(parts);
  else for (let at = 0; at < parts.length; at++) parts[at] = plain(parts[at], depth - 1);
  return parts;
}
var plain = (live, depth) => typeof live === "object" ? plainObject(live, depth) : live === 0 ? 0 : live;
function plainObject(live, depth) {
  const { functor, args } = live;
  if (functor !== void 0) {
    if (args.length > 2 || depth === 0 || --visitsLeft < 0) return { functor, args: plainParts(args.slice(), depth) };
    const first = plain(args[0], depth - 1);
    return { functor, args: args.length === 1 ? [first] : [first, plain(args[1], depth - 1)] };
  }
  if (live instanceof List) {
    const items = [];
    let rest = live;
    if (!partialCells2?.has(live)) {
      for (; rest instanceof List; rest = dereference(rest.tail)) items.push(rest.head);
      if (rest === EMPTY_LIST) return plainParts(items, depth);
      partialCells2 ??= /* @__PURE__ */ new Set();
      for (rest = live; rest instanceof List; rest = dereference(rest.tail)) partialCells2.add(rest);
    }
    return { functor: "[|]", args: plainParts([live.head, live.tail], depth) };
  }
  if (!(live instanceof Var)) return live === EMPTY_LIST ? [] : { var: live.var };
  if (live.value !== void 0) return plain(dereference(live), depth);
  variables ??= /* @__PURE__ */ new Map();
  if (!variables.has(live)) variables.set(live, variableName(variables.size, request.question.names));
  return { var: variables.get(live) };
}
function toPlain(value) {
  const allowed = MAX_ANSWER + 2 * end;
  visitsLeft = allowed;
  if (unfinished2.length > 0) unfinished2 = [];
  variables = partialCells2 = void 0;
  const data = plain(value, MAX_DEPTH2);
  while (unfinished2.length > 0) plainParts(unfinished2.pop(), MAX_DEPTH2);
  variables = partialCells2 = void 0;
  takeSteps(allowed - visitsLeft >> 3);
  return data;
}

// runtime/direct/facts.ts
var byTag = /* @__PURE__ */ new WeakMap();
function tagsOf(symbols) {
  if (!byTag.has(symbols)) {
    const names2 = [];
    const arities = [];
    [names2[EMPTY], names2[CONS], arities[CONS]] = [EMPTY_LIST, "[|]", 2];
    for (let at = 0; at < symbols.length; at += 2)
      for (const name of symbols[at + 1]) arities[names2.push(name) - 1] = symbols[at];
    byTag.set(symbols, [names2, arities]);
  }
  return byTag.get(symbols);
}
function decodeValues(symbols, codes) {
  const [names2, arities] = tagsOf(symbols);
  const variables2 = [];
  const stack = [];
  for (const code of codes) {
    if (code < 0) variables2[-1 - code] ??= new Var();
    const arity = code < 0 ? 0 : arities[code];
    const leaf = code < 0 ? variables2[-1 - code] : names2[code];
    stack.push(arity ? compoundOf(leaf, stack.splice(-arity)) : leaf);
  }
  return stack;
}
function keyOf(value, depth) {
  const args = argumentsIn(value);
  if (!args) return value;
  return depth > 0 ? `${functorIn(value)}(${args.map((arg) => keyOf(arg, depth - 1))})` : `${functorIn(value)}(`;
}
var MAX_COPIES = 4e6;
function indexOf(rows, { path: [column, ...steps], depth }) {
  const parts = rows.map(
    (row) => steps.reduce(
      (part, at) => part === void 0 || part instanceof Var ? part : argumentsIn(part)?.[at],
      row[column]
    )
  );
  const index = { buckets: /* @__PURE__ */ new Map(), loose: [] };
  const isCrowded = parts.filter((part) => part instanceof Var).length * rows.length > MAX_COPIES;
  for (const [at, part] of parts.entries()) {
    if (part === void 0) continue;
    if (part instanceof Var || isCrowded) {
      index.loose.push(rows[at]);
      for (const bucket of index.buckets.values()) bucket.push(rows[at]);
      continue;
    }
    const key = keyOf(part, depth);
    if (!index.buckets.get(key)?.push(rows[at])) index.buckets.set(key, [...index.loose, rows[at]]);
  }
  return index;
}
var FactTable = class {
  constructor(load) {
    this.load = load;
  }
  #indexes = [];
  #rows;
  get rows() {
    this.#rows ??= this.load();
    return this.#rows;
  }
  /** The rows, in written order, that may have this value at the place. */
  rowsWith(place, value) {
    this.#indexes[place.slot] ??= indexOf(this.rows, place);
    const { buckets, loose } = this.#indexes[place.slot];
    return buckets.get(typeof value === "object" ? keyOf(value, place.depth) : value) ?? loose;
  }
  /** The fewest rows that any of these values, which may be unbound, leaves. */
  fewestRows(places, values) {
    let { rows } = this;
    for (let at = 0; at < places.length && rows.length > 1; at++) {
      const value = dereference(values[at]);
      const found = value instanceof Var ? rows : this.rowsWith(places[at], value);
      if (found.length < rows.length) rows = found;
    }
    return rows;
  }
};
var factTable = (symbols, arity, count2, codes) => new FactTable(() => {
  const values = decodeValues(symbols, codes);
  return Array.from({ length: count2 }, (_, row) => values.slice(row * arity, (row + 1) * arity));
});

// runtime/text/vocabulary.ts
var wordsOf = ({ symbols, constants }) => constants?.symbols[1]?.keys() ?? symbols.flatMap((names2, at) => symbols[at - 1] === 0 ? names2 : []);

// runtime/text/words.ts
var PIECE = /\s*(?:\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{M}\p{N}_])|[\p{L}\p{M}\p{N}_]+|\S)/uy;
var WORD = /^[\p{L}\p{N}_]/u;
var AFTER_VALUE = /(?<=([\p{L}\p{N}][\p{M}_]*|[)\]])\s*)/uy;
var MOST_PIECES = 12;
var SPACE = 32;
var APOSTROPHE = 39;
var HYPHEN = 45;
var FULL_STOP = 46;
var ZERO = 48;
var LAST_ASCII = 127;
var isDigit = (code) => code >= ZERO && code < ZERO + 10;
var isLetter = (code) => (code | 32) > 96 && (code | 32) < 123 || code === 95;
var isJoiner = (char) => char === "-" || char === "'" || char === "\u2019";
function pieceEnd(text2, at) {
  PIECE.lastIndex = at;
  PIECE.test(text2);
  return PIECE.lastIndex;
}
function spellingsOf(vocabulary) {
  const known = new Set(wordsOf(vocabulary));
  const beginnings = /* @__PURE__ */ new Set();
  const lengths = new Int32Array(LAST_ASCII + 1);
  for (const word of known) {
    if (typeof word !== "string") continue;
    const first = word.charCodeAt(0);
    for (let end2 = pieceEnd(word, 0), count2 = 0; end2 && ++count2 < MOST_PIECES; end2 = pieceEnd(word, end2)) {
      if (end2 < word.length) beginnings.add(word.slice(0, end2));
      if (end2 < word.length || isDigit(first)) lengths[first & LAST_ASCII] |= 1 << end2;
    }
  }
  return { known, beginnings, lengths };
}
function addToken({ known, beginnings }, text2, at, end2, tokens) {
  let token = text2.slice(at, end2);
  for (let span = token, piece = token, from = end2, isSpaced = false, allKnown = true; beginnings.has(span); ) {
    const to = pieceEnd(text2, from);
    if (!to) break;
    allKnown &&= known.has(piece);
    piece = text2.slice(from, to).trimStart();
    const hasSpace = piece.length < to - from;
    isSpaced ||= hasSpace;
    span += hasSpace ? ` ${piece}` : piece;
    if (known.has(span) && !(isSpaced && allKnown && known.has(piece))) {
      token = span;
      end2 = to;
    }
    from = to;
  }
  while (isJoiner(text2[end2]) && WORD.test(token) && WORD.test(text2.slice(end2 + 1, end2 + 3))) {
    const joined3 = text2.slice(end2, pieceEnd(text2, end2 + 1));
    if (known.has(joined3[0]) || known.has(joined3)) break;
    token += joined3;
    end2 += joined3.length;
  }
  AFTER_VALUE.lastIndex = at;
  if (token === "-" && isDigit(text2.charCodeAt(end2)) && !(known.has(token) && AFTER_VALUE.test(text2))) {
    end2 = pieceEnd(text2, end2);
    token = text2.slice(at, end2);
  }
  const value = token < ":" && /^-?\d[\d.e+-]*$/.test(token) ? +token : NaN;
  const isAtom2 = !Number.isFinite(value) || known.has(token) && (!known.has(value) || /^0\d/.test(token));
  tokens.push(isAtom2 ? token : Number.isSafeInteger(value) || /[.e]/.test(token) ? value : BigInt(token));
  return end2;
}
function splitWords(vocabulary, input, starts) {
  const text2 = clean(input);
  vocabulary.spellings ??= spellingsOf(vocabulary);
  const { spellings } = vocabulary;
  const { lengths } = spellings;
  const tokens = [];
  for (let at = 0, end2 = 1; at < text2.length; at = end2++) {
    const first = text2.charCodeAt(at);
    if (first === SPACE || first > 8 && first < 14 || first > LAST_ASCII && !text2[at].trim()) continue;
    starts?.push(at);
    let isPlain = first <= LAST_ASCII && first !== HYPHEN;
    let value = -1;
    let next = 0;
    if (isLetter(first)) {
      for (; end2 < text2.length; end2++) {
        next = text2.charCodeAt(end2);
        if (!isLetter(next) && !isDigit(next)) break;
      }
    } else if (isDigit(first)) {
      for (value = first - ZERO; end2 < text2.length; end2++) {
        next = text2.charCodeAt(end2);
        if (!isDigit(next)) break;
        value = value * 10 + next - ZERO;
      }
      isPlain = next !== FULL_STOP && !isLetter(next) && value < 1e15;
    }
    if (!isPlain || next > LAST_ASCII) end2 = pieceEnd(text2, at);
    else if (next !== HYPHEN && next !== APOSTROPHE && !(lengths[first] & 1 << end2 - at)) {
      tokens.push(value < 0 ? text2.slice(at, end2) : value);
      continue;
    }
    end2 = addToken(spellings, text2, at, end2, tokens);
  }
  return tokens;
}

// runtime/direct/unsaid.ts
var mostWritten = NOT_WATCHING;
var calls = [];
function asked(position, ...args) {
  if (position > mostWritten) calls = [];
  mostWritten = position;
  calls.push(args);
}
function unsaidPart(meaning, run) {
  const parts = /* @__PURE__ */ new Set([meaning]);
  for (const part of parts) for (const arg of argumentsIn(part) ?? []) parts.add(arg);
  mostWritten = 0;
  try {
    run();
    const blamed = calls.map((all) => all.filter((arg) => parts.has(arg))).map((own) => own.find(argumentsIn) ?? own.pop());
    return [...parts].reverse().find((part) => blamed.includes(part)) ?? meaning;
  } finally {
    mostWritten = NOT_WATCHING;
    calls = [];
  }
}

// runtime/direct/one-answer.ts
function onlyAnswer(root, question, isTrial, read) {
  enter(new Request(question, isTrial));
  try {
    const answer = root(question.given);
    return answer === void 0 ? void 0 : read(answer);
  } finally {
    leave();
  }
}
var firstAnswer = (root, question, isTrial, read) => new Backtracker(new Request(question, isTrial), root, read).next();
var FIRST_BATCH = 1e5;
var Batches = class {
  #search;
  #batch = [];
  #allowance = FIRST_BATCH;
  /** The steps at which the batch is full. Its words count too. */
  #until = 0;
  constructor(root, request2, tokensOf) {
    this.#search = new Backtracker(request2, root, (answer) => {
      const sentence = tokensOf(answer);
      this.#batch.push(sentence);
      this.#until -= sentence.length;
      request2.kept += 2 + (sentence.length >> 2);
      return request2.steps > this.#until || void 0;
    });
  }
  /** It is empty only after the last. */
  next(whole2) {
    const search = this.#search;
    const batch = [];
    this.#batch = batch;
    for (; batch.length === 0 && !search.isDone; this.#allowance *= 2) {
      this.#until = whole2 || search.request.isTrial ? Infinity : this.#allowance;
      search.next(this.#until);
    }
    return batch.length > 1 ? batch.sort((x, y) => x.length - y.length) : batch;
  }
};
var firstSentence = (root, question, isTrial, tokensOf) => new Batches(root, new Request(question, isTrial), tokensOf).next(false)[0];
function afterTrial(direct, chart2) {
  try {
    return direct();
  } catch (error) {
    if (error !== TRIAL_OVER) throw error;
    return chart2();
  }
}
function unsaid(question, run) {
  const part = unsaidPart(question.given, () => run(question));
  return { meaning: onlyAnswer(() => part, question, false, toPlain) };
}

// runtime/text/spacing.ts
function shown(tokens) {
  if (!Array.isArray(tokens)) throw fault("input", "the tokens must be an array");
  return tokens.map((token) => typeof token === "object" ? token?.var ?? JSON.stringify(token) : String(token));
}
var AT_START = 0;
var AFTER_WORD = 1;
var AFTER_HOUR = 2;
var AFTER_HOUR_AND_COLON = 3;
var SPACED = 4;
var isDigit2 = (word, at) => word.charCodeAt(at) >= 48 && word.charCodeAt(at) <= 57;
function spacingAfter(state, word) {
  const space = state === AT_START ? 0 : SPACED;
  if (word.length > 2 || word === "") return AFTER_WORD + space;
  if (isDigit2(word, 0) && isDigit2(word, word.length - 1))
    return AFTER_HOUR + (state === AFTER_HOUR_AND_COLON && word.length === 2 ? 0 : space);
  if (word.length === 2) return AFTER_WORD + (word === "'s" || word === "\u2019s" ? 0 : space);
  if (",.;:!?)]}\u201D".includes(word)) return word === ":" && state === AFTER_HOUR ? AFTER_HOUR_AND_COLON : AFTER_WORD;
  return ("([{\u201C".includes(word) ? AT_START : AFTER_WORD) + space;
}
function joinWords(tokens) {
  let text2 = "";
  let state = AT_START;
  for (const word of shown(tokens)) {
    state = spacingAfter(state % SPACED, word);
    text2 += state < SPACED ? word : ` ${word}`;
  }
  return text2;
}

// runtime/direct/output.ts
var Phrase = class {
  constructor(tokens) {
    this.tokens = tokens;
    this.texts = [void 0, void 0, void 0, void 0];
    this.states = [0, 0, 0, 0];
  }
};
var Spliced = class {
  constructor(list) {
    this.list = list;
  }
};
var Jump = class {
  constructor(to) {
    this.to = to;
  }
};
function writtenTokens(count2) {
  const tokens = [];
  let areAtomic = true;
  for (let at = 0; at !== count2; ) {
    const entry = words[at++];
    if (entry instanceof Phrase) for (const token of entry.tokens) tokens.push(token);
    else if (entry instanceof Jump) at = entry.to;
    else {
      areAtomic &&= typeof entry !== "object" && entry !== 0;
      if (entry instanceof Spliced) itemsOf(entry.list, tokens);
      else tokens.push(entry);
    }
  }
  holdMany(tokens.length >> 2);
  return areAtomic ? tokens : toPlain(listOf(tokens));
}

// runtime/text/place.ts
function placeOf(text2, at) {
  const cleaned = clean(text2);
  let offset = at ?? text2.length;
  if (cleaned !== text2) {
    let rest = cleaned.slice(0, at).normalize("NFD").length + +(text2[0] === "\uFEFF");
    offset = 0;
    for (const char of text2) {
      rest -= char.normalize("NFD").length;
      if (rest < 0) break;
      offset += char.length;
    }
  }
  const lines = text2.replace(/\r(?!\n)/g, "\n").slice(0, offset).split("\n");
  return { offset, line: lines.length, column: lines.pop().length + 1 };
}
function placeWord(vocabulary, input, failure) {
  if (typeof input !== "string") return failure;
  const starts = [];
  splitWords(vocabulary, input, starts);
  return { ...failure, ...placeOf(input, starts[failure.position]) };
}

// runtime/direct/results.ts
var givenData = (given) => foldValue(
  given,
  (value) => value === EMPTY_LIST ? [] : argumentsIn(value) ? void 0 : value,
  (value, args) => ({ functor: functorIn(value), args })
);
function keyOf2(answer) {
  let key = "";
  for (const pending = [answer]; pending.length > 0; ) {
    const data = pending.pop();
    if (typeof data !== "object") key += typeof data === "string" ? `${data.length}'${data}` : `${data} `;
    else if ("var" in data) key += `${data.var.length}_${data.var}`;
    else {
      const parts = "args" in data ? data.args : data;
      key += "args" in data ? `${parts.length}(${data.functor.length}'${data.functor}` : `${parts.length}[`;
      for (const part of parts) pending.push(part);
    }
  }
  return key;
}
var isNew2 = (seen, answer) => seen.size < seen.add(keyOf2(answer)).size;
var isSame = (x, y) => x.every((token, at) => token === y[at] || typeof token === "object" && keyOf2(token) === keyOf2(y[at]));
var FEW_SENTENCES2 = 16;
function distinctSentences(sorted) {
  if (sorted.length > FEW_SENTENCES2) {
    const seen = /* @__PURE__ */ new Set();
    return sorted.filter((sentence) => isNew2(seen, sentence));
  }
  return sorted.filter((sentence, at) => {
    for (let other = at - 1; other >= 0 && sorted[other].length === sentence.length; other--)
      if (isSame(sentence, sorted[other])) return false;
    return true;
  });
}
var DirectResults = class {
  #direction;
  #question;
  #ask;
  #place;
  #fromChart;
  #hasAnswer;
  /** `ask` puts the same question to the chart. `place` is given for a parse, and completes its failure. */
  constructor(direction, question, ask, place) {
    this.#direction = direction;
    this.#question = question;
    this.#ask = ask;
    this.#place = place;
    if (question.options !== void 0) this.#request();
  }
  get #chart() {
    this.#fromChart ??= this.#ask(this.#question);
    return this.#fromChart;
  }
  #request() {
    return new Request(this.#question, this.#direction.isTrial);
  }
  #search(read) {
    return new Backtracker(this.#request(), this.#direction.root, read);
  }
  #batches() {
    return new Batches(this.#direction.root, this.#request(), this.#direction.tokensOf);
  }
  /** Gives whether those were all the answers. Each is in `seen` by the time that the chart may have to go on. */
  *#directAnswers(whole2, seen) {
    const { tokensOf, isPruned } = this.#direction;
    if (tokensOf) {
      const batches = this.#batches();
      for (let batch = batches.next(whole2); batch.length > 0; batch = batches.next(whole2)) {
        for (const sentence of batch) {
          if (isNew2(seen, sentence)) yield sentence;
          if (isPruned) return false;
        }
      }
      return true;
    }
    const search = this.#search(toPlain);
    for (let answer = search.next(); answer !== void 0; answer = search.next()) {
      if (!search.isDone || seen.size > 0) {
        const key = keyOf2(answer);
        if (seen.has(key)) continue;
        seen.add(key);
        search.request.kept += 4 + (key.length >> 1);
      }
      yield answer;
    }
    return true;
  }
  *#answers(whole2) {
    const seen = /* @__PURE__ */ new Set();
    try {
      if (yield* this.#directAnswers(whole2, seen)) return;
    } catch (error) {
      if (error !== TRIAL_OVER) throw error;
    }
    for (const answer of whole2 ? this.#chart.all() : this.#chart)
      if (seen.size === 0 || !seen.has(keyOf2(answer))) yield answer;
  }
  [Symbol.iterator]() {
    return this.#answers(false);
  }
  first() {
    const answer = afterTrial(
      () => this.#direction.tokensOf ? this.#batches().next(false)[0] : this.#search(toPlain).next(),
      () => this.#chart.first()
    );
    this.#hasAnswer = answer !== void 0;
    return answer;
  }
  all() {
    if (!this.#direction.tokensOf || this.#direction.isPruned) return [...this.#answers(true)];
    return afterTrial(
      () => distinctSentences(this.#batches().next(true)),
      () => this.#chart.all()
    );
  }
  derivations() {
    if (this.#direction.isPruned) return this.#chart.derivations();
    const count2 = () => {
      let found = 0n;
      this.#search(() => void found++).next();
      return found;
    };
    return afterTrial(count2, () => this.#chart.derivations());
  }
  trees() {
    return this.#chart.trees();
  }
  sample(random) {
    return this.#chart.sample(random);
  }
  get failure() {
    if (this.#hasAnswer ?? this.first() !== void 0) return void 0;
    const place = this.#place;
    if (!place) return this.#chart.failure;
    return afterTrial(
      () => place(watch(() => this.#search(() => true).next())),
      () => this.#chart.failure
    );
  }
};

// runtime/terms/lexicon.ts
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
var MAX_COPIES2 = 4e6;
function fillIndex(index) {
  const [column, ...steps] = index.path;
  const keys = index.rows.map(
    (row) => steps.reduce((term, step2) => term?.a ? argumentsOf(term)[step2] : term, row[column])
  );
  const looseCount = keys.filter((key) => key?.tag === SLOT).length;
  const buckets = [];
  index.whole = keys.some((key) => key?.a) && !keys.some((key) => key?.a && key.id & OPEN);
  const filled = [];
  index.buckets = buckets;
  index.rows.forEach((row, at) => {
    const term = keys[at];
    if (!term) return;
    if (term.tag === SLOT || looseCount * keys.length > MAX_COPIES2) {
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

// runtime/text/no-answer.ts
var MOST_SHOWN = 12;
var DEPTH_SHOWN = 4;
var noAnswer = (message, failure) => Object.assign(fault("no-answer", message), { failure });
function noMeaning(failure, areCodes) {
  const { position, expected, line, column } = failure;
  const show = (each) => "class" in each ? `<${each.class}>` : showData(
    areCodes && typeof each.token === "number" ? String.fromCodePoint(each.token) : each.token,
    DEPTH_SHOWN
  );
  const more = expected.length > MOST_SHOWN ? ` and ${expected.length - MOST_SHOWN} more` : "";
  const where = line ? `line ${line}, column ${column}` : `token ${position + 1}`;
  const list = expected.slice(0, MOST_SHOWN).map(show).join(", ") || "no more words";
  return noAnswer(`no parse at ${where}: expected ${list}${more}`, failure);
}
var noSentence = (failure) => noAnswer(`no sentence: nothing expresses ${showData(failure.meaning, DEPTH_SHOWN)}`, failure);

// grammar
var $symbols = [0, ["american", "british", 0, "zero", "loose", "nought", "cardinal"], 1, ["ordinal"], 0, ["zeroth", "ordinal", "first", "minus", "negative", 100, "hundred", "hundredth", 1e3, "large", "thousand", "thousandth", 1e6, "million", "millionth", 1e9, "billion", "billionth", 1e12, "trillion", "trillionth", 1e15, "quadrillion", "quadrillionth", 1, "one", 2, "two", "second", 3, "three", "third", 4, "four", "fourth", 5, "five", "fifth", 6, "six", "sixth", 7, "seven", "seventh", 8, "eight", "eighth", 9, "nine", "ninth", 10, "ten", "tenth", 11, "eleven", "eleventh", 12, "twelve", "twelfth", 13, "thirteen", "thirteenth", 14, "fourteen", "fourteenth", 15, "fifteen", "fifteenth", 16, "sixteen", "sixteenth", 17, "seventeen", "seventeenth", 18, "eighteen", "eighteenth", 19, "nineteen", "nineteenth", "a", 20, "twenty", "twentieth", 30, "thirty", "thirtieth", 40, "forty", "fortieth", 50, "fifty", "fiftieth", 60, "sixty", "sixtieth", 70, "seventy", "seventieth", 80, "eighty", "eightieth", 90, "ninety", "ninetieth", "-", ",", "later", "and", "$meaning 1", "$meaning 2", "$meaning 3", "$meaning 4", "$meaning 5", "$meaning 9", "$meaning 11", "$meaning 13", "$meaning 14", "$meaning 15", "$meaning 6", "$meaning 7", "$meaning 8", "$meaning 12", "$meaning 10"], 3, ["$arguments"], 2, ["$arguments"], 4, ["$arguments"], 2, ["mod", "-", "+"], 0, ["number"], 5, ["$arguments"], 2, ["//", "*"], 0, ["integer", 1e4, 1000000000000000000n, "atom"]];
var $vocabulary = { symbols: $symbols };
var $constants = /* @__PURE__ */ declareSymbols($symbols);
var generate$rule = /* @__PURE__ */ ruleOf(null, [0]);
var american$ = /* @__PURE__ */ decodeTerm($constants, [6]);
var numeral$rule = /* @__PURE__ */ ruleOf("numeral", [0]);
var british$ = /* @__PURE__ */ decodeTerm($constants, [7]);
var n0$ = /* @__PURE__ */ decodeTerm($constants, [8]);
var zero$ = /* @__PURE__ */ decodeTerm($constants, [9]);
var numeral$rule_2 = /* @__PURE__ */ ruleOf("numeral", [zero$]);
var loose$ = /* @__PURE__ */ decodeTerm($constants, [10]);
var nought$ = /* @__PURE__ */ decodeTerm($constants, [11]);
var numeral$rule_3 = /* @__PURE__ */ ruleOf("numeral", [nought$]);
var cardinal$ = /* @__PURE__ */ decodeTerm($constants, [12]);
var numeral$rule_4 = /* @__PURE__ */ ruleOf("numeral", [1, 0]);
var ordinal$ = /* @__PURE__ */ decodeTerm($constants, [8, 13]);
var zeroth$ = /* @__PURE__ */ decodeTerm($constants, [14]);
var numeral$rule_5 = /* @__PURE__ */ ruleOf("numeral", [zeroth$]);
var ordinal$_2 = /* @__PURE__ */ decodeTerm($constants, [15]);
var positive$rule = /* @__PURE__ */ ruleOf("positive", [0]);
var first$ = /* @__PURE__ */ decodeTerm($constants, [16]);
var positive$rule_2 = /* @__PURE__ */ ruleOf("positive", [-1]);
var minus$ = /* @__PURE__ */ decodeTerm($constants, [17]);
var minus$rule = /* @__PURE__ */ ruleOf("minus", [minus$]);
var negative$ = /* @__PURE__ */ decodeTerm($constants, [18]);
var minus$rule_2 = /* @__PURE__ */ ruleOf("minus", [negative$]);
var below_hundred$rule = /* @__PURE__ */ ruleOf("below_hundred", [-1]);
var below_hundred$rule_2 = /* @__PURE__ */ ruleOf("below_hundred", [0]);
var scaled_1$rule = /* @__PURE__ */ ruleOf("scaled", [1, 0]);
var scale_words$codes = [19, 20, 20, 21, 22, 23, 24, 25, 26, 23, 27, 28, 29, 23, 30, 31, 32, 23, 33, 34, 35, 23, 36, 37];
var scale_words$rows = /* @__PURE__ */ lexicon($constants, 4, 6, scale_words$codes);
var scale_words$index = /* @__PURE__ */ new Index(scale_words$rows, [0]);
var scale_1$rule = /* @__PURE__ */ ruleOf("scale", []);
var small_words$codes = [38, 39, 16, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93];
var small_words$rows = /* @__PURE__ */ lexicon($constants, 3, 19, small_words$codes);
var small_words$index = /* @__PURE__ */ new Index(small_words$rows, [0]);
var small$rule = /* @__PURE__ */ ruleOf("small", []);
var tens_and_units$rule = /* @__PURE__ */ ruleOf("tens_and_units", [-1]);
var tens_and_units$rule_2 = /* @__PURE__ */ ruleOf("tens_and_units", [0]);
var n100$ = /* @__PURE__ */ decodeTerm($constants, [19]);
var hundred$ = /* @__PURE__ */ decodeTerm($constants, [20]);
var scale_of_1$rule = /* @__PURE__ */ ruleOf("scale_of", []);
var n1000$ = /* @__PURE__ */ decodeTerm($constants, [22]);
var large$ = /* @__PURE__ */ decodeTerm($constants, [23]);
var n1000000$ = /* @__PURE__ */ decodeTerm($constants, [26]);
var n1000000000$ = /* @__PURE__ */ decodeTerm($constants, [29]);
var n1000000000000$ = /* @__PURE__ */ decodeTerm($constants, [32]);
var n1000000000000000$ = /* @__PURE__ */ decodeTerm($constants, [35]);
var count$rule = /* @__PURE__ */ ruleOf("count", [-1]);
var count$rule_2 = /* @__PURE__ */ ruleOf("count", [0]);
var n1$ = /* @__PURE__ */ decodeTerm($constants, [38]);
var a$ = /* @__PURE__ */ decodeTerm($constants, [94]);
var count$rule_3 = /* @__PURE__ */ ruleOf("count", [a$]);
var scale_and_rest$rule = /* @__PURE__ */ ruleOf("scale_and_rest", [-1]);
var scale_and_rest$rule_2 = /* @__PURE__ */ ruleOf("scale_and_rest", [-1, 1, 0]);
var tens_words$codes = [95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118];
var tens_words$rows = /* @__PURE__ */ lexicon($constants, 3, 8, tens_words$codes);
var tens_words$index = /* @__PURE__ */ new Index(tens_words$rows, [0]);
var tens$rule = /* @__PURE__ */ ruleOf("tens", []);
var _$ = /* @__PURE__ */ decodeTerm($constants, [119]);
var hyphenated$rule = /* @__PURE__ */ ruleOf("hyphenated", [-1]);
var hyphenated$rule_2 = /* @__PURE__ */ ruleOf("hyphenated", [-1, 0, -2]);
var hundreds$rule = /* @__PURE__ */ ruleOf("hundreds", [0]);
var comma$rule = /* @__PURE__ */ ruleOf("comma", []);
var _$_2 = /* @__PURE__ */ decodeTerm($constants, [120]);
var comma$rule_2 = /* @__PURE__ */ ruleOf("comma", [_$_2]);
var rest$rule = /* @__PURE__ */ ruleOf("rest", [1, 0]);
var later$ = /* @__PURE__ */ decodeTerm($constants, [121]);
var rest$rule_2 = /* @__PURE__ */ ruleOf("rest", [0]);
var hyphenated_or$rule = /* @__PURE__ */ ruleOf(null, [_$]);
var hyphenated_or$rule_2 = /* @__PURE__ */ ruleOf(null, []);
var joiner$rule = /* @__PURE__ */ ruleOf("joiner", []);
var and$ = /* @__PURE__ */ decodeTerm($constants, [122]);
var joiner$rule_2 = /* @__PURE__ */ ruleOf("joiner", [and$]);
var joiner$rule_3 = /* @__PURE__ */ ruleOf("joiner", [0]);
var joiner_or$rule = /* @__PURE__ */ ruleOf(null, [and$]);
var zero$phrase = /* @__PURE__ */ new Phrase(["zero"]);
var small_words$table = /* @__PURE__ */ factTable($symbols, 3, 19, small_words$codes);
var key$place = { slot: 0, path: [0], depth: 3 };
var hundred$phrase = /* @__PURE__ */ new Phrase(["hundred"]);
var minus$phrase = /* @__PURE__ */ new Phrase(["minus"]);
var zeroth$phrase = /* @__PURE__ */ new Phrase(["zeroth"]);
var and$phrase = /* @__PURE__ */ new Phrase(["and"]);
var result$1;
var result$2;
var generate$direction = { root: generate$direct$root, isTrial: true, tokensOf: writtenTokens, isPruned: false };
var n3$ = /* @__PURE__ */ decodeTerm($constants, [43]);
var _meaning_1$ = /* @__PURE__ */ decodeTerm($constants, [123]);
var _meaning_2$ = /* @__PURE__ */ decodeTerm($constants, [124]);
var _meaning_3$ = /* @__PURE__ */ decodeTerm($constants, [125]);
var _meaning_4$ = /* @__PURE__ */ decodeTerm($constants, [126]);
var _meaning_5$ = /* @__PURE__ */ decodeTerm($constants, [127]);
var scaled_1_counted$rule = /* @__PURE__ */ ruleOf("scaled", [2, 1]);
var _meaning_9$ = /* @__PURE__ */ decodeTerm($constants, [128]);
var _meaning_11$ = /* @__PURE__ */ decodeTerm($constants, [129]);
var scale_and_rest_1_counted$rule = /* @__PURE__ */ ruleOf("scale_and_rest", [-1, 2, 0]);
var _meaning_13$ = /* @__PURE__ */ decodeTerm($constants, [130]);
var _meaning_14$ = /* @__PURE__ */ decodeTerm($constants, [131]);
var _meaning_15$ = /* @__PURE__ */ decodeTerm($constants, [132]);
var _meaning_6$ = /* @__PURE__ */ decodeTerm($constants, [133]);
var _meaning_7$ = /* @__PURE__ */ decodeTerm($constants, [134]);
var _meaning_8$ = /* @__PURE__ */ decodeTerm($constants, [135]);
var scaled_2_counted$rule = /* @__PURE__ */ ruleOf("scaled", [1, 2]);
var _meaning_12$ = /* @__PURE__ */ decodeTerm($constants, [136]);
var _meaning_10$ = /* @__PURE__ */ decodeTerm($constants, [137]);
var token$classes = /* @__PURE__ */ tokenClasses("111111111212112113311111111111111111111111111111111111111111111111111111111111111111111111111141111111111111111111111116517");
var wanted$ = [[[-1, 4, 5, -1, 4, 5]]];
var wanted$_2 = [-1, 4, 5, 4, -1, 4, 5];
var wanted$_3 = [-1, 4, 5, -1, 4, 5, -1, 4, 5];
var wanted$_4 = [[[8, 4, 5, 4, 9]]];
var numeral$rule_6 = /* @__PURE__ */ ruleOf("numeral", [null]);
var wanted$_5 = [[[8, 4, 5, 4, 11]]];
var wanted$_6 = [-1, 4, 5, 4, -2, 4, 5];
var wanted$_7 = [-1, 4, 5, 4, 4];
var wanted$_8 = [[[8, 13, 4, 5, 4, 14]]];
var wanted$_9 = [-1, 13, 4, 5, 4, -1, 4, 5];
var wanted$_10 = [[[-1, 4, 5, 4, -2, -1, -3, -4, -2], () => scale_words$rows], [[-1, 4, 5, 4]]];
var positive$rule_3 = /* @__PURE__ */ ruleOf("positive", [null]);
var wanted$_11 = [[[4, 4, 17]]];
var minus$rule_3 = /* @__PURE__ */ ruleOf("minus", [null]);
var wanted$_12 = [[[4, 4, 18]]];
var wanted$_13 = [[[-1, 4, 5, 12, 4, 5, -2, -1, -2, -3], () => small_words$rows], [[-1, 4, 5, 15, 4, 5, -2, -1, -3, -2], () => small_words$rows], [[-1, 4, 5, -2, 4, 5]]];
var below_hundred$rule_3 = /* @__PURE__ */ ruleOf("below_hundred", [null]);
var wanted$_14 = [-1, 4, 5, 4, -2, -3, 4, 5, 5];
var wanted$_15 = [-1, 4, 5, -2, 4, 5, -2, -3, -4, 4, 5, 5, 5];
var scale_words$index_2 = /* @__PURE__ */ new Index(scale_words$rows, [2]);
var scale_words$index_3 = /* @__PURE__ */ new Index(scale_words$rows, [3]);
var small_words$index_2 = /* @__PURE__ */ new Index(small_words$rows, [1]);
var small_words$index_3 = /* @__PURE__ */ new Index(small_words$rows, [2]);
var wanted$_16 = [[[-1, 8, 4, 5, 5, 12, 4, 5, -2, -1, -2, -3], () => tens_words$rows], [[-1, 8, 4, 5, 5, 15, 4, 5, -2, -1, -3, -2], () => tens_words$rows], [[-1, 8, 4, 5, 5, -2, 4, 5]]];
var tens_and_units$rule_3 = /* @__PURE__ */ ruleOf("tens_and_units", [null]);
var tens_and_units$rule_4 = /* @__PURE__ */ ruleOf("tens_and_units", [2]);
var wanted$_17 = [-1, -2, 4, 5, 5, 4, -3, -4, 4, 5, 5];
var wanted$_18 = [[[20, -1, 4, 5, 5, 4, -2, -1, -2, -3], () => small_words$rows], [[20, -1, 4, 5, 5, 4]]];
var count$rule_4 = /* @__PURE__ */ ruleOf("count", [null]);
var wanted$_19 = [23, -1, 4, 5, 5, 4, -1, 4, 5];
var wanted$_20 = [[[-1, 38, 4, 5, 5, 4, 94]]];
var wanted$_21 = [20, -1, 4, 5, 5, 4, -1, 4, 5];
var wanted$_22 = [[[-1, -2, 8, 4, 5, 5, 5, 12, 4, 5, -3, -2, -1, -3, -4], () => scale_words$rows], [[-1, -2, 8, 4, 5, 5, 5, 15, 4, 5, -3, -2, -1, -4, -3], () => scale_words$rows], [[-1, -2, 8, 4, 5, 5, 5, -3, 4, 5]]];
var scale_and_rest_1$rule = /* @__PURE__ */ ruleOf("scale_and_rest", [null]);
var wanted$_23 = [[[-1, -2, -3, 4, 5, 5, 5, 4, -4, -2, -1, -4, -5], () => scale_words$rows], [[-1, -2, -3, 4, 5, 5, 5, 4]]];
var scale_and_rest_1$rule_2 = /* @__PURE__ */ ruleOf("scale_and_rest", [null, 1, 0]);
var wanted$_24 = [-1, -2, -3, 4, 5, 5, 5, -1, -2, 4, 5, 5, -3, 4, 5];
var wanted$_25 = [-1, -2, -3, 4, 5, 5, 5, -1, -2, 4, 5, 5, 4];
var tens_words$index_2 = /* @__PURE__ */ new Index(tens_words$rows, [1]);
var tens_words$index_3 = /* @__PURE__ */ new Index(tens_words$rows, [2]);
var wanted$_26 = [[[-1, -2, 4, 5, 5, 4, -3], [{ class: "atom" }]]];
var hyphenated$rule_3 = /* @__PURE__ */ ruleOf("hyphenated", [null]);
var wanted$_27 = [[[-1, -2, 4, 5, 5, 4, -1], [{ class: "any" }]]];
var wanted$_28 = [[[-1, -2, 4, 5, 5, -1, 4, 5, -2], [{ class: "any" }]]];
var hyphenated$rule_4 = /* @__PURE__ */ ruleOf("hyphenated", [null, 0, null]);
var wanted$_29 = [-1, -2, 4, 5, 5, -1, 4, 5, 4];
var wanted$_30 = [[[4, 4, 120]]];
var comma$rule_3 = /* @__PURE__ */ ruleOf("comma", [null]);
var wanted$_31 = [[[4, 4, 119]]];
var hyphenated_or$rule_3 = /* @__PURE__ */ ruleOf(null, [null]);
var wanted$_32 = [-1, 4, 5, -2, 4, 5, -2, -3, 4, 5, 5];
var wanted$_33 = [[[4, 4, 122]]];
var joiner$rule_4 = /* @__PURE__ */ ruleOf("joiner", [null]);
var wanted$_34 = [];
var wanted$_35 = [[[-1, 8, 4, 5, 5, 12, -2, 4, 5, 5, -3, -2, -1, -3, -4], () => scale_words$rows], [[-1, 8, 4, 5, 5, 15, -2, 4, 5, 5, -3, -2, -1, -4, -3], () => scale_words$rows], [[-1, 8, 4, 5, 5, -2, -3, 4, 5, 5]]];
var wanted$_36 = [[[-1, -2, 4, 5, 5, -3, 4, 5, -4, -3, -1, -4, -5], () => scale_words$rows], [[-1, -2, 4, 5, 5, -3, 4, 5]]];
var wanted$_37 = [-1, -2, 4, 5, 5, -1, 4, 5, -2, 4, 5];
var n20$ = /* @__PURE__ */ decodeTerm($constants, [95]);
var n10$ = /* @__PURE__ */ decodeTerm($constants, [64]);
var number$ = /* @__PURE__ */ decodeTerm($constants, [144]);
var integer$ = /* @__PURE__ */ decodeTerm($constants, [148]);
var _arguments$ = /* @__PURE__ */ decodeTerm($constants, [10, 38, 139]);
var _arguments$_2 = /* @__PURE__ */ decodeTerm($constants, [16, 20, 139]);
var n10000$ = /* @__PURE__ */ decodeTerm($constants, [149]);
var n1000000000000000000$ = /* @__PURE__ */ decodeTerm($constants, [150]);
var atom$ = /* @__PURE__ */ decodeTerm($constants, [151]);
var _arguments$_3 = /* @__PURE__ */ decodeTerm($constants, [10, 23, 139]);
// generate(Meaning, Words) :- numeral(Meaning, Words, []).
function generate$join(waiter, fact) {
  const table = waiter.table;
  append(table, generate$rule, waiter, fact, null);
}
function generate$expand(table, a) {
  // generate(Meaning, Words) :- numeral(Meaning, Words, []).
  {
    const item_ = item(generate$join, true, table, null, null);
    for (let fact_ = wait(guard(numeral$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      generate$join(item_, fact_);
    }
  }
}
var generate$relation = { id: 0, name: "", expand: generate$expand };
// numeral(Meaning, S0, S) :- nonvar(Meaning), numeral(american, Meaning, S0, S).
function numeral$join(waiter, fact) {
  const table = waiter.table;
  derive(table, numeral$rule, waiter, fact, null);
}
function numeral$expand(table, a) {
  // numeral(Meaning, S0, S) :- nonvar(Meaning), numeral(american, Meaning, S0, S).
  attempt_: {
    if (!isNonvar(a)) break attempt_;
    const item_ = item(numeral$join, true, table, null, null);
    for (let fact_ = wait(guard(numeral$relation_2, american$, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral$join(item_, fact_);
    }
  }
  undo(null);
  // numeral(Meaning, S0, S) :- nonvar(Meaning), numeral(british, Meaning, S0, S).
  attempt__3: {
    if (!isNonvar(a)) break attempt__3;
    const item__2 = item(numeral$join, true, table, null, null);
    for (let fact__2 = wait(guard(numeral$relation_2, british$, a), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      numeral$join(item__2, fact__2);
    }
  }
  undo(null);
}
var numeral$relation = { id: 1, name: "numeral//1", expand: numeral$expand };
// numeral(Style, N, S0, S) :- integer(N), minus(Style, S0, S1), plus(N, Size, 0), positive(Style, cardinal, Size, S1, S).
function numeral$join_2(waiter, fact) {
  const table = waiter.table;
  derive(table, numeral$rule_4, waiter, fact, null);
}
// numeral(Style, N, S0, S) :- integer(N), minus(Style, S0, S1), plus(N, Size, 0), positive(Style, cardinal, Size, S1, S).
function numeral$join_3(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Style_ = waiter.b;
  const Size_ = fresh();
  if (!sumOf(N_, Size_, n0$)) return;
  const Size__2 = settle(Size_);
  const item_ = item(numeral$join_2, true, table, waiter, fact);
  for (let fact_ = wait(guard(positive$relation, Style_, cardinal$, Size__2), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    numeral$join_2(item_, fact_);
  }
}
function numeral$expand_2(table, a, b) {
  // numeral(_, 0, S0, S) :- S0 = [zero|S].
  attempt_: {
    if (b !== n0$) break attempt_;
    derive(table, numeral$rule_2, null, null, null);
  }
  // numeral(loose, 0, S0, S) :- S0 = [nought|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (b !== n0$) break attempt__2;
    derive(table, numeral$rule_3, null, null, null);
  }
  // numeral(Style, N, S0, S) :- positive(Style, cardinal, N, S0, S).
  {
    const item_ = item(numeral$join, true, table, null, null);
    for (let fact_ = wait(guard(positive$relation, a, cardinal$, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral$join(item_, fact_);
    }
  }
  // numeral(Style, N, S0, S) :- integer(N), minus(Style, S0, S1), plus(N, Size, 0), positive(Style, cardinal, Size, S1, S).
  attempt__5: {
    if (!isInteger(b)) break attempt__5;
    const item__2 = item(numeral$join_3, true, table, null, null, b, a);
    const mark_ = trail;
    for (let fact__2 = wait(guard(minus$relation, a), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      numeral$join_3(item__2, fact__2);
      undo(mark_);
    }
  }
  undo(null);
  // numeral(_, ordinal(0), S0, S) :- S0 = [zeroth|S].
  attempt__7: {
    if (b !== ordinal$) break attempt__7;
    derive(table, numeral$rule_5, null, null, null);
  }
  // numeral(Style, ordinal(N), S0, S) :- positive(Style, ordinal, N, S0, S).
  attempt__8: {
    if (b.tag !== 13) break attempt__8;
    const N_ = b.a;
    const item__3 = item(numeral$join, true, table, null, null);
    for (let fact__3 = wait(guard(positive$relation, a, ordinal$_2, N_), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      numeral$join(item__3, fact__3);
    }
  }
}
var numeral$relation_2 = { id: 2, name: "numeral//2", expand: numeral$expand_2 };
// positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
function positive$join(waiter, fact) {
  const table = waiter.table;
  derive(table, positive$rule, waiter, fact, null);
}
// positive(loose, ordinal, N, S0, S) :- scale_1(ordinal, _, Word, N), S0 = [Word|S].
function positive$join_2(waiter, fact) {
  const table = waiter.table;
  const Word_ = fact.a;
  derive(table, positive$rule_2, waiter, fact, [Word_]);
}
function positive$expand(table, a, b, c) {
  // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
  {
    const item_ = item(positive$join, true, table, null, null);
    for (let fact_ = wait(guard(below_hundred$relation, a, b, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      positive$join(item_, fact_);
    }
  }
  // positive(Style, Kind, N, S0, S) :- scaled_1(Style, first, Kind, _, N, S0, S).
  {
    const item__2 = item(positive$join, true, table, null, null);
    for (let fact__2 = wait(guard(scaled_1$relation, a, first$, b, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      positive$join(item__2, fact__2);
    }
  }
  // positive(loose, ordinal, N, S0, S) :- scale_1(ordinal, _, Word, N), S0 = [Word|S].
  attempt__5: {
    if (a !== loose$) break attempt__5;
    if (b !== ordinal$_2) break attempt__5;
    const item__3 = item(positive$join_2, false, table, null, null);
    for (let fact__3 = wait(guard(scale_1$relation, ordinal$_2, c), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      positive$join_2(item__3, fact__3);
    }
  }
}
var positive$relation = { id: 3, name: "positive//3", expand: positive$expand };
function minus$expand(table, a) {
  // minus(_, S0, S) :- S0 = [minus|S].
  {
    derive(table, minus$rule, null, null, null);
  }
  // minus(loose, S0, S) :- S0 = [negative|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    derive(table, minus$rule_2, null, null, null);
  }
}
var minus$relation = { id: 4, name: "minus//1", expand: minus$expand };
// below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
function below_hundred$join(waiter, fact) {
  const table = waiter.table;
  const Word_ = fact.a;
  derive(table, below_hundred$rule, waiter, fact, [Word_]);
}
// below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
function below_hundred$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Tens_ = waiter.b;
  const Units_ = waiter.c;
  const value_ = constant(addNumbers(evaluate(Tens_), evaluate(Units_)));
  if (value_ !== N_) return;
  derive(table, below_hundred$rule_2, waiter, fact, null);
}
function below_hundred$expand(table, a, b, c) {
  // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
  {
    const item_ = item(below_hundred$join, false, table, null, null);
    for (let fact_ = wait(guard(small$relation, b, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      below_hundred$join(item_, fact_);
    }
  }
  // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
  attempt__3: {
    if (!isInteger(c)) break attempt__3;
    if (!(evaluate(c) >= 20)) break attempt__3;
    if (!(evaluate(c) < 100)) break attempt__3;
    const value_ = constant(modulo(evaluate(c), 10));
    const value__2 = constant(subtractNumbers(evaluate(c), evaluate(value_)));
    const item__2 = item(below_hundred$join_2, true, table, null, null, c, value__2, value_);
    for (let fact__2 = wait(guard(tens_and_units$relation, a, b, value__2, value_), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      below_hundred$join_2(item__2, fact__2);
    }
  }
  undo(null);
}
var below_hundred$relation = { id: 5, name: "below_hundred//3", expand: below_hundred$expand };
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_1(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
function scaled_1$join(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Count_ = waiter.b;
  const Scale_ = waiter.c;
  const Rest_ = waiter.d;
  const value_ = constant(addNumbers(multiplyNumbers(evaluate(Count_), evaluate(Scale_)), evaluate(Rest_)));
  if (value_ !== N_) return;
  derive(table, scaled_1$rule, waiter, fact, null);
}
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_1(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
function scaled_1$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Scale_ = waiter.b;
  const Style_ = waiter.c;
  const Kind_ = waiter.d[0];
  const Size_ = waiter.d[1];
  const Count_ = waiter.d[2];
  const value_ = constant(modulo(evaluate(N_), evaluate(Scale_)));
  const term_ = intern(2, "", Scale_, value_, null);
  const item_ = item(scaled_1$join, true, table, waiter, fact, N_, Count_, Scale_, value_);
  for (let fact_ = wait(guard(scale_and_rest$relation, Style_, Kind_, Size_, term_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join(item_, fact_);
  }
}
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_1(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
function scaled_1$join_3(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Style_ = waiter.b;
  const Place_ = waiter.c;
  const Kind_ = waiter.d;
  const Scale_ = fact.a;
  const Size_ = fact.b;
  const value_ = constant(quotient(evaluate(N_), evaluate(Scale_)));
  const item_ = item(scaled_1$join_2, true, table, waiter, fact, N_, Scale_, Style_, [Kind_, Size_, value_]);
  for (let fact_ = wait(guard(count$relation, Style_, Place_, Size_, value_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join_2(item_, fact_);
  }
}
function scaled_1$expand(table, a, b, c, d) {
  // scaled_1(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_1(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
  attempt_: {
    if (!isInteger(d)) break attempt_;
    const item_ = item(scaled_1$join_3, false, table, null, null, d, a, b, c);
    for (let fact_ = wait(guard(scale_of_1$relation, a, d), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_1$join_3(item_, fact_);
    }
  }
  undo(null);
}
var scaled_1$relation = { id: 6, name: "scaled//5", expand: scaled_1$expand };
function scale_1$expand(table, a, b) {
  // scale_1(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(scale_words$index, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== b) break attempt__2;
        const Word_ = row_[2];
        append(table, scale_1$rule, null, null, null, Word_);
      }
    }
  }
  // scale_1(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(scale_words$index, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== b) break attempt__4;
        const Word__2 = row__2[3];
        append(table, scale_1$rule, null, null, null, Word__2);
      }
    }
  }
}
var scale_1$relation = { id: 7, name: "scale/4", expand: scale_1$expand };
function small$expand(table, a, b) {
  // small(cardinal, Word, N) :- small_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(small_words$index, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== b) break attempt__2;
        const Word_ = row_[1];
        append(table, small$rule, null, null, null, Word_);
      }
    }
  }
  // small(ordinal, Word, N) :- small_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(small_words$index, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== b) break attempt__4;
        const Word__2 = row__2[2];
        append(table, small$rule, null, null, null, Word__2);
      }
    }
  }
}
var small$relation = { id: 8, name: "small/3", expand: small$expand };
// tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
function tens_and_units$join(waiter, fact) {
  const table = waiter.table;
  const Word_ = fact.a;
  derive(table, tens_and_units$rule, waiter, fact, [Word_]);
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
function tens_and_units$join_2(waiter, fact) {
  const table = waiter.table;
  derive(table, tens_and_units$rule_2, waiter, fact, null);
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
function tens_and_units$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const First_ = waiter.b;
  const Second_ = fact.a;
  const item_ = item(tens_and_units$join_2, true, table, waiter, fact);
  for (let fact_ = wait(guard(hyphenated$relation, Style_, First_, Second_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units$join_2(item_, fact_);
  }
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
function tens_and_units$join_4(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Units_ = waiter.b;
  const Style_ = waiter.c;
  const First_ = fact.a;
  const item_ = item(tens_and_units$join_3, false, table, waiter, fact, Style_, First_);
  for (let fact_ = wait(guard(small$relation, Kind_, Units_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units$join_3(item_, fact_);
  }
}
function tens_and_units$expand(table, a, b, c, d) {
  // tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
  attempt_: {
    if (d !== n0$) break attempt_;
    const item_ = item(tens_and_units$join, false, table, null, null);
    for (let fact_ = wait(guard(tens$relation, b, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      tens_and_units$join(item_, fact_);
    }
  }
  // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
  {
    const item__2 = item(tens_and_units$join_4, false, table, null, null, b, d, a);
    for (let fact__2 = wait(guard(tens$relation, cardinal$, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      tens_and_units$join_4(item__2, fact__2);
    }
  }
}
var tens_and_units$relation = { id: 9, name: "tens_and_units//4", expand: tens_and_units$expand };
function scale_of_1$expand(table, a, b) {
  // scale_of_1(_, N, 100, hundred) :- N >= 100, N < 1000.
  attempt_: {
    if (!(evaluate(b) >= 100)) break attempt_;
    if (!(evaluate(b) < 1e3)) break attempt_;
    derive(table, scale_of_1$rule, null, null, null, n100$, hundred$);
  }
  // scale_of_1(loose, N, 100, hundred) :- N >= 1000, N < 10000.
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (!(evaluate(b) >= 1e3)) break attempt__2;
    if (!(evaluate(b) < 1e4)) break attempt__2;
    derive(table, scale_of_1$rule, null, null, null, n100$, hundred$);
  }
  // scale_of_1(_, N, 1000, large) :- N >= 1000, N < 1000000.
  attempt__3: {
    if (!(evaluate(b) >= 1e3)) break attempt__3;
    if (!(evaluate(b) < 1e6)) break attempt__3;
    derive(table, scale_of_1$rule, null, null, null, n1000$, large$);
  }
  // scale_of_1(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
  attempt__4: {
    if (!(evaluate(b) >= 1e6)) break attempt__4;
    if (!(evaluate(b) < 1e9)) break attempt__4;
    derive(table, scale_of_1$rule, null, null, null, n1000000$, large$);
  }
  // scale_of_1(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
  attempt__5: {
    if (!(evaluate(b) >= 1e9)) break attempt__5;
    if (!(evaluate(b) < 1e12)) break attempt__5;
    derive(table, scale_of_1$rule, null, null, null, n1000000000$, large$);
  }
  // scale_of_1(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
  attempt__6: {
    if (!(evaluate(b) >= 1e12)) break attempt__6;
    if (!(evaluate(b) < 1e15)) break attempt__6;
    derive(table, scale_of_1$rule, null, null, null, n1000000000000$, large$);
  }
  // scale_of_1(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
  attempt__7: {
    if (!(evaluate(b) >= 1e15)) break attempt__7;
    if (!(evaluate(b) < 1000000000000000000n)) break attempt__7;
    derive(table, scale_of_1$rule, null, null, null, n1000000000000000$, large$);
  }
}
var scale_of_1$relation = { id: 10, name: "scale_of/4", expand: scale_of_1$expand };
// count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
function count$join(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Word_ = fact.a;
  if (!(evaluate(N_) < 10)) return;
  derive(table, count$rule, waiter, fact, [Word_]);
}
// count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
function count$join_2(waiter, fact) {
  const table = waiter.table;
  derive(table, count$rule_2, waiter, fact, null);
}
// count(loose, first, hundred, N, S0, S) :- below_hundred(loose, cardinal, N, S0, S), N > 10, N mod 10 > 0.
function count$join_3(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  if (!(evaluate(N_) > 10)) return;
  if (!(modulo(evaluate(N_), 10) > 0)) return;
  derive(table, count$rule_2, waiter, fact, null);
}
function count$expand(table, a, b, c, d) {
  // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  attempt_: {
    if (c !== hundred$) break attempt_;
    const item_ = item(count$join, false, table, null, null, d);
    for (let fact_ = wait(guard(small$relation, cardinal$, d), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      count$join(item_, fact_);
    }
  }
  // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
  attempt__3: {
    if (c !== large$) break attempt__3;
    const item__2 = item(count$join_2, true, table, null, null);
    for (let fact__2 = wait(guard(below_hundred$relation, a, cardinal$, d), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      count$join_2(item__2, fact__2);
    }
  }
  // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
  attempt__5: {
    if (c !== large$) break attempt__5;
    const item__3 = item(count$join_2, true, table, null, null);
    for (let fact__3 = wait(guard(hundreds$relation, a, b, d), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      count$join_2(item__3, fact__3);
    }
  }
  // count(loose, first, _, 1, S0, S) :- S0 = [a|S].
  attempt__7: {
    if (a !== loose$) break attempt__7;
    if (b !== first$) break attempt__7;
    if (d !== n1$) break attempt__7;
    derive(table, count$rule_3, null, null, null);
  }
  // count(loose, first, hundred, N, S0, S) :- below_hundred(loose, cardinal, N, S0, S), N > 10, N mod 10 > 0.
  attempt__8: {
    if (a !== loose$) break attempt__8;
    if (b !== first$) break attempt__8;
    if (c !== hundred$) break attempt__8;
    const item__4 = item(count$join_3, true, table, null, null, d);
    for (let fact__4 = wait(guard(below_hundred$relation, loose$, cardinal$, d), item__4); fact__4 !== null && fact__4.delivered; fact__4 = fact__4.next) {
      count$join_3(item__4, fact__4);
    }
  }
}
var count$relation = { id: 11, name: "count//4", expand: count$expand };
// scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale_2(Kind, Size, Word, Scale), S0 = [Word|S].
function scale_and_rest$join(waiter, fact) {
  const table = waiter.table;
  const Word_ = fact.a;
  derive(table, scale_and_rest$rule, waiter, fact, [Word_]);
}
// scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
function scale_and_rest$join_2(waiter, fact) {
  const table = waiter.table;
  const Rest_ = waiter.a;
  const Scale_ = waiter.b;
  const Word_ = waiter.c;
  if (!(evaluate(Rest_) < evaluate(Scale_))) return;
  derive(table, scale_and_rest$rule_2, waiter, fact, [Word_]);
}
// scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
function scale_and_rest$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Rest_ = waiter.c;
  const Scale_ = waiter.d[0];
  const Word_ = waiter.d[1];
  const item_ = item(scale_and_rest$join_2, true, table, waiter, fact, Rest_, Scale_, Word_);
  for (let fact_ = wait(guard(rest$relation, Style_, Kind_, Rest_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest$join_2(item_, fact_);
  }
}
// scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
function scale_and_rest$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Size_ = waiter.b;
  const Kind_ = waiter.c;
  const Rest_ = waiter.d[0];
  const Scale_ = waiter.d[1];
  const Word_ = fact.a;
  const item_ = item(scale_and_rest$join_3, true, table, waiter, fact, Style_, Kind_, Rest_, [Scale_, Word_]);
  for (let fact_ = wait(guard(comma$relation, Style_, Size_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest$join_3(item_, fact_);
  }
}
function scale_and_rest$expand(table, a, b, c, d) {
  // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale_2(Kind, Size, Word, Scale), S0 = [Word|S].
  attempt_: {
    const Scale_ = d.a;
    if (d.b !== n0$) break attempt_;
    const item_ = item(scale_and_rest$join, false, table, null, null);
    for (let fact_ = wait(guard(scale_2$relation, b, c, Scale_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest$join(item_, fact_);
    }
  }
  // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
  {
    const Scale__2 = d.a;
    const Rest_ = d.b;
    const item__2 = item(scale_and_rest$join_4, false, table, null, null, a, c, b, [Rest_, Scale__2]);
    for (let fact__2 = wait(guard(scale_2$relation, cardinal$, c, Scale__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest$join_4(item__2, fact__2);
    }
  }
}
var scale_and_rest$relation = { id: 12, name: "scale_and_rest//5", expand: scale_and_rest$expand };
function tens$expand(table, a, b) {
  // tens(cardinal, Word, N) :- tens_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(tens_words$index, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== b) break attempt__2;
        const Word_ = row_[1];
        append(table, tens$rule, null, null, null, Word_);
      }
    }
  }
  // tens(ordinal, Word, N) :- tens_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(tens_words$index, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== b) break attempt__4;
        const Word__2 = row__2[2];
        append(table, tens$rule, null, null, null, Word__2);
      }
    }
  }
}
var tens$relation = { id: 13, name: "tens/3", expand: tens$expand };
// hyphenated(loose, First, Second, S0, S) :- hyphenated_or(S1, S2), S0 = [First|S1], S2 = [Second|S].
function hyphenated$join(waiter, fact) {
  const table = waiter.table;
  const First_ = waiter.a;
  const Second_ = waiter.b;
  derive(table, hyphenated$rule_2, waiter, fact, [First_, Second_]);
}
function hyphenated$expand(table, a, b, c) {
  // hyphenated(_, First, Second, S0, S) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
  attempt_: {
    const term_ = intern(5, "[|]", c, NIL, null);
    const term__2 = intern(5, "[|]", b, term_, null);
    const Word_ = fresh();
    if (!joinAtoms(term__2, _$, Word_)) break attempt_;
    const Word__2 = settle(Word_);
    if (!isAtom(Word__2)) break attempt_;
    derive(table, hyphenated$rule, null, null, [Word__2]);
  }
  undo(null);
  // hyphenated(loose, First, Second, S0, S) :- hyphenated_or(S1, S2), S0 = [First|S1], S2 = [Second|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    const item_ = item(hyphenated$join, true, table, null, null, b, c);
    for (let fact_ = wait(guard(hyphenated_or$relation), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hyphenated$join(item_, fact_);
    }
  }
}
var hyphenated$relation = { id: 14, name: "hyphenated//3", expand: hyphenated$expand };
// hundreds(Style, Place, N, S0, S) :- scaled_2(Style, Place, cardinal, 100, N, S0, S).
function hundreds$join(waiter, fact) {
  const table = waiter.table;
  append(table, hundreds$rule, waiter, fact, null);
}
function hundreds$expand(table, a, b, c) {
  // hundreds(Style, Place, N, S0, S) :- scaled_2(Style, Place, cardinal, 100, N, S0, S).
  {
    const term_ = intern(2, "", n100$, c, null);
    const item_ = item(hundreds$join, true, table, null, null);
    for (let fact_ = wait(guard(scaled_2$relation, a, b, cardinal$, term_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hundreds$join(item_, fact_);
    }
  }
}
var hundreds$relation = { id: 15, name: "hundreds//3", expand: hundreds$expand };
function scale_2$expand(table, a, b, c) {
  // scale_2(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(scale_words$index, c);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== c) break attempt__2;
        if (row_[1] !== b) break attempt__2;
        const Word_ = row_[2];
        append(table, scale_1$rule, null, null, null, Word_);
      }
    }
  }
  // scale_2(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(scale_words$index, c);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== c) break attempt__4;
        if (row__2[1] !== b) break attempt__4;
        const Word__2 = row__2[3];
        append(table, scale_1$rule, null, null, null, Word__2);
      }
    }
  }
}
var scale_2$relation = { id: 16, name: "scale/4", expand: scale_2$expand };
function comma$expand(table, a, b) {
  // comma(_, _, S0, S) :- S0 = S.
  {
    derive(table, comma$rule, null, null, null);
  }
  // comma(loose, large, S0, S) :- S0 = [','|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (b !== large$) break attempt__2;
    derive(table, comma$rule_2, null, null, null);
  }
}
var comma$relation = { id: 17, name: "comma//2", expand: comma$expand };
// rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
function rest$join(waiter, fact) {
  const table = waiter.table;
  derive(table, rest$rule, waiter, fact, null);
}
// rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
function rest$join_2(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const N_ = waiter.c;
  const item_ = item(rest$join, true, table, waiter, fact);
  for (let fact_ = wait(guard(below_hundred$relation, Style_, Kind_, N_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    rest$join(item_, fact_);
  }
}
// rest(Style, Kind, N, S0, S) :- scaled_1(Style, later, Kind, _, N, S0, S).
function rest$join_3(waiter, fact) {
  const table = waiter.table;
  derive(table, rest$rule_2, waiter, fact, null);
}
function rest$expand(table, a, b, c) {
  // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
  {
    const item_ = item(rest$join_2, true, table, null, null, a, b, c);
    for (let fact_ = wait(guard(joiner$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      rest$join_2(item_, fact_);
    }
  }
  // rest(Style, Kind, N, S0, S) :- scaled_1(Style, later, Kind, _, N, S0, S).
  {
    const item__2 = item(rest$join_3, true, table, null, null);
    for (let fact__2 = wait(guard(scaled_1$relation, a, later$, b, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      rest$join_3(item__2, fact__2);
    }
  }
}
var rest$relation = { id: 18, name: "rest//3", expand: rest$expand };
function hyphenated_or$expand(table) {
  // hyphenated_or(S1, S2) :- S1 = [-|S2].
  {
    derive(table, hyphenated_or$rule, null, null, null);
  }
  // hyphenated_or(S1, S2) :- S1 = S2.
  {
    derive(table, hyphenated_or$rule_2, null, null, null);
  }
}
var hyphenated_or$relation = { id: 19, name: "hyphenated_or//0", expand: hyphenated_or$expand };
// scaled_2(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_2(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
function scaled_2$join(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Scale_ = waiter.b;
  const Style_ = waiter.c;
  const Place_ = waiter.d[0];
  const Kind_ = waiter.d[1];
  const Size_ = fact.a;
  const value_ = constant(quotient(evaluate(N_), evaluate(Scale_)));
  const item_ = item(scaled_1$join_2, true, table, waiter, fact, N_, Scale_, Style_, [Kind_, Size_, value_]);
  for (let fact_ = wait(guard(count$relation, Style_, Place_, Size_, value_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join_2(item_, fact_);
  }
}
function scaled_2$expand(table, a, b, c, d) {
  // scaled_2(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of_2(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Co ...
  attempt_: {
    const Scale_ = d.a;
    const N_ = d.b;
    if (!isInteger(N_)) break attempt_;
    const item_ = item(scaled_2$join, false, table, null, null, N_, Scale_, a, [b, c]);
    for (let fact_ = wait(guard(scale_of_2$relation, a, N_, Scale_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_2$join(item_, fact_);
    }
  }
  undo(null);
}
var scaled_2$relation = { id: 20, name: "scaled//5", expand: scaled_2$expand };
// joiner(loose, S0, S) :- joiner_or(S0, S).
function joiner$join(waiter, fact) {
  const table = waiter.table;
  append(table, joiner$rule_3, waiter, fact, null);
}
function joiner$expand(table, a) {
  // joiner(american, S0, S) :- S0 = S.
  attempt_: {
    if (a !== american$) break attempt_;
    append(table, joiner$rule, null, null, null);
  }
  // joiner(british, S0, S) :- S0 = [and|S].
  attempt__2: {
    if (a !== british$) break attempt__2;
    append(table, joiner$rule_2, null, null, null);
  }
  // joiner(loose, S0, S) :- joiner_or(S0, S).
  attempt__3: {
    if (a !== loose$) break attempt__3;
    const item_ = item(joiner$join, true, table, null, null);
    for (let fact_ = wait(guard(joiner_or$relation), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      joiner$join(item_, fact_);
    }
  }
}
var joiner$relation = { id: 21, name: "joiner//1", expand: joiner$expand };
function scale_of_2$expand(table, a, b, c) {
  // scale_of_2(_, N, 100, hundred) :- N >= 100, N < 1000.
  attempt_: {
    if (c !== n100$) break attempt_;
    if (!(evaluate(b) >= 100)) break attempt_;
    if (!(evaluate(b) < 1e3)) break attempt_;
    derive(table, scale_of_1$rule, null, null, null, hundred$);
  }
  // scale_of_2(loose, N, 100, hundred) :- N >= 1000, N < 10000.
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (c !== n100$) break attempt__2;
    if (!(evaluate(b) >= 1e3)) break attempt__2;
    if (!(evaluate(b) < 1e4)) break attempt__2;
    derive(table, scale_of_1$rule, null, null, null, hundred$);
  }
  // scale_of_2(_, N, 1000, large) :- N >= 1000, N < 1000000.
  attempt__3: {
    if (c !== n1000$) break attempt__3;
    if (!(evaluate(b) >= 1e3)) break attempt__3;
    if (!(evaluate(b) < 1e6)) break attempt__3;
    derive(table, scale_of_1$rule, null, null, null, large$);
  }
  // scale_of_2(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
  attempt__4: {
    if (c !== n1000000$) break attempt__4;
    if (!(evaluate(b) >= 1e6)) break attempt__4;
    if (!(evaluate(b) < 1e9)) break attempt__4;
    derive(table, scale_of_1$rule, null, null, null, large$);
  }
  // scale_of_2(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
  attempt__5: {
    if (c !== n1000000000$) break attempt__5;
    if (!(evaluate(b) >= 1e9)) break attempt__5;
    if (!(evaluate(b) < 1e12)) break attempt__5;
    derive(table, scale_of_1$rule, null, null, null, large$);
  }
  // scale_of_2(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
  attempt__6: {
    if (c !== n1000000000000$) break attempt__6;
    if (!(evaluate(b) >= 1e12)) break attempt__6;
    if (!(evaluate(b) < 1e15)) break attempt__6;
    derive(table, scale_of_1$rule, null, null, null, large$);
  }
  // scale_of_2(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
  attempt__7: {
    if (c !== n1000000000000000$) break attempt__7;
    if (!(evaluate(b) >= 1e15)) break attempt__7;
    if (!(evaluate(b) < 1000000000000000000n)) break attempt__7;
    derive(table, scale_of_1$rule, null, null, null, large$);
  }
}
var scale_of_2$relation = { id: 22, name: "scale_of/4", expand: scale_of_2$expand };
function joiner_or$expand(table) {
  // joiner_or(S0, S) :- S0 = S.
  {
    derive(table, hyphenated_or$rule_2, null, null, null);
  }
  // joiner_or(S0, S) :- S0 = [and|S].
  {
    derive(table, joiner_or$rule, null, null, null);
  }
}
var joiner_or$relation = { id: 23, name: "joiner_or//0", expand: joiner_or$expand };
function tens_words$direct(given_1) {
  rule3_: {
    // tens_words(20, twenty, twentieth).
    if (!(given_1 === 20)) break rule3_;
    result$1 = "twenty";
    return 0;
  }
  rule4_: {
    // tens_words(30, thirty, thirtieth).
    if (!(given_1 === 30)) break rule4_;
    result$1 = "thirty";
    return 0;
  }
  rule5_: {
    // tens_words(40, forty, fortieth).
    if (!(given_1 === 40)) break rule5_;
    result$1 = "forty";
    return 0;
  }
  rule6_: {
    // tens_words(50, fifty, fiftieth).
    if (!(given_1 === 50)) break rule6_;
    result$1 = "fifty";
    return 0;
  }
  rule7_: {
    // tens_words(60, sixty, sixtieth).
    if (!(given_1 === 60)) break rule7_;
    result$1 = "sixty";
    return 0;
  }
  rule8_: {
    // tens_words(70, seventy, seventieth).
    if (!(given_1 === 70)) break rule8_;
    result$1 = "seventy";
    return 0;
  }
  rule9_: {
    // tens_words(80, eighty, eightieth).
    if (!(given_1 === 80)) break rule9_;
    result$1 = "eighty";
    return 0;
  }
  {
    // tens_words(90, ninety, ninetieth).
    if (!(given_1 === 90)) return -1;
    result$1 = "ninety";
    return 0;
  }
}
function tens_and_units$direct(S_0, Tens_1, Units_2) {
  if (S_0 >= mostWritten) asked(S_0, Tens_1, Units_2);
  rule3_: {
    // tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
    if (!(Units_2 === 0)) break rule3_;
    if (tens_words$direct(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    words[S_0] = Word_4;
    return S_0 + 1;
  }
  {
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (tens_words$direct(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    const rows_5 = small_words$table.rowsWith(key$place, Units_2);
    if (!(rows_5.length > 0)) return -1;
    // hyphenated(_, First, Second, S0, S) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
    const row_6 = rows_5[0];
    const Word_7 = row_6[1];
    const term_9 = cell(Word_4, cell(Word_7, EMPTY_LIST));
    const Word_10 = joinedList(term_9, "-");
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (!(typeof Word_10 === "string")) return -1;
    words[S_0] = Word_10;
    return S_0 + 1;
  }
}
function below_hundred$direct(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_5 = row_4[1];
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function scale_of$direct(N_1) {
  rule3_: {
    // scale_of(_, N, 100, hundred) :- N >= 100, N < 1000.
    if (N_1 < 100) break rule3_;
    if (!(N_1 < 1e3)) break rule3_;
    result$1 = 100;
    result$2 = "hundred";
    return 0;
  }
  rule4_: {
    // scale_of(_, N, 1000, large) :- N >= 1000, N < 1000000.
    if (N_1 < 1e3) break rule4_;
    if (!(N_1 < 1e6)) break rule4_;
    result$1 = 1e3;
    result$2 = "large";
    return 0;
  }
  rule5_: {
    // scale_of(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
    if (N_1 < 1e6) break rule5_;
    if (!(N_1 < 1e9)) break rule5_;
    result$1 = 1e6;
    result$2 = "large";
    return 0;
  }
  rule6_: {
    // scale_of(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
    if (N_1 < 1e9) break rule6_;
    if (!(N_1 < 1e12)) break rule6_;
    result$1 = 1e9;
    result$2 = "large";
    return 0;
  }
  rule7_: {
    // scale_of(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
    if (N_1 < 1e12) break rule7_;
    if (!(N_1 < 1e15)) break rule7_;
    result$1 = 1e12;
    result$2 = "large";
    return 0;
  }
  {
    // scale_of(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
    if (N_1 < 1e15) return -1;
    if (!(N_1 < 1000000000000000000n)) return -1;
    result$1 = 1e15;
    result$2 = "large";
    return 0;
  }
}
function below_hundred$direct_2(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_5 = row_4[1];
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function count$direct_2(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  if (!(N_1 < 10)) return -1;
  const rows_3 = small_words$table.rowsWith(key$place, N_1);
  if (!(rows_3.length > 0)) return -1;
  const row_4 = rows_3[0];
  const Word_5 = row_4[1];
  words[S_0] = Word_5;
  return S_0 + 1;
}
function count$direct_4(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  if (!(N_1 < 10)) return -1;
  const rows_3 = small_words$table.rowsWith(key$place, N_1);
  if (!(rows_3.length > 0)) return -1;
  const row_4 = rows_3[0];
  const Word_5 = row_4[1];
  words[S_0] = Word_5;
  return S_0 + 1;
}
function scale_words$direct(given_1, given_2) {
  rule3_: {
    // scale_words(100, hundred, hundred, hundredth).
    if (!(given_1 === 100)) break rule3_;
    if (!(given_2 === "hundred")) return -1;
    result$1 = "hundred";
    return 0;
  }
  rule4_: {
    // scale_words(1000, large, thousand, thousandth).
    if (!(given_1 === 1e3)) break rule4_;
    if (!(given_2 === "large")) return -1;
    result$1 = "thousand";
    return 0;
  }
  rule5_: {
    // scale_words(1000000, large, million, millionth).
    if (!(given_1 === 1e6)) break rule5_;
    if (!(given_2 === "large")) return -1;
    result$1 = "million";
    return 0;
  }
  rule6_: {
    // scale_words(1000000000, large, billion, billionth).
    if (!(given_1 === 1e9)) break rule6_;
    if (!(given_2 === "large")) return -1;
    result$1 = "billion";
    return 0;
  }
  rule7_: {
    // scale_words(1000000000000, large, trillion, trillionth).
    if (!(given_1 === 1e12)) break rule7_;
    if (!(given_2 === "large")) return -1;
    result$1 = "trillion";
    return 0;
  }
  {
    // scale_words(1000000000000000, large, quadrillion, quadrillionth).
    if (!(given_1 === 1e15)) return -1;
    if (!(given_2 === "large")) return -1;
    result$1 = "quadrillion";
    return 0;
  }
}
function scaled$direct_3(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_3$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_3(S_0, Size_4, Count_5, depth + 1);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_2(S_6, Size_4, Scale_3, Rest_7, depth + 1);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function* scaled$direct_3$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = yield count$direct_3$deep(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = yield scale_and_rest$direct_2$deep(S_6, Size_4, Scale_3, Rest_7);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function rest$direct(S_0, N_1, depth) {
  if (depth > 200) return runDeep(rest$direct$deep(S_0, N_1));
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    const S_3 = below_hundred$direct_2(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return scaled$direct_3(S_0, N_1, depth + 1);
  }
}
function* rest$direct$deep(S_0, N_1) {
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    const S_3 = below_hundred$direct_2(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return yield scaled$direct_3$deep(S_0, N_1);
  }
}
function scale_and_rest$direct(S_0, Rest_1, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct$deep(S_0, Rest_1));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Rest_1);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_1 === 0)) break rule3_;
    words[S_0] = hundred$phrase;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_1 < 100)) return -1;
    words[S_0] = hundred$phrase;
    return rest$direct(S_0 + 1, Rest_1, depth + 1);
  }
}
function* scale_and_rest$direct$deep(S_0, Rest_1) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Rest_1);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_1 === 0)) break rule3_;
    words[S_0] = hundred$phrase;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_1 < 100)) return -1;
    words[S_0] = hundred$phrase;
    return yield rest$direct$deep(S_0 + 1, Rest_1);
  }
}
function scaled$direct_4(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_4$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_4(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = scale_and_rest$direct(S_4, Rest_5, depth + 1);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function* scaled$direct_4$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_4(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = yield scale_and_rest$direct$deep(S_4, Rest_5);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function hundreds$direct_2(S_0, N_1, depth) {
  if (depth > 200) return runDeep(hundreds$direct_2$deep(S_0, N_1));
  step("hundreds//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return scaled$direct_4(S_0, N_1, depth + 1);
}
function* hundreds$direct_2$deep(S_0, N_1) {
  step("hundreds//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return yield scaled$direct_4$deep(S_0, N_1);
}
function count$direct_3(S_0, given_1, N_2, depth) {
  if (depth > 200) return runDeep(count$direct_3$deep(S_0, given_1, N_2));
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_2(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return hundreds$direct_2(S_0, N_2, depth + 1);
    }
  }
}
function* count$direct_3$deep(S_0, given_1, N_2) {
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_2(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return yield hundreds$direct_2$deep(S_0, N_2);
    }
  }
}
function scale_and_rest$direct_2(S_0, Size_1, Scale_2, Rest_3, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct_2$deep(S_0, Size_1, Scale_2, Rest_3));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return rest$direct(S_0 + 1, Rest_3, depth + 1);
  }
}
function* scale_and_rest$direct_2$deep(S_0, Size_1, Scale_2, Rest_3) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return yield rest$direct$deep(S_0 + 1, Rest_3);
  }
}
function scaled$direct_2(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_2(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = scale_and_rest$direct(S_4, Rest_5, 0);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function hundreds$direct(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return scaled$direct_2(S_0, N_1);
}
function count$direct(S_0, given_1, N_2) {
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_2(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return hundreds$direct(S_0, N_2);
    }
  }
}
function scaled$direct(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_2(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct(S_0, N_1);
  }
}
function scaled$direct_5(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_2(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct_2(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct_2(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct_5(S_0, N_1);
  }
}
function tens_words$direct_2(given_1) {
  rule3_: {
    // tens_words(20, twenty, twentieth).
    if (!(given_1 === 20)) break rule3_;
    result$1 = "twentieth";
    return 0;
  }
  rule4_: {
    // tens_words(30, thirty, thirtieth).
    if (!(given_1 === 30)) break rule4_;
    result$1 = "thirtieth";
    return 0;
  }
  rule5_: {
    // tens_words(40, forty, fortieth).
    if (!(given_1 === 40)) break rule5_;
    result$1 = "fortieth";
    return 0;
  }
  rule6_: {
    // tens_words(50, fifty, fiftieth).
    if (!(given_1 === 50)) break rule6_;
    result$1 = "fiftieth";
    return 0;
  }
  rule7_: {
    // tens_words(60, sixty, sixtieth).
    if (!(given_1 === 60)) break rule7_;
    result$1 = "sixtieth";
    return 0;
  }
  rule8_: {
    // tens_words(70, seventy, seventieth).
    if (!(given_1 === 70)) break rule8_;
    result$1 = "seventieth";
    return 0;
  }
  rule9_: {
    // tens_words(80, eighty, eightieth).
    if (!(given_1 === 80)) break rule9_;
    result$1 = "eightieth";
    return 0;
  }
  {
    // tens_words(90, ninety, ninetieth).
    if (!(given_1 === 90)) return -1;
    result$1 = "ninetieth";
    return 0;
  }
}
function tens_and_units$direct_2(S_0, Tens_1, Units_2) {
  if (S_0 >= mostWritten) asked(S_0, Tens_1, Units_2);
  rule3_: {
    // tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
    if (!(Units_2 === 0)) break rule3_;
    if (tens_words$direct_2(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    words[S_0] = Word_4;
    return S_0 + 1;
  }
  {
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (tens_words$direct(Tens_1) < 0) return -1;
    const First_5 = result$1;
    const rows_6 = small_words$table.rowsWith(key$place, Units_2);
    if (!(rows_6.length > 0)) return -1;
    // hyphenated(_, First, Second, S0, S) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
    const row_7 = rows_6[0];
    const Word_9 = row_7[2];
    const term_10 = cell(First_5, cell(Word_9, EMPTY_LIST));
    const Word_11 = joinedList(term_10, "-");
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (!(typeof Word_11 === "string")) return -1;
    words[S_0] = Word_11;
    return S_0 + 1;
  }
}
function below_hundred$direct_3(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_6 = row_4[2];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_2(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function scale_words$direct_2(given_1, given_2) {
  rule3_: {
    // scale_words(100, hundred, hundred, hundredth).
    if (!(given_1 === 100)) break rule3_;
    if (!(given_2 === "hundred")) return -1;
    result$1 = "hundredth";
    return 0;
  }
  rule4_: {
    // scale_words(1000, large, thousand, thousandth).
    if (!(given_1 === 1e3)) break rule4_;
    if (!(given_2 === "large")) return -1;
    result$1 = "thousandth";
    return 0;
  }
  rule5_: {
    // scale_words(1000000, large, million, millionth).
    if (!(given_1 === 1e6)) break rule5_;
    if (!(given_2 === "large")) return -1;
    result$1 = "millionth";
    return 0;
  }
  rule6_: {
    // scale_words(1000000000, large, billion, billionth).
    if (!(given_1 === 1e9)) break rule6_;
    if (!(given_2 === "large")) return -1;
    result$1 = "billionth";
    return 0;
  }
  rule7_: {
    // scale_words(1000000000000, large, trillion, trillionth).
    if (!(given_1 === 1e12)) break rule7_;
    if (!(given_2 === "large")) return -1;
    result$1 = "trillionth";
    return 0;
  }
  {
    // scale_words(1000000000000000, large, quadrillion, quadrillionth).
    if (!(given_1 === 1e15)) return -1;
    if (!(given_2 === "large")) return -1;
    result$1 = "quadrillionth";
    return 0;
  }
}
function below_hundred$direct_4(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_6 = row_4[2];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_2(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function scaled$direct_7(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_7$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_3(S_0, Size_4, Count_5, 0);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_3(S_6, Size_4, Scale_3, Rest_7, depth + 1);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function* scaled$direct_7$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_3(S_0, Size_4, Count_5, 0);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = yield scale_and_rest$direct_3$deep(S_6, Size_4, Scale_3, Rest_7);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function rest$direct_2(S_0, N_1, depth) {
  if (depth > 200) return runDeep(rest$direct_2$deep(S_0, N_1));
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    const S_3 = below_hundred$direct_4(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return scaled$direct_7(S_0, N_1, depth + 1);
  }
}
function* rest$direct_2$deep(S_0, N_1) {
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    const S_3 = below_hundred$direct_4(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return yield scaled$direct_7$deep(S_0, N_1);
  }
}
function scale_and_rest$direct_3(S_0, Size_1, Scale_2, Rest_3, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct_3$deep(S_0, Size_1, Scale_2, Rest_3));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct_2(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_6 = result$1;
    words[S_0] = Word_6;
    return rest$direct_2(S_0 + 1, Rest_3, depth + 1);
  }
}
function* scale_and_rest$direct_3$deep(S_0, Size_1, Scale_2, Rest_3) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct_2(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_6 = result$1;
    words[S_0] = Word_6;
    return yield rest$direct_2$deep(S_0 + 1, Rest_3);
  }
}
function scaled$direct_6(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_3(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct_3(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct_3(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct_6(S_0, N_1);
  }
}
function tens_and_units$direct_3(S_0, Tens_1, Units_2) {
  if (S_0 >= mostWritten) asked(S_0, Tens_1, Units_2);
  rule3_: {
    // tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
    if (!(Units_2 === 0)) break rule3_;
    if (tens_words$direct(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    words[S_0] = Word_4;
    return S_0 + 1;
  }
  {
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (tens_words$direct(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    const rows_5 = small_words$table.rowsWith(key$place, Units_2);
    if (!(rows_5.length > 0)) return -1;
    // hyphenated(_, First, Second, S0, S) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
    const row_6 = rows_5[0];
    const Word_7 = row_6[1];
    const term_9 = cell(Word_4, cell(Word_7, EMPTY_LIST));
    const Word_10 = joinedList(term_9, "-");
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (!(typeof Word_10 === "string")) return -1;
    words[S_0] = Word_10;
    return S_0 + 1;
  }
}
function below_hundred$direct_5(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_5 = row_4[1];
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_3(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function scale_of$direct_2(N_1) {
  rule3_: {
    // scale_of(_, N, 100, hundred) :- N >= 100, N < 1000.
    if (N_1 < 100) break rule3_;
    if (!(N_1 < 1e3)) break rule3_;
    result$1 = 100;
    result$2 = "hundred";
    return 0;
  }
  rule4_: {
    // scale_of(_, N, 1000, large) :- N >= 1000, N < 1000000.
    if (N_1 < 1e3) break rule4_;
    if (!(N_1 < 1e6)) break rule4_;
    result$1 = 1e3;
    result$2 = "large";
    return 0;
  }
  rule5_: {
    // scale_of(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
    if (N_1 < 1e6) break rule5_;
    if (!(N_1 < 1e9)) break rule5_;
    result$1 = 1e6;
    result$2 = "large";
    return 0;
  }
  rule6_: {
    // scale_of(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
    if (N_1 < 1e9) break rule6_;
    if (!(N_1 < 1e12)) break rule6_;
    result$1 = 1e9;
    result$2 = "large";
    return 0;
  }
  rule7_: {
    // scale_of(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
    if (N_1 < 1e12) break rule7_;
    if (!(N_1 < 1e15)) break rule7_;
    result$1 = 1e12;
    result$2 = "large";
    return 0;
  }
  {
    // scale_of(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
    if (N_1 < 1e15) return -1;
    if (!(N_1 < 1000000000000000000n)) return -1;
    result$1 = 1e15;
    result$2 = "large";
    return 0;
  }
}
function below_hundred$direct_6(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_5 = row_4[1];
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_3(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function count$direct_6(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  if (!(N_1 < 10)) return -1;
  const rows_3 = small_words$table.rowsWith(key$place, N_1);
  if (!(rows_3.length > 0)) return -1;
  const row_4 = rows_3[0];
  const Word_5 = row_4[1];
  words[S_0] = Word_5;
  return S_0 + 1;
}
function count$direct_8(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  if (!(N_1 < 10)) return -1;
  const rows_3 = small_words$table.rowsWith(key$place, N_1);
  if (!(rows_3.length > 0)) return -1;
  const row_4 = rows_3[0];
  const Word_5 = row_4[1];
  words[S_0] = Word_5;
  return S_0 + 1;
}
function scaled$direct_10(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_10$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_7(S_0, Size_4, Count_5, depth + 1);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_5(S_6, Size_4, Scale_3, Rest_7, depth + 1);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function* scaled$direct_10$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = yield count$direct_7$deep(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = yield scale_and_rest$direct_5$deep(S_6, Size_4, Scale_3, Rest_7);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function rest$direct_3(S_0, N_1, depth) {
  if (depth > 200) return runDeep(rest$direct_3$deep(S_0, N_1));
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    words[S_0] = and$phrase;
    const S_3 = below_hundred$direct_6(S_0 + 1, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return scaled$direct_10(S_0, N_1, depth + 1);
  }
}
function* rest$direct_3$deep(S_0, N_1) {
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    words[S_0] = and$phrase;
    const S_3 = below_hundred$direct_6(S_0 + 1, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return yield scaled$direct_10$deep(S_0, N_1);
  }
}
function scale_and_rest$direct_4(S_0, Rest_1, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct_4$deep(S_0, Rest_1));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Rest_1);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_1 === 0)) break rule3_;
    words[S_0] = hundred$phrase;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_1 < 100)) return -1;
    words[S_0] = hundred$phrase;
    return rest$direct_3(S_0 + 1, Rest_1, depth + 1);
  }
}
function* scale_and_rest$direct_4$deep(S_0, Rest_1) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Rest_1);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_1 === 0)) break rule3_;
    words[S_0] = hundred$phrase;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_1 < 100)) return -1;
    words[S_0] = hundred$phrase;
    return yield rest$direct_3$deep(S_0 + 1, Rest_1);
  }
}
function scaled$direct_11(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_11$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_8(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = scale_and_rest$direct_4(S_4, Rest_5, depth + 1);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function* scaled$direct_11$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_8(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = yield scale_and_rest$direct_4$deep(S_4, Rest_5);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function hundreds$direct_4(S_0, N_1, depth) {
  if (depth > 200) return runDeep(hundreds$direct_4$deep(S_0, N_1));
  step("hundreds//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return scaled$direct_11(S_0, N_1, depth + 1);
}
function* hundreds$direct_4$deep(S_0, N_1) {
  step("hundreds//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return yield scaled$direct_11$deep(S_0, N_1);
}
function count$direct_7(S_0, given_1, N_2, depth) {
  if (depth > 200) return runDeep(count$direct_7$deep(S_0, given_1, N_2));
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_6(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return hundreds$direct_4(S_0, N_2, depth + 1);
    }
  }
}
function* count$direct_7$deep(S_0, given_1, N_2) {
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_6(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return yield hundreds$direct_4$deep(S_0, N_2);
    }
  }
}
function scale_and_rest$direct_5(S_0, Size_1, Scale_2, Rest_3, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct_5$deep(S_0, Size_1, Scale_2, Rest_3));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return rest$direct_3(S_0 + 1, Rest_3, depth + 1);
  }
}
function* scale_and_rest$direct_5$deep(S_0, Size_1, Scale_2, Rest_3) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return yield rest$direct_3$deep(S_0 + 1, Rest_3);
  }
}
function scaled$direct_9(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (N_1 < 100) return -1;
  if (!(N_1 < 1e3)) return -1;
  const Count_3 = quotient(N_1, 100);
  const S_4 = count$direct_6(S_0, Count_3);
  if (S_4 < 0) return -1;
  const Rest_5 = modulo(N_1, 100);
  const S_6 = scale_and_rest$direct_4(S_4, Rest_5, 0);
  if (S_6 < 0) return -1;
  const N_7 = addNumbers(multiplyNumbers(Count_3, 100), Rest_5);
  if (!(N_1 === N_7)) return -1;
  return S_6;
}
function hundreds$direct_3(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // hundreds(Style, Place, N, S0, S) :- scaled(Style, Place, cardinal, 100, N, S0, S).
  return scaled$direct_9(S_0, N_1);
}
function count$direct_5(S_0, given_1, N_2) {
  step("count//4");
  if (S_0 >= mostWritten) asked(S_0, given_1, N_2);
  rule3_: {
    // count(_, _, hundred, N, S0, S) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
    if (!(given_1 === "hundred")) break rule3_;
    if (!(N_2 < 10)) return -1;
    const rows_4 = small_words$table.rowsWith(key$place, N_2);
    if (!(rows_4.length > 0)) return -1;
    const row_5 = rows_4[0];
    const Word_6 = row_5[1];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
    if (!(given_1 === "large")) return -1;
    rule7_: {
      const S_8 = below_hundred$direct_6(S_0, N_2);
      if (S_8 < 0) break rule7_;
      return S_8;
    }
    {
      // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
      return hundreds$direct_3(S_0, N_2);
    }
  }
}
function scaled$direct_8(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_5(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_5(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct_4(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct_5(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct_8(S_0, N_1);
  }
}
function scaled$direct_12(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_5(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_5(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct_5(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct_6(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct_12(S_0, N_1);
  }
}
function tens_and_units$direct_4(S_0, Tens_1, Units_2) {
  if (S_0 >= mostWritten) asked(S_0, Tens_1, Units_2);
  rule3_: {
    // tens_and_units(_, Kind, Tens, 0, S0, S) :- tens(Kind, Word, Tens), S0 = [Word|S].
    if (!(Units_2 === 0)) break rule3_;
    if (tens_words$direct_2(Tens_1) < 0) return -1;
    const Word_4 = result$1;
    words[S_0] = Word_4;
    return S_0 + 1;
  }
  {
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (tens_words$direct(Tens_1) < 0) return -1;
    const First_5 = result$1;
    const rows_6 = small_words$table.rowsWith(key$place, Units_2);
    if (!(rows_6.length > 0)) return -1;
    // hyphenated(_, First, Second, S0, S) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
    const row_7 = rows_6[0];
    const Word_9 = row_7[2];
    const term_10 = cell(First_5, cell(Word_9, EMPTY_LIST));
    const Word_11 = joinedList(term_10, "-");
    // tens_and_units(Style, Kind, Tens, Units, S0, S) :- tens(cardinal, First, Tens), small(Kind, Second, Units), hyphenated(Style, First, Second, S0, S).
    if (!(typeof Word_11 === "string")) return -1;
    words[S_0] = Word_11;
    return S_0 + 1;
  }
}
function below_hundred$direct_7(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_6 = row_4[2];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_4(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function below_hundred$direct_8(S_0, N_1) {
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // below_hundred(_, Kind, N, S0, S) :- small(Kind, Word, N), S0 = [Word|S].
    const rows_3 = small_words$table.rowsWith(key$place, N_1);
    if (!(rows_3.length > 0)) break rule3_;
    const row_4 = rows_3[0];
    const Word_6 = row_4[2];
    words[S_0] = Word_6;
    return S_0 + 1;
  }
  {
    // below_hundred(Style, Kind, N, S0, S) :- integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units, tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units.
    if (!isWhole(N_1)) return -1;
    if (N_1 < 20) return -1;
    if (!(N_1 < 100)) return -1;
    const Units_7 = modulo(N_1, 10);
    const Tens_8 = subtractNumbers(N_1, Units_7);
    const S_9 = tens_and_units$direct_4(S_0, Tens_8, Units_7);
    if (S_9 < 0) return -1;
    const N_10 = addNumbers(Tens_8, Units_7);
    if (!(N_1 === N_10)) return -1;
    return S_9;
  }
}
function scaled$direct_14(S_0, N_1, depth) {
  if (depth > 200) return runDeep(scaled$direct_14$deep(S_0, N_1));
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_7(S_0, Size_4, Count_5, 0);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_6(S_6, Size_4, Scale_3, Rest_7, depth + 1);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function* scaled$direct_14$deep(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_7(S_0, Size_4, Count_5, 0);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = yield scale_and_rest$direct_6$deep(S_6, Size_4, Scale_3, Rest_7);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function rest$direct_4(S_0, N_1, depth) {
  if (depth > 200) return runDeep(rest$direct_4$deep(S_0, N_1));
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    words[S_0] = and$phrase;
    const S_3 = below_hundred$direct_8(S_0 + 1, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return scaled$direct_14(S_0, N_1, depth + 1);
  }
}
function* rest$direct_4$deep(S_0, N_1) {
  step("rest//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
    words[S_0] = and$phrase;
    const S_3 = below_hundred$direct_8(S_0 + 1, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // rest(Style, Kind, N, S0, S) :- scaled(Style, later, Kind, _, N, S0, S).
    return yield scaled$direct_14$deep(S_0, N_1);
  }
}
function scale_and_rest$direct_6(S_0, Size_1, Scale_2, Rest_3, depth) {
  if (depth > 200) return runDeep(scale_and_rest$direct_6$deep(S_0, Size_1, Scale_2, Rest_3));
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct_2(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_6 = result$1;
    words[S_0] = Word_6;
    return rest$direct_4(S_0 + 1, Rest_3, depth + 1);
  }
}
function* scale_and_rest$direct_6$deep(S_0, Size_1, Scale_2, Rest_3) {
  step("scale_and_rest//5");
  if (S_0 >= mostWritten) asked(S_0, Size_1, Scale_2, Rest_3);
  rule3_: {
    // scale_and_rest(_, Kind, Size, Scale, 0, S0, S) :- scale(Kind, Size, Word, Scale), S0 = [Word|S].
    if (!(Rest_3 === 0)) break rule3_;
    if (scale_words$direct_2(Scale_2, Size_1) < 0) return -1;
    const Word_5 = result$1;
    words[S_0] = Word_5;
    return S_0 + 1;
  }
  {
    // scale_and_rest(Style, Kind, Size, Scale, Rest, S0, S) :- scale(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale, S0 = [Word|S1].
    if (!(Rest_3 < Scale_2)) return -1;
    if (scale_words$direct(Scale_2, Size_1) < 0) return -1;
    const Word_6 = result$1;
    words[S_0] = Word_6;
    return yield rest$direct_4$deep(S_0 + 1, Rest_3);
  }
}
function scaled$direct_13(S_0, N_1) {
  step("scaled//5");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  // scaled(Style, Place, Kind, Scale, N, S0, S) :- integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, count(Style, Place, Size, Count, S0, S1), Rest is N mod Scale, scale_and_rest(Style, Kind, Size, Scale, Rest, S1, S), N is Count* ...
  if (!isWhole(N_1)) return -1;
  if (scale_of$direct_2(N_1) < 0) return -1;
  const Scale_3 = result$1;
  const Size_4 = result$2;
  const Count_5 = quotient(N_1, Scale_3);
  const S_6 = count$direct_5(S_0, Size_4, Count_5);
  if (S_6 < 0) return -1;
  const Rest_7 = modulo(N_1, Scale_3);
  const S_8 = scale_and_rest$direct_6(S_6, Size_4, Scale_3, Rest_7, 0);
  if (S_8 < 0) return -1;
  const N_9 = addNumbers(multiplyNumbers(Count_5, Scale_3), Rest_7);
  if (!(N_1 === N_9)) return -1;
  return S_8;
}
function positive$direct_6(S_0, N_1) {
  step("positive//3");
  if (S_0 >= mostWritten) asked(S_0, N_1);
  rule3_: {
    // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
    const S_3 = below_hundred$direct_7(S_0, N_1);
    if (S_3 < 0) break rule3_;
    return S_3;
  }
  {
    // positive(Style, Kind, N, S0, S) :- scaled(Style, first, Kind, _, N, S0, S).
    return scaled$direct_13(S_0, N_1);
  }
}
function numeral$direct_2(S_0, N_1, next, from) {
  if (isDue()) return numeral$direct_2.bind(null, S_0, N_1, next, from);
  if (S_0 >= mostWritten) asked(S_0, N_1);
  const mark1_ = changeCount;
  switch (from) {
    case 0:
      rule3_: {
        // numeral(_, 0, S0, S) :- S0 = [zero|S].
        if (!(N_1 === 0)) break rule3_;
        words[S_0] = zero$phrase;
        const slot4_ = reserve(mark1_);
        const step5_ = next(S_0 + 1);
        if (!isBackAt(slot4_, step5_)) return fillChoice(slot4_, numeral$direct_2.bind(null, S_0, N_1, next, 2), step5_);
        break rule3_;
      }
    case 1:
      rule6_: {
        // numeral(Style, N, S0, S) :- positive(Style, cardinal, N, S0, S).
        const S_3 = positive$direct(S_0, N_1);
        if (S_3 < 0) break rule6_;
        const slot7_ = reserve(mark1_);
        const step8_ = next(S_3);
        if (!isBackAt(slot7_, step8_)) return fillChoice(slot7_, numeral$direct_2.bind(null, S_0, N_1, next, 2), step8_);
        break rule6_;
      }
    case 2:
      rule9_: {
        // numeral(Style, N, S0, S) :- integer(N), minus(Style, S0, S1), plus(N, Size, 0), positive(Style, cardinal, Size, S1, S).
        if (!isWhole(N_1)) break rule9_;
        const Size_4 = subtractNumbers(wholeOf("plus/3", 0), wholeOf("plus/3", N_1));
        words[S_0] = minus$phrase;
        const S_5 = positive$direct_2(S_0 + 1, Size_4);
        if (S_5 < 0) return;
        return next(S_5);
      }
    case 3: {
      // numeral(_, ordinal(0), S0, S) :- S0 = [zeroth|S].
      if (!(typeof N_1 === "object" && N_1.functor === "ordinal" && N_1.args.length === 1)) return;
      const part_6 = N_1.args[0];
      rule13_: {
        if (!(part_6 === 0)) break rule13_;
        words[S_0] = zeroth$phrase;
        return next(S_0 + 1);
      }
      {
        // numeral(Style, ordinal(N), S0, S) :- positive(Style, ordinal, N, S0, S).
        const S_7 = positive$direct_3(S_0, part_6);
        if (S_7 < 0) return;
        return next(S_7);
      }
    }
  }
}
function numeral$direct_3(S_0, N_1, next, from) {
  if (isDue()) return numeral$direct_3.bind(null, S_0, N_1, next, from);
  if (S_0 >= mostWritten) asked(S_0, N_1);
  const mark1_ = changeCount;
  switch (from) {
    case 0:
      rule3_: {
        // numeral(_, 0, S0, S) :- S0 = [zero|S].
        if (!(N_1 === 0)) break rule3_;
        words[S_0] = zero$phrase;
        const slot4_ = reserve(mark1_);
        const step5_ = next(S_0 + 1);
        if (!isBackAt(slot4_, step5_)) return fillChoice(slot4_, numeral$direct_3.bind(null, S_0, N_1, next, 2), step5_);
        break rule3_;
      }
    case 1:
      rule6_: {
        // numeral(Style, N, S0, S) :- positive(Style, cardinal, N, S0, S).
        const S_3 = positive$direct_4(S_0, N_1);
        if (S_3 < 0) break rule6_;
        const slot7_ = reserve(mark1_);
        const step8_ = next(S_3);
        if (!isBackAt(slot7_, step8_)) return fillChoice(slot7_, numeral$direct_3.bind(null, S_0, N_1, next, 2), step8_);
        break rule6_;
      }
    case 2:
      rule9_: {
        // numeral(Style, N, S0, S) :- integer(N), minus(Style, S0, S1), plus(N, Size, 0), positive(Style, cardinal, Size, S1, S).
        if (!isWhole(N_1)) break rule9_;
        const Size_4 = subtractNumbers(wholeOf("plus/3", 0), wholeOf("plus/3", N_1));
        words[S_0] = minus$phrase;
        const S_5 = positive$direct_5(S_0 + 1, Size_4);
        if (S_5 < 0) return;
        return next(S_5);
      }
    case 3: {
      // numeral(_, ordinal(0), S0, S) :- S0 = [zeroth|S].
      if (!(typeof N_1 === "object" && N_1.functor === "ordinal" && N_1.args.length === 1)) return;
      const part_6 = N_1.args[0];
      rule13_: {
        if (!(part_6 === 0)) break rule13_;
        words[S_0] = zeroth$phrase;
        return next(S_0 + 1);
      }
      {
        // numeral(Style, ordinal(N), S0, S) :- positive(Style, ordinal, N, S0, S).
        const S_7 = positive$direct_6(S_0, part_6);
        if (S_7 < 0) return;
        return next(S_7);
      }
    }
  }
}
function numeral$direct(S_0, Meaning_1, next, from) {
  if (isDue()) return numeral$direct.bind(null, S_0, Meaning_1, next, from);
  if (S_0 >= mostWritten) asked(S_0, Meaning_1);
  const mark1_ = changeCount;
  switch (from) {
    case 0:
      rule3_: {
        // numeral(Meaning, S0, S) :- nonvar(Meaning), numeral(american, Meaning, S0, S).
        const slot4_ = reserve(mark1_);
        const step5_ = numeral$direct_2(S_0, Meaning_1, next, 0);
        if (!isBackAt(slot4_, step5_)) return fillChoice(slot4_, numeral$direct.bind(null, S_0, Meaning_1, next, 1), step5_);
        break rule3_;
      }
    case 1: {
      // numeral(Meaning, S0, S) :- nonvar(Meaning), numeral(british, Meaning, S0, S).
      return numeral$direct_3(S_0, Meaning_1, next, 0);
    }
  }
}
function generate$direct(S_0, Meaning_1, next) {
  if (isDue()) return generate$direct.bind(null, S_0, Meaning_1, next);
  // generate(Meaning, From, To) :- numeral(Meaning, From, To).
  return numeral$direct(S_0, Meaning_1, next, 0);
}
function generate$direct$root(given, next) {
  return generate$direct(0, given, next);
}
// parse(Given, Words) :- 'numeral counted'(V__blank_11, Words, [], Given, Left_1), '$spent'(Left_1).
function parse$join(waiter, fact) {
  const table = waiter.table;
  const Left_1_ = fact.a;
  if (!isSpent(Left_1_)) return;
  derive(table, generate$rule, waiter, fact, null);
}
function parse$expand(table, a) {
  // parse(Given, Words) :- 'numeral counted'(V__blank_11, Words, [], Given, Left_1), '$spent'(Left_1).
  {
    const item_ = item(parse$join, true, table, null, null);
    const mark_ = trail;
    for (let fact_ = wait(guard(numeral_counted$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      parse$join(item_, fact_);
      undo(mark_);
    }
  }
}
var parse$relation = { id: 24, name: "", expand: parse$expand };
// 'numeral counted'(V__blank_13, S0, S, Left_0, Left_1) :- 'numeral counted'(loose, V__blank_14, S0, S, Left_0, Left_1).
function numeral_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_1_ = fact.a;
  derive(table, numeral$rule, waiter, fact, null, Left_1_);
}
function numeral_counted$expand(table, a) {
  // 'numeral counted'(V__blank_13, S0, S, Left_0, Left_1) :- 'numeral counted'(loose, V__blank_14, S0, S, Left_0, Left_1).
  {
    const item_ = item(numeral_counted$join, true, table, null, null);
    for (let fact_ = wait(guard(numeral_counted$relation_2, loose$, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral_counted$join(item_, fact_);
    }
  }
}
var numeral_counted$relation = { id: 25, name: "numeral//1", expand: numeral_counted$expand };
// 'numeral counted'(Style, V__blank_20, S0, S, Left_0, Left_1) :- 'positive counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
function numeral_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Left_1_ = fact.b;
  derive(table, numeral$rule, waiter, fact, null, Left_1_);
}
// 'numeral counted'(Style, V__blank_22, S0, S, Left_0, Left_3) :- '$spend'(Left_0, 1, Left_1), 'minus counted'(Style, S0, S1, Left_1, Left_2), 'positive counted'(Style, cardinal, Size, S1, S, Left_2, Left_3), plus(N, Size, 0), integer(N).
function numeral_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Size_ = fact.a;
  const Left_3_ = fact.b;
  const N_ = fresh();
  if (!sumOf(N_, Size_, n0$)) return;
  const N__2 = settle(N_);
  if (!isInteger(N__2)) return;
  derive(table, numeral$rule_4, waiter, fact, null, Left_3_);
}
// 'numeral counted'(Style, V__blank_22, S0, S, Left_0, Left_3) :- '$spend'(Left_0, 1, Left_1), 'minus counted'(Style, S0, S1, Left_1, Left_2), 'positive counted'(Style, cardinal, Size, S1, S, Left_2, Left_3), plus(N, Size, 0), integer(N).
function numeral_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Left_2_ = fact.a;
  const item_ = item(numeral_counted$join_3, true, table, waiter, fact);
  const mark_ = trail;
  for (let fact_ = wait(guard(positive_counted$relation, Style_, cardinal$, Left_2_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    numeral_counted$join_3(item_, fact_);
    undo(mark_);
  }
}
function numeral_counted$expand_2(table, a, b) {
  // 'numeral counted'(_, V__blank_16, S0, S, Left_0, Left_0) :- S0 = [zero|S].
  {
    derive(table, numeral$rule_2, null, null, null, b);
  }
  // 'numeral counted'(loose, V__blank_18, S0, S, Left_0, Left_0) :- S0 = [nought|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    derive(table, numeral$rule_3, null, null, null, b);
  }
  // 'numeral counted'(Style, V__blank_20, S0, S, Left_0, Left_1) :- 'positive counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
  {
    const item_ = item(numeral_counted$join_2, true, table, null, null);
    for (let fact_ = wait(guard(positive_counted$relation, a, cardinal$, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral_counted$join_2(item_, fact_);
    }
  }
  // 'numeral counted'(Style, V__blank_22, S0, S, Left_0, Left_3) :- '$spend'(Left_0, 1, Left_1), 'minus counted'(Style, S0, S1, Left_1, Left_2), 'positive counted'(Style, cardinal, Size, S1, S, Left_2, Left_3), plus(N, Size, 0), integer(N).
  attempt__5: {
    const Left_1_ = fresh();
    if (!spendWords(b, n1$, Left_1_)) break attempt__5;
    const Left_1__2 = settle(Left_1_);
    const item__2 = item(numeral_counted$join_4, true, table, null, null, a);
    for (let fact__2 = wait(guard(minus_counted$relation, a, Left_1__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      numeral_counted$join_4(item__2, fact__2);
    }
  }
  undo(null);
  // 'numeral counted'(_, V__blank_24, S0, S, Left_0, Left_0) :- S0 = [zeroth|S].
  {
    derive(table, numeral$rule_5, null, null, null, b);
  }
  // 'numeral counted'(Style, V__blank_26, S0, S, Left_0, Left_1) :- 'positive counted'(Style, ordinal, N, S0, S, Left_0, Left_1).
  {
    const item__3 = item(numeral_counted$join_2, true, table, null, null);
    for (let fact__3 = wait(guard(positive_counted$relation, a, ordinal$_2, b), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      numeral_counted$join_2(item__3, fact__3);
    }
  }
}
var numeral_counted$relation_2 = { id: 26, name: "numeral//2", expand: numeral_counted$expand_2 };
// 'positive counted'(Style, Kind, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, Kind, N, S0, S, Left_0, Left_1).
function positive_counted$join(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_1_ = fact.b;
  derive(table, positive$rule, waiter, fact, null, N_, Left_1_);
}
// 'positive counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'scaled_1 counted'(Style, first, Kind, _, N, S0, S, Left_1, Left_2).
function positive_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.b;
  const Left_2_ = fact.c;
  derive(table, positive$rule, waiter, fact, null, N_, Left_2_);
}
// 'positive counted'(loose, ordinal, N, S0, S, Left_0, Left_0) :- scale_1(ordinal, _, Word, N), S0 = [Word|S].
function positive_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Word_ = fact.b;
  const N_ = fact.c;
  derive(table, positive$rule_2, waiter, fact, [Word_], N_, Left_0_);
}
function positive_counted$expand(table, a, b, c) {
  // 'positive counted'(Style, Kind, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, Kind, N, S0, S, Left_0, Left_1).
  {
    const item_ = item(positive_counted$join, true, table, null, null);
    for (let fact_ = wait(guard(below_hundred_counted$relation, a, b, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      positive_counted$join(item_, fact_);
    }
  }
  // 'positive counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'scaled_1 counted'(Style, first, Kind, _, N, S0, S, Left_1, Left_2).
  attempt__3: {
    const Left_1_ = fresh();
    if (!spendWords(c, n1$, Left_1_)) break attempt__3;
    const Left_1__2 = settle(Left_1_);
    const item__2 = item(positive_counted$join_2, true, table, null, null);
    for (let fact__2 = wait(guard(scaled_1_counted$relation, a, first$, b, Left_1__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      positive_counted$join_2(item__2, fact__2);
    }
  }
  undo(null);
  // 'positive counted'(loose, ordinal, N, S0, S, Left_0, Left_0) :- scale_1(ordinal, _, Word, N), S0 = [Word|S].
  attempt__5: {
    if (a !== loose$) break attempt__5;
    if (b !== ordinal$_2) break attempt__5;
    const item__3 = item(positive_counted$join_3, false, table, null, null, c);
    for (let fact__3 = wait(guard(scale_1$relation_2, ordinal$_2), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      positive_counted$join_3(item__3, fact__3);
    }
  }
}
var positive_counted$relation = { id: 27, name: "positive//3", expand: positive_counted$expand };
function minus_counted$expand(table, a, b) {
  // 'minus counted'(_, S0, S, Left_0, Left_0) :- S0 = [minus|S].
  {
    derive(table, minus$rule, null, null, null, b);
  }
  // 'minus counted'(loose, S0, S, Left_0, Left_0) :- S0 = [negative|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    derive(table, minus$rule_2, null, null, null, b);
  }
}
var minus_counted$relation = { id: 28, name: "minus//1", expand: minus_counted$expand };
// 'below_hundred counted'(_, Kind, N, S0, S, Left_0, Left_0) :- small(Kind, Word, N), S0 = [Word|S].
function below_hundred_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Word_ = fact.a;
  const N_ = fact.b;
  derive(table, below_hundred$rule, waiter, fact, [Word_], N_, Left_0_);
}
// 'below_hundred counted'(Style, Kind, N, S0, S, Left_0, Left_1) :- 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_1), N is Tens+Units, integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units.
function below_hundred_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Tens_ = fact.a;
  const Units_ = fact.b;
  const Left_1_ = fact.c;
  const value_ = constant(addNumbers(evaluate(Tens_), evaluate(Units_)));
  if (!isInteger(value_)) return;
  if (!(evaluate(value_) >= 20)) return;
  if (!(evaluate(value_) < 100)) return;
  const value__2 = constant(modulo(evaluate(value_), 10));
  if (value__2 !== Units_) return;
  const value__3 = constant(subtractNumbers(evaluate(value_), evaluate(Units_)));
  if (value__3 !== Tens_) return;
  derive(table, below_hundred$rule_2, waiter, fact, null, value_, Left_1_);
}
function below_hundred_counted$expand(table, a, b, c) {
  // 'below_hundred counted'(_, Kind, N, S0, S, Left_0, Left_0) :- small(Kind, Word, N), S0 = [Word|S].
  {
    const item_ = item(below_hundred_counted$join, false, table, null, null, c);
    for (let fact_ = wait(guard(small$relation_2, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      below_hundred_counted$join(item_, fact_);
    }
  }
  // 'below_hundred counted'(Style, Kind, N, S0, S, Left_0, Left_1) :- 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_1), N is Tens+Units, integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units.
  {
    const item__2 = item(below_hundred_counted$join_2, true, table, null, null);
    const mark_ = trail;
    for (let fact__2 = wait(guard(tens_and_units_counted$relation, a, b, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      below_hundred_counted$join_2(item__2, fact__2);
      undo(mark_);
    }
  }
}
var below_hundred_counted$relation = { id: 29, name: "below_hundred//3", expand: below_hundred_counted$expand };
// 'scaled_1 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'count_1 counted'(Style, Place, Meaning_1, Meaning_2, S0, S1, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 1', Meaning_1, Size), '$blur'(Left_0, 3, '$meaning 2', Me ...
function scaled_1_counted$join(waiter, fact) {
  const table = waiter.table;
  const Count_ = waiter.a;
  const N_ = waiter.b;
  const Scale_ = waiter.c;
  const Rest_ = waiter.d[0];
  const Left_4_ = waiter.d[1];
  const value_ = constant(quotient(evaluate(N_), evaluate(Scale_)));
  if (value_ !== Count_) return;
  const value__2 = constant(modulo(evaluate(N_), evaluate(Scale_)));
  if (value__2 !== Rest_) return;
  derive(table, scaled_1_counted$rule, waiter, fact, null, Scale_, N_, Left_4_);
}
// 'scaled_1 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'count_1 counted'(Style, Place, Meaning_1, Meaning_2, S0, S1, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 1', Meaning_1, Size), '$blur'(Left_0, 3, '$meaning 2', Me ...
function scaled_1_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Size_ = waiter.b;
  const Count_ = waiter.c;
  const Style_ = waiter.d;
  const Meaning_3_ = fact.a;
  const Meaning_4_ = fact.b;
  const Meaning_5_ = fact.c.a;
  const Left_4_ = fact.c.b;
  if (!blur(Left_0_, n3$, _meaning_3$, Meaning_3_, Size_)) return;
  const Scale_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_4$, Meaning_4_, Scale_)) return;
  const Rest_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_5$, Meaning_5_, Rest_)) return;
  const Size__2 = settle(Size_);
  const Scale__2 = settle(Scale_);
  const Rest__2 = settle(Rest_);
  const value_ = constant(addNumbers(multiplyNumbers(evaluate(Count_), evaluate(Scale__2)), evaluate(Rest__2)));
  if (!isInteger(value_)) return;
  const item_ = item(scaled_1_counted$join, false, table, waiter, fact, Count_, value_, Scale__2, [Rest__2, Left_4_]);
  const awaited_ = guard(scale_of$relation, Style_, value_, Scale__2, Size__2);
  if (!isNew(30, item_, awaited_)) return;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1_counted$join(item_, fact_);
  }
}
// 'scaled_1 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'count_1 counted'(Style, Place, Meaning_1, Meaning_2, S0, S1, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 1', Meaning_1, Size), '$blur'(Left_0, 3, '$meaning 2', Me ...
function scaled_1_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Style_ = waiter.b;
  const Kind_ = waiter.c;
  const Meaning_2_ = fact.b;
  const Left_1_ = fact.c;
  startThaw();
  const term_ = thaw(fact.a);
  const Size_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_1$, term_, Size_)) return;
  const Count_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_2$, Meaning_2_, Count_)) return;
  const Count__2 = settle(Count_);
  const item_ = item(scaled_1_counted$join_2, true, table, waiter, fact, Left_0_, Size_, Count__2, Style_);
  const mark_ = trail;
  for (let fact_ = wait(guard(scale_and_rest_1_counted$relation, Style_, Kind_, Left_1_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1_counted$join_2(item_, fact_);
    undo(mark_);
  }
}
function scaled_1_counted$expand(table, a, b, c, d) {
  // 'scaled_1 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'count_1 counted'(Style, Place, Meaning_1, Meaning_2, S0, S1, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 1', Meaning_1, Size), '$blur'(Left_0, 3, '$meaning 2', Me ...
  {
    const item_ = item(scaled_1_counted$join_3, true, table, null, null, d, a, c);
    const mark_ = trail;
    for (let fact_ = wait(guard(count_1_counted$relation, a, b, d), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_1_counted$join_3(item_, fact_);
      undo(mark_);
    }
  }
}
var scaled_1_counted$relation = { id: 31, name: "scaled//5", expand: scaled_1_counted$expand };
function scale_1$expand_2(table, a) {
  // scale_1(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    for (let at_ = 0; at_ < scale_words$rows.length; at_++) {
      const row_ = scale_words$rows[at_];
      tick();
      const N_ = row_[0];
      const Size_ = row_[1];
      const Word_ = row_[2];
      derive(table, scale_1$rule, null, null, null, Size_, Word_, N_);
    }
  }
  // scale_1(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    for (let at__2 = 0; at__2 < scale_words$rows.length; at__2++) {
      const row__2 = scale_words$rows[at__2];
      tick();
      const N__2 = row__2[0];
      const Size__2 = row__2[1];
      const Word__2 = row__2[3];
      derive(table, scale_1$rule, null, null, null, Size__2, Word__2, N__2);
    }
  }
}
var scale_1$relation_2 = { id: 32, name: "scale/4", expand: scale_1$expand_2 };
function small$expand_2(table, a) {
  // small(cardinal, Word, N) :- small_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    for (let at_ = 0; at_ < small_words$rows.length; at_++) {
      const row_ = small_words$rows[at_];
      tick();
      const N_ = row_[0];
      const Word_ = row_[1];
      derive(table, small$rule, null, null, null, Word_, N_);
    }
  }
  // small(ordinal, Word, N) :- small_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    for (let at__2 = 0; at__2 < small_words$rows.length; at__2++) {
      const row__2 = small_words$rows[at__2];
      tick();
      const N__2 = row__2[0];
      const Word__2 = row__2[2];
      derive(table, small$rule, null, null, null, Word__2, N__2);
    }
  }
}
var small$relation_2 = { id: 33, name: "small/3", expand: small$expand_2 };
// 'tens_and_units counted'(_, Kind, Tens, 0, S0, S, Left_0, Left_0) :- tens(Kind, Word, Tens), S0 = [Word|S].
function tens_and_units_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Word_ = fact.a;
  const Tens_ = fact.b;
  derive(table, tens_and_units$rule, waiter, fact, [Word_], Tens_, n0$, Left_0_);
}
// 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_3) :- tens(cardinal, First, Tens), small(Kind, Second, Units), 'hyphenated counted'(Style, First, Second, S0, S, Left_0, Left_3).
function tens_and_units_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Tens_ = waiter.a;
  const Units_ = waiter.b;
  const Left_3_ = fact.a;
  derive(table, tens_and_units$rule_2, waiter, fact, null, Tens_, Units_, Left_3_);
}
// 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_3) :- tens(cardinal, First, Tens), small(Kind, Second, Units), 'hyphenated counted'(Style, First, Second, S0, S, Left_0, Left_3).
function tens_and_units_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const First_ = waiter.b;
  const Left_0_ = waiter.c;
  const Tens_ = waiter.d;
  const Second_ = fact.a;
  const Units_ = fact.b;
  const item_ = item(tens_and_units_counted$join_2, true, table, waiter, fact, Tens_, Units_);
  for (let fact_ = wait(guard(hyphenated_counted$relation, Style_, First_, Second_, Left_0_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units_counted$join_2(item_, fact_);
  }
}
// 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_3) :- tens(cardinal, First, Tens), small(Kind, Second, Units), 'hyphenated counted'(Style, First, Second, S0, S, Left_0, Left_3).
function tens_and_units_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Style_ = waiter.b;
  const Left_0_ = waiter.c;
  const First_ = fact.a;
  const Tens_ = fact.b;
  const item_ = item(tens_and_units_counted$join_3, false, table, waiter, fact, Style_, First_, Left_0_, Tens_);
  for (let fact_ = wait(guard(small$relation_2, Kind_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units_counted$join_3(item_, fact_);
  }
}
function tens_and_units_counted$expand(table, a, b, c) {
  // 'tens_and_units counted'(_, Kind, Tens, 0, S0, S, Left_0, Left_0) :- tens(Kind, Word, Tens), S0 = [Word|S].
  {
    const item_ = item(tens_and_units_counted$join, false, table, null, null, c);
    for (let fact_ = wait(guard(tens$relation_2, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      tens_and_units_counted$join(item_, fact_);
    }
  }
  // 'tens_and_units counted'(Style, Kind, Tens, Units, S0, S, Left_0, Left_3) :- tens(cardinal, First, Tens), small(Kind, Second, Units), 'hyphenated counted'(Style, First, Second, S0, S, Left_0, Left_3).
  {
    const item__2 = item(tens_and_units_counted$join_4, false, table, null, null, b, a, c);
    for (let fact__2 = wait(guard(tens$relation_2, cardinal$), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      tens_and_units_counted$join_4(item__2, fact__2);
    }
  }
}
var tens_and_units_counted$relation = { id: 34, name: "tens_and_units//4", expand: tens_and_units_counted$expand };
// 'count_1 counted'(_, _, hundred, N, S0, S, Left_0, Left_0) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
function count_1_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Word_ = fact.a;
  const N_ = fact.b;
  if (!(evaluate(N_) < 10)) return;
  derive(table, count$rule, waiter, fact, [Word_], hundred$, N_, Left_0_);
}
// 'count_1 counted'(Style, _, large, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
function count_1_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_1_ = fact.b;
  derive(table, count$rule_2, waiter, fact, null, large$, N_, Left_1_);
}
// 'count_1 counted'(Style, Place, large, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hundreds counted'(Style, Place, Meaning_9, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 9', Meaning_9, N).
function count_1_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Meaning_9_ = fact.a;
  const Left_2_ = fact.b;
  const N_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_9$, Meaning_9_, N_)) return;
  const N__2 = settle(N_);
  derive(table, count$rule_2, waiter, fact, null, large$, N__2, Left_2_);
}
// 'count_1 counted'(loose, first, hundred, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(loose, cardinal, N, S0, S, Left_0, Left_1), N > 10, N mod 10 > 0.
function count_1_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_1_ = fact.b;
  if (!(evaluate(N_) > 10)) return;
  if (!(modulo(evaluate(N_), 10) > 0)) return;
  derive(table, count$rule_2, waiter, fact, null, hundred$, N_, Left_1_);
}
function count_1_counted$expand(table, a, b, c) {
  // 'count_1 counted'(_, _, hundred, N, S0, S, Left_0, Left_0) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  {
    const item_ = item(count_1_counted$join, false, table, null, null, c);
    for (let fact_ = wait(guard(small$relation_2, cardinal$), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      count_1_counted$join(item_, fact_);
    }
  }
  // 'count_1 counted'(Style, _, large, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
  {
    const item__2 = item(count_1_counted$join_2, true, table, null, null);
    for (let fact__2 = wait(guard(below_hundred_counted$relation, a, cardinal$, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      count_1_counted$join_2(item__2, fact__2);
    }
  }
  // 'count_1 counted'(Style, Place, large, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hundreds counted'(Style, Place, Meaning_9, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 9', Meaning_9, N).
  attempt__5: {
    const Left_1_ = fresh();
    if (!spendWords(c, n1$, Left_1_)) break attempt__5;
    const Left_1__2 = settle(Left_1_);
    const item__3 = item(count_1_counted$join_3, true, table, null, null, c);
    const mark_ = trail;
    for (let fact__3 = wait(guard(hundreds_counted$relation, a, b, Left_1__2), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      count_1_counted$join_3(item__3, fact__3);
      undo(mark_);
    }
  }
  undo(null);
  // 'count_1 counted'(loose, first, _, 1, S0, S, Left_0, Left_0) :- S0 = [a|S].
  attempt__7: {
    if (a !== loose$) break attempt__7;
    if (b !== first$) break attempt__7;
    const _1_ = fresh();
    addOpen(derive, table, count$rule_3, null, null, null, _1_, n1$, c);
  }
  // 'count_1 counted'(loose, first, hundred, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(loose, cardinal, N, S0, S, Left_0, Left_1), N > 10, N mod 10 > 0.
  attempt__8: {
    if (a !== loose$) break attempt__8;
    if (b !== first$) break attempt__8;
    const item__4 = item(count_1_counted$join_4, true, table, null, null);
    for (let fact__4 = wait(guard(below_hundred_counted$relation, loose$, cardinal$, c), item__4); fact__4 !== null && fact__4.delivered; fact__4 = fact__4.next) {
      count_1_counted$join_4(item__4, fact__4);
    }
  }
}
var count_1_counted$relation = { id: 35, name: "count//4", expand: count_1_counted$expand };
// 'scale_and_rest_1 counted'(_, Kind, Size, Scale, 0, S0, S, Left_0, Left_0) :- scale_1(Kind, Size, Word, Scale), S0 = [Word|S].
function scale_and_rest_1_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Size_ = fact.a;
  const Word_ = fact.b;
  const Scale_ = fact.c;
  const term_ = intern(2, "", n0$, Left_0_, null);
  derive(table, scale_and_rest$rule, waiter, fact, [Word_], Size_, Scale_, term_);
}
// 'scale_and_rest_1 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), 'comma_1 counted'(Style, Size, S1, S2, Left_1, Left_2), scale_1(cardinal, Size, Word, Scale), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_1_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Scale_ = waiter.b;
  const Size_ = waiter.c;
  const Word_ = waiter.d;
  const Meaning_11_ = fact.a;
  const Left_4_ = fact.b;
  const Rest_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_11$, Meaning_11_, Rest_)) return;
  const Rest__2 = settle(Rest_);
  if (!(evaluate(Rest__2) < evaluate(Scale_))) return;
  const term_ = intern(2, "", Rest__2, Left_4_, null);
  derive(table, scale_and_rest_1_counted$rule, waiter, fact, [Word_], Size_, Scale_, term_);
}
// 'scale_and_rest_1 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), 'comma_1 counted'(Style, Size, S1, S2, Left_1, Left_2), scale_1(cardinal, Size, Word, Scale), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_1_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Size_ = waiter.a;
  const Style_ = waiter.b;
  const Kind_ = waiter.c;
  const Left_2_ = waiter.d[0];
  const Left_0_ = waiter.d[1];
  if (!unify(fact.a, Size_)) return;
  const Word_ = fact.b;
  const Scale_ = fact.c;
  const Size__2 = settle(Size_);
  const item_ = item(scale_and_rest_1_counted$join_2, true, table, waiter, fact, Left_0_, Scale_, Size__2, Word_);
  const mark_ = trail;
  for (let fact_ = wait(guard(rest_counted$relation, Style_, Kind_, Left_2_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_1_counted$join_2(item_, fact_);
    undo(mark_);
  }
}
// 'scale_and_rest_1 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), 'comma_1 counted'(Style, Size, S1, S2, Left_1, Left_2), scale_1(cardinal, Size, Word, Scale), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_1_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Left_0_ = waiter.c;
  const Left_2_ = fact.b;
  startThaw();
  const term_ = thaw(fact.a);
  const item_ = item(scale_and_rest_1_counted$join_3, false, table, waiter, fact, term_, Style_, Kind_, [Left_2_, Left_0_]);
  const mark_ = trail;
  for (let fact_ = wait(guard(scale_1$relation_2, cardinal$), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_1_counted$join_3(item_, fact_);
    undo(mark_);
  }
}
function scale_and_rest_1_counted$expand(table, a, b, c) {
  // 'scale_and_rest_1 counted'(_, Kind, Size, Scale, 0, S0, S, Left_0, Left_0) :- scale_1(Kind, Size, Word, Scale), S0 = [Word|S].
  {
    const item_ = item(scale_and_rest_1_counted$join, false, table, null, null, c);
    for (let fact_ = wait(guard(scale_1$relation_2, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest_1_counted$join(item_, fact_);
    }
  }
  // 'scale_and_rest_1 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), 'comma_1 counted'(Style, Size, S1, S2, Left_1, Left_2), scale_1(cardinal, Size, Word, Scale), 'rest counted'(Style, Kind, Mean ...
  attempt__3: {
    const Left_1_ = fresh();
    if (!spendWords(c, n1$, Left_1_)) break attempt__3;
    const Left_1__2 = settle(Left_1_);
    const item__2 = item(scale_and_rest_1_counted$join_4, true, table, null, null, a, b, c);
    for (let fact__2 = wait(guard(comma_1_counted$relation, a, Left_1__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest_1_counted$join_4(item__2, fact__2);
    }
  }
  undo(null);
}
var scale_and_rest_1_counted$relation = { id: 36, name: "scale_and_rest//5", expand: scale_and_rest_1_counted$expand };
function scale_of$expand(table, a, b, c, d) {
  // scale_of(_, N, 100, hundred) :- N >= 100, N < 1000.
  attempt_: {
    if (c !== n100$) break attempt_;
    if (d !== hundred$) break attempt_;
    if (!(evaluate(b) >= 100)) break attempt_;
    if (!(evaluate(b) < 1e3)) break attempt_;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(loose, N, 100, hundred) :- N >= 1000, N < 10000.
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (c !== n100$) break attempt__2;
    if (d !== hundred$) break attempt__2;
    if (!(evaluate(b) >= 1e3)) break attempt__2;
    if (!(evaluate(b) < 1e4)) break attempt__2;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000, large) :- N >= 1000, N < 1000000.
  attempt__3: {
    if (c !== n1000$) break attempt__3;
    if (d !== large$) break attempt__3;
    if (!(evaluate(b) >= 1e3)) break attempt__3;
    if (!(evaluate(b) < 1e6)) break attempt__3;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
  attempt__4: {
    if (c !== n1000000$) break attempt__4;
    if (d !== large$) break attempt__4;
    if (!(evaluate(b) >= 1e6)) break attempt__4;
    if (!(evaluate(b) < 1e9)) break attempt__4;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
  attempt__5: {
    if (c !== n1000000000$) break attempt__5;
    if (d !== large$) break attempt__5;
    if (!(evaluate(b) >= 1e9)) break attempt__5;
    if (!(evaluate(b) < 1e12)) break attempt__5;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
  attempt__6: {
    if (c !== n1000000000000$) break attempt__6;
    if (d !== large$) break attempt__6;
    if (!(evaluate(b) >= 1e12)) break attempt__6;
    if (!(evaluate(b) < 1e15)) break attempt__6;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
  attempt__7: {
    if (c !== n1000000000000000$) break attempt__7;
    if (d !== large$) break attempt__7;
    if (!(evaluate(b) >= 1e15)) break attempt__7;
    if (!(evaluate(b) < 1000000000000000000n)) break attempt__7;
    derive(table, scale_of_1$rule, null, null, null);
  }
}
var scale_of$relation = { id: 37, name: "scale_of/4", expand: scale_of$expand };
function tens$expand_2(table, a) {
  // tens(cardinal, Word, N) :- tens_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    for (let at_ = 0; at_ < tens_words$rows.length; at_++) {
      const row_ = tens_words$rows[at_];
      tick();
      const N_ = row_[0];
      const Word_ = row_[1];
      derive(table, tens$rule, null, null, null, Word_, N_);
    }
  }
  // tens(ordinal, Word, N) :- tens_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    for (let at__2 = 0; at__2 < tens_words$rows.length; at__2++) {
      const row__2 = tens_words$rows[at__2];
      tick();
      const N__2 = row__2[0];
      const Word__2 = row__2[2];
      derive(table, tens$rule, null, null, null, Word__2, N__2);
    }
  }
}
var tens$relation_2 = { id: 38, name: "tens/3", expand: tens$expand_2 };
// 'hyphenated counted'(loose, First, Second, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hyphenated_or counted'(S1, S2, Left_1, Left_2), S0 = [First|S1], S2 = [Second|S].
function hyphenated_counted$join(waiter, fact) {
  const table = waiter.table;
  const First_ = waiter.a;
  const Second_ = waiter.b;
  const Left_2_ = fact.a;
  derive(table, hyphenated$rule_2, waiter, fact, [First_, Second_], Left_2_);
}
function hyphenated_counted$expand(table, a, b, c, d) {
  // 'hyphenated counted'(_, First, Second, S0, S, Left_0, Left_0) :- atomic_list_concat([First, Second], -, Word), atom(Word), S0 = [Word|S].
  attempt_: {
    const term_ = intern(5, "[|]", c, NIL, null);
    const term__2 = intern(5, "[|]", b, term_, null);
    const Word_ = fresh();
    if (!joinAtoms(term__2, _$, Word_)) break attempt_;
    const Word__2 = settle(Word_);
    if (!isAtom(Word__2)) break attempt_;
    derive(table, hyphenated$rule, null, null, [Word__2], d);
  }
  undo(null);
  // 'hyphenated counted'(loose, First, Second, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hyphenated_or counted'(S1, S2, Left_1, Left_2), S0 = [First|S1], S2 = [Second|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    const Left_1_ = fresh();
    if (!spendWords(d, n1$, Left_1_)) break attempt__2;
    const Left_1__2 = settle(Left_1_);
    const item_ = item(hyphenated_counted$join, true, table, null, null, b, c);
    for (let fact_ = wait(guard(hyphenated_or_counted$relation, Left_1__2), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hyphenated_counted$join(item_, fact_);
    }
  }
  undo(null);
}
var hyphenated_counted$relation = { id: 39, name: "hyphenated//3", expand: hyphenated_counted$expand };
// 'hundreds counted'(Style, Place, N, S0, S, Left_0, Left_1) :- 'scaled_2 counted'(Style, Place, cardinal, 100, Meaning_13, S0, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 13', Meaning_13, N).
function hundreds_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Meaning_13_ = fact.a;
  const Left_1_ = fact.b;
  const N_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_13$, Meaning_13_, N_)) return;
  const N__2 = settle(N_);
  derive(table, hundreds$rule, waiter, fact, null, N__2, Left_1_);
}
function hundreds_counted$expand(table, a, b, c) {
  // 'hundreds counted'(Style, Place, N, S0, S, Left_0, Left_1) :- 'scaled_2 counted'(Style, Place, cardinal, 100, Meaning_13, S0, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 13', Meaning_13, N).
  {
    const term_ = intern(2, "", n100$, c, null);
    const item_ = item(hundreds_counted$join, true, table, null, null, c);
    const mark_ = trail;
    for (let fact_ = wait(guard(scaled_2_counted$relation, a, b, cardinal$, term_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hundreds_counted$join(item_, fact_);
      undo(mark_);
    }
  }
}
var hundreds_counted$relation = { id: 40, name: "hundreds//3", expand: hundreds_counted$expand };
function comma_1_counted$expand(table, a, b) {
  // 'comma_1 counted'(_, _, S0, S, Left_0, Left_0) :- S0 = S.
  {
    const _2_ = fresh();
    addOpen(derive, table, comma$rule, null, null, null, _2_, b);
  }
  // 'comma_1 counted'(loose, large, S0, S, Left_0, Left_1) :- '$spend'(Left_0, 1, Left_1), S0 = [','|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    const Left_1_ = fresh();
    if (!spendWords(b, n1$, Left_1_)) break attempt__2;
    const Left_1__2 = settle(Left_1_);
    derive(table, comma$rule_2, null, null, null, large$, Left_1__2);
  }
  undo(null);
}
var comma_1_counted$relation = { id: 41, name: "comma//2", expand: comma_1_counted$expand };
// 'rest counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- 'joiner counted'(Style, S0, S1, Left_0, Left_1), 'below_hundred counted'(Style, Kind, N, S1, S, Left_1, Left_2).
function rest_counted$join(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_2_ = fact.b;
  derive(table, rest$rule, waiter, fact, null, N_, Left_2_);
}
// 'rest counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- 'joiner counted'(Style, S0, S1, Left_0, Left_1), 'below_hundred counted'(Style, Kind, N, S1, S, Left_1, Left_2).
function rest_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Left_1_ = fact.a;
  const item_ = item(rest_counted$join, true, table, waiter, fact);
  for (let fact_ = wait(guard(below_hundred_counted$relation, Style_, Kind_, Left_1_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    rest_counted$join(item_, fact_);
  }
}
// 'rest counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'scaled_1 counted'(Style, later, Kind, Meaning_14, Meaning_15, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 14', Meaning_14, _), '$blur'(Left_0, 3 ...
function rest_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Meaning_14_ = fact.a;
  const Meaning_15_ = fact.b;
  const Left_2_ = fact.c;
  const _1_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_14$, Meaning_14_, _1_)) return;
  const N_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_15$, Meaning_15_, N_)) return;
  const N__2 = settle(N_);
  derive(table, rest$rule_2, waiter, fact, null, N__2, Left_2_);
}
function rest_counted$expand(table, a, b, c) {
  // 'rest counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- 'joiner counted'(Style, S0, S1, Left_0, Left_1), 'below_hundred counted'(Style, Kind, N, S1, S, Left_1, Left_2).
  {
    const item_ = item(rest_counted$join_2, true, table, null, null, a, b);
    for (let fact_ = wait(guard(joiner_counted$relation, a, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      rest_counted$join_2(item_, fact_);
    }
  }
  // 'rest counted'(Style, Kind, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'scaled_1 counted'(Style, later, Kind, Meaning_14, Meaning_15, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 14', Meaning_14, _), '$blur'(Left_0, 3 ...
  attempt__3: {
    const Left_1_ = fresh();
    if (!spendWords(c, n1$, Left_1_)) break attempt__3;
    const Left_1__2 = settle(Left_1_);
    const item__2 = item(rest_counted$join_3, true, table, null, null, c);
    const mark_ = trail;
    for (let fact__2 = wait(guard(scaled_1_counted$relation, a, later$, b, Left_1__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      rest_counted$join_3(item__2, fact__2);
      undo(mark_);
    }
  }
  undo(null);
}
var rest_counted$relation = { id: 42, name: "rest//3", expand: rest_counted$expand };
function hyphenated_or_counted$expand(table, a) {
  // 'hyphenated_or counted'(S1, S2, Left_0, Left_1) :- '$spend'(Left_0, 1, Left_1), S1 = [-|S2].
  attempt_: {
    const Left_1_ = fresh();
    if (!spendWords(a, n1$, Left_1_)) break attempt_;
    const Left_1__2 = settle(Left_1_);
    derive(table, hyphenated_or$rule, null, null, null, Left_1__2);
  }
  undo(null);
  // 'hyphenated_or counted'(S1, S2, Left_0, Left_0) :- S1 = S2.
  {
    derive(table, hyphenated_or$rule_2, null, null, null, a);
  }
}
var hyphenated_or_counted$relation = { id: 43, name: "hyphenated_or//0", expand: hyphenated_or_counted$expand };
// 'scaled_2 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'scale_and_rest_2 counted'(Style, Kind, Meaning_6, Scale, Meaning_7, S1, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 6', Meaning_6, Size), '$blur'(Left_0, 3, '$ ...
function scaled_2_counted$join(waiter, fact) {
  const table = waiter.table;
  const Count_ = waiter.a;
  const N_ = waiter.b;
  const Scale_ = waiter.c;
  const Rest_ = waiter.d[0];
  const Left_4_ = waiter.d[1];
  const value_ = constant(quotient(evaluate(N_), evaluate(Scale_)));
  if (value_ !== Count_) return;
  const value__2 = constant(modulo(evaluate(N_), evaluate(Scale_)));
  if (value__2 !== Rest_) return;
  derive(table, scaled_2_counted$rule, waiter, fact, null, N_, Left_4_);
}
// 'scaled_2 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'scale_and_rest_2 counted'(Style, Kind, Meaning_6, Scale, Meaning_7, S1, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 6', Meaning_6, Size), '$blur'(Left_0, 3, '$ ...
function scaled_2_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Scale_ = waiter.b;
  const Rest_ = waiter.c;
  const Style_ = waiter.d[0];
  const Size_ = waiter.d[1];
  const Meaning_8_ = fact.a;
  const Left_4_ = fact.b;
  const Count_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_8$, Meaning_8_, Count_)) return;
  const Count__2 = settle(Count_);
  const value_ = constant(addNumbers(multiplyNumbers(evaluate(Count__2), evaluate(Scale_)), evaluate(Rest_)));
  if (!isInteger(value_)) return;
  const item_ = item(scaled_2_counted$join, false, table, waiter, fact, Count__2, value_, Scale_, [Rest_, Left_4_]);
  const awaited_ = guard(scale_of$relation, Style_, value_, Scale_, Size_);
  if (!isNew(44, item_, awaited_)) return;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_2_counted$join(item_, fact_);
  }
}
// 'scaled_2 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'scale_and_rest_2 counted'(Style, Kind, Meaning_6, Scale, Meaning_7, S1, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 6', Meaning_6, Size), '$blur'(Left_0, 3, '$ ...
function scaled_2_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Style_ = waiter.b;
  const Place_ = waiter.c;
  const Scale_ = waiter.d;
  const Meaning_6_ = fact.a;
  const Meaning_7_ = fact.b;
  const Left_1_ = fact.c;
  const Size_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_6$, Meaning_6_, Size_)) return;
  const Rest_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_7$, Meaning_7_, Rest_)) return;
  const Size__2 = settle(Size_);
  const Rest__2 = settle(Rest_);
  const item_ = item(scaled_2_counted$join_2, true, table, waiter, fact, Left_0_, Scale_, Rest__2, [Style_, Size__2]);
  const mark_ = trail;
  for (let fact_ = wait(guard(count_2_counted$relation, Style_, Place_, Size__2, Left_1_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_2_counted$join_2(item_, fact_);
    undo(mark_);
  }
}
function scaled_2_counted$expand(table, a, b, c, d) {
  // 'scaled_2 counted'(Style, Place, Kind, Scale, N, S0, S, Left_0, Left_4) :- 'scale_and_rest_2 counted'(Style, Kind, Meaning_6, Scale, Meaning_7, S1, S, Left_0, Left_1), '$blur'(Left_0, 3, '$meaning 6', Meaning_6, Size), '$blur'(Left_0, 3, '$ ...
  {
    const Scale_ = d.a;
    const Left_0_ = d.b;
    const item_ = item(scaled_2_counted$join_3, true, table, null, null, Left_0_, a, b, Scale_);
    const mark_ = trail;
    for (let fact_ = wait(guard(scale_and_rest_2_counted$relation, a, c, Scale_, Left_0_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_2_counted$join_3(item_, fact_);
      undo(mark_);
    }
  }
}
var scaled_2_counted$relation = { id: 45, name: "scaled//5", expand: scaled_2_counted$expand };
// 'joiner counted'(loose, S0, S, Left_0, Left_1) :- 'joiner_or counted'(S0, S, Left_0, Left_1).
function joiner_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_1_ = fact.a;
  derive(table, joiner$rule_3, waiter, fact, null, Left_1_);
}
function joiner_counted$expand(table, a, b) {
  // 'joiner counted'(american, S0, S, Left_0, Left_0) :- S0 = S.
  attempt_: {
    if (a !== american$) break attempt_;
    derive(table, joiner$rule, null, null, null, b);
  }
  // 'joiner counted'(british, S0, S, Left_0, Left_1) :- '$spend'(Left_0, 1, Left_1), S0 = [and|S].
  attempt__2: {
    if (a !== british$) break attempt__2;
    const Left_1_ = fresh();
    if (!spendWords(b, n1$, Left_1_)) break attempt__2;
    const Left_1__2 = settle(Left_1_);
    derive(table, joiner$rule_2, null, null, null, Left_1__2);
  }
  undo(null);
  // 'joiner counted'(loose, S0, S, Left_0, Left_1) :- 'joiner_or counted'(S0, S, Left_0, Left_1).
  attempt__3: {
    if (a !== loose$) break attempt__3;
    const item_ = item(joiner_counted$join, true, table, null, null);
    for (let fact_ = wait(guard(joiner_or_counted$relation, b), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      joiner_counted$join(item_, fact_);
    }
  }
}
var joiner_counted$relation = { id: 46, name: "joiner//1", expand: joiner_counted$expand };
// 'scale_and_rest_2 counted'(_, Kind, Size, Scale, 0, S0, S, Left_0, Left_0) :- scale_2(Kind, Size, Word, Scale), S0 = [Word|S].
function scale_and_rest_2_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Size_ = fact.a;
  const Word_ = fact.b;
  derive(table, scale_and_rest$rule, waiter, fact, [Word_], Size_, n0$, Left_0_);
}
// 'scale_and_rest_2 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), scale_2(cardinal, Size, Word, Scale), 'comma_2 counted'(Style, Size, S1, S2, Left_1, Left_3), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_2_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Scale_ = waiter.b;
  const Size_ = waiter.c;
  const Word_ = waiter.d;
  const Meaning_12_ = fact.a;
  const Left_4_ = fact.b;
  const Rest_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_12$, Meaning_12_, Rest_)) return;
  const Rest__2 = settle(Rest_);
  if (!(evaluate(Rest__2) < evaluate(Scale_))) return;
  derive(table, scale_and_rest$rule_2, waiter, fact, [Word_], Size_, Rest__2, Left_4_);
}
// 'scale_and_rest_2 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), scale_2(cardinal, Size, Word, Scale), 'comma_2 counted'(Style, Size, S1, S2, Left_1, Left_3), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_2_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Left_0_ = waiter.c;
  const Scale_ = waiter.d[0];
  const Size_ = waiter.d[1];
  const Word_ = waiter.d[2];
  const Left_3_ = fact.a;
  const item_ = item(scale_and_rest_2_counted$join_2, true, table, waiter, fact, Left_0_, Scale_, Size_, Word_);
  const mark_ = trail;
  for (let fact_ = wait(guard(rest_counted$relation, Style_, Kind_, Left_3_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_2_counted$join_2(item_, fact_);
    undo(mark_);
  }
}
// 'scale_and_rest_2 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), scale_2(cardinal, Size, Word, Scale), 'comma_2 counted'(Style, Size, S1, S2, Left_1, Left_3), 'rest counted'(Style, Kind, Mean ...
function scale_and_rest_2_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Left_1_ = waiter.b;
  const Kind_ = waiter.c;
  const Left_0_ = waiter.d[0];
  const Scale_ = waiter.d[1];
  const Size_ = fact.a;
  const Word_ = fact.b;
  const item_ = item(scale_and_rest_2_counted$join_3, true, table, waiter, fact, Style_, Kind_, Left_0_, [Scale_, Size_, Word_]);
  for (let fact_ = wait(guard(comma_2_counted$relation, Style_, Size_, Left_1_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_2_counted$join_3(item_, fact_);
  }
}
function scale_and_rest_2_counted$expand(table, a, b, c, d) {
  // 'scale_and_rest_2 counted'(_, Kind, Size, Scale, 0, S0, S, Left_0, Left_0) :- scale_2(Kind, Size, Word, Scale), S0 = [Word|S].
  {
    const item_ = item(scale_and_rest_2_counted$join, false, table, null, null, d);
    for (let fact_ = wait(guard(scale_2$relation_2, b, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest_2_counted$join(item_, fact_);
    }
  }
  // 'scale_and_rest_2 counted'(Style, Kind, Size, Scale, Rest, S0, S, Left_0, Left_4) :- '$spend'(Left_0, 1, Left_1), scale_2(cardinal, Size, Word, Scale), 'comma_2 counted'(Style, Size, S1, S2, Left_1, Left_3), 'rest counted'(Style, Kind, Mean ...
  attempt__3: {
    const Left_1_ = fresh();
    if (!spendWords(d, n1$, Left_1_)) break attempt__3;
    const Left_1__2 = settle(Left_1_);
    const item__2 = item(scale_and_rest_2_counted$join_4, false, table, null, null, a, Left_1__2, b, [d, c]);
    for (let fact__2 = wait(guard(scale_2$relation_2, cardinal$, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest_2_counted$join_4(item__2, fact__2);
    }
  }
  undo(null);
}
var scale_and_rest_2_counted$relation = { id: 47, name: "scale_and_rest//5", expand: scale_and_rest_2_counted$expand };
// 'count_2 counted'(_, _, hundred, N, S0, S, Left_0, Left_0) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
function count_2_counted$join(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Word_ = fact.a;
  const N_ = fact.b;
  if (!(evaluate(N_) < 10)) return;
  derive(table, count$rule, waiter, fact, [Word_], N_, Left_0_);
}
// 'count_2 counted'(Style, _, large, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
function count_2_counted$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_1_ = fact.b;
  derive(table, count$rule_2, waiter, fact, null, N_, Left_1_);
}
// 'count_2 counted'(Style, Place, large, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hundreds counted'(Style, Place, Meaning_10, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 10', Meaning_10, N).
function count_2_counted$join_3(waiter, fact) {
  const table = waiter.table;
  const Left_0_ = waiter.a;
  const Meaning_10_ = fact.a;
  const Left_2_ = fact.b;
  const N_ = fresh();
  if (!blur(Left_0_, n3$, _meaning_10$, Meaning_10_, N_)) return;
  const N__2 = settle(N_);
  derive(table, count$rule_2, waiter, fact, null, N__2, Left_2_);
}
// 'count_2 counted'(loose, first, hundred, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(loose, cardinal, N, S0, S, Left_0, Left_1), N > 10, N mod 10 > 0.
function count_2_counted$join_4(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const Left_1_ = fact.b;
  if (!(evaluate(N_) > 10)) return;
  if (!(modulo(evaluate(N_), 10) > 0)) return;
  derive(table, count$rule_2, waiter, fact, null, N_, Left_1_);
}
function count_2_counted$expand(table, a, b, c, d) {
  // 'count_2 counted'(_, _, hundred, N, S0, S, Left_0, Left_0) :- small(cardinal, Word, N), N < 10, S0 = [Word|S].
  attempt_: {
    if (c !== hundred$) break attempt_;
    const item_ = item(count_2_counted$join, false, table, null, null, d);
    for (let fact_ = wait(guard(small$relation_2, cardinal$), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      count_2_counted$join(item_, fact_);
    }
  }
  // 'count_2 counted'(Style, _, large, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(Style, cardinal, N, S0, S, Left_0, Left_1).
  attempt__3: {
    if (c !== large$) break attempt__3;
    const item__2 = item(count_2_counted$join_2, true, table, null, null);
    for (let fact__2 = wait(guard(below_hundred_counted$relation, a, cardinal$, d), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      count_2_counted$join_2(item__2, fact__2);
    }
  }
  // 'count_2 counted'(Style, Place, large, N, S0, S, Left_0, Left_2) :- '$spend'(Left_0, 1, Left_1), 'hundreds counted'(Style, Place, Meaning_10, S0, S, Left_1, Left_2), '$blur'(Left_0, 3, '$meaning 10', Meaning_10, N).
  attempt__5: {
    if (c !== large$) break attempt__5;
    const Left_1_ = fresh();
    if (!spendWords(d, n1$, Left_1_)) break attempt__5;
    const Left_1__2 = settle(Left_1_);
    const item__3 = item(count_2_counted$join_3, true, table, null, null, d);
    const mark_ = trail;
    for (let fact__3 = wait(guard(hundreds_counted$relation, a, b, Left_1__2), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      count_2_counted$join_3(item__3, fact__3);
      undo(mark_);
    }
  }
  undo(null);
  // 'count_2 counted'(loose, first, _, 1, S0, S, Left_0, Left_0) :- S0 = [a|S].
  attempt__7: {
    if (a !== loose$) break attempt__7;
    if (b !== first$) break attempt__7;
    derive(table, count$rule_3, null, null, null, n1$, d);
  }
  // 'count_2 counted'(loose, first, hundred, N, S0, S, Left_0, Left_1) :- 'below_hundred counted'(loose, cardinal, N, S0, S, Left_0, Left_1), N > 10, N mod 10 > 0.
  attempt__8: {
    if (a !== loose$) break attempt__8;
    if (b !== first$) break attempt__8;
    if (c !== hundred$) break attempt__8;
    const item__4 = item(count_2_counted$join_4, true, table, null, null);
    for (let fact__4 = wait(guard(below_hundred_counted$relation, loose$, cardinal$, d), item__4); fact__4 !== null && fact__4.delivered; fact__4 = fact__4.next) {
      count_2_counted$join_4(item__4, fact__4);
    }
  }
}
var count_2_counted$relation = { id: 48, name: "count//4", expand: count_2_counted$expand };
function joiner_or_counted$expand(table, a) {
  // 'joiner_or counted'(S0, S, Left_0, Left_0) :- S0 = S.
  {
    derive(table, hyphenated_or$rule_2, null, null, null, a);
  }
  // 'joiner_or counted'(S0, S, Left_0, Left_1) :- '$spend'(Left_0, 1, Left_1), S0 = [and|S].
  attempt__2: {
    const Left_1_ = fresh();
    if (!spendWords(a, n1$, Left_1_)) break attempt__2;
    const Left_1__2 = settle(Left_1_);
    derive(table, joiner_or$rule, null, null, null, Left_1__2);
  }
  undo(null);
}
var joiner_or_counted$relation = { id: 49, name: "joiner_or//0", expand: joiner_or_counted$expand };
function scale_2$expand_2(table, a, b) {
  // scale_2(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(scale_words$index, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== b) break attempt__2;
        const Size_ = row_[1];
        const Word_ = row_[2];
        derive(table, scale_1$rule, null, null, null, Size_, Word_);
      }
    }
  }
  // scale_2(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(scale_words$index, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== b) break attempt__4;
        const Size__2 = row__2[1];
        const Word__2 = row__2[3];
        derive(table, scale_1$rule, null, null, null, Size__2, Word__2);
      }
    }
  }
}
var scale_2$relation_2 = { id: 50, name: "scale/4", expand: scale_2$expand_2 };
function comma_2_counted$expand(table, a, b, c) {
  // 'comma_2 counted'(_, _, S0, S, Left_0, Left_0) :- S0 = S.
  {
    derive(table, comma$rule, null, null, null, c);
  }
  // 'comma_2 counted'(loose, large, S0, S, Left_0, Left_1) :- '$spend'(Left_0, 1, Left_1), S0 = [','|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (b !== large$) break attempt__2;
    const Left_1_ = fresh();
    if (!spendWords(c, n1$, Left_1_)) break attempt__2;
    const Left_1__2 = settle(Left_1_);
    derive(table, comma$rule_2, null, null, null, Left_1__2);
  }
  undo(null);
}
var comma_2_counted$relation = { id: 51, name: "comma//2", expand: comma_2_counted$expand };
function generate$(meaning, options) {
  if (meaning === void 0) return everyParsedSentence((input) => $parse(input, options), $constants, parse$relation, options, true);
  return new DirectResults(generate$direction, aboutData($vocabulary, meaning, "meaning", options, true), (question) => new Results(new Search($constants, generate$relation, options, () => fromData(givenData(question.given), "meaning")), forestSentences, (search) => meaningFailure(search)));
}
function write$(meaning, options) {
  const sentence = afterTrial(() => firstSentence(generate$direct$root, aboutData($vocabulary, meaning, "meaning", options, false), true, writtenTokens), () => firstForestSentence(new Search($constants, generate$relation, options, () => fromData(meaning, "meaning"))));
  if (sentence === void 0) throw noSentence(afterTrial(() => unsaid(aboutData($vocabulary, meaning, "meaning", options, false), (question) => firstAnswer(generate$direct$root, question, true, Boolean)), () => meaningFailure(new Search($constants, generate$relation, options, () => fromData(meaning, "meaning")))));
  return $toText(sentence);
}
// parse(Words, Meaning) :- numeral(Meaning, Words, []).
function parse$join_2(waiter, fact) {
  const table = waiter.table;
  const Meaning_ = fact.a;
  const the_position_1_ = fact.b;
  if (isWatching) noteLook(table, the_position_1_, wanted$, Meaning_);
  if (the_position_1_ !== NIL) return;
  append(table, generate$rule, waiter, fact, null, Meaning_);
}
function parse$expand_2(table, a) {
  // parse(Words, Meaning) :- numeral(Meaning, Words, []).
  attempt_: {
    if ((peek(token$classes, a) & 1073741822) === 0 && prunes(a)) break attempt_;
    const item_ = item(parse$join_2, false, table, null, null);
    const awaited_ = guard(numeral$relation_3, a);
    if (isWatching) noteWait(table, awaited_, wanted$_2);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      parse$join_2(item_, fact_);
    }
  }
}
var parse$relation_2 = { id: 52, name: "", expand: parse$expand_2 };
// numeral(Meaning, S0, S) :- var(Meaning), numeral(loose, Meaning, S0, S).
function numeral$join_4(waiter, fact) {
  const table = waiter.table;
  const Meaning_ = waiter.a;
  if (!unify(fact.a, Meaning_)) return;
  const S_ = fact.b;
  const Meaning__2 = settle(Meaning_);
  if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) return;
  append(table, numeral$rule, waiter, fact, null, Meaning__2, S_);
}
function numeral$expand_3(table, a) {
  // numeral(Meaning, S0, S) :- var(Meaning), numeral(loose, Meaning, S0, S).
  attempt_: {
    if ((peek(token$classes, a) & 1073741822) === 0 && prunes(a)) break attempt_;
    const Meaning_ = fresh();
    if (!isVar(Meaning_)) break attempt_;
    const item_ = item(numeral$join_4, false, table, null, null, Meaning_);
    const awaited_ = guard(numeral$relation_4, loose$, a);
    if (isWatching) noteWait(table, awaited_, wanted$_3, Meaning_);
    const mark_ = trail;
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral$join_4(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
}
var numeral$relation_3 = { id: 53, name: "numeral//1", expand: numeral$expand_3 };
// numeral(Style, N, S0, S) :- positive(Style, cardinal, N, S0, S).
function numeral$join_5(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) return;
  derive(table, numeral$rule, waiter, fact, null, N_, S_);
}
// numeral(Style, N, S0, S) :- minus(Style, S0, S1), positive(Style, cardinal, Size, S1, S), plus(N, Size, 0), integer(N).
function numeral$join_6(waiter, fact) {
  const table = waiter.table;
  const Size_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) return;
  const N_ = fresh();
  if (!sumOf(N_, Size_, n0$)) return;
  const N__2 = settle(N_);
  if (!isInteger(N__2)) return;
  derive(table, numeral$rule_4, waiter, fact, null, N__2, S_);
}
// numeral(Style, N, S0, S) :- minus(Style, S0, S1), positive(Style, cardinal, Size, S1, S), plus(N, Size, 0), integer(N).
function numeral$join_7(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const S1_ = fact.a;
  if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) return;
  const item_ = item(numeral$join_6, false, table, waiter, fact);
  const awaited_ = guard(positive$relation_2, Style_, cardinal$, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_6);
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    numeral$join_6(item_, fact_);
    undo(mark_);
  }
}
// numeral(Style, ordinal(N), S0, S) :- positive(Style, ordinal, N, S0, S).
function numeral$join_8(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) return;
  const term_ = intern(13, "ordinal", N_, null, null);
  derive(table, numeral$rule, waiter, fact, null, term_, S_);
}
function numeral$expand_4(table, a, b) {
  // numeral(_, 0, S0, S) :- S0 = [zero|S].
  attempt_: {
    if (isWatching) noteLook(table, b, wanted$_4);
    if (b.tag !== 5) break attempt_;
    if (b.a !== zero$) break attempt_;
    const S_ = b.b;
    if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) break attempt_;
    derive(table, numeral$rule_6, null, null, null, n0$, S_);
  }
  // numeral(loose, 0, S0, S) :- S0 = [nought|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (isWatching) noteLook(table, b, wanted$_5);
    if (b.tag !== 5) break attempt__2;
    if (b.a !== nought$) break attempt__2;
    const S__2 = b.b;
    if ((peek(token$classes, S__2) & 1) === 0 && prunes(S__2)) break attempt__2;
    derive(table, numeral$rule_6, null, null, null, n0$, S__2);
  }
  // numeral(Style, N, S0, S) :- positive(Style, cardinal, N, S0, S).
  attempt__3: {
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt__3;
    const item_ = item(numeral$join_5, false, table, null, null);
    const awaited_ = guard(positive$relation_2, a, cardinal$, b);
    if (isWatching) noteWait(table, awaited_, wanted$_2);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral$join_5(item_, fact_);
    }
  }
  // numeral(Style, N, S0, S) :- minus(Style, S0, S1), positive(Style, cardinal, Size, S1, S), plus(N, Size, 0), integer(N).
  attempt__5: {
    if ((peek(token$classes, b) & 8) === 0 && prunes(b)) break attempt__5;
    const item__2 = item(numeral$join_7, false, table, null, null, a);
    const awaited__2 = guard(minus$relation_2, a, b);
    if (isWatching) noteWait(table, awaited__2, wanted$_7);
    for (let fact__2 = wait(awaited__2, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      numeral$join_7(item__2, fact__2);
    }
  }
  // numeral(_, ordinal(0), S0, S) :- S0 = [zeroth|S].
  attempt__7: {
    if (isWatching) noteLook(table, b, wanted$_8);
    if (b.tag !== 5) break attempt__7;
    if (b.a !== zeroth$) break attempt__7;
    const S__3 = b.b;
    if ((peek(token$classes, S__3) & 1) === 0 && prunes(S__3)) break attempt__7;
    derive(table, numeral$rule_6, null, null, null, ordinal$, S__3);
  }
  // numeral(Style, ordinal(N), S0, S) :- positive(Style, ordinal, N, S0, S).
  attempt__8: {
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt__8;
    const item__3 = item(numeral$join_8, false, table, null, null);
    const awaited__3 = guard(positive$relation_2, a, ordinal$_2, b);
    if (isWatching) noteWait(table, awaited__3, wanted$_9);
    for (let fact__3 = wait(awaited__3, item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      numeral$join_8(item__3, fact__3);
    }
  }
}
var numeral$relation_4 = { id: 54, name: "numeral//2", expand: numeral$expand_4 };
// positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
function positive$join_3(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) return;
  derive(table, positive$rule, waiter, fact, null, N_, S_);
}
// positive(loose, ordinal, N, S0, S) :- S0 = [Word|S], scale_1(ordinal, _, Word, N).
function positive$join_4(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const N_ = fact.b;
  derive(table, positive$rule_3, waiter, fact, null, N_, S_);
}
function positive$expand_2(table, a, b, c) {
  // positive(Style, Kind, N, S0, S) :- below_hundred(Style, Kind, N, S0, S).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    const item_ = item(positive$join_3, false, table, null, null);
    const awaited_ = guard(below_hundred$relation_2, a, b, c);
    if (isWatching) noteWait(table, awaited_, wanted$_2);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      positive$join_3(item_, fact_);
    }
  }
  // positive(Style, Kind, N, S0, S) :- scaled_1(Style, first, Kind, _, N, S0, S).
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    const item__2 = item(positive$join_3, false, table, null, null);
    const awaited__2 = guard(scaled_1$relation_2, a, first$, b, c);
    if (isWatching) noteWait(table, awaited__2, wanted$_2);
    for (let fact__2 = wait(awaited__2, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      positive$join_3(item__2, fact__2);
    }
  }
  // positive(loose, ordinal, N, S0, S) :- S0 = [Word|S], scale_1(ordinal, _, Word, N).
  attempt__5: {
    if (a !== loose$) break attempt__5;
    if (b !== ordinal$_2) break attempt__5;
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__5;
    if (isWatching) noteLook(table, c, wanted$_10);
    if (c.tag !== 5) break attempt__5;
    const Word_ = c.a;
    const S_ = c.b;
    if ((peek(token$classes, S_) & 1) === 0 && prunes(S_)) break attempt__5;
    const item__3 = item(positive$join_4, false, table, null, null, S_);
    for (let fact__3 = wait(guard(scale_1$relation_3, ordinal$_2, Word_), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      positive$join_4(item__3, fact__3);
    }
  }
}
var positive$relation_2 = { id: 55, name: "positive//3", expand: positive$expand_2 };
function minus$expand_2(table, a, b) {
  // minus(_, S0, S) :- S0 = [minus|S].
  attempt_: {
    if (isWatching) noteLook(table, b, wanted$_11);
    if (b.tag !== 5) break attempt_;
    if (b.a !== minus$) break attempt_;
    const S_ = b.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt_;
    append(table, minus$rule_3, null, null, null, S_);
  }
  // minus(loose, S0, S) :- S0 = [negative|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (isWatching) noteLook(table, b, wanted$_12);
    if (b.tag !== 5) break attempt__2;
    if (b.a !== negative$) break attempt__2;
    const S__2 = b.b;
    if ((peek(token$classes, S__2) & 1073741822) === 0 && prunes(S__2)) break attempt__2;
    append(table, minus$rule_3, null, null, null, S__2);
  }
}
var minus$relation_2 = { id: 56, name: "minus//1", expand: minus$expand_2 };
// below_hundred(_, Kind, N, S0, S) :- S0 = [Word|S], small(Kind, Word, N).
function below_hundred$join_3(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const N_ = fact.a;
  derive(table, below_hundred$rule_3, waiter, fact, null, N_, S_);
}
// below_hundred(Style, Kind, N, S0, S) :- tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units, integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units.
function below_hundred$join_4(waiter, fact) {
  const table = waiter.table;
  const Tens_ = fact.a;
  const Units_ = fact.b;
  const S_ = fact.c;
  const value_ = constant(addNumbers(evaluate(Tens_), evaluate(Units_)));
  if (!isInteger(value_)) return;
  if (!(evaluate(value_) >= 20)) return;
  if (!(evaluate(value_) < 100)) return;
  const value__2 = constant(modulo(evaluate(value_), 10));
  if (value__2 !== Units_) return;
  const value__3 = constant(subtractNumbers(evaluate(value_), evaluate(Units_)));
  if (value__3 !== Tens_) return;
  derive(table, below_hundred$rule_2, waiter, fact, null, value_, S_);
}
function below_hundred$expand_2(table, a, b, c) {
  // below_hundred(_, Kind, N, S0, S) :- S0 = [Word|S], small(Kind, Word, N).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    if (isWatching) noteLook(table, c, wanted$_13, b);
    if (c.tag !== 5) break attempt_;
    const Word_ = c.a;
    const S_ = c.b;
    const item_ = item(below_hundred$join_3, false, table, null, null, S_);
    for (let fact_ = wait(guard(small$relation_3, b, Word_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      below_hundred$join_3(item_, fact_);
    }
  }
  // below_hundred(Style, Kind, N, S0, S) :- tens_and_units(Style, Kind, Tens, Units, S0, S), N is Tens+Units, integer(N), N >= 20, N < 100, Units is N mod 10, Tens is N-Units.
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    const item__2 = item(below_hundred$join_4, false, table, null, null);
    const awaited_ = guard(tens_and_units$relation_2, a, b, c);
    if (isWatching) noteWait(table, awaited_, wanted$_14);
    const mark_ = trail;
    for (let fact__2 = wait(awaited_, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      below_hundred$join_4(item__2, fact__2);
      undo(mark_);
    }
  }
}
var below_hundred$relation_2 = { id: 57, name: "below_hundred//3", expand: below_hundred$expand_2 };
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_1(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
function scaled_1$join_4(waiter, fact) {
  const table = waiter.table;
  const Count_ = waiter.a;
  const N_ = waiter.b;
  const Scale_ = waiter.c;
  const Rest_ = waiter.d[0];
  const S_ = waiter.d[1];
  const value_ = constant(quotient(evaluate(N_), evaluate(Scale_)));
  if (value_ !== Count_) return;
  const value__2 = constant(modulo(evaluate(N_), evaluate(Scale_)));
  if (value__2 !== Rest_) return;
  derive(table, scaled_1_counted$rule, waiter, fact, null, N_, S_);
}
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_1(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
function scaled_1$join_5(waiter, fact) {
  const table = waiter.table;
  const Size_ = waiter.a;
  const Count_ = waiter.b;
  const Style_ = waiter.c;
  if (!unify(fact.a, Size_)) return;
  const Scale_ = fact.b;
  const Rest_ = fact.c.a;
  const S_ = fact.c.b;
  const Size__2 = settle(Size_);
  const value_ = constant(addNumbers(multiplyNumbers(evaluate(Count_), evaluate(Scale_)), evaluate(Rest_)));
  if (!isInteger(value_)) return;
  const item_ = item(scaled_1$join_4, false, table, waiter, fact, Count_, value_, Scale_, [Rest_, S_]);
  const awaited_ = guard(scale_of$relation_2, Style_, value_, Scale_, Size__2);
  if (!isNew(58, item_, awaited_)) return;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join_4(item_, fact_);
  }
}
// scaled_1(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_1(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
function scaled_1$join_6(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Count_ = fact.b;
  const S1_ = fact.c;
  startThaw();
  const term_ = thaw(fact.a);
  if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) return;
  const item_ = item(scaled_1$join_5, false, table, waiter, fact, term_, Count_, Style_);
  const awaited_ = guard(scale_and_rest_1$relation, Style_, Kind_, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_15, term_);
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join_5(item_, fact_);
    undo(mark_);
  }
}
function scaled_1$expand_2(table, a, b, c, d) {
  // scaled_1(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_1(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
  attempt_: {
    if ((peek(token$classes, d) & 1073741822) === 0 && prunes(d)) break attempt_;
    const item_ = item(scaled_1$join_6, false, table, null, null, a, c);
    const awaited_ = guard(count$relation_2, a, b, d);
    if (isWatching) noteWait(table, awaited_, wanted$_14);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_1$join_6(item_, fact_);
    }
  }
}
var scaled_1$relation_2 = { id: 59, name: "scaled//5", expand: scaled_1$expand_2 };
function scale_1$expand_3(table, a, b) {
  // scale_1(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(scale_words$index_2, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        const N_ = row_[0];
        const Size_ = row_[1];
        if (row_[2] !== b) break attempt__2;
        append(table, scale_1$rule, null, null, null, Size_, N_);
      }
    }
  }
  // scale_1(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(scale_words$index_3, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        const N__2 = row__2[0];
        const Size__2 = row__2[1];
        if (row__2[3] !== b) break attempt__4;
        append(table, scale_1$rule, null, null, null, Size__2, N__2);
      }
    }
  }
}
var scale_1$relation_3 = { id: 60, name: "scale/4", expand: scale_1$expand_3 };
function small$expand_3(table, a, b) {
  // small(cardinal, Word, N) :- small_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(small_words$index_2, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        const N_ = row_[0];
        if (row_[1] !== b) break attempt__2;
        append(table, small$rule, null, null, null, N_);
      }
    }
  }
  // small(ordinal, Word, N) :- small_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(small_words$index_3, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        const N__2 = row__2[0];
        if (row__2[2] !== b) break attempt__4;
        append(table, small$rule, null, null, null, N__2);
      }
    }
  }
}
var small$relation_3 = { id: 61, name: "small/3", expand: small$expand_3 };
// tens_and_units(_, Kind, Tens, 0, S0, S) :- S0 = [Word|S], tens(Kind, Word, Tens).
function tens_and_units$join_5(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const Tens_ = fact.a;
  derive(table, tens_and_units$rule_3, waiter, fact, null, Tens_, n0$, S_);
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- hyphenated(Style, First, Second, S0, S), tens(cardinal, First, Tens), small(Kind, Second, Units).
function tens_and_units$join_6(waiter, fact) {
  const table = waiter.table;
  const Tens_ = waiter.a;
  const S_ = waiter.b;
  const Units_ = fact.a;
  derive(table, tens_and_units$rule_4, waiter, fact, null, Tens_, Units_, S_);
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- hyphenated(Style, First, Second, S0, S), tens(cardinal, First, Tens), small(Kind, Second, Units).
function tens_and_units$join_7(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Second_ = waiter.b;
  const S_ = waiter.c;
  const Tens_ = fact.a;
  const item_ = item(tens_and_units$join_6, false, table, waiter, fact, Tens_, S_);
  for (let fact_ = wait(guard(small$relation_3, Kind_, Second_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units$join_6(item_, fact_);
  }
}
// tens_and_units(Style, Kind, Tens, Units, S0, S) :- hyphenated(Style, First, Second, S0, S), tens(cardinal, First, Tens), small(Kind, Second, Units).
function tens_and_units$join_8(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const First_ = fact.a;
  const Second_ = fact.b;
  const S_ = fact.c;
  const item_ = item(tens_and_units$join_7, false, table, waiter, fact, Kind_, Second_, S_);
  for (let fact_ = wait(guard(tens$relation_3, cardinal$, First_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units$join_7(item_, fact_);
  }
}
function tens_and_units$expand_2(table, a, b, c) {
  // tens_and_units(_, Kind, Tens, 0, S0, S) :- S0 = [Word|S], tens(Kind, Word, Tens).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    if (isWatching) noteLook(table, c, wanted$_16, b);
    if (c.tag !== 5) break attempt_;
    const Word_ = c.a;
    const S_ = c.b;
    const item_ = item(tens_and_units$join_5, false, table, null, null, S_);
    for (let fact_ = wait(guard(tens$relation_3, b, Word_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      tens_and_units$join_5(item_, fact_);
    }
  }
  // tens_and_units(Style, Kind, Tens, Units, S0, S) :- hyphenated(Style, First, Second, S0, S), tens(cardinal, First, Tens), small(Kind, Second, Units).
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    const item__2 = item(tens_and_units$join_8, false, table, null, null, b);
    const awaited_ = guard(hyphenated$relation_2, a, c);
    if (isWatching) noteWait(table, awaited_, wanted$_17);
    for (let fact__2 = wait(awaited_, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      tens_and_units$join_8(item__2, fact__2);
    }
  }
}
var tens_and_units$relation_2 = { id: 62, name: "tens_and_units//4", expand: tens_and_units$expand_2 };
// count(_, _, hundred, N, S0, S) :- S0 = [Word|S], small(cardinal, Word, N), N < 10.
function count$join_4(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const N_ = fact.a;
  if (!(evaluate(N_) < 10)) return;
  derive(table, count$rule_4, waiter, fact, null, hundred$, N_, S_);
}
// count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
function count$join_5(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  derive(table, count$rule_2, waiter, fact, null, large$, N_, S_);
}
// count(loose, first, hundred, N, S0, S) :- below_hundred(loose, cardinal, N, S0, S), N > 10, N mod 10 > 0.
function count$join_6(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  if (!(evaluate(N_) > 10)) return;
  if (!(modulo(evaluate(N_), 10) > 0)) return;
  derive(table, count$rule_2, waiter, fact, null, hundred$, N_, S_);
}
function count$expand_2(table, a, b, c) {
  // count(_, _, hundred, N, S0, S) :- S0 = [Word|S], small(cardinal, Word, N), N < 10.
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    if (isWatching) noteLook(table, c, wanted$_18);
    if (c.tag !== 5) break attempt_;
    const Word_ = c.a;
    const S_ = c.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt_;
    const item_ = item(count$join_4, false, table, null, null, S_);
    for (let fact_ = wait(guard(small$relation_3, cardinal$, Word_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      count$join_4(item_, fact_);
    }
  }
  // count(Style, _, large, N, S0, S) :- below_hundred(Style, cardinal, N, S0, S).
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    const item__2 = item(count$join_5, false, table, null, null);
    const awaited_ = guard(below_hundred$relation_2, a, cardinal$, c);
    if (isWatching) noteWait(table, awaited_, wanted$_19);
    for (let fact__2 = wait(awaited_, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      count$join_5(item__2, fact__2);
    }
  }
  // count(Style, Place, large, N, S0, S) :- hundreds(Style, Place, N, S0, S).
  attempt__5: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__5;
    const item__3 = item(count$join_5, false, table, null, null);
    const awaited__2 = guard(hundreds$relation_2, a, b, c);
    if (isWatching) noteWait(table, awaited__2, wanted$_19);
    for (let fact__3 = wait(awaited__2, item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      count$join_5(item__3, fact__3);
    }
  }
  // count(loose, first, _, 1, S0, S) :- S0 = [a|S].
  attempt__7: {
    if (a !== loose$) break attempt__7;
    if (b !== first$) break attempt__7;
    if (isWatching) noteLook(table, c, wanted$_20);
    if (c.tag !== 5) break attempt__7;
    if (c.a !== a$) break attempt__7;
    const S__2 = c.b;
    if ((peek(token$classes, S__2) & 1073741822) === 0 && prunes(S__2)) break attempt__7;
    const _1_ = fresh();
    addOpen(derive, table, count$rule_4, null, null, null, _1_, n1$, S__2);
  }
  // count(loose, first, hundred, N, S0, S) :- below_hundred(loose, cardinal, N, S0, S), N > 10, N mod 10 > 0.
  attempt__8: {
    if (a !== loose$) break attempt__8;
    if (b !== first$) break attempt__8;
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__8;
    const item__4 = item(count$join_6, false, table, null, null);
    const awaited__3 = guard(below_hundred$relation_2, loose$, cardinal$, c);
    if (isWatching) noteWait(table, awaited__3, wanted$_21);
    for (let fact__4 = wait(awaited__3, item__4); fact__4 !== null && fact__4.delivered; fact__4 = fact__4.next) {
      count$join_6(item__4, fact__4);
    }
  }
}
var count$relation_2 = { id: 63, name: "count//4", expand: count$expand_2 };
// scale_and_rest_1(_, Kind, Size, Scale, 0, S0, S) :- S0 = [Word|S], scale_1(Kind, Size, Word, Scale).
function scale_and_rest_1$join(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const Size_ = fact.a;
  const Scale_ = fact.b;
  const term_ = intern(2, "", n0$, S_, null);
  derive(table, scale_and_rest_1$rule, waiter, fact, null, Size_, Scale_, term_);
}
// scale_and_rest_1(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_1(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_1$join_2(waiter, fact) {
  const table = waiter.table;
  const Scale_ = waiter.a;
  const Size_ = waiter.b;
  const Rest_ = fact.a;
  const S_ = fact.b;
  if (!(evaluate(Rest_) < evaluate(Scale_))) return;
  const term_ = intern(2, "", Rest_, S_, null);
  derive(table, scale_and_rest_1$rule_2, waiter, fact, null, Size_, Scale_, term_);
}
// scale_and_rest_1(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_1(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_1$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Scale_ = waiter.c;
  const Size_ = waiter.d;
  const S2_ = fact.a;
  if ((peek(token$classes, S2_) & 1073741822) === 0 && prunes(S2_)) return;
  const item_ = item(scale_and_rest_1$join_2, false, table, waiter, fact, Scale_, Size_);
  const awaited_ = guard(rest$relation_2, Style_, Kind_, S2_);
  if (isWatching) noteWait(table, awaited_, wanted$_24, Size_, Scale_);
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_1$join_2(item_, fact_);
  }
}
// scale_and_rest_1(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_1(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_1$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const S1_ = waiter.b;
  const Kind_ = waiter.c;
  const Size_ = fact.a;
  const Scale_ = fact.b;
  const item_ = item(scale_and_rest_1$join_3, false, table, waiter, fact, Style_, Kind_, Scale_, Size_);
  const awaited_ = guard(comma$relation_2, Style_, Size_, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_25, Size_, Scale_);
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_1$join_3(item_, fact_);
  }
}
function scale_and_rest_1$expand(table, a, b, c) {
  // scale_and_rest_1(_, Kind, Size, Scale, 0, S0, S) :- S0 = [Word|S], scale_1(Kind, Size, Word, Scale).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    if (isWatching) noteLook(table, c, wanted$_22, b);
    if (c.tag !== 5) break attempt_;
    const Word_ = c.a;
    const S_ = c.b;
    const item_ = item(scale_and_rest_1$join, false, table, null, null, S_);
    for (let fact_ = wait(guard(scale_1$relation_3, b, Word_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest_1$join(item_, fact_);
    }
  }
  // scale_and_rest_1(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_1(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    if (isWatching) noteLook(table, c, wanted$_23);
    if (c.tag !== 5) break attempt__3;
    const Word__2 = c.a;
    const S1_ = c.b;
    if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) break attempt__3;
    const item__2 = item(scale_and_rest_1$join_4, false, table, null, null, a, S1_, b);
    for (let fact__2 = wait(guard(scale_1$relation_3, cardinal$, Word__2), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest_1$join_4(item__2, fact__2);
    }
  }
}
var scale_and_rest_1$relation = { id: 64, name: "scale_and_rest//5", expand: scale_and_rest_1$expand };
function scale_of$expand_2(table, a, b, c, d) {
  // scale_of(_, N, 100, hundred) :- N >= 100, N < 1000.
  attempt_: {
    if (c !== n100$) break attempt_;
    if (d !== hundred$) break attempt_;
    if (!(evaluate(b) >= 100)) break attempt_;
    if (!(evaluate(b) < 1e3)) break attempt_;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(loose, N, 100, hundred) :- N >= 1000, N < 10000.
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (c !== n100$) break attempt__2;
    if (d !== hundred$) break attempt__2;
    if (!(evaluate(b) >= 1e3)) break attempt__2;
    if (!(evaluate(b) < 1e4)) break attempt__2;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000, large) :- N >= 1000, N < 1000000.
  attempt__3: {
    if (c !== n1000$) break attempt__3;
    if (d !== large$) break attempt__3;
    if (!(evaluate(b) >= 1e3)) break attempt__3;
    if (!(evaluate(b) < 1e6)) break attempt__3;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000, large) :- N >= 1000000, N < 1000000000.
  attempt__4: {
    if (c !== n1000000$) break attempt__4;
    if (d !== large$) break attempt__4;
    if (!(evaluate(b) >= 1e6)) break attempt__4;
    if (!(evaluate(b) < 1e9)) break attempt__4;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000, large) :- N >= 1000000000, N < 1000000000000.
  attempt__5: {
    if (c !== n1000000000$) break attempt__5;
    if (d !== large$) break attempt__5;
    if (!(evaluate(b) >= 1e9)) break attempt__5;
    if (!(evaluate(b) < 1e12)) break attempt__5;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000000, large) :- N >= 1000000000000, N < 1000000000000000.
  attempt__6: {
    if (c !== n1000000000000$) break attempt__6;
    if (d !== large$) break attempt__6;
    if (!(evaluate(b) >= 1e12)) break attempt__6;
    if (!(evaluate(b) < 1e15)) break attempt__6;
    derive(table, scale_of_1$rule, null, null, null);
  }
  // scale_of(_, N, 1000000000000000, large) :- N >= 1000000000000000, N < 1000000000000000000.
  attempt__7: {
    if (c !== n1000000000000000$) break attempt__7;
    if (d !== large$) break attempt__7;
    if (!(evaluate(b) >= 1e15)) break attempt__7;
    if (!(evaluate(b) < 1000000000000000000n)) break attempt__7;
    derive(table, scale_of_1$rule, null, null, null);
  }
}
var scale_of$relation_2 = { id: 65, name: "scale_of/4", expand: scale_of$expand_2 };
function tens$expand_3(table, a, b) {
  // tens(cardinal, Word, N) :- tens_words(N, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(tens_words$index_2, b);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        const N_ = row_[0];
        if (row_[1] !== b) break attempt__2;
        append(table, tens$rule, null, null, null, N_);
      }
    }
  }
  // tens(ordinal, Word, N) :- tens_words(N, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(tens_words$index_3, b);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        const N__2 = row__2[0];
        if (row__2[2] !== b) break attempt__4;
        append(table, tens$rule, null, null, null, N__2);
      }
    }
  }
}
var tens$relation_3 = { id: 66, name: "tens/3", expand: tens$expand_3 };
// hyphenated(loose, First, Second, S0, S) :- S0 = [First|S1], hyphenated_or(S1, S2), S2 = [Second|S].
function hyphenated$join_2(waiter, fact) {
  const table = waiter.table;
  const First_ = waiter.a;
  const S2_ = fact.a;
  if ((peek(token$classes, S2_) & 1073741822) === 0 && prunes(S2_)) return;
  if (isWatching) noteLook(table, S2_, wanted$_28, First_);
  if (S2_.tag !== 5) return;
  const Second_ = S2_.a;
  const S_ = S2_.b;
  derive(table, hyphenated$rule_4, waiter, fact, null, First_, Second_, S_);
}
function hyphenated$expand_2(table, a, b) {
  // hyphenated(_, First, Second, S0, S) :- S0 = [Word|S], atom(Word), atomic_list_concat([First, Second], -, Word).
  attempt_: {
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt_;
    if (isWatching) noteLook(table, b, wanted$_26);
    if (b.tag !== 5) break attempt_;
    const Word_ = b.a;
    const S_ = b.b;
    if (!isAtom(Word_)) break attempt_;
    const First_ = fresh();
    const Second_ = fresh();
    const term_ = build(5, "[|]", Second_, NIL, null);
    const term__2 = build(5, "[|]", First_, term_, null);
    if (!joinAtoms(term__2, _$, Word_)) break attempt_;
    const First__2 = settle(First_);
    const Second__2 = settle(Second_);
    derive(table, hyphenated$rule_3, null, null, null, First__2, Second__2, S_);
  }
  undo(null);
  // hyphenated(loose, First, Second, S0, S) :- S0 = [First|S1], hyphenated_or(S1, S2), S2 = [Second|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt__2;
    if (isWatching) noteLook(table, b, wanted$_27);
    if (b.tag !== 5) break attempt__2;
    const First__3 = b.a;
    const S1_ = b.b;
    if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) break attempt__2;
    const item_ = item(hyphenated$join_2, false, table, null, null, First__3);
    const awaited_ = guard(hyphenated_or$relation_2, S1_);
    if (isWatching) noteWait(table, awaited_, wanted$_29, First__3);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hyphenated$join_2(item_, fact_);
    }
  }
}
var hyphenated$relation_2 = { id: 67, name: "hyphenated//3", expand: hyphenated$expand_2 };
// hundreds(Style, Place, N, S0, S) :- scaled_2(Style, Place, cardinal, 100, N, S0, S).
function hundreds$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  append(table, hundreds$rule, waiter, fact, null, N_, S_);
}
function hundreds$expand_2(table, a, b, c) {
  // hundreds(Style, Place, N, S0, S) :- scaled_2(Style, Place, cardinal, 100, N, S0, S).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    const term_ = intern(2, "", n100$, c, null);
    const item_ = item(hundreds$join_2, false, table, null, null);
    const awaited_ = guard(scaled_2$relation_2, a, b, cardinal$, term_);
    if (isWatching) noteWait(table, awaited_, wanted$_2);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hundreds$join_2(item_, fact_);
    }
  }
}
var hundreds$relation_2 = { id: 68, name: "hundreds//3", expand: hundreds$expand_2 };
function comma$expand_2(table, a, b, c) {
  // comma(_, _, S0, S) :- S0 = S.
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    append(table, comma$rule, null, null, null, c);
  }
  // comma(loose, large, S0, S) :- S0 = [','|S].
  attempt__2: {
    if (a !== loose$) break attempt__2;
    if (b !== large$) break attempt__2;
    if (isWatching) noteLook(table, c, wanted$_30);
    if (c.tag !== 5) break attempt__2;
    if (c.a !== _$_2) break attempt__2;
    const S_ = c.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt__2;
    append(table, comma$rule_3, null, null, null, S_);
  }
}
var comma$relation_2 = { id: 69, name: "comma//2", expand: comma$expand_2 };
// rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
function rest$join_4(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  derive(table, rest$rule, waiter, fact, null, N_, S_);
}
// rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
function rest$join_5(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const S1_ = fact.a;
  if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) return;
  const item_ = item(rest$join_4, false, table, waiter, fact);
  const awaited_ = guard(below_hundred$relation_2, Style_, Kind_, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_2);
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    rest$join_4(item_, fact_);
  }
}
// rest(Style, Kind, N, S0, S) :- scaled_1(Style, later, Kind, _, N, S0, S).
function rest$join_6(waiter, fact) {
  const table = waiter.table;
  const N_ = fact.a;
  const S_ = fact.b;
  derive(table, rest$rule_2, waiter, fact, null, N_, S_);
}
function rest$expand_2(table, a, b, c) {
  // rest(Style, Kind, N, S0, S) :- joiner(Style, S0, S1), below_hundred(Style, Kind, N, S1, S).
  attempt_: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt_;
    const item_ = item(rest$join_5, false, table, null, null, a, b);
    const awaited_ = guard(joiner$relation_2, a, c);
    if (isWatching) noteWait(table, awaited_, wanted$_7);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      rest$join_5(item_, fact_);
    }
  }
  // rest(Style, Kind, N, S0, S) :- scaled_1(Style, later, Kind, _, N, S0, S).
  attempt__3: {
    if ((peek(token$classes, c) & 1073741822) === 0 && prunes(c)) break attempt__3;
    const item__2 = item(rest$join_6, false, table, null, null);
    const awaited__2 = guard(scaled_1$relation_2, a, later$, b, c);
    if (isWatching) noteWait(table, awaited__2, wanted$_2);
    for (let fact__2 = wait(awaited__2, item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      rest$join_6(item__2, fact__2);
    }
  }
}
var rest$relation_2 = { id: 70, name: "rest//3", expand: rest$expand_2 };
function hyphenated_or$expand_2(table, a) {
  // hyphenated_or(S1, S2) :- S1 = [-|S2].
  attempt_: {
    if (isWatching) noteLook(table, a, wanted$_31);
    if (a.tag !== 5) break attempt_;
    if (a.a !== _$) break attempt_;
    const S2_ = a.b;
    if ((peek(token$classes, S2_) & 1073741822) === 0 && prunes(S2_)) break attempt_;
    append(table, hyphenated_or$rule_3, null, null, null, S2_);
  }
  // hyphenated_or(S1, S2) :- S1 = S2.
  attempt__2: {
    if ((peek(token$classes, a) & 1073741822) === 0 && prunes(a)) break attempt__2;
    append(table, hyphenated_or$rule_2, null, null, null, a);
  }
}
var hyphenated_or$relation_2 = { id: 71, name: "hyphenated_or//0", expand: hyphenated_or$expand_2 };
// scaled_2(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_2(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
function scaled_2$join_2(waiter, fact) {
  const table = waiter.table;
  const Size_ = waiter.a;
  const Count_ = waiter.b;
  const Scale_ = waiter.c;
  const Style_ = waiter.d;
  if (!unify(fact.a, Size_)) return;
  const Rest_ = fact.b;
  const S_ = fact.c;
  const Size__2 = settle(Size_);
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  const value_ = constant(addNumbers(multiplyNumbers(evaluate(Count_), evaluate(Scale_)), evaluate(Rest_)));
  if (!isInteger(value_)) return;
  const item_ = item(scaled_1$join_4, false, table, waiter, fact, Count_, value_, Scale_, [Rest_, S_]);
  const awaited_ = guard(scale_of$relation_2, Style_, value_, Scale_, Size__2);
  if (!isNew(72, item_, awaited_)) return;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_1$join_4(item_, fact_);
  }
}
// scaled_2(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_2(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
function scaled_2$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Scale_ = waiter.c;
  const Count_ = fact.b;
  const S1_ = fact.c;
  startThaw();
  const term_ = thaw(fact.a);
  if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) return;
  const item_ = item(scaled_2$join_2, false, table, waiter, fact, term_, Count_, Scale_, Style_);
  const awaited_ = guard(scale_and_rest_2$relation, Style_, Kind_, Scale_, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_32, term_);
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_2$join_2(item_, fact_);
    undo(mark_);
  }
}
function scaled_2$expand_2(table, a, b, c, d) {
  // scaled_2(Style, Place, Kind, Scale, N, S0, S) :- count(Style, Place, Size, Count, S0, S1), scale_and_rest_2(Style, Kind, Size, Scale, Rest, S1, S), N is Count*Scale+Rest, integer(N), scale_of(Style, N, Scale, Size), Count is N//Scale, Rest  ...
  attempt_: {
    const Scale_ = d.a;
    const S0_ = d.b;
    if ((peek(token$classes, S0_) & 1073741822) === 0 && prunes(S0_)) break attempt_;
    const item_ = item(scaled_2$join_3, false, table, null, null, a, c, Scale_);
    const awaited_ = guard(count$relation_2, a, b, S0_);
    if (isWatching) noteWait(table, awaited_, wanted$_14);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_2$join_3(item_, fact_);
    }
  }
}
var scaled_2$relation_2 = { id: 73, name: "scaled//5", expand: scaled_2$expand_2 };
// joiner(loose, S0, S) :- joiner_or(S0, S).
function joiner$join_2(waiter, fact) {
  const table = waiter.table;
  const S_ = fact.a;
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  append(table, joiner$rule_3, waiter, fact, null, S_);
}
function joiner$expand_2(table, a, b) {
  // joiner(american, S0, S) :- S0 = S.
  attempt_: {
    if (a !== american$) break attempt_;
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt_;
    append(table, joiner$rule, null, null, null, b);
  }
  // joiner(british, S0, S) :- S0 = [and|S].
  attempt__2: {
    if (a !== british$) break attempt__2;
    if (isWatching) noteLook(table, b, wanted$_33);
    if (b.tag !== 5) break attempt__2;
    if (b.a !== and$) break attempt__2;
    const S_ = b.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt__2;
    append(table, joiner$rule_4, null, null, null, S_);
  }
  // joiner(loose, S0, S) :- joiner_or(S0, S).
  attempt__3: {
    if (a !== loose$) break attempt__3;
    if ((peek(token$classes, b) & 1073741822) === 0 && prunes(b)) break attempt__3;
    const item_ = item(joiner$join_2, false, table, null, null);
    const awaited_ = guard(joiner_or$relation_2, b);
    if (isWatching) noteWait(table, awaited_, wanted$_34);
    for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      joiner$join_2(item_, fact_);
    }
  }
}
var joiner$relation_2 = { id: 74, name: "joiner//1", expand: joiner$expand_2 };
// scale_and_rest_2(_, Kind, Size, Scale, 0, S0, S) :- S0 = [Word|S], scale_2(Kind, Size, Word, Scale).
function scale_and_rest_2$join(waiter, fact) {
  const table = waiter.table;
  const S_ = waiter.a;
  const Size_ = fact.a;
  derive(table, scale_and_rest_1$rule, waiter, fact, null, Size_, n0$, S_);
}
// scale_and_rest_2(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_2$join_2(waiter, fact) {
  const table = waiter.table;
  const Scale_ = waiter.a;
  const Size_ = waiter.b;
  const Rest_ = fact.a;
  const S_ = fact.b;
  if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) return;
  if (!(evaluate(Rest_) < evaluate(Scale_))) return;
  derive(table, scale_and_rest_1$rule_2, waiter, fact, null, Size_, Rest_, S_);
}
// scale_and_rest_2(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_2$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const Scale_ = waiter.c;
  const Size_ = waiter.d;
  const S2_ = fact.a;
  if ((peek(token$classes, S2_) & 1073741822) === 0 && prunes(S2_)) return;
  const item_ = item(scale_and_rest_2$join_2, false, table, waiter, fact, Scale_, Size_);
  const awaited_ = guard(rest$relation_2, Style_, Kind_, S2_);
  if (isWatching) noteWait(table, awaited_, wanted$_37, Size_);
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_2$join_2(item_, fact_);
  }
}
// scale_and_rest_2(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
function scale_and_rest_2$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const S1_ = waiter.b;
  const Kind_ = waiter.c;
  const Scale_ = waiter.d;
  const Size_ = fact.a;
  const item_ = item(scale_and_rest_2$join_3, false, table, waiter, fact, Style_, Kind_, Scale_, Size_);
  const awaited_ = guard(comma$relation_2, Style_, Size_, S1_);
  if (isWatching) noteWait(table, awaited_, wanted$_29, Size_);
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_2$join_3(item_, fact_);
  }
}
function scale_and_rest_2$expand(table, a, b, c, d) {
  // scale_and_rest_2(_, Kind, Size, Scale, 0, S0, S) :- S0 = [Word|S], scale_2(Kind, Size, Word, Scale).
  attempt_: {
    if ((peek(token$classes, d) & 1073741822) === 0 && prunes(d)) break attempt_;
    if (isWatching) noteLook(table, d, wanted$_35, b, c);
    if (d.tag !== 5) break attempt_;
    const Word_ = d.a;
    const S_ = d.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt_;
    const item_ = item(scale_and_rest_2$join, false, table, null, null, S_);
    for (let fact_ = wait(guard(scale_2$relation_3, b, Word_, c), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest_2$join(item_, fact_);
    }
  }
  // scale_and_rest_2(Style, Kind, Size, Scale, Rest, S0, S) :- S0 = [Word|S1], scale_2(cardinal, Size, Word, Scale), comma(Style, Size, S1, S2), rest(Style, Kind, Rest, S2, S), Rest < Scale.
  attempt__3: {
    if ((peek(token$classes, d) & 1073741822) === 0 && prunes(d)) break attempt__3;
    if (isWatching) noteLook(table, d, wanted$_36, c);
    if (d.tag !== 5) break attempt__3;
    const Word__2 = d.a;
    const S1_ = d.b;
    if ((peek(token$classes, S1_) & 1073741822) === 0 && prunes(S1_)) break attempt__3;
    const item__2 = item(scale_and_rest_2$join_4, false, table, null, null, a, S1_, b, c);
    for (let fact__2 = wait(guard(scale_2$relation_3, cardinal$, Word__2, c), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest_2$join_4(item__2, fact__2);
    }
  }
}
var scale_and_rest_2$relation = { id: 75, name: "scale_and_rest//5", expand: scale_and_rest_2$expand };
function joiner_or$expand_2(table, a) {
  // joiner_or(S0, S) :- S0 = S.
  attempt_: {
    if ((peek(token$classes, a) & 1073741822) === 0 && prunes(a)) break attempt_;
    append(table, hyphenated_or$rule_2, null, null, null, a);
  }
  // joiner_or(S0, S) :- S0 = [and|S].
  attempt__2: {
    if (isWatching) noteLook(table, a, wanted$_33);
    if (a.tag !== 5) break attempt__2;
    if (a.a !== and$) break attempt__2;
    const S_ = a.b;
    if ((peek(token$classes, S_) & 1073741822) === 0 && prunes(S_)) break attempt__2;
    append(table, hyphenated_or$rule_3, null, null, null, S_);
  }
}
var joiner_or$relation_2 = { id: 76, name: "joiner_or//0", expand: joiner_or$expand_2 };
function scale_2$expand_3(table, a, b, c) {
  // scale_2(cardinal, Size, Word, N) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== cardinal$) break attempt_;
    const rows_ = rowsFor(scale_words$index, c);
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (row_[0] !== c) break attempt__2;
        const Size_ = row_[1];
        if (row_[2] !== b) break attempt__2;
        append(table, scale_1$rule, null, null, null, Size_);
      }
    }
  }
  // scale_2(ordinal, Size, Word, N) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== ordinal$_2) break attempt__3;
    const rows__2 = rowsFor(scale_words$index, c);
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (row__2[0] !== c) break attempt__4;
        const Size__2 = row__2[1];
        if (row__2[3] !== b) break attempt__4;
        append(table, scale_1$rule, null, null, null, Size__2);
      }
    }
  }
}
var scale_2$relation_3 = { id: 77, name: "scale/4", expand: scale_2$expand_3 };
function $parse(input, options) {
  return new Results(new Search($constants, parse$relation_2, options, () => inputList(input, $toTokens)), storedAnswers, (search) => placeWord($vocabulary, input, inputFailure(search)));
}
function read$(text2, options) {
  requireText(text2);
  const meaning = firstStoredAnswer(new Search($constants, parse$relation_2, options, () => inputList(text2, $toTokens)));
  if (meaning === void 0) throw noMeaning(placeWord($vocabulary, text2, inputFailure(new Search($constants, parse$relation_2, options, () => inputList(text2, $toTokens)))));
  return meaning;
}
// '$complete'(Position_0, Position_1, Next_token) :- numeral_reads(Position_0, Position_1, Next_token, []).
function _complete$join(waiter, fact) {
  const table = waiter.table;
  const Position_1_ = fact.a;
  startThaw();
  if (!match(fact.c, NIL)) return;
  const term_ = thaw(fact.b);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term_);
}
function _complete$expand(table, a) {
  // '$complete'(Position_0, Position_1, Next_token) :- numeral_reads(Position_0, Position_1, Next_token, []).
  {
    const item_ = item(_complete$join, false, table, null, null);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(numeral_reads$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      _complete$join(item_, fact_);
      undo(mark_);
    }
  }
}
var _complete$relation = { id: 78, name: "", expand: _complete$expand };
// numeral_reads(Position_0, Position_1, Next_token, []) :- numeral_reads_2(Position_0, Position_1, Next_token, loose, []).
function numeral_reads$join(waiter, fact) {
  const table = waiter.table;
  const Position_1_ = fact.a;
  startThaw();
  if (!match(fact.c.a, loose$)) return;
  if (!match(fact.c.b, NIL)) return;
  const term_ = thaw(fact.b);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term_, NIL);
}
function numeral_reads$expand(table, a) {
  // numeral_reads(Position_0, Position_1, Next_token, []) :- numeral_reads_2(Position_0, Position_1, Next_token, loose, []).
  {
    const item_ = item(numeral_reads$join, false, table, null, null);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(numeral_reads_2$relation, a, loose$), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral_reads$join(item_, fact_);
      undo(mark_);
    }
  }
}
var numeral_reads$relation = { id: 79, name: "numeral//1", expand: numeral_reads$expand };
// numeral_reads_2(Position_0, Position_1, Next_token, Style, []) :- positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, cardinal, N), []).
function numeral_reads_2$join(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const N_ = waiter.b;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(138, "$arguments", Style_, cardinal$, N_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = thaw(fact.b);
  const term__3 = build(2, "", Style_, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__3);
}
// numeral_reads_2(Position_0, Position_2, Next_token, Style, []) :- minus_reads(Position_0, Position_1, Next_token, Style), positive_reads(Position_1, Position_2, Next_token, '$arguments'(Style, cardinal, Size), []), integer(N), plus(N, Size, ...
function numeral_reads_2$join_2(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Style_ = waiter.b;
  const Size_ = waiter.c;
  const Position_2_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  const term_ = build(138, "$arguments", Style_, cardinal$, Size_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const N_ = fresh();
  if (isKnown(N_) && !holds(isInteger, N_)) return;
  if ((isKnown(N_) && isKnown(Size_) || isKnown(N_) && isKnown(n0$) || isKnown(Size_) && isKnown(n0$)) && !holds(sumOf, N_, Size_, n0$)) return;
  const term__2 = build(2, "", Style_, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_2_, Next_token_, term__2);
}
// numeral_reads_2(Position_0, Position_2, Next_token, Style, []) :- minus_reads(Position_0, Position_1, Next_token, Style), positive_reads(Position_1, Position_2, Next_token, '$arguments'(Style, cardinal, Size), []), integer(N), plus(N, Size, ...
function numeral_reads_2$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Position_1_ = fact.a;
  startThaw();
  if (!match(fact.c, Style_)) return;
  const term_ = thaw(fact.b);
  const Size_ = fresh();
  const term__2 = build(138, "$arguments", Style_, cardinal$, Size_);
  const item_ = item(numeral_reads_2$join_2, false, table, waiter, fact, term_, Style_, Size_);
  const mark_ = trail;
  for (let fact_ = wait(boundedGuard(positive_reads$relation, Position_1_, term__2), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    numeral_reads_2$join_2(item_, fact_);
    undo(mark_);
  }
}
// numeral_reads_2(Position_0, Position_1, Next_token, Style, []) :- positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, ordinal, N), []).
function numeral_reads_2$join_4(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const N_ = waiter.b;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(138, "$arguments", Style_, ordinal$_2, N_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = thaw(fact.b);
  const term__3 = build(2, "", Style_, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__3);
}
function numeral_reads_2$expand(table, a, b) {
  // numeral_reads_2(Position_0, Position_1, Next_token, _, []) :- '$word'(Position_0, zero, Position_1, Next_token), '$past'(Position_1).
  attempt_: {
    startThaw();
    const term_ = thaw(b);
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, zero$, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    if (!isPastPrefix(Position_1__2)) break attempt_;
    const term__2 = build(2, "", term_, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token_, term__2);
  }
  undo(null);
  // numeral_reads_2(Position_0, Position_1, Next_token, loose, []) :- '$word'(Position_0, nought, Position_1, Next_token), '$past'(Position_1).
  attempt__2: {
    startThaw();
    if (!match(b, loose$)) break attempt__2;
    const Position_1__3 = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, nought$, Position_1__3, Next_token__2)) break attempt__2;
    const Position_1__4 = settle(Position_1__3);
    if (!isPastPrefix(Position_1__4)) break attempt__2;
    const term__3 = intern(2, "", loose$, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__4, Next_token__2, term__3);
  }
  undo(null);
  // numeral_reads_2(Position_0, Position_1, Next_token, Style, []) :- positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, cardinal, N), []).
  {
    startThaw();
    const term__4 = thaw(b);
    const N_ = fresh();
    const term__5 = build(138, "$arguments", term__4, cardinal$, N_);
    const item_ = item(numeral_reads_2$join, false, table, null, null, term__4, N_);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(positive_reads$relation, a, term__5), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      numeral_reads_2$join(item_, fact_);
      undo(mark_);
    }
  }
  // numeral_reads_2(Position_0, Position_2, Next_token, Style, []) :- minus_reads(Position_0, Position_1, Next_token, Style), positive_reads(Position_1, Position_2, Next_token, '$arguments'(Style, cardinal, Size), []), integer(N), plus(N, Size, ...
  {
    startThaw();
    const term__6 = thaw(b);
    const item__2 = item(numeral_reads_2$join_3, false, table, null, null, term__6);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(minus_reads$relation, a), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      numeral_reads_2$join_3(item__2, fact__2);
      undo(mark__2);
    }
  }
  // numeral_reads_2(Position_0, Position_1, Next_token, _, []) :- '$word'(Position_0, zeroth, Position_1, Next_token), '$past'(Position_1).
  attempt__7: {
    startThaw();
    const term__7 = thaw(b);
    const Position_1__5 = fresh();
    const Next_token__3 = fresh();
    if (!readWord(a, zeroth$, Position_1__5, Next_token__3)) break attempt__7;
    const Position_1__6 = settle(Position_1__5);
    if (!isPastPrefix(Position_1__6)) break attempt__7;
    const term__8 = build(2, "", term__7, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__6, Next_token__3, term__8);
  }
  undo(null);
  // numeral_reads_2(Position_0, Position_1, Next_token, Style, []) :- positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, ordinal, N), []).
  {
    startThaw();
    const term__9 = thaw(b);
    const N__2 = fresh();
    const term__10 = build(138, "$arguments", term__9, ordinal$_2, N__2);
    const item__3 = item(numeral_reads_2$join_4, false, table, null, null, term__9, N__2);
    const mark__3 = trail;
    for (let fact__3 = wait(boundedGuard(positive_reads$relation, a, term__10), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      numeral_reads_2$join_4(item__3, fact__3);
      undo(mark__3);
    }
  }
}
var numeral_reads_2$relation = { id: 80, name: "numeral//2", expand: numeral_reads_2$expand };
// positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), Style).
function positive_reads$join(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const N_ = waiter.b;
  const Style_ = waiter.c;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(139, "$arguments", Kind_, N_, null);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, Style_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = build(138, "$arguments", Style_, Kind_, N_);
  const term__4 = build(2, "", term__3, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__4);
}
// positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, _, N), first).
function positive_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const _1_ = waiter.c;
  const N_ = waiter.d;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(2, "", _1_, N_, null);
  const term__2 = build(140, "$arguments", Style_, Kind_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, first$)) return;
  const term__3 = thaw(fact.b);
  const term__4 = build(138, "$arguments", Style_, Kind_, N_);
  const term__5 = build(2, "", term__4, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__3, term__5);
}
// positive_reads(Position_0, Position_1, Next_token, '$arguments'(loose, ordinal, N), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_0, '$arguments'(ordinal, _, Word, N), []), '$past'(Position_1).
function positive_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const _1_ = waiter.a;
  const Word_ = waiter.b;
  const N_ = waiter.c;
  const Position_1_ = waiter.d[0];
  const Next_token_ = waiter.d[1];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(2, "", Word_, N_, null);
  const term__2 = build(140, "$arguments", ordinal$_2, _1_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, NIL)) return;
  if (!isPastPrefix(Position_1_)) return;
  const term__3 = build(138, "$arguments", loose$, ordinal$_2, N_);
  const term__4 = build(2, "", term__3, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__4);
}
function positive_reads$expand(table, a, b) {
  // positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), Style).
  attempt_: {
    if (b.tag !== 138 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 138, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const Style_ = term__2.a;
    const Kind_ = term__2.b;
    const N_ = term__2.c;
    const term__3 = build(139, "$arguments", Kind_, N_, null);
    const item_ = item(positive_reads$join, false, table, null, null, Kind_, N_, Style_);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(below_hundred_reads$relation, a, term__3), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      positive_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // positive_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, _, N), first).
  attempt__3: {
    if (b.tag !== 138 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__4 = thaw(b);
    const term__5 = shaped(term__4, 138, "$arguments", 3);
    if (term__5 === null) break attempt__3;
    const Style__2 = term__5.a;
    const Kind__2 = term__5.b;
    const N__2 = term__5.c;
    const _1_ = fresh();
    const term__6 = build(2, "", _1_, N__2, null);
    const term__7 = build(140, "$arguments", Style__2, Kind__2, term__6);
    const item__2 = item(positive_reads$join_2, false, table, null, null, Style__2, Kind__2, _1_, N__2);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(scaled_reads$relation, a, term__7), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      positive_reads$join_2(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
  // positive_reads(Position_0, Position_1, Next_token, '$arguments'(loose, ordinal, N), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_0, '$arguments'(ordinal, _, Word, N), []), '$past'(Position_1).
  attempt__5: {
    if (b.tag !== 138 && b.tag !== 1) break attempt__5;
    startThaw();
    const term__8 = thaw(b);
    const term__9 = shaped(term__8, 138, "$arguments", 3);
    if (term__9 === null) break attempt__5;
    if (!unify(term__9.a, loose$)) break attempt__5;
    if (!unify(term__9.b, ordinal$_2)) break attempt__5;
    const N__3 = term__9.c;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt__5;
    const Position_1__2 = settle(Position_1_);
    const _1__2 = fresh();
    const term__10 = build(2, "", Word_, N__3, null);
    const term__11 = build(140, "$arguments", ordinal$_2, _1__2, term__10);
    const item__3 = item(positive_reads$join_3, false, table, null, null, _1__2, Word_, N__3, [Position_1__2, Next_token_]);
    const mark__3 = trail;
    for (let fact__3 = wait(boundedGuard(scale_holds$relation, NIL, term__11), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      positive_reads$join_3(item__3, fact__3);
      undo(mark__3);
    }
  }
  undo(null);
}
var positive_reads$relation = { id: 81, name: "positive//3", expand: positive_reads$expand };
function minus_reads$expand(table, a) {
  // minus_reads(Position_0, Position_1, Next_token, _) :- '$word'(Position_0, minus, Position_1, Next_token).
  attempt_: {
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, minus$, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    const _1_ = fresh();
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token_, _1_);
  }
  undo(null);
  // minus_reads(Position_0, Position_1, Next_token, loose) :- '$word'(Position_0, negative, Position_1, Next_token).
  attempt__2: {
    const Position_1__3 = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, negative$, Position_1__3, Next_token__2)) break attempt__2;
    const Position_1__4 = settle(Position_1__3);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__4, Next_token__2, loose$);
  }
  undo(null);
}
var minus_reads$relation = { id: 82, name: "minus//1", expand: minus_reads$expand };
// below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), _) :- '$word'(Position_0, Word, Position_1, Next_token), small_holds([], [], Unused_1, '$arguments'(Kind, Word, N), []).
function below_hundred_reads$join(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Word_ = waiter.b;
  const N_ = waiter.c;
  const Position_1_ = waiter.d[0];
  const Next_token_ = waiter.d[1];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(138, "$arguments", Kind_, Word_, N_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = build(139, "$arguments", Kind_, N_, null);
  const _1_ = fresh();
  const term__3 = build(2, "", term__2, _1_, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__3);
}
// below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), Style) :- tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style), integer(N), N >= 20, N < 100, Units is N mod 10, Tens ...
function below_hundred_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Tens_ = waiter.b;
  const Units_ = waiter.c;
  const N_ = waiter.d;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(138, "$arguments", Kind_, Tens_, Units_);
  if (!match(fact.c.a, term_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = thaw(fact.c.b);
  if (isKnown(N_) && !holds(isInteger, N_)) return;
  if (isKnown(N_) && isKnown(n20$) && !holds(numberAtLeast, N_, n20$)) return;
  if (isKnown(N_) && isKnown(n100$) && !holds(numberLess, N_, n100$)) return;
  const term__4 = build(141, "mod", N_, n10$, null);
  if (isKnown(term__4) && !holds(evaluatesTo, Units_, term__4)) return;
  const term__5 = build(142, "-", N_, Units_, null);
  if (isKnown(term__5) && !holds(evaluatesTo, Tens_, term__5)) return;
  const term__6 = build(143, "+", Tens_, Units_, null);
  if (isKnown(term__6) && !holds(evaluatesTo, N_, term__6)) return;
  const term__7 = build(141, "mod", N_, n10$, null);
  if (isKnown(term__7) && !holds(evaluatesTo, Units_, term__7)) return;
  const term__8 = build(142, "-", N_, Units_, null);
  if (isKnown(term__8) && !holds(evaluatesTo, Tens_, term__8)) return;
  const term__9 = build(143, "+", Tens_, Units_, null);
  if (isKnown(term__9) && !holds(evaluatesTo, N_, term__9)) return;
  if (!describeWord(term__2, Tens_, number$)) return;
  if (!describeWord(term__2, Units_, number$)) return;
  const term__10 = build(139, "$arguments", Kind_, N_, null);
  const term__11 = build(2, "", term__10, term__3, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__11);
}
function below_hundred_reads$expand(table, a, b) {
  // below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), _) :- '$word'(Position_0, Word, Position_1, Next_token), small_holds([], [], Unused_1, '$arguments'(Kind, Word, N), []).
  attempt_: {
    if (b.tag !== 139 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 139, "$arguments", 2);
    if (term__2 === null) break attempt_;
    const Kind_ = term__2.a;
    const N_ = term__2.b;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    const term__3 = build(138, "$arguments", Kind_, Word_, N_);
    const item_ = item(below_hundred_reads$join, false, table, null, null, Kind_, Word_, N_, [Position_1__2, Next_token_]);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(small_holds$relation, NIL, term__3), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      below_hundred_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, N), Style) :- tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style), integer(N), N >= 20, N < 100, Units is N mod 10, Tens ...
  attempt__3: {
    if (b.tag !== 139 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__4 = thaw(b);
    const term__5 = shaped(term__4, 139, "$arguments", 2);
    if (term__5 === null) break attempt__3;
    const Kind__2 = term__5.a;
    const N__2 = term__5.b;
    const Tens_ = fresh();
    const Units_ = fresh();
    const term__6 = build(138, "$arguments", Kind__2, Tens_, Units_);
    const item__2 = item(below_hundred_reads$join_2, false, table, null, null, Kind__2, Tens_, Units_, N__2);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(tens_and_units_reads$relation, a, term__6), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      below_hundred_reads$join_2(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
}
var below_hundred_reads$relation = { id: 83, name: "below_hundred//3", expand: below_hundred_reads$expand };
// scaled_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, Scale, N), Place) :- count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Count), '$arguments'(Place, Size)), scale_and_rest_reads(Position_1, Positio ...
function scaled_reads$join(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const N_ = waiter.b;
  const Scale_ = waiter.c;
  const Size_ = waiter.d[0];
  const Count_ = waiter.d[1];
  const Rest_ = waiter.d[2];
  const Next_token_ = waiter.d[3];
  const Position_2_ = waiter.d[4];
  const Kind_ = waiter.d[5];
  const Place_ = waiter.d[6];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(2, "", Scale_, Size_, null);
  const term__2 = build(140, "$arguments", Style_, N_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__3 = build(146, "//", N_, Scale_, null);
  if (isKnown(term__3) && !holds(evaluatesTo, Count_, term__3)) return;
  const term__4 = build(141, "mod", N_, Scale_, null);
  if (isKnown(term__4) && !holds(evaluatesTo, Rest_, term__4)) return;
  const term__5 = build(147, "*", Count_, Scale_, null);
  const term__6 = build(143, "+", term__5, Rest_, null);
  if (isKnown(term__6) && !holds(evaluatesTo, N_, term__6)) return;
  if (isKnown(N_) && !holds(isInteger, N_)) return;
  const term__7 = build(146, "//", N_, Scale_, null);
  if (isKnown(term__7) && !holds(evaluatesTo, Count_, term__7)) return;
  const term__8 = build(141, "mod", N_, Scale_, null);
  if (isKnown(term__8) && !holds(evaluatesTo, Rest_, term__8)) return;
  const term__9 = build(147, "*", Count_, Scale_, null);
  const term__10 = build(143, "+", term__9, Rest_, null);
  if (isKnown(term__10) && !holds(evaluatesTo, N_, term__10)) return;
  if (!describeWord(Next_token_, Count_, number$)) return;
  if (!describeWord(Next_token_, Scale_, integer$)) return;
  if (!describeWord(Next_token_, Rest_, number$)) return;
  const term__11 = build(2, "", Scale_, N_, null);
  const term__12 = build(140, "$arguments", Style_, Kind_, term__11);
  const term__13 = build(2, "", term__12, Place_, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_2_, Next_token_, term__13);
}
// scaled_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, Scale, N), Place) :- count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Count), '$arguments'(Place, Size)), scale_and_rest_reads(Position_1, Positio ...
function scaled_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Style_ = waiter.b;
  const Kind_ = waiter.c;
  const Size_ = waiter.d[0];
  const Scale_ = waiter.d[1];
  const Rest_ = waiter.d[2];
  const N_ = waiter.d[3];
  const Count_ = waiter.d[4];
  const Place_ = waiter.d[5];
  const Position_2_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  const term_ = build(2, "", Size_, Scale_, Rest_);
  const term__2 = build(145, "$arguments", Style_, Kind_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, NIL)) return;
  if (isKnown(N_) && !holds(isInteger, N_)) return;
  const term__3 = build(2, "", Scale_, Size_, null);
  const term__4 = build(140, "$arguments", Style_, N_, term__3);
  const item_ = item(scaled_reads$join, false, table, waiter, fact, Style_, N_, Scale_, [Size_, Count_, Rest_, Next_token_, Position_2_, Kind_, Place_]);
  const awaited_ = boundedGuard(scale_of_holds$relation, NIL, term__4);
  if (!isNew(84, item_, awaited_)) return;
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_reads$join(item_, fact_);
    undo(mark_);
  }
}
// scaled_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, Scale, N), Place) :- count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Count), '$arguments'(Place, Size)), scale_and_rest_reads(Position_1, Positio ...
function scaled_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Count_ = waiter.b;
  const Kind_ = waiter.c;
  const Scale_ = waiter.d[0];
  const N_ = waiter.d[1];
  const Position_1_ = fact.a;
  if (fact.c.b.tag !== 139 && fact.c.b.tag !== 1) return;
  startThaw();
  const term_ = build(139, "$arguments", Style_, Count_, null);
  if (!match(fact.c.a, term_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = thaw(fact.c.b);
  const term__4 = shaped(term__3, 139, "$arguments", 2);
  if (term__4 === null) return;
  const Place_ = term__4.a;
  const Size_ = term__4.b;
  const Rest_ = fresh();
  const term__5 = build(2, "", Size_, Scale_, Rest_);
  const term__6 = build(145, "$arguments", Style_, Kind_, term__5);
  const item_ = item(scaled_reads$join_2, false, table, waiter, fact, term__2, Style_, Kind_, [Size_, Scale_, Rest_, N_, Count_, Place_]);
  const mark_ = trail;
  for (let fact_ = wait(boundedGuard(scale_and_rest_reads$relation, Position_1_, term__6), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scaled_reads$join_2(item_, fact_);
    undo(mark_);
  }
}
function scaled_reads$expand(table, a, b) {
  // scaled_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, Scale, N), Place) :- count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Count), '$arguments'(Place, Size)), scale_and_rest_reads(Position_1, Positio ...
  attempt_: {
    if (b.tag !== 140 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 140, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const Style_ = term__2.a;
    const Kind_ = term__2.b;
    const term__3 = shaped(term__2.c, 2, "", 2);
    if (term__3 === null) break attempt_;
    const Scale_ = term__3.a;
    const N_ = term__3.b;
    const Count_ = fresh();
    const term__4 = build(139, "$arguments", Style_, Count_, null);
    const item_ = item(scaled_reads$join_3, false, table, null, null, Style_, Count_, Kind_, [Scale_, N_]);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(count_reads$relation, a, term__4), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scaled_reads$join_3(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
}
var scaled_reads$relation = { id: 85, name: "scaled//5", expand: scaled_reads$expand };
function scale_holds$expand(table, a, b) {
  // scale_holds([], [], Unused_3, '$arguments'(cardinal, Size, Word, N), []) :- scale_words(N, Size, Word, _).
  attempt_: {
    if (a !== NIL) break attempt_;
    if (b.tag !== 140 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 140, "$arguments", 3);
    if (term__2 === null) break attempt_;
    if (!unify(term__2.a, cardinal$)) break attempt_;
    const Size_ = term__2.b;
    const term__3 = shaped(term__2.c, 2, "", 2);
    if (term__3 === null) break attempt_;
    const Word_ = term__3.a;
    const N_ = term__3.b;
    const rows_ = rowsFor(scale_words$index, N_);
    const mark_ = trail;
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (!unify(row_[0], N_)) break attempt__2;
        if (!unify(row_[1], Size_)) break attempt__2;
        if (!unify(row_[2], Word_)) break attempt__2;
        const Unused_3_ = fresh();
        const term__4 = build(2, "", Word_, N_, null);
        const term__5 = build(140, "$arguments", cardinal$, Size_, term__4);
        const term__6 = build(2, "", term__5, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_3_, term__6);
      }
      undo(mark_);
    }
  }
  undo(null);
  // scale_holds([], [], Unused_4, '$arguments'(ordinal, Size, Word, N), []) :- scale_words(N, Size, _, Word).
  attempt__3: {
    if (a !== NIL) break attempt__3;
    if (b.tag !== 140 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__7 = thaw(b);
    const term__8 = shaped(term__7, 140, "$arguments", 3);
    if (term__8 === null) break attempt__3;
    if (!unify(term__8.a, ordinal$_2)) break attempt__3;
    const Size__2 = term__8.b;
    const term__9 = shaped(term__8.c, 2, "", 2);
    if (term__9 === null) break attempt__3;
    const Word__2 = term__9.a;
    const N__2 = term__9.b;
    const rows__2 = rowsFor(scale_words$index, N__2);
    const mark__2 = trail;
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (!unify(row__2[0], N__2)) break attempt__4;
        if (!unify(row__2[1], Size__2)) break attempt__4;
        if (!unify(row__2[3], Word__2)) break attempt__4;
        const Unused_4_ = fresh();
        const term__10 = build(2, "", Word__2, N__2, null);
        const term__11 = build(140, "$arguments", ordinal$_2, Size__2, term__10);
        const term__12 = build(2, "", term__11, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_4_, term__12);
      }
      undo(mark__2);
    }
  }
  undo(null);
}
var scale_holds$relation = { id: 86, name: "scale/4", expand: scale_holds$expand };
function small_holds$expand(table, a, b) {
  // small_holds([], [], Unused_5, '$arguments'(cardinal, Word, N), []) :- small_words(N, Word, _).
  attempt_: {
    if (a !== NIL) break attempt_;
    if (b.tag !== 138 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 138, "$arguments", 3);
    if (term__2 === null) break attempt_;
    if (!unify(term__2.a, cardinal$)) break attempt_;
    const Word_ = term__2.b;
    const N_ = term__2.c;
    const rows_ = rowsFor(small_words$index, N_);
    const mark_ = trail;
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (!unify(row_[0], N_)) break attempt__2;
        if (!unify(row_[1], Word_)) break attempt__2;
        const Unused_5_ = fresh();
        const term__3 = build(138, "$arguments", cardinal$, Word_, N_);
        const term__4 = build(2, "", term__3, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_5_, term__4);
      }
      undo(mark_);
    }
  }
  undo(null);
  // small_holds([], [], Unused_6, '$arguments'(ordinal, Word, N), []) :- small_words(N, _, Word).
  attempt__3: {
    if (a !== NIL) break attempt__3;
    if (b.tag !== 138 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__5 = thaw(b);
    const term__6 = shaped(term__5, 138, "$arguments", 3);
    if (term__6 === null) break attempt__3;
    if (!unify(term__6.a, ordinal$_2)) break attempt__3;
    const Word__2 = term__6.b;
    const N__2 = term__6.c;
    const rows__2 = rowsFor(small_words$index, N__2);
    const mark__2 = trail;
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (!unify(row__2[0], N__2)) break attempt__4;
        if (!unify(row__2[2], Word__2)) break attempt__4;
        const Unused_6_ = fresh();
        const term__7 = build(138, "$arguments", ordinal$_2, Word__2, N__2);
        const term__8 = build(2, "", term__7, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_6_, term__8);
      }
      undo(mark__2);
    }
  }
  undo(null);
}
var small_holds$relation = { id: 87, name: "small/3", expand: small_holds$expand };
// tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, 0), _) :- '$word'(Position_0, Word, Position_1, Next_token), tens_holds([], [], Unused_7, '$arguments'(Kind, Word, Tens), []).
function tens_and_units_reads$join(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Word_ = waiter.b;
  const Tens_ = waiter.c;
  const Position_1_ = waiter.d[0];
  const Next_token_ = waiter.d[1];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(138, "$arguments", Kind_, Word_, Tens_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = build(138, "$arguments", Kind_, Tens_, n0$);
  const _1_ = fresh();
  const term__3 = build(2, "", term__2, _1_, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__3);
}
// tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style) :- hyphenated_reads(Position_0, Position_1, Next_token, '$arguments'(First, Second), Style), tens_holds([], [], Unused_8, '$arguments'(cardinal ...
function tens_and_units_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Second_ = waiter.b;
  const Units_ = waiter.c;
  const Position_1_ = waiter.d[0];
  const Next_token_ = waiter.d[1];
  const Tens_ = waiter.d[2];
  const Style_ = waiter.d[3];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(138, "$arguments", Kind_, Second_, Units_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = build(138, "$arguments", Kind_, Tens_, Units_);
  const term__3 = build(2, "", term__2, Style_, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__3);
}
// tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style) :- hyphenated_reads(Position_0, Position_1, Next_token, '$arguments'(First, Second), Style), tens_holds([], [], Unused_8, '$arguments'(cardinal ...
function tens_and_units_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const First_ = waiter.a;
  const Tens_ = waiter.b;
  const Kind_ = waiter.c;
  const Second_ = waiter.d[0];
  const Units_ = waiter.d[1];
  const Position_1_ = waiter.d[2];
  const Next_token_ = waiter.d[3];
  const Style_ = waiter.d[4];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(138, "$arguments", cardinal$, First_, Tens_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__2 = build(138, "$arguments", Kind_, Second_, Units_);
  const item_ = item(tens_and_units_reads$join_2, false, table, waiter, fact, Kind_, Second_, Units_, [Position_1_, Next_token_, Tens_, Style_]);
  const awaited_ = boundedGuard(small_holds$relation, NIL, term__2);
  if (!isNew(88, item_, awaited_)) return;
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units_reads$join_2(item_, fact_);
    undo(mark_);
  }
}
// tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style) :- hyphenated_reads(Position_0, Position_1, Next_token, '$arguments'(First, Second), Style), tens_holds([], [], Unused_8, '$arguments'(cardinal ...
function tens_and_units_reads$join_4(waiter, fact) {
  const table = waiter.table;
  const First_ = waiter.a;
  const Second_ = waiter.b;
  const Tens_ = waiter.c;
  const Kind_ = waiter.d[0];
  const Units_ = waiter.d[1];
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(139, "$arguments", First_, Second_, null);
  if (!match(fact.c.a, term_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = thaw(fact.c.b);
  const term__4 = build(138, "$arguments", cardinal$, First_, Tens_);
  const item_ = item(tens_and_units_reads$join_3, false, table, waiter, fact, First_, Tens_, Kind_, [Second_, Units_, Position_1_, term__2, term__3]);
  const mark_ = trail;
  for (let fact_ = wait(boundedGuard(tens_holds$relation, NIL, term__4), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    tens_and_units_reads$join_3(item_, fact_);
    undo(mark_);
  }
}
function tens_and_units_reads$expand(table, a, b) {
  // tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, 0), _) :- '$word'(Position_0, Word, Position_1, Next_token), tens_holds([], [], Unused_7, '$arguments'(Kind, Word, Tens), []).
  attempt_: {
    if (b.tag !== 138 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 138, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const Kind_ = term__2.a;
    const Tens_ = term__2.b;
    if (!unify(term__2.c, n0$)) break attempt_;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    const term__3 = build(138, "$arguments", Kind_, Word_, Tens_);
    const item_ = item(tens_and_units_reads$join, false, table, null, null, Kind_, Word_, Tens_, [Position_1__2, Next_token_]);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(tens_holds$relation, NIL, term__3), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      tens_and_units_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // tens_and_units_reads(Position_0, Position_1, Next_token, '$arguments'(Kind, Tens, Units), Style) :- hyphenated_reads(Position_0, Position_1, Next_token, '$arguments'(First, Second), Style), tens_holds([], [], Unused_8, '$arguments'(cardinal ...
  attempt__3: {
    if (b.tag !== 138 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__4 = thaw(b);
    const term__5 = shaped(term__4, 138, "$arguments", 3);
    if (term__5 === null) break attempt__3;
    const Kind__2 = term__5.a;
    const Tens__2 = term__5.b;
    const Units_ = term__5.c;
    const First_ = fresh();
    const Second_ = fresh();
    const term__6 = build(139, "$arguments", First_, Second_, null);
    const item__2 = item(tens_and_units_reads$join_4, false, table, null, null, First_, Second_, Tens__2, [Kind__2, Units_]);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(hyphenated_reads$relation, a, term__6), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      tens_and_units_reads$join_4(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
}
var tens_and_units_reads$relation = { id: 89, name: "tens_and_units//4", expand: tens_and_units_reads$expand };
// count_reads(Position_0, Position_1, Next_token, '$arguments'(_, N), '$arguments'(_, hundred)) :- '$word'(Position_0, Word, Position_1, Next_token), small_holds([], [], Unused_10, '$arguments'(cardinal, Word, N), []), N < 10.
function count_reads$join(waiter, fact) {
  const table = waiter.table;
  const Word_ = waiter.a;
  const N_ = waiter.b;
  const Position_1_ = waiter.c;
  const Next_token_ = waiter.d[0];
  const _1_ = waiter.d[1];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(138, "$arguments", cardinal$, Word_, N_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  if (isKnown(N_) && isKnown(n10$) && !holds(numberLess, N_, n10$)) return;
  const term__2 = build(139, "$arguments", _1_, N_, null);
  const _2_ = fresh();
  const term__3 = build(139, "$arguments", _2_, hundred$, null);
  const term__4 = build(2, "", term__2, term__3, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__4);
}
// count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), '$arguments'(_, large)) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(cardinal, N), Style).
function count_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Style_ = waiter.b;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(139, "$arguments", cardinal$, N_, null);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, Style_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = build(139, "$arguments", Style_, N_, null);
  const _1_ = fresh();
  const term__4 = build(139, "$arguments", _1_, large$, null);
  const term__5 = build(2, "", term__3, term__4, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__5);
}
// count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), '$arguments'(Place, large)) :- hundreds_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), Place).
function count_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const N_ = waiter.b;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(139, "$arguments", Style_, N_, null);
  if (!match(fact.c.a, term_)) return;
  const term__2 = thaw(fact.b);
  const term__3 = thaw(fact.c.b);
  const term__4 = build(139, "$arguments", Style_, N_, null);
  const term__5 = build(139, "$arguments", term__3, large$, null);
  const term__6 = build(2, "", term__4, term__5, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__6);
}
// count_reads(Position_0, Position_1, Next_token, '$arguments'(loose, N), '$arguments'(first, hundred)) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(cardinal, N), loose), N > 10, N mod 10 > 0, '$describe'(Next_token ...
function count_reads$join_4(waiter, fact) {
  const table = waiter.table;
  const N_ = waiter.a;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(139, "$arguments", cardinal$, N_, null);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, loose$)) return;
  const term__2 = thaw(fact.b);
  if (isKnown(N_) && isKnown(n10$) && !holds(numberGreater, N_, n10$)) return;
  const term__3 = build(141, "mod", N_, n10$, null);
  if (isKnown(term__3) && isKnown(n0$) && !holds(numberGreater, term__3, n0$)) return;
  if (!describeWord(term__2, N_, number$)) return;
  const term__4 = build(139, "$arguments", loose$, N_, null);
  const term__5 = build(2, "", term__4, _arguments$_2, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__2, term__5);
}
function count_reads$expand(table, a, b) {
  // count_reads(Position_0, Position_1, Next_token, '$arguments'(_, N), '$arguments'(_, hundred)) :- '$word'(Position_0, Word, Position_1, Next_token), small_holds([], [], Unused_10, '$arguments'(cardinal, Word, N), []), N < 10.
  attempt_: {
    if (b.tag !== 139 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 139, "$arguments", 2);
    if (term__2 === null) break attempt_;
    const _1_ = term__2.a;
    const N_ = term__2.b;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    const term__3 = build(138, "$arguments", cardinal$, Word_, N_);
    const item_ = item(count_reads$join, false, table, null, null, Word_, N_, Position_1__2, [Next_token_, _1_]);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(small_holds$relation, NIL, term__3), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      count_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), '$arguments'(_, large)) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(cardinal, N), Style).
  attempt__3: {
    if (b.tag !== 139 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__4 = thaw(b);
    const term__5 = shaped(term__4, 139, "$arguments", 2);
    if (term__5 === null) break attempt__3;
    const Style_ = term__5.a;
    const N__2 = term__5.b;
    const term__6 = build(139, "$arguments", cardinal$, N__2, null);
    const item__2 = item(count_reads$join_2, false, table, null, null, N__2, Style_);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(below_hundred_reads$relation, a, term__6), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      count_reads$join_2(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
  // count_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), '$arguments'(Place, large)) :- hundreds_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), Place).
  attempt__5: {
    if (b.tag !== 139 && b.tag !== 1) break attempt__5;
    startThaw();
    const term__7 = thaw(b);
    const term__8 = shaped(term__7, 139, "$arguments", 2);
    if (term__8 === null) break attempt__5;
    const Style__2 = term__8.a;
    const N__3 = term__8.b;
    const term__9 = build(139, "$arguments", Style__2, N__3, null);
    const item__3 = item(count_reads$join_3, false, table, null, null, Style__2, N__3);
    const mark__3 = trail;
    for (let fact__3 = wait(boundedGuard(hundreds_reads$relation, a, term__9), item__3); fact__3 !== null && fact__3.delivered; fact__3 = fact__3.next) {
      count_reads$join_3(item__3, fact__3);
      undo(mark__3);
    }
  }
  undo(null);
  // count_reads(Position_0, Position_1, Next_token, '$arguments'(loose, 1), '$arguments'(first, _)) :- '$word'(Position_0, a, Position_1, Next_token).
  attempt__7: {
    startThaw();
    if (!match(b, _arguments$)) break attempt__7;
    const Position_1__3 = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, a$, Position_1__3, Next_token__2)) break attempt__7;
    const Position_1__4 = settle(Position_1__3);
    const _1__2 = fresh();
    const term__10 = build(139, "$arguments", first$, _1__2, null);
    const term__11 = build(2, "", _arguments$, term__10, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__4, Next_token__2, term__11);
  }
  undo(null);
  // count_reads(Position_0, Position_1, Next_token, '$arguments'(loose, N), '$arguments'(first, hundred)) :- below_hundred_reads(Position_0, Position_1, Next_token, '$arguments'(cardinal, N), loose), N > 10, N mod 10 > 0, '$describe'(Next_token ...
  attempt__8: {
    if (b.tag !== 139 && b.tag !== 1) break attempt__8;
    startThaw();
    const term__12 = thaw(b);
    const term__13 = shaped(term__12, 139, "$arguments", 2);
    if (term__13 === null) break attempt__8;
    if (!unify(term__13.a, loose$)) break attempt__8;
    const N__4 = term__13.b;
    const term__14 = build(139, "$arguments", cardinal$, N__4, null);
    const item__4 = item(count_reads$join_4, false, table, null, null, N__4);
    const mark__4 = trail;
    for (let fact__4 = wait(boundedGuard(below_hundred_reads$relation, a, term__14), item__4); fact__4 !== null && fact__4.delivered; fact__4 = fact__4.next) {
      count_reads$join_4(item__4, fact__4);
      undo(mark__4);
    }
  }
  undo(null);
}
var count_reads$relation = { id: 90, name: "count//4", expand: count_reads$expand };
// scale_and_rest_reads(Position_0, Position_1, Next_token, '$arguments'(_, Kind, Size, Scale, 0), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_11, '$arguments'(Kind, Size, Word, Scale), []).
function scale_and_rest_reads$join(waiter, fact) {
  const table = waiter.table;
  const Kind_ = waiter.a;
  const Size_ = waiter.b;
  const Word_ = waiter.c;
  const Scale_ = waiter.d[0];
  const Position_1_ = waiter.d[1];
  const Next_token_ = waiter.d[2];
  const _1_ = waiter.d[3];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(2, "", Word_, Scale_, null);
  const term__2 = build(140, "$arguments", Kind_, Size_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, NIL)) return;
  const term__3 = build(2, "", Size_, Scale_, n0$);
  const term__4 = build(145, "$arguments", _1_, Kind_, term__3);
  const term__5 = build(2, "", term__4, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, Next_token_, term__5);
}
// scale_and_rest_reads(Position_0, Position_3, Next_token, '$arguments'(Style, Kind, Size, Scale, Rest), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_12, '$arguments'(cardinal, Size, Word, Scale), []),  ...
function scale_and_rest_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Style_ = waiter.b;
  const Kind_ = waiter.c;
  const Rest_ = waiter.d[0];
  const Scale_ = waiter.d[1];
  const Size_ = waiter.d[2];
  const Position_3_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  const term_ = build(138, "$arguments", Style_, Kind_, Rest_);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, NIL)) return;
  if (isKnown(Rest_) && isKnown(Scale_) && !holds(numberLess, Rest_, Scale_)) return;
  if (!describeWord(Next_token_, Rest_, number$)) return;
  const term__2 = build(2, "", Size_, Scale_, Rest_);
  const term__3 = build(145, "$arguments", Style_, Kind_, term__2);
  const term__4 = build(2, "", term__3, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_3_, Next_token_, term__4);
}
// scale_and_rest_reads(Position_0, Position_3, Next_token, '$arguments'(Style, Kind, Size, Scale, Rest), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_12, '$arguments'(cardinal, Size, Word, Scale), []),  ...
function scale_and_rest_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Style_ = waiter.b;
  const Size_ = waiter.c;
  const Kind_ = waiter.d[0];
  const Rest_ = waiter.d[1];
  const Scale_ = waiter.d[2];
  const Position_2_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  const term_ = build(139, "$arguments", Style_, Size_, null);
  if (!match(fact.c, term_)) return;
  const term__2 = build(138, "$arguments", Style_, Kind_, Rest_);
  const item_ = item(scale_and_rest_reads$join_2, false, table, waiter, fact, Next_token_, Style_, Kind_, [Rest_, Scale_, Size_]);
  const awaited_ = boundedGuard(rest_reads$relation, Position_2_, term__2);
  if (!isNew(91, item_, awaited_)) return;
  const mark_ = trail;
  for (let fact_ = wait(awaited_, item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_reads$join_2(item_, fact_);
    undo(mark_);
  }
}
// scale_and_rest_reads(Position_0, Position_3, Next_token, '$arguments'(Style, Kind, Size, Scale, Rest), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_12, '$arguments'(cardinal, Size, Word, Scale), []),  ...
function scale_and_rest_reads$join_4(waiter, fact) {
  const table = waiter.table;
  const Size_ = waiter.a;
  const Word_ = waiter.b;
  const Scale_ = waiter.c;
  const Position_1_ = waiter.d[0];
  const Next_token_ = waiter.d[1];
  const Style_ = waiter.d[2];
  const Kind_ = waiter.d[3];
  const Rest_ = waiter.d[4];
  if (fact.a !== NIL) return;
  startThaw();
  const term_ = build(2, "", Word_, Scale_, null);
  const term__2 = build(140, "$arguments", cardinal$, Size_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, NIL)) return;
  const item_ = item(scale_and_rest_reads$join_3, false, table, waiter, fact, Next_token_, Style_, Size_, [Kind_, Rest_, Scale_]);
  const mark_ = trail;
  for (let fact_ = wait(boundedGuard(comma_reads$relation, Position_1_), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    scale_and_rest_reads$join_3(item_, fact_);
    undo(mark_);
  }
}
function scale_and_rest_reads$expand(table, a, b) {
  // scale_and_rest_reads(Position_0, Position_1, Next_token, '$arguments'(_, Kind, Size, Scale, 0), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_11, '$arguments'(Kind, Size, Word, Scale), []).
  attempt_: {
    if (b.tag !== 145 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 145, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const _1_ = term__2.a;
    const Kind_ = term__2.b;
    const term__3 = shaped(term__2.c, 2, "", 3);
    if (term__3 === null) break attempt_;
    const Size_ = term__3.a;
    const Scale_ = term__3.b;
    if (!unify(term__3.c, n0$)) break attempt_;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    const term__4 = build(2, "", Word_, Scale_, null);
    const term__5 = build(140, "$arguments", Kind_, Size_, term__4);
    const item_ = item(scale_and_rest_reads$join, false, table, null, null, Kind_, Size_, Word_, [Scale_, Position_1__2, Next_token_, _1_]);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(scale_holds$relation, NIL, term__5), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      scale_and_rest_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // scale_and_rest_reads(Position_0, Position_3, Next_token, '$arguments'(Style, Kind, Size, Scale, Rest), []) :- '$word'(Position_0, Word, Position_1, Next_token), scale_holds([], [], Unused_12, '$arguments'(cardinal, Size, Word, Scale), []),  ...
  attempt__3: {
    if (b.tag !== 145 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__6 = thaw(b);
    const term__7 = shaped(term__6, 145, "$arguments", 3);
    if (term__7 === null) break attempt__3;
    const Style_ = term__7.a;
    const Kind__2 = term__7.b;
    const term__8 = shaped(term__7.c, 2, "", 3);
    if (term__8 === null) break attempt__3;
    const Size__2 = term__8.a;
    const Scale__2 = term__8.b;
    const Rest_ = term__8.c;
    const Word__2 = fresh();
    const Position_1__3 = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, Word__2, Position_1__3, Next_token__2)) break attempt__3;
    const Position_1__4 = settle(Position_1__3);
    const term__9 = build(2, "", Word__2, Scale__2, null);
    const term__10 = build(140, "$arguments", cardinal$, Size__2, term__9);
    const item__2 = item(scale_and_rest_reads$join_4, false, table, null, null, Size__2, Word__2, Scale__2, [Position_1__4, Next_token__2, Style_, Kind__2, Rest_]);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(scale_holds$relation, NIL, term__10), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      scale_and_rest_reads$join_4(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
}
var scale_and_rest_reads$relation = { id: 92, name: "scale_and_rest//5", expand: scale_and_rest_reads$expand };
function scale_of_holds$expand(table, a, b) {
  // scale_of_holds([], [], Unused_13, '$arguments'(_, N, 100, hundred), []) :- N >= 100, N < 1000.
  attempt_: {
    if (a !== NIL) break attempt_;
    if (b.tag !== 140 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 140, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const _1_ = term__2.a;
    const N_ = term__2.b;
    const term__3 = shaped(term__2.c, 2, "", 2);
    if (term__3 === null) break attempt_;
    if (!unify(term__3.a, n100$)) break attempt_;
    if (!unify(term__3.b, hundred$)) break attempt_;
    if (isKnown(N_) && isKnown(n100$) && !holds(numberAtLeast, N_, n100$)) break attempt_;
    if (isKnown(N_) && isKnown(n1000$) && !holds(numberLess, N_, n1000$)) break attempt_;
    const Unused_13_ = fresh();
    const term__4 = intern(2, "", n100$, hundred$, null);
    const term__5 = build(140, "$arguments", _1_, N_, term__4);
    const term__6 = build(2, "", term__5, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_13_, term__6);
  }
  undo(null);
  // scale_of_holds([], [], Unused_14, '$arguments'(loose, N, 100, hundred), []) :- N >= 1000, N < 10000.
  attempt__2: {
    if (a !== NIL) break attempt__2;
    if (b.tag !== 140 && b.tag !== 1) break attempt__2;
    startThaw();
    const term__7 = thaw(b);
    const term__8 = shaped(term__7, 140, "$arguments", 3);
    if (term__8 === null) break attempt__2;
    if (!unify(term__8.a, loose$)) break attempt__2;
    const N__2 = term__8.b;
    const term__9 = shaped(term__8.c, 2, "", 2);
    if (term__9 === null) break attempt__2;
    if (!unify(term__9.a, n100$)) break attempt__2;
    if (!unify(term__9.b, hundred$)) break attempt__2;
    if (isKnown(N__2) && isKnown(n1000$) && !holds(numberAtLeast, N__2, n1000$)) break attempt__2;
    if (isKnown(N__2) && isKnown(n10000$) && !holds(numberLess, N__2, n10000$)) break attempt__2;
    const Unused_14_ = fresh();
    const term__10 = intern(2, "", n100$, hundred$, null);
    const term__11 = build(140, "$arguments", loose$, N__2, term__10);
    const term__12 = build(2, "", term__11, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_14_, term__12);
  }
  undo(null);
  // scale_of_holds([], [], Unused_15, '$arguments'(_, N, 1000, large), []) :- N >= 1000, N < 1000000.
  attempt__3: {
    if (a !== NIL) break attempt__3;
    if (b.tag !== 140 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__13 = thaw(b);
    const term__14 = shaped(term__13, 140, "$arguments", 3);
    if (term__14 === null) break attempt__3;
    const _1__2 = term__14.a;
    const N__3 = term__14.b;
    const term__15 = shaped(term__14.c, 2, "", 2);
    if (term__15 === null) break attempt__3;
    if (!unify(term__15.a, n1000$)) break attempt__3;
    if (!unify(term__15.b, large$)) break attempt__3;
    if (isKnown(N__3) && isKnown(n1000$) && !holds(numberAtLeast, N__3, n1000$)) break attempt__3;
    if (isKnown(N__3) && isKnown(n1000000$) && !holds(numberLess, N__3, n1000000$)) break attempt__3;
    const Unused_15_ = fresh();
    const term__16 = intern(2, "", n1000$, large$, null);
    const term__17 = build(140, "$arguments", _1__2, N__3, term__16);
    const term__18 = build(2, "", term__17, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_15_, term__18);
  }
  undo(null);
  // scale_of_holds([], [], Unused_16, '$arguments'(_, N, 1000000, large), []) :- N >= 1000000, N < 1000000000.
  attempt__4: {
    if (a !== NIL) break attempt__4;
    if (b.tag !== 140 && b.tag !== 1) break attempt__4;
    startThaw();
    const term__19 = thaw(b);
    const term__20 = shaped(term__19, 140, "$arguments", 3);
    if (term__20 === null) break attempt__4;
    const _1__3 = term__20.a;
    const N__4 = term__20.b;
    const term__21 = shaped(term__20.c, 2, "", 2);
    if (term__21 === null) break attempt__4;
    if (!unify(term__21.a, n1000000$)) break attempt__4;
    if (!unify(term__21.b, large$)) break attempt__4;
    if (isKnown(N__4) && isKnown(n1000000$) && !holds(numberAtLeast, N__4, n1000000$)) break attempt__4;
    if (isKnown(N__4) && isKnown(n1000000000$) && !holds(numberLess, N__4, n1000000000$)) break attempt__4;
    const Unused_16_ = fresh();
    const term__22 = intern(2, "", n1000000$, large$, null);
    const term__23 = build(140, "$arguments", _1__3, N__4, term__22);
    const term__24 = build(2, "", term__23, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_16_, term__24);
  }
  undo(null);
  // scale_of_holds([], [], Unused_17, '$arguments'(_, N, 1000000000, large), []) :- N >= 1000000000, N < 1000000000000.
  attempt__5: {
    if (a !== NIL) break attempt__5;
    if (b.tag !== 140 && b.tag !== 1) break attempt__5;
    startThaw();
    const term__25 = thaw(b);
    const term__26 = shaped(term__25, 140, "$arguments", 3);
    if (term__26 === null) break attempt__5;
    const _1__4 = term__26.a;
    const N__5 = term__26.b;
    const term__27 = shaped(term__26.c, 2, "", 2);
    if (term__27 === null) break attempt__5;
    if (!unify(term__27.a, n1000000000$)) break attempt__5;
    if (!unify(term__27.b, large$)) break attempt__5;
    if (isKnown(N__5) && isKnown(n1000000000$) && !holds(numberAtLeast, N__5, n1000000000$)) break attempt__5;
    if (isKnown(N__5) && isKnown(n1000000000000$) && !holds(numberLess, N__5, n1000000000000$)) break attempt__5;
    const Unused_17_ = fresh();
    const term__28 = intern(2, "", n1000000000$, large$, null);
    const term__29 = build(140, "$arguments", _1__4, N__5, term__28);
    const term__30 = build(2, "", term__29, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_17_, term__30);
  }
  undo(null);
  // scale_of_holds([], [], Unused_18, '$arguments'(_, N, 1000000000000, large), []) :- N >= 1000000000000, N < 1000000000000000.
  attempt__6: {
    if (a !== NIL) break attempt__6;
    if (b.tag !== 140 && b.tag !== 1) break attempt__6;
    startThaw();
    const term__31 = thaw(b);
    const term__32 = shaped(term__31, 140, "$arguments", 3);
    if (term__32 === null) break attempt__6;
    const _1__5 = term__32.a;
    const N__6 = term__32.b;
    const term__33 = shaped(term__32.c, 2, "", 2);
    if (term__33 === null) break attempt__6;
    if (!unify(term__33.a, n1000000000000$)) break attempt__6;
    if (!unify(term__33.b, large$)) break attempt__6;
    if (isKnown(N__6) && isKnown(n1000000000000$) && !holds(numberAtLeast, N__6, n1000000000000$)) break attempt__6;
    if (isKnown(N__6) && isKnown(n1000000000000000$) && !holds(numberLess, N__6, n1000000000000000$)) break attempt__6;
    const Unused_18_ = fresh();
    const term__34 = intern(2, "", n1000000000000$, large$, null);
    const term__35 = build(140, "$arguments", _1__5, N__6, term__34);
    const term__36 = build(2, "", term__35, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_18_, term__36);
  }
  undo(null);
  // scale_of_holds([], [], Unused_19, '$arguments'(_, N, 1000000000000000, large), []) :- N >= 1000000000000000, N < 1000000000000000000.
  attempt__7: {
    if (a !== NIL) break attempt__7;
    if (b.tag !== 140 && b.tag !== 1) break attempt__7;
    startThaw();
    const term__37 = thaw(b);
    const term__38 = shaped(term__37, 140, "$arguments", 3);
    if (term__38 === null) break attempt__7;
    const _1__6 = term__38.a;
    const N__7 = term__38.b;
    const term__39 = shaped(term__38.c, 2, "", 2);
    if (term__39 === null) break attempt__7;
    if (!unify(term__39.a, n1000000000000000$)) break attempt__7;
    if (!unify(term__39.b, large$)) break attempt__7;
    if (isKnown(N__7) && isKnown(n1000000000000000$) && !holds(numberAtLeast, N__7, n1000000000000000$)) break attempt__7;
    if (isKnown(N__7) && isKnown(n1000000000000000000$) && !holds(numberLess, N__7, n1000000000000000000$)) break attempt__7;
    const Unused_19_ = fresh();
    const term__40 = intern(2, "", n1000000000000000$, large$, null);
    const term__41 = build(140, "$arguments", _1__6, N__7, term__40);
    const term__42 = build(2, "", term__41, NIL, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_19_, term__42);
  }
  undo(null);
}
var scale_of_holds$relation = { id: 93, name: "scale_of/4", expand: scale_of_holds$expand };
function tens_holds$expand(table, a, b) {
  // tens_holds([], [], Unused_20, '$arguments'(cardinal, Word, N), []) :- tens_words(N, Word, _).
  attempt_: {
    if (a !== NIL) break attempt_;
    if (b.tag !== 138 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 138, "$arguments", 3);
    if (term__2 === null) break attempt_;
    if (!unify(term__2.a, cardinal$)) break attempt_;
    const Word_ = term__2.b;
    const N_ = term__2.c;
    const rows_ = rowsFor(tens_words$index, N_);
    const mark_ = trail;
    for (let at_ = 0; at_ < rows_.length; at_++) {
      attempt__2: {
        const row_ = rows_[at_];
        if (!unify(row_[0], N_)) break attempt__2;
        if (!unify(row_[1], Word_)) break attempt__2;
        const Unused_20_ = fresh();
        const term__3 = build(138, "$arguments", cardinal$, Word_, N_);
        const term__4 = build(2, "", term__3, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_20_, term__4);
      }
      undo(mark_);
    }
  }
  undo(null);
  // tens_holds([], [], Unused_21, '$arguments'(ordinal, Word, N), []) :- tens_words(N, _, Word).
  attempt__3: {
    if (a !== NIL) break attempt__3;
    if (b.tag !== 138 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__5 = thaw(b);
    const term__6 = shaped(term__5, 138, "$arguments", 3);
    if (term__6 === null) break attempt__3;
    if (!unify(term__6.a, ordinal$_2)) break attempt__3;
    const Word__2 = term__6.b;
    const N__2 = term__6.c;
    const rows__2 = rowsFor(tens_words$index, N__2);
    const mark__2 = trail;
    for (let at__2 = 0; at__2 < rows__2.length; at__2++) {
      attempt__4: {
        const row__2 = rows__2[at__2];
        if (!unify(row__2[0], N__2)) break attempt__4;
        if (!unify(row__2[2], Word__2)) break attempt__4;
        const Unused_21_ = fresh();
        const term__7 = build(138, "$arguments", ordinal$_2, Word__2, N__2);
        const term__8 = build(2, "", term__7, NIL, null);
        deriveBounded(table, hyphenated_or$rule_2, null, null, null, NIL, Unused_21_, term__8);
      }
      undo(mark__2);
    }
  }
  undo(null);
}
var tens_holds$relation = { id: 94, name: "tens/3", expand: tens_holds$expand };
// hyphenated_reads(Position_0, Position_3, Next_token, '$arguments'(First, Second), loose) :- '$word'(Position_0, First, Position_1, Next_token), hyphenated_or_reads(Position_1, Position_2, Next_token, []), '$word'(Position_2, Second, Positio ...
function hyphenated_reads$join(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Second_ = waiter.b;
  const First_ = waiter.c;
  const Position_2_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  if (!match(fact.c, NIL)) return;
  const Position_3_ = fresh();
  if (!readWord(Position_2_, Second_, Position_3_, Next_token_)) return;
  const Position_3__2 = settle(Position_3_);
  const term_ = build(139, "$arguments", First_, Second_, null);
  const term__2 = build(2, "", term_, loose$, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_3__2, Next_token_, term__2);
}
function hyphenated_reads$expand(table, a, b) {
  // hyphenated_reads(Position_0, Position_1, Next_token, '$arguments'(First, Second), _) :- '$word'(Position_0, Word, Position_1, Next_token), atom(Word), atomic_list_concat([First, Second], -, Word), '$describe'(Next_token, Word, atom).
  attempt_: {
    if (b.tag !== 139 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 139, "$arguments", 2);
    if (term__2 === null) break attempt_;
    const First_ = term__2.a;
    const Second_ = term__2.b;
    const Word_ = fresh();
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, Word_, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    if (isKnown(Word_) && !holds(isAtom, Word_)) break attempt_;
    const term__3 = build(5, "[|]", Second_, NIL, null);
    const term__4 = build(5, "[|]", First_, term__3, null);
    if ((isKnown(term__4) && isKnown(_$) || isKnown(_$) && isKnown(Word_)) && !holds(joinAtoms, term__4, _$, Word_)) break attempt_;
    if (!describeWord(Next_token_, Word_, atom$)) break attempt_;
    const term__5 = build(139, "$arguments", First_, Second_, null);
    const _1_ = fresh();
    const term__6 = build(2, "", term__5, _1_, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token_, term__6);
  }
  undo(null);
  // hyphenated_reads(Position_0, Position_3, Next_token, '$arguments'(First, Second), loose) :- '$word'(Position_0, First, Position_1, Next_token), hyphenated_or_reads(Position_1, Position_2, Next_token, []), '$word'(Position_2, Second, Positio ...
  attempt__2: {
    if (b.tag !== 139 && b.tag !== 1) break attempt__2;
    startThaw();
    const term__7 = thaw(b);
    const term__8 = shaped(term__7, 139, "$arguments", 2);
    if (term__8 === null) break attempt__2;
    const First__2 = term__8.a;
    const Second__2 = term__8.b;
    const Position_1__3 = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, First__2, Position_1__3, Next_token__2)) break attempt__2;
    const Position_1__4 = settle(Position_1__3);
    const item_ = item(hyphenated_reads$join, false, table, null, null, Next_token__2, Second__2, First__2);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(hyphenated_or_reads$relation, Position_1__4), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hyphenated_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
}
var hyphenated_reads$relation = { id: 95, name: "hyphenated//3", expand: hyphenated_reads$expand };
// hundreds_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), Place) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, cardinal, 100, N), Place).
function hundreds_reads$join(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const N_ = waiter.b;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(2, "", n100$, N_, null);
  const term__2 = build(140, "$arguments", Style_, cardinal$, term_);
  if (!match(fact.c.a, term__2)) return;
  const term__3 = thaw(fact.b);
  const term__4 = thaw(fact.c.b);
  const term__5 = build(139, "$arguments", Style_, N_, null);
  const term__6 = build(2, "", term__5, term__4, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__3, term__6);
}
function hundreds_reads$expand(table, a, b) {
  // hundreds_reads(Position_0, Position_1, Next_token, '$arguments'(Style, N), Place) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, cardinal, 100, N), Place).
  attempt_: {
    if (b.tag !== 139 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 139, "$arguments", 2);
    if (term__2 === null) break attempt_;
    const Style_ = term__2.a;
    const N_ = term__2.b;
    const term__3 = build(2, "", n100$, N_, null);
    const term__4 = build(140, "$arguments", Style_, cardinal$, term__3);
    const item_ = item(hundreds_reads$join, false, table, null, null, Style_, N_);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(scaled_reads$relation, a, term__4), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      hundreds_reads$join(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
}
var hundreds_reads$relation = { id: 96, name: "hundreds//3", expand: hundreds_reads$expand };
function comma_reads$expand(table, a) {
  // comma_reads(Position_0, Position_0, Next_token, '$arguments'(_, _)).
  {
    const Next_token_ = fresh();
    const _1_ = fresh();
    const _2_ = fresh();
    const term_ = build(139, "$arguments", _1_, _2_, null);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, a, Next_token_, term_);
  }
  // comma_reads(Position_0, Position_1, Next_token, '$arguments'(loose, large)) :- '$word'(Position_0, ',', Position_1, Next_token).
  attempt__2: {
    const Position_1_ = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, _$_2, Position_1_, Next_token__2)) break attempt__2;
    const Position_1__2 = settle(Position_1_);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token__2, _arguments$_3);
  }
  undo(null);
}
var comma_reads$relation = { id: 97, name: "comma//2", expand: comma_reads$expand };
// rest_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, N), []) :- joiner_reads(Position_0, Position_1, Next_token, Style), below_hundred_reads(Position_1, Position_2, Next_token, '$arguments'(Kind, N), Style).
function rest_reads$join(waiter, fact) {
  const table = waiter.table;
  const Next_token_ = waiter.a;
  const Kind_ = waiter.b;
  const N_ = waiter.c;
  const Style_ = waiter.d;
  const Position_2_ = fact.a;
  startThaw();
  if (!match(fact.b, Next_token_)) return;
  const term_ = build(139, "$arguments", Kind_, N_, null);
  if (!match(fact.c.a, term_)) return;
  if (!match(fact.c.b, Style_)) return;
  const term__2 = build(138, "$arguments", Style_, Kind_, N_);
  const term__3 = build(2, "", term__2, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_2_, Next_token_, term__3);
}
// rest_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, N), []) :- joiner_reads(Position_0, Position_1, Next_token, Style), below_hundred_reads(Position_1, Position_2, Next_token, '$arguments'(Kind, N), Style).
function rest_reads$join_2(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const N_ = waiter.c;
  const Position_1_ = fact.a;
  startThaw();
  if (!match(fact.c, Style_)) return;
  const term_ = thaw(fact.b);
  const term__2 = build(139, "$arguments", Kind_, N_, null);
  const item_ = item(rest_reads$join, false, table, waiter, fact, term_, Kind_, N_, Style_);
  const mark_ = trail;
  for (let fact_ = wait(boundedGuard(below_hundred_reads$relation, Position_1_, term__2), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
    rest_reads$join(item_, fact_);
    undo(mark_);
  }
}
// rest_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, _, N), later).
function rest_reads$join_3(waiter, fact) {
  const table = waiter.table;
  const Style_ = waiter.a;
  const Kind_ = waiter.b;
  const _1_ = waiter.c;
  const N_ = waiter.d;
  const Position_1_ = fact.a;
  startThaw();
  const term_ = build(2, "", _1_, N_, null);
  const term__2 = build(140, "$arguments", Style_, Kind_, term_);
  if (!match(fact.c.a, term__2)) return;
  if (!match(fact.c.b, later$)) return;
  const term__3 = thaw(fact.b);
  const term__4 = build(138, "$arguments", Style_, Kind_, N_);
  const term__5 = build(2, "", term__4, NIL, null);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term__3, term__5);
}
function rest_reads$expand(table, a, b) {
  // rest_reads(Position_0, Position_2, Next_token, '$arguments'(Style, Kind, N), []) :- joiner_reads(Position_0, Position_1, Next_token, Style), below_hundred_reads(Position_1, Position_2, Next_token, '$arguments'(Kind, N), Style).
  attempt_: {
    if (b.tag !== 138 && b.tag !== 1) break attempt_;
    startThaw();
    const term_ = thaw(b);
    const term__2 = shaped(term_, 138, "$arguments", 3);
    if (term__2 === null) break attempt_;
    const Style_ = term__2.a;
    const Kind_ = term__2.b;
    const N_ = term__2.c;
    const item_ = item(rest_reads$join_2, false, table, null, null, Style_, Kind_, N_);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(joiner_reads$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      rest_reads$join_2(item_, fact_);
      undo(mark_);
    }
  }
  undo(null);
  // rest_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, N), []) :- scaled_reads(Position_0, Position_1, Next_token, '$arguments'(Style, Kind, _, N), later).
  attempt__3: {
    if (b.tag !== 138 && b.tag !== 1) break attempt__3;
    startThaw();
    const term__3 = thaw(b);
    const term__4 = shaped(term__3, 138, "$arguments", 3);
    if (term__4 === null) break attempt__3;
    const Style__2 = term__4.a;
    const Kind__2 = term__4.b;
    const N__2 = term__4.c;
    const _1_ = fresh();
    const term__5 = build(2, "", _1_, N__2, null);
    const term__6 = build(140, "$arguments", Style__2, Kind__2, term__5);
    const item__2 = item(rest_reads$join_3, false, table, null, null, Style__2, Kind__2, _1_, N__2);
    const mark__2 = trail;
    for (let fact__2 = wait(boundedGuard(scaled_reads$relation, a, term__6), item__2); fact__2 !== null && fact__2.delivered; fact__2 = fact__2.next) {
      rest_reads$join_3(item__2, fact__2);
      undo(mark__2);
    }
  }
  undo(null);
}
var rest_reads$relation = { id: 98, name: "rest//3", expand: rest_reads$expand };
function hyphenated_or_reads$expand(table, a) {
  // hyphenated_or_reads(Position_0, Position_1, Next_token, []) :- '$word'(Position_0, -, Position_1, Next_token).
  attempt_: {
    const Position_1_ = fresh();
    const Next_token_ = fresh();
    if (!readWord(a, _$, Position_1_, Next_token_)) break attempt_;
    const Position_1__2 = settle(Position_1_);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token_, NIL);
  }
  undo(null);
  // hyphenated_or_reads(Position_0, Position_0, Next_token, []).
  {
    const Next_token__2 = fresh();
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, a, Next_token__2, NIL);
  }
}
var hyphenated_or_reads$relation = { id: 99, name: "hyphenated_or//0", expand: hyphenated_or_reads$expand };
// joiner_reads(Position_0, Position_1, Next_token, loose) :- joiner_or_reads(Position_0, Position_1, Next_token, []).
function joiner_reads$join(waiter, fact) {
  const table = waiter.table;
  const Position_1_ = fact.a;
  startThaw();
  if (!match(fact.c, NIL)) return;
  const term_ = thaw(fact.b);
  deriveBounded(table, hyphenated_or$rule_2, waiter, fact, null, Position_1_, term_, loose$);
}
function joiner_reads$expand(table, a) {
  // joiner_reads(Position_0, Position_0, Next_token, american).
  {
    const Next_token_ = fresh();
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, a, Next_token_, american$);
  }
  // joiner_reads(Position_0, Position_1, Next_token, british) :- '$word'(Position_0, and, Position_1, Next_token).
  attempt__2: {
    const Position_1_ = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, and$, Position_1_, Next_token__2)) break attempt__2;
    const Position_1__2 = settle(Position_1_);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token__2, british$);
  }
  undo(null);
  // joiner_reads(Position_0, Position_1, Next_token, loose) :- joiner_or_reads(Position_0, Position_1, Next_token, []).
  {
    const item_ = item(joiner_reads$join, false, table, null, null);
    const mark_ = trail;
    for (let fact_ = wait(boundedGuard(joiner_or_reads$relation, a), item_); fact_ !== null && fact_.delivered; fact_ = fact_.next) {
      joiner_reads$join(item_, fact_);
      undo(mark_);
    }
  }
}
var joiner_reads$relation = { id: 100, name: "joiner//1", expand: joiner_reads$expand };
function joiner_or_reads$expand(table, a) {
  // joiner_or_reads(Position_0, Position_0, Next_token, []).
  {
    const Next_token_ = fresh();
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, a, Next_token_, NIL);
  }
  // joiner_or_reads(Position_0, Position_1, Next_token, []) :- '$word'(Position_0, and, Position_1, Next_token).
  attempt__2: {
    const Position_1_ = fresh();
    const Next_token__2 = fresh();
    if (!readWord(a, and$, Position_1_, Next_token__2)) break attempt__2;
    const Position_1__2 = settle(Position_1_);
    deriveBounded(table, hyphenated_or$rule_2, null, null, null, Position_1__2, Next_token__2, NIL);
  }
  undo(null);
}
var joiner_or_reads$relation = { id: 101, name: "joiner_or//0", expand: joiner_or_reads$expand };
function complete$(prefix, options) {
  return completeWords(prefix, (prefix2) => completions($constants, _complete$relation, options, () => inputList(prefix2, $toTokens)));
}
function $toTokens(text2) {
  return splitWords($vocabulary, text2);
}
function $toText(tokens) {
  return joinWords(tokens);
}
var make$$ordinal = (...args) => ({ functor: "ordinal", args });
export {
  make$$ordinal as $ordinal,
  complete$ as complete,
  generate$ as generate,
  $parse as parse,
  read$ as read,
  $toText as toText,
  $toTokens as toTokens,
  write$ as write
};
