/** Array and object literals, and the patterns that look like them. */

import { Edition } from '../../diagnostics/editions.ts';
import type { PlainNode } from '../shared/children.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { withShorthands } from '../shared/shorthands.ts';
import type { Layout, Site } from './layout.ts';
import { identifier } from './literals.ts';
import { olderProperty } from './older-nodes.ts';

export function createArrayLiteral(p: Site, elements: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ArrayExpression', elements });
}

export function createArrayBindingPattern(p: Site, elements: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'ArrayPattern', elements });
}

function property(
  layout: Layout,
  shorthand: boolean,
  computed: boolean,
  key: unknown,
  value: unknown,
  start: number,
  end: number,
): unknown {
  return makeNode(layout, start, end, {
    type: 'Property',
    method: false,
    shorthand,
    computed,
    key,
    value,
    kind: 'init',
  });
}

export function createPropertyName(p: Site, name: Key, value: unknown, start: number): unknown {
  if (p.layout.edition < Edition.ES2015) return olderProperty(p, name, value, 'init', start);
  const computed = name instanceof ComputedKey;
  return property(p.layout, false, computed, computed ? name.expression : name, value, start, p.lastEnd);
}

function shorthand(layout: Layout, item: PlainNode, name: PlainNode | null): unknown {
  const { start, end } = item;
  const key = name ? identifier(layout, name.name as string, start, name.end) : identifier(layout, '', start, start);
  return property(layout, name !== null, false, key, item, start, end);
}

export function createObjectLiteral(p: Site, items: PlainNode[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectExpression',
    properties: withShorthands(p.layout, items, shorthand),
  });
}

export function createObjectBindingPattern(p: Site, items: PlainNode[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectPattern',
    properties: withShorthands(p.layout, items, shorthand),
  });
}

export {
  createArrayBindingPattern as createArrayAssignmentPattern,
  createObjectBindingPattern as createObjectAssignmentPattern,
};
