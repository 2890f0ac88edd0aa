/** Array and object literals, and the patterns that look like them. */
import { type Call, type Entries, finish } from './layout.ts';
import { identifier } from './literals.ts';
import type * as es from './nodes.ts';

/** What `[a]` becomes as a key, until its owner takes the expression out and sets `computed`. */
interface ComputedKey {
  type: 'ComputedKey';
  end: number;
  expression: es.Expression;
}

export type Key = es.Identifier | es.PrivateIdentifier | es.Literal | ComputedKey;

export function unwrapKey(key: Key): es.Expression | es.PrivateIdentifier {
  return key.type === 'ComputedKey' ? key.expression : key;
}

function property(call: Call, name: Key, value: unknown, shorthand: boolean, start: number, end: number): unknown {
  const computed = name.type === 'ComputedKey';
  const key = unwrapKey(name);
  return finish(call, { type: 'Property', start, end, method: false, shorthand, computed, key, value, kind: 'init' });
}

/** The native tree has the bare `a` or `a = 1` where ESTree has a property with a key of its own. */
function wrapShorthands(call: Call, items: es.Node[]): unknown[] {
  const properties: unknown[] = items;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const { type } = item;
    if (type === 'Property' || type === 'SpreadElement' || type === 'RestElement') continue;
    const target = item.type === 'AssignmentPattern' ? item.left : item;
    // In a recovered tree the target may be no name. It becomes the value of a property whose key is missing.
    const isName = target.type === 'Identifier';
    const key = identifier(call, isName ? target.name : '', target.start, isName ? target.end : target.start);
    properties[index] = property(call, key, item, isName, item.start, item.end);
  }
  return properties;
}

function spreadElement(this: Call, argument: unknown, start: number, end: number): unknown {
  return finish(this, { type: 'SpreadElement', start, end, argument });
}

function restElement(this: Call, argument: unknown, start: number, end: number): unknown {
  return finish(this, { type: 'RestElement', start, end, argument });
}

function assignmentPattern(this: Call, left: unknown, right: unknown, start: number, end: number): unknown {
  return finish(this, { type: 'AssignmentPattern', start, end, left, right });
}

function arrayPattern(this: Call, elements: unknown[], start: number, end: number): unknown {
  return finish(this, { type: 'ArrayPattern', start, end, elements });
}

function objectPattern(this: Call, items: es.Node[], start: number, end: number): unknown {
  return finish(this, { type: 'ObjectPattern', start, end, properties: wrapShorthands(this, items) });
}

export const objects: Entries = {
  ArrayLiteral(elements, start, end) {
    return finish(this, { type: 'ArrayExpression', start, end, elements });
  },
  Elison() {
    return null;
  },
  ObjectLiteral(items: es.Node[], start, end) {
    return finish(this, { type: 'ObjectExpression', start, end, properties: wrapShorthands(this, items) });
  },
  PropertyName(key: Key, value, start, end) {
    return property(this, key, value, false, start, end);
  },
  ComputedPropertyName(expression: es.Expression, _start, end): ComputedKey {
    return { type: 'ComputedKey', end, expression };
  },
  SpreadElement: spreadElement,
  SpreadProperty: spreadElement,
  CoverInitializedName: assignmentPattern,

  ArrayAssignmentPattern: arrayPattern,
  ObjectAssignmentPattern: objectPattern,
  AssignmentElement: assignmentPattern,
  AssignmentRestElement: restElement,
  AssignmentRestProperty: restElement,
  ArrayBindingPattern: arrayPattern,
  ObjectBindingPattern: objectPattern,
  BindingElement: assignmentPattern,
  BindingRestElement: restElement,
  BindingRestProperty: restElement,
};
