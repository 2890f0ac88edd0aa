/** Functions and methods, with a body or without. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { findCharacter } from '../../lexer/trivia.ts';
import type { Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import { asParameters, property } from './patterns.ts';
import type { Built, Site } from './site.ts';

function plainFunction(
  p: Site,
  type: string,
  id: unknown,
  generator: boolean,
  async: boolean,
  params: unknown,
  body: unknown,
  start: number,
): Built {
  return makeNode(p.layout, start, p.lastEnd, {
    type,
    async,
    body,
    declare: false,
    expression: false,
    generator,
    id,
    params: asParameters(p.layout, params as Built[]),
    returnType: undefined,
    typeParameters: undefined,
  });
}

export function createFunctionDeclaration(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  params: unknown,
  body: unknown,
  start: number,
): unknown {
  return plainFunction(p, 'FunctionDeclaration', id, generator, async, params, body, start);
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
  return plainFunction(p, 'FunctionExpression', id, generator, async, params, body, start);
}

export function createTSDeclareFunction(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  typeParameters: Built | null,
  params: unknown,
  returnType: unknown,
  start: number,
): unknown {
  return addSignature(
    p,
    plainFunction(p, 'TSDeclareFunction', id, generator, async, params, undefined, start),
    typeParameters,
    returnType,
  );
}

export function createArrowFunction(
  p: Site,
  parameters: unknown,
  body: Built,
  isList: boolean,
  async: boolean,
  start: number,
): unknown {
  const params = asParameters(p.layout, (isList ? parameters : [parameters]) as Built[]);
  const expression = body.type !== 'BlockStatement';
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ArrowFunctionExpression',
    async,
    body,
    expression,
    generator: false,
    id: null,
    params,
    returnType: undefined,
    typeParameters: undefined,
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
  only: Built | null,
  list: Built[],
  body: Built | null,
  start: number,
): unknown {
  const params = only === null ? list : [only, ...list];
  const next = params.length > 0 ? params[0] : body;
  const parenthesis = findCharacter(p.layout.source, '(', endOf(name), next === null ? p.lastEnd : startOf(next));
  const type = body === null ? 'TSEmptyBodyFunctionExpression' : 'FunctionExpression';
  const value = plainFunction(p, type, null, generator, async, params, body, parenthesis);
  const kind = getter ? 'get' : setter ? 'set' : 'init';
  return property(p.layout, kind, kind === 'init', false, name, value, start, p.lastEnd);
}

/** A method's function starts with its type parameters. */
export function addSignature(p: Site, node: Built, typeParameters: Built | null, returnType: unknown): unknown {
  const owner = node.type === 'Property' ? (node.value as Built) : node;
  owner.typeParameters = typeParameters ?? undefined;
  owner.returnType = returnType ?? undefined;
  if (owner !== node && typeParameters !== null) p.layout.respan(owner, startOf(typeParameters), p.lastEnd);
  return node;
}

export function addOptional(_p: Site, method: Built): unknown {
  method.optional = true;
  return method;
}
