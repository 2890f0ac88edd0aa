/** Array and object literals, and the patterns that look like them. */

import { Edition } from '../../diagnostics/editions.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import type { Layout, Site } from './layout.ts';
import { identifier } from './literals.ts';
import type * as es from './nodes.ts';
import { olderProperty } from './older-nodes.ts';

export function createArrayLiteral(p: Site, elements: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'ArrayExpression', elements });
}

export function createArrayBindingPattern(p: Site, elements: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'ArrayPattern', elements });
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
  return layout.make(start, end, { type: 'Property', method: false, shorthand, computed, key, value, kind: 'init' });
}

export function createPropertyName(p: Site, name: Key, value: unknown, start: number): unknown {
  if (p.layout.edition < Edition.ES2015) return olderProperty(p, name, value, 'init', start);
  const computed = name instanceof ComputedKey;
  return property(p.layout, false, computed, computed ? name.expression : name, value, start, p.lastEnd);
}

/** The native tree has the bare `a` or `a = 1` where ESTree has a property with a key of its own. */
function wrapShorthands(layout: Layout, items: es.Node[]): unknown[] {
  const properties: unknown[] = items;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const { type } = item;
    if (type === 'Property' || type === 'SpreadElement' || type === 'RestElement') continue;
    const target = item.type === 'AssignmentPattern' ? item.left : item;
    // In a recovered tree the target may be no name. It becomes the value of a property whose key is missing.
    const isName = target.type === 'Identifier';
    const key = identifier(layout, isName ? target.name : '', target.start, isName ? target.end : target.start);
    properties[index] = property(layout, isName, false, key, item, item.start, item.end);
  }
  return properties;
}

export function createObjectLiteral(p: Site, items: es.Node[], start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'ObjectExpression', properties: wrapShorthands(p.layout, items) });
}

export function createObjectBindingPattern(p: Site, items: es.Node[], start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'ObjectPattern', properties: wrapShorthands(p.layout, items) });
}

export {
  createArrayBindingPattern as createArrayAssignmentPattern,
  createObjectBindingPattern as createObjectAssignmentPattern,
};
