/** Array and object literals, and the patterns that look like them. */
import { ComputedKey, type Key } from '../shared/items.ts';
import type { Layout, Site } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { withTrailingComma } from './trailing-commas.ts';

export function createArrayLiteral({ layout, lastEnd: end }: Site, elements: unknown[], start: number): unknown {
  const node = layout.make(start, end, { type: 'ArrayExpression', elements });
  return withTrailingComma(layout.source, node, elements, start, end);
}

export function createArrayBindingPattern(p: Site, elements: unknown, start: number): AnyNode {
  return p.layout.make(start, p.lastEnd, { type: 'ArrayPattern', elements });
}

export function createArrayAssignmentPattern(p: Site, elements: unknown[], start: number): unknown {
  return withTrailingComma(p.layout.source, createArrayBindingPattern(p, elements, start), elements, start, p.lastEnd);
}

export function createPropertyName(p: Site, name: Key, value: unknown, start: number): unknown {
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  return p.layout.make(start, p.lastEnd, {
    type: 'ObjectProperty',
    method: false,
    key,
    computed,
    shorthand: false,
    value,
  });
}

/** The native tree has the bare `a` or `a = 1` where Babel's has a property with a key of its own. */
function shorthandProperty(layout: Layout, item: AnyNode): AnyNode {
  let key = item;
  let value = item;
  if (item.type === 'Identifier') {
    value = secondUseOf(key);
  } else {
    key = item.left as AnyNode;
    item.left = secondUseOf(key);
  }
  const extra = { shorthand: true };
  return layout.make(item.start, item.end, {
    type: 'ObjectProperty',
    method: false,
    key,
    computed: false,
    shorthand: true,
    value,
    extra,
  });
}

function object({ layout, lastEnd: end }: Site, type: string, properties: AnyNode[], start: number): AnyNode {
  for (let index = 0; index < properties.length; index++) {
    const item = properties[index];
    if (item.type === 'Identifier' || item.type === 'AssignmentPattern')
      properties[index] = shorthandProperty(layout, item);
  }
  return withTrailingComma(layout.source, layout.make(start, end, { type, properties }), properties, start, end);
}

export function createObjectLiteral(p: Site, properties: AnyNode[], start: number): unknown {
  return object(p, 'ObjectExpression', properties, start);
}

export function createObjectBindingPattern(p: Site, properties: AnyNode[], start: number): unknown {
  return object(p, 'ObjectPattern', properties, start);
}

export { createObjectBindingPattern as createObjectAssignmentPattern };
