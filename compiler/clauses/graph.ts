/** Graph walks that do not recurse, since a call graph can be as deep as a grammar is long. */

export function reachable<T>(roots: Iterable<T>, successors: (node: T) => Iterable<T>): Set<T> {
  const reached = new Set(roots);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** Strongly connected components, each after all that it reaches. */
export function components<T>(roots: Iterable<T>, successors: (node: T) => Iterable<T>): T[][] {
  const found: T[][] = [];
  const numbers = new Map<T, number>();
  const open: T[] = [];
  const starts: number[] = [];
  const path: [T | undefined, Iterator<T>][] = [[undefined, roots[Symbol.iterator]()]];
  while (path.length > 0) {
    const [node, rest] = path[path.length - 1];
    const next = rest.next();
    if (next.done) {
      path.pop();
      if (path.length === 0 || starts.at(-1) !== numbers.get(node as T)) continue;
      const component = open.splice(starts.pop()!);
      for (const member of component) numbers.set(member, Infinity);
      found.push(component);
    } else if (numbers.has(next.value)) {
      while (starts[starts.length - 1] > numbers.get(next.value)!) starts.pop();
    } else {
      numbers.set(next.value, open.length);
      starts.push(open.push(next.value) - 1);
      path.push([next.value, successors(next.value)[Symbol.iterator]()]);
    }
  }
  return found;
}

/** The components that hold a cycle. */
export function cycles<T>(roots: Iterable<T>, successors: (node: T) => Iterable<T>): T[][] {
  return components(roots, successors).filter(
    ([node, other]) => other !== undefined || [...successors(node)].includes(node),
  );
}

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
