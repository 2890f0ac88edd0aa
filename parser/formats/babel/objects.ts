/** Array and object literals, and the patterns that look like them. */
import { type Call, type Entries, locate } from './layout.ts';
import { secondUseOf } from './literals.ts';
import type { AnyNode } from './nodes.ts';
import { withTrailingComma } from './trailing-commas.ts';

/** What `[a]` becomes as a key, until its owner takes the expression out and sets `computed`. */
export class ComputedKey {
  readonly expression: AnyNode;

  constructor(expression: AnyNode) {
    this.expression = expression;
  }
}

export type Key = AnyNode | ComputedKey;

/** The native tree has the bare `a` or `a = 1` where Babel's has a property with a key of its own. */
function shorthandProperty(call: Call, item: AnyNode): AnyNode {
  const { start, end } = item;
  let key = item;
  let value = item;
  if (item.type === 'Identifier') {
    value = secondUseOf(key);
  } else {
    key = item.left as AnyNode;
    item.left = secondUseOf(key);
  }
  return {
    type: 'ObjectProperty',
    start,
    end,
    loc: locate(call, start, end),
    method: false,
    key,
    computed: false,
    shorthand: true,
    value,
    extra: { shorthand: true },
  };
}

function object(call: Call, type: string, properties: AnyNode[], start: number, end: number): AnyNode {
  for (let index = 0; index < properties.length; index++) {
    const item = properties[index];
    if (item.type === 'Identifier' || item.type === 'AssignmentPattern')
      properties[index] = shorthandProperty(call, item);
  }
  const node = { type, start, end, loc: locate(call, start, end), properties };
  return withTrailingComma(call.source, node, properties, start, end);
}

function array(call: Call, type: string, elements: unknown[], start: number, end: number): AnyNode {
  return { type, start, end, loc: locate(call, start, end), elements };
}

function objectPattern(this: Call, properties: AnyNode[], start: number, end: number): AnyNode {
  return object(this, 'ObjectPattern', properties, start, end);
}

function spreadElement(this: Call, argument: unknown, start: number, end: number): AnyNode {
  return { type: 'SpreadElement', start, end, loc: locate(this, start, end), argument };
}

function restElement(this: Call, argument: unknown, start: number, end: number): AnyNode {
  return { type: 'RestElement', start, end, loc: locate(this, start, end), argument };
}

function assignmentPattern(this: Call, left: unknown, right: unknown, start: number, end: number): AnyNode {
  return { type: 'AssignmentPattern', start, end, loc: locate(this, start, end), left, right };
}

export const objects: Entries = {
  ArrayLiteral(elements, start, end) {
    return withTrailingComma(this.source, array(this, 'ArrayExpression', elements, start, end), elements, start, end);
  },
  ArrayAssignmentPattern(elements, start, end) {
    return withTrailingComma(this.source, array(this, 'ArrayPattern', elements, start, end), elements, start, end);
  },
  ArrayBindingPattern(elements, start, end) {
    return array(this, 'ArrayPattern', elements, start, end);
  },
  Elison() {
    return null;
  },

  ObjectLiteral(properties: AnyNode[], start, end) {
    return object(this, 'ObjectExpression', properties, start, end);
  },
  ObjectAssignmentPattern: objectPattern,
  ObjectBindingPattern: objectPattern,
  PropertyName(name: Key, value, start, end) {
    const computed = name instanceof ComputedKey;
    const key = computed ? name.expression : name;
    const loc = locate(this, start, end);
    return { type: 'ObjectProperty', start, end, loc, method: false, key, computed, shorthand: false, value };
  },
  ComputedPropertyName(expression: AnyNode) {
    return new ComputedKey(expression);
  },

  SpreadElement: spreadElement,
  SpreadProperty: spreadElement,
  CoverInitializedName: assignmentPattern,
  AssignmentElement: assignmentPattern,
  BindingElement: assignmentPattern,
  AssignmentRestElement: restElement,
  AssignmentRestProperty: restElement,
  BindingRestElement: restElement,
  BindingRestProperty: restElement,
};
