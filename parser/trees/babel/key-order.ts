/** Walkers follow the order of a node's keys, and Babel adds each as it reads the child. */
import type { AnyNode } from './nodes.ts';

/** A copy of the node that has a new field just before the field `next`. Deleting keys instead would make it slow to read. */
export function withFieldBefore(node: AnyNode, next: string, field: string, value: unknown): AnyNode {
  const copy = {} as AnyNode;
  for (const key in node) {
    if (key === next) copy[field] = value;
    copy[key] = node[key];
  }
  return copy;
}

export function withDecoratorsBefore(node: AnyNode, next: string, decorators: unknown[]): AnyNode {
  return decorators.length === 0 ? node : withFieldBefore(node, next, 'decorators', decorators);
}

export function putLast(node: AnyNode, field: string): void {
  const value = node[field];
  if (value === undefined) return;
  delete node[field];
  node[field] = value;
}
