import type { Layout } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';

/** Babel 7 has one name for type parameters and type arguments. */
export function withTypeArguments(layout: Layout, node: AnyNode, list: unknown): AnyNode {
  if (list === null) return node;
  if (layout.isBabel8) node.typeArguments = list;
  else node.typeParameters = list;
  return node;
}
