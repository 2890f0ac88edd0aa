/** Functions, and the members of classes. */

import { Edition } from '../../diagnostics/editions.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import { decorated } from '../shared/classes.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import type * as es from './nodes.ts';
import { olderFunction, olderProperty } from './older-nodes.ts';

export function createFunctionDeclaration(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  params: unknown,
  body: unknown,
  start: number,
): unknown {
  if (p.layout.edition < Edition.ES2017)
    return olderFunction(p, 'FunctionDeclaration', id, false, generator, params, body, start);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'FunctionDeclaration',
    id,
    expression: false,
    generator,
    async,
    params,
    body,
  });
}

export function createFunctionExpression(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  params: unknown,
  body: unknown,
  start: number,
): unknown {
  if (p.layout.edition < Edition.ES2017)
    return olderFunction(p, 'FunctionExpression', id, false, generator, params, body, start);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'FunctionExpression',
    id,
    expression: false,
    generator,
    async,
    params,
    body,
  });
}

export function createArrowFunction(
  p: Site,
  parameters: unknown,
  body: es.Node,
  isList: boolean,
  async: boolean,
  start: number,
): unknown {
  const params = isList ? parameters : [parameters];
  const expression = body.type !== 'BlockStatement';
  if (p.layout.edition < Edition.ES2017)
    return olderFunction(p, 'ArrowFunctionExpression', null, expression, false, params, body, start);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ArrowFunctionExpression',
    id: null,
    expression,
    generator: false,
    async,
    params,
    body,
  });
}

/** Makes the method of an object literal. `createClassElement` takes it apart again. */
export function createMethodDefinition(
  p: Site,
  async: boolean,
  generator: boolean,
  getter: boolean,
  setter: boolean,
  name: Key,
  only: es.Span | null,
  list: es.Span[],
  body: es.Span,
  start: number,
): unknown {
  const params = only === null ? list : [only, ...list];
  const parenthesis = findCharacter(p.layout.source, '(', name.end, (params.length > 0 ? params[0] : body).start);
  const value = createFunctionExpression(p, null, generator, async, params, body, parenthesis);
  const kind = getter ? 'get' : setter ? 'set' : 'init';
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  if (p.layout.edition < Edition.ES2015) return olderProperty(p, key, value, kind, start);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'Property',
    method: kind === 'init',
    shorthand: false,
    computed,
    key,
    value,
    kind,
  });
}

function isConstructorKey(key: es.Expression): boolean {
  return key.type === 'Identifier' ? key.name === 'constructor' : key.type === 'Literal' && key.value === 'constructor';
}

export function createClassElement(
  p: Site,
  decorators: unknown[],
  isStatic: boolean,
  method: es.Property,
  start: number,
): unknown {
  const { computed, key, value } = method;
  const isConstructor = !isStatic && !computed && isConstructorKey(key);
  const kind = method.kind !== 'init' ? method.kind : isConstructor ? 'constructor' : 'method';
  const node = makeNode(p.layout, start, p.lastEnd, {
    type: 'MethodDefinition',
    static: isStatic,
    computed,
    key,
    kind,
    value,
  });
  return decorated(node, decorators);
}

export function createFieldDefinition(
  p: Site,
  decorators: unknown[],
  isStatic: boolean,
  accessor: boolean,
  name: Key,
  value: unknown,
  start: number,
): unknown {
  const type = accessor ? 'AccessorProperty' : 'PropertyDefinition';
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  return decorated(makeNode(p.layout, start, p.lastEnd, { type, static: isStatic, computed, key, value }), decorators);
}

export function createDecorator(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'Decorator', expression });
}
