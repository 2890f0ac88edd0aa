/** Object literals and patterns, and the types and decorators that a binding may have. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { withShorthands } from '../shared/shorthands.ts';
import { identifier, secondUseOf } from './literals.ts';
import type { Built, Layout, Site } from './site.ts';

export function property(
  layout: Layout,
  kind: string,
  method: boolean,
  shorthand: boolean,
  name: Key,
  value: unknown,
  start: number,
  end: number,
): Built {
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  return makeNode(layout, start, end, {
    type: 'Property',
    computed,
    key,
    kind,
    method,
    optional: false,
    shorthand,
    value,
  });
}

export function createPropertyName(p: Site, name: Key, value: unknown, start: number): unknown {
  return property(p.layout, 'init', false, false, name, value, start, p.lastEnd);
}

function shorthand(layout: Layout, item: Built, name: Built | null): Built {
  const start = startOf(item);
  const key = name ? secondUseOf(layout, name) : identifier(layout, '', start, start);
  return property(layout, 'init', false, name !== null, key, item, start, endOf(item));
}

export function createObjectLiteral(p: Site, items: Built[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectExpression',
    properties: withShorthands(p.layout, items, shorthand),
  });
}

export function createObjectBindingPattern(p: Site, items: Built[], start: number): unknown {
  const properties = withShorthands(p.layout, items, shorthand);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectPattern',
    decorators: [],
    optional: false,
    properties,
    typeAnnotation: undefined,
  });
}

export function createArrayBindingPattern(p: Site, elements: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ArrayPattern',
    decorators: [],
    elements,
    optional: false,
    typeAnnotation: undefined,
  });
}

export function createBindingElement(p: Site, left: unknown, right: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'AssignmentPattern',
    decorators: [],
    left,
    optional: false,
    right,
    typeAnnotation: undefined,
  });
}

function rest(p: Site, argument: unknown, value: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'RestElement',
    argument,
    decorators: [],
    optional: false,
    typeAnnotation: undefined,
    value,
  });
}

/** Only a lenient parse lets a rest have a default. */
export function createBindingRestElement(p: Site, argument: Built, start: number): unknown {
  return argument.type === 'AssignmentPattern'
    ? p.layout.respan(argument, start, p.lastEnd)
    : rest(p, argument, undefined, start);
}

export function createBindingRestProperty(p: Site, argument: Built, start: number): unknown {
  if (argument.type !== 'AssignmentPattern') return rest(p, argument, undefined, start);
  return rest(p, secondUseOf(p.layout, argument.left as Built), argument, start);
}

/** In a recovered tree, an expression may stand where only a binding's fields make sense. An empty name takes its place. */
function asBinding(layout: Layout, node: Built): Built {
  if (node.type === 'Identifier' || (node.decorators !== undefined && node.type !== 'ClassExpression')) return node;
  return identifier(layout, '', startOf(node), endOf(node));
}

export function asParameters(layout: Layout, params: Built[]): Built[] {
  for (let index = 0; index < params.length; index++) params[index] = asBinding(layout, params[index]);
  return params;
}

export function addAnnotation(p: Site, binding: Built, optional: boolean, annotation: unknown, start: number): unknown {
  const node = asBinding(p.layout, binding);
  node.optional = optional;
  node.typeAnnotation = annotation ?? undefined;
  return p.layout.respan(node, start, p.lastEnd);
}

/** Only a rest element spans its decorators. */
export function addDecorators({ layout, lastEnd }: Site, binding: Built, decorators: Built[], start: number): unknown {
  const node = asBinding(layout, binding);
  node.decorators = decorators;
  const own =
    node.type === 'RestElement' ? start : skipTrivia(layout.source, endOf(decorators[decorators.length - 1]), false);
  return layout.respan(node, Math.min(own, lastEnd), lastEnd);
}

export function createTSParameterProperty(
  p: Site,
  decorators: unknown,
  accessibility: string | null,
  override: boolean,
  readonly: boolean,
  parameter: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSParameterProperty',
    accessibility: accessibility ?? undefined,
    decorators,
    override,
    parameter,
    readonly,
    static: false,
  });
}
