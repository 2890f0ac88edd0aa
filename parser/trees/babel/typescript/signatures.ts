import { makeNode } from '../../shared/make-node.ts';
import type { Layout, Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';

/** Gives a signature its parameters and its return type, which only Babel 8 names as it does in a function. */
export function withParameters(layout: Layout, node: AnyNode, parameters: unknown, returnType: unknown): AnyNode {
  if (layout.isBabel8) {
    node.params = parameters;
    if (returnType !== null) node.returnType = returnType;
  } else {
    node.parameters = parameters;
    if (returnType !== null) node.typeAnnotation = returnType;
  }
  return node;
}

/** A function type, or a call or construct signature. */
export function signature(
  { layout, lastEnd: end }: Site,
  type: string,
  typeParameters: unknown,
  parameters: unknown,
  returnType: unknown,
  start: number,
): AnyNode {
  const head = makeNode(layout, start, end, { type, typeParameters: typeParameters ?? undefined });
  return withParameters(layout, head, parameters, returnType);
}
