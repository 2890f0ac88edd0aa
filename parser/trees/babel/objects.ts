/** Array and object literals, and the patterns that look like them. */

import type { PlainNode } from '../shared/children.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { withShorthands } from '../shared/shorthands.ts';
import type { Layout, Site } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { withTrailingComma } from './trailing-commas.ts';

export function createArrayLiteral({ layout, lastEnd: end }: Site, elements: unknown[], start: number): unknown {
  const node = makeNode(layout, start, end, { type: 'ArrayExpression', elements });
  return withTrailingComma(layout.source, node, elements, start, end);
}

export function createArrayBindingPattern(p: Site, elements: unknown, start: number): AnyNode {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ArrayPattern', elements });
}

export function createArrayAssignmentPattern(p: Site, elements: unknown[], start: number): unknown {
  return withTrailingComma(p.layout.source, createArrayBindingPattern(p, elements, start), elements, start, p.lastEnd);
}

export function createPropertyName(p: Site, name: Key, value: unknown, start: number): unknown {
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectProperty',
    method: false,
    key,
    computed,
    shorthand: false,
    value,
  });
}

/** Babel's key is the name that was read, and the value has the copy. */
function shorthand(layout: Layout, piece: PlainNode): unknown {
  const item = piece as AnyNode;
  const isName = item.type === 'Identifier';
  if (!isName && item.type !== 'AssignmentPattern') return item;
  const key = isName ? item : (item.left as AnyNode);
  const value = isName ? secondUseOf(key) : Object.assign(item, { left: secondUseOf(key) });
  const node: AnyNode = makeNode(layout, item.start, item.end, {
    type: 'ObjectProperty',
    method: false,
    key,
    computed: false,
    shorthand: true,
    value,
  });
  if (!layout.isBabel8) node.extra = { shorthand: true };
  return node;
}

function object({ layout, lastEnd: end }: Site, type: string, properties: AnyNode[], start: number): AnyNode {
  withShorthands(layout, properties, shorthand);
  return withTrailingComma(layout.source, makeNode(layout, start, end, { type, properties }), properties, start, end);
}

export function createObjectLiteral(p: Site, properties: AnyNode[], start: number): unknown {
  return object(p, 'ObjectExpression', properties, start);
}

export function createObjectBindingPattern(p: Site, properties: AnyNode[], start: number): unknown {
  return object(p, 'ObjectPattern', properties, start);
}

export { createObjectBindingPattern as createObjectAssignmentPattern };
