/** A node of any tree that has a `type` and offsets: Escarp's, ESTree or Babel's. */
export interface AnyNode {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

/** Visits each node before its children, in no set order among siblings. What `visit` returns goes to the children. */
export function traverse<State>(tree: object, initial: State, visit: (node: AnyNode, state: State) => State): void {
  const pending = [tree as AnyNode];
  const states = [initial];
  let state = initial;

  function enqueue(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) for (const item of value) enqueue(item);
    else if (typeof (value as AnyNode).type === 'string') {
      pending.push(value as AnyNode);
      states.push(state);
    }
  }

  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    state = visit(node, states.pop() as State);
    for (const key in node) enqueue(node[key]);
  }
}
