/** What a key of one of the parser's own nodes is. Asking these spares a bundle the tables of all nodes. */
import type { Node } from './generated/language-nodes.ts';

export type Fields = Record<string, Node | Node[]>;

/** Whether the node table lists this key, which is not so for those that every node may have. */
export function isField(key: string): boolean {
  return key !== 'type' && key !== 'start' && key !== 'end' && key !== 'loc' && key !== 'meta';
}

export function holdsChildren(node: Node, key: string): boolean {
  const value: unknown = (node as unknown as Fields)[key];
  return typeof value === 'object' && value !== null && isField(key) && key !== 'diagnostics';
}
