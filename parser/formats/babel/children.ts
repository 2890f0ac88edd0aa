import type { AnyNode } from './nodes.ts';

const listsWithoutNodes: readonly string[] = [
  'range',
  'comments',
  'leadingComments',
  'innerComments',
  'trailingComments',
];

/** The nodes directly below a node, in no particular order. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const field in node) {
    const value = node[field] as AnyNode | (AnyNode | null)[] | null;
    if (typeof value !== 'object' || value === null || field === 'loc') continue;
    if (!Array.isArray(value)) {
      if (value.type !== undefined) children.push(value);
    } else if (!listsWithoutNodes.includes(field)) {
      for (const item of value) if (item !== null) children.push(item);
    }
  }
  return children;
}

/** Calls `visit` on each node, and goes on with the children that it returns. A tree of any depth is safe. */
export function descend(root: AnyNode, visit: (node: AnyNode) => AnyNode[]): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of visit(node)) pending.push(child);
  }
}
