import type * as es from '../estree/nodes.ts';
import { childrenOf, descend, type PlainNode } from '../shared/children.ts';

/** A node, with what its surroundings mean for it. */
export interface Place {
  readonly node: es.Node;
  readonly outer: Place | null;
  readonly isStrict: boolean;
  /** The innermost function, static block or field's value, which may be the node itself. */
  readonly owner: { async?: boolean; generator?: boolean; type: string } | null;
}

function saysUseStrict(statements: readonly es.Node[]): boolean {
  for (const statement of statements) {
    if (!('directive' in statement)) break;
    if (statement.directive === 'use strict') return true;
  }
  return false;
}

function placeOf(node: es.Node, outer: Place | null, startsStrict: boolean): Place {
  const isFunction = 'params' in node;
  const body = isFunction ? node.body : node;
  const isStrict =
    (outer?.isStrict ?? startsStrict) ||
    'superClass' in node ||
    ((body.type === 'Program' || body.type === 'BlockStatement') && saysUseStrict(body.body));
  const isField = outer?.node.type === 'PropertyDefinition' && outer.node.value === node;
  const isOwner = isFunction || isField || node.type === 'StaticBlock';
  return { node, outer, isStrict, owner: isOwner ? node : (outer?.owner ?? null) };
}

export function eachPlace(root: es.Node, isStrict: boolean, visit: (place: Place) => void): void {
  descend(placeOf(root, null, isStrict), (place) => {
    visit(place);
    const children = childrenOf(place.node as unknown as PlainNode) as unknown as es.Node[];
    return children.map((child) => placeOf(child, place, isStrict));
  });
}
