import type { Node } from './generated/nodes.ts';

export type Fields = Record<string, Node | Node[]>;

/** Whether a field of one of the parser's own nodes holds children. Asking this spares a bundle the `visitorKeys`. */
export function holdsChildren(node: Node, key: string): boolean {
  const value: unknown = (node as unknown as Fields)[key];
  return typeof value === 'object' && value !== null && key !== 'loc' && key !== 'meta' && key !== 'diagnostics';
}
