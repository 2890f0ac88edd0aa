import type { Placed } from '../ast/base.ts';
import { languageKeys } from '../ast/generated/language-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import type { TextRange } from '../text/range.ts';
import { type Children, checkOffsets, childrenIn } from './ranges.ts';

export interface Visitor<Visited = Node> {
  /** Called before a node's children. Returning `false` skips them. */
  enter?(node: Visited, parent: Visited | null): unknown;
  /** Called after a node's children, skipped or not. */
  leave?(node: Visited, parent: Visited | null): unknown;
}

/**
 * Visits every node in source order, or with a `range`, those that overlap it or meet it at an edge. A tree of any
 * depth is safe.
 */
export function walk(root: Placed<Node>, visitor: Visitor<Placed<Node>>, range?: TextRange): void;
export function walk(root: Node, visitor: Visitor, range?: TextRange): void;
export function walk(root: Node, visitor: Visitor, range?: TextRange): void {
  if (typeof root !== 'object' || root === null) throw new TypeError('The tree to walk must be an Escarp node.');
  if (typeof visitor !== 'object' || visitor === null) {
    throw new TypeError('The visitor must be an object with `enter`, `leave` or both.');
  }
  if (range !== undefined) {
    checkOffsets(root);
    if (typeof range?.start !== 'number' || typeof range.end !== 'number') {
      throw new TypeError('The range must have numbers as its start and end');
    }
    if (!(range.start <= range.end)) throw new RangeError('The range must not end before it starts');
    if (range.end < (root.start as number) || range.start > (root.end as number)) return;
  }
  let parent: Node | null = null;
  const grandparents: (Node | null)[] = [];
  // A null marks the place where the parent is left.
  const pending: (Node | null)[] = [root];
  while (pending.length > 0) {
    let node = pending.pop() as Node | null;
    if (node === null) {
      node = parent as Node;
      parent = grandparents.pop() as Node | null;
      visitor.leave?.(node, parent);
      continue;
    }
    const descends = visitor.enter?.(node, parent) !== false;
    const keys = descends ? keysOf(node) : [];
    if (keys.length === 0) {
      visitor.leave?.(node, parent);
      continue;
    }
    grandparents.push(parent);
    parent = node;
    pending.push(null);
    pushChildren(node, keys, pending, range && !isWithin(node, range) ? range : undefined);
  }
}

function isWithin({ start, end }: Node, range: TextRange): boolean {
  return (start as number) >= range.start && (end as number) <= range.end;
}

/** Quicker to look a type up in than the object. */
let keysByType: Map<string, readonly string[]> | undefined;

function keysOf({ type }: Node): readonly string[] {
  keysByType ??= new Map(Object.entries(languageKeys));
  const keys = keysByType.get(type);
  if (keys === undefined) throw new TypeError(`Only Escarp's own nodes can be walked, and '${type}' is none.`);
  return keys;
}

/** Last child first, so that the first is popped first. */
function pushChildren(node: Node, keys: readonly string[], pending: (Node | null)[], range?: TextRange): void {
  for (let key = keys.length - 1; key >= 0; key--) {
    const child = range ? childrenIn(node, keys[key], range) : (node as unknown as Children)[keys[key]];
    if (Array.isArray(child)) {
      for (let index = child.length - 1; index >= 0; index--) pending.push(child[index]);
    } else if (child) {
      pending.push(child);
    }
  }
}
