/** Functions, methods and blocks. */

import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import type { Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { markArrowPatterns } from './trailing-commas.ts';

export function createFunctionDeclaration(
  p: Site,
  id: unknown,
  generator: boolean,
  async: boolean,
  params: unknown,
  body: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'FunctionDeclaration', id, generator, async, params, body });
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
  return makeNode(p.layout, start, p.lastEnd, { type: 'FunctionExpression', id, generator, async, params, body });
}

export function createArrowFunction(
  p: Site,
  parameters: unknown,
  body: unknown,
  isList: boolean,
  async: boolean,
  start: number,
): unknown {
  const params = (isList ? parameters : [parameters]) as AnyNode[];
  markArrowPatterns(p.layout.source, params, async);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ArrowFunctionExpression',
    id: null,
    generator: false,
    async,
    params,
    body,
  });
}

export function createFunctionBody(p: Site, directives: unknown, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'BlockStatement', body, directives });
}

export function createBlockStatement(p: Site, body: unknown, start: number): unknown {
  return createFunctionBody(p, [], body, start);
}

/** Makes the method of an object literal. `createClassElement` takes it apart again. */
export function createMethodDefinition(
  p: Site,
  async: boolean,
  generator: boolean,
  getter: boolean,
  setter: boolean,
  name: Key,
  only: unknown,
  list: unknown[],
  body: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'ObjectMethod',
    method: !getter && !setter,
    key: computed ? name.expression : name,
    computed,
    kind: getter ? 'get' : setter ? 'set' : 'method',
    id: null,
    generator,
    async,
    params: only === null ? list : [only, ...list],
    body,
  });
}

/** Gives the head of a function what stands between its name and its body, in that order. */
export function withSignature(head: AnyNode, typeParameters: unknown, params: unknown, returnType: unknown): AnyNode {
  if (typeParameters !== null) head.typeParameters = typeParameters;
  head.params = params;
  if (returnType !== null) head.returnType = returnType;
  return head;
}
