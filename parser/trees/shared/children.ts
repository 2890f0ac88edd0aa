/** Walks over the finished tree of any format. A tree of any depth is safe. */
import type { VisitorKeys } from './key-table.ts';
import type { TypedNode } from './site.ts';

/** What a pass over a finished tree knows of any node. */
export interface PlainNode extends TypedNode {
  [field: string]: unknown;
}

const listsWithoutNodes: readonly string[] = [
  'range',
  'comments',
  'tokens',
  'errors',
  'leadingComments',
  'innerComments',
  'trailingComments',
];

/** The nodes directly below a node, in no particular order. */
export function childrenOf<Node extends PlainNode>(node: Node): Node[] {
  const children: Node[] = [];
  for (const field in node) {
    const value = node[field] as Node | (Node | null)[] | null;
    if (typeof value !== 'object' || value === null || field === 'loc') continue;
    if (!Array.isArray(value)) {
      if (value.type !== undefined) children.push(value);
    } else if (!listsWithoutNodes.includes(field)) {
      for (const item of value) if (item !== null) children.push(item);
    }
  }
  return children;
}

/** The same by a format's table, which passes over what a user has added. */
export function childrenByKeys(node: PlainNode, keys: VisitorKeys): PlainNode[] {
  return (keys[node.type] ?? []).flatMap((key) => node[key] as PlainNode | PlainNode[]).filter(Boolean);
}

/** Calls `visit` on each node, and goes on with the children that it returns. */
export function descend<Node>(root: Node, visit: (node: Node) => Node[]): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of visit(node)) pending.push(child);
  }
}

/** Calls `visit` on each node, before those below it. */
export function eachNode<Node extends PlainNode>(root: Node, visit: (node: Node) => void): void {
  descend(root, (node) => {
    visit(node);
    return childrenOf(node);
  });
}
