/** ESTree gained fields with the editions, and acorn leaves out those that are newer than the one it is asked for. */

import { Edition } from '../../diagnostics/editions.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';

/** Before ES2017. */
export function olderFunction(
  { layout, lastEnd: end }: Site,
  type: string,
  id: unknown,
  expression: boolean,
  generator: boolean,
  params: unknown,
  body: unknown,
  start: number,
): unknown {
  return layout.edition < Edition.ES2015 && !layout.settings.alwaysHasGenerator
    ? makeNode(layout, start, end, { type, id, expression, params, body })
    : makeNode(layout, start, end, { type, id, expression, generator, params, body });
}

/** Before ES2015. */
export function olderProperty(p: Site, key: unknown, value: unknown, kind: string, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'Property', key, value, kind });
}

/** For the nodes that are too few for a literal of their own to pay. */
export function withFieldFrom<Node extends object>(
  { layout }: Site,
  edition: Edition,
  field: keyof Node,
  node: Node,
): Node {
  if (layout.edition < edition) delete node[field];
  return node;
}
