import type { Placed } from '../ast/base.ts';
import { languageKeys } from '../ast/generated/language-keys.ts';
import type { Node } from '../ast/generated/nodes.ts';
import { describeType } from '../grammar/options.ts';
import type { TextRange } from '../text/range.ts';
import { type Children, checkOffsets, childrenIn } from './ranges.ts';

/** `ancestors` go from the root to the parent. The walk goes on changing that array, so copy it to keep it. */
type Visit<Visited, Any> = (node: Visited, parent: Any | null, ancestors: readonly Any[]) => unknown;

/** A function under the name of a type is called for those nodes, after `enter`, and may return `false` too. */
export type VisitorOf<Visited extends { type: string }> = {
  /** Called before a node's children. Returning `false` skips them. */
  enter?(node: Visited, parent: Visited | null, ancestors: readonly Visited[]): unknown;
  /** Called after a node's children, skipped or not. */
  leave?(node: Visited, parent: Visited | null, ancestors: readonly Visited[]): unknown;
} & { [Type in Visited['type']]?: Visit<Extract<Visited, { type: Type }>, Visited> };

export type Visitor<Visited extends { type: string } = Node> = VisitorOf<Visited>;

/** A misspelt type would else make a walk that finds nothing. Data under a lower-case key is the visitor's own state. */
function checkVisitor(visitor: Visitor): void {
  if (typeof visitor !== 'object' || visitor === null) {
    throw new TypeError('The visitor must be an object with `enter`, `leave`, or a function for a type of node.');
  }
  for (const [key, value] of Object.entries(visitor)) {
    const isKnown = key === 'enter' || key === 'leave' || isType(key);
    if (!isKnown && (typeof value === 'function' || key[0] !== key[0]?.toLowerCase())) {
      throw new TypeError(`The visitor has '${key}', which is not \`enter\`, \`leave\` or a type in \`visitorKeys\`.`);
    }
    if (isKnown && value !== undefined && value !== null && typeof value !== 'function') {
      throw new TypeError(`The visitor's '${key}' must be a function, not ${describeType(value)}.`);
    }
  }
}

/**
 * Visits every node in source order, or with a `range`, those that overlap it or meet it at an edge. A tree of any
 * depth is safe.
 */
export function walk(root: Placed<Node>, visitor: Visitor<Placed<Node>>, range?: TextRange): void;
export function walk(root: Node, visitor: Visitor, range?: TextRange): void;
export function walk(root: Node, given: object, range?: TextRange): void {
  const visitor = given as Visitor;
  if (typeof root !== 'object' || root === null) throw new TypeError('The tree to walk must be an Escarp node.');
  checkVisitor(visitor);
  if (range !== undefined) {
    checkOffsets(root);
    if (typeof range?.start !== 'number' || typeof range.end !== 'number') {
      throw new TypeError('The range must have numbers as its start and end');
    }
    if (!(range.start <= range.end)) throw new RangeError('The range must not end before it starts');
    if (range.end < (root.start as number) || range.start > (root.end as number)) return;
  }
  const byType = visitor as Record<string, Visit<Node, Node> | undefined>;
  // A plain visitor without such functions is spared a lookup for each node.
  const hasTypes = Object.getPrototypeOf(visitor) !== Object.prototype || Object.keys(visitor).some(isType);
  let parent: Node | null = null;
  const ancestors: Node[] = [];
  // A null marks the place where the parent is left.
  const pending: (Node | null)[] = [root];
  while (pending.length > 0) {
    let node = pending.pop() as Node | null;
    if (node === null) {
      node = ancestors.pop() as Node;
      parent = ancestors.at(-1) ?? null;
      visitor.leave?.(node, parent, ancestors);
      continue;
    }
    let descends = visitor.enter?.(node, parent, ancestors) !== false;
    if (hasTypes && byType[node.type]?.(node, parent, ancestors) === false) descends = false;
    const keys = descends ? keysOf(node) : [];
    if (keys.length === 0) {
      visitor.leave?.(node, parent, ancestors);
      continue;
    }
    ancestors.push(node);
    parent = node;
    pending.push(null);
    pushChildren(node, keys, pending, range && !isWithin(node, range) ? range : undefined);
  }
}

function isType(key: string): boolean {
  return Object.hasOwn(languageKeys, key);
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
