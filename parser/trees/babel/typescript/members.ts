/** The members of object types, and parameter properties. */

import { ComputedKey, type Key } from '../../shared/items.ts';
import { makeNode } from '../../shared/make-node.ts';
import { withDecoratorsBefore } from '../key-order.ts';
import type { Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';
import { checkParameterDecorators } from '../plugin-checks.ts';
import { signature, withParameters } from './signatures.ts';

/** Babel takes a leading `new` for the start of a construct signature, and then gives the member no `computed`. */
function finishMember(node: AnyNode, optional: boolean, isPlain: boolean): AnyNode {
  if (optional) node.optional = true;
  if (isPlain && (node.key as AnyNode).name === 'new') delete node.computed;
  return node;
}

export function createTSPropertySignature(
  { layout, lastEnd: end }: Site,
  readonly: boolean,
  name: Key,
  optional: boolean,
  typeAnnotation: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  const key = computed ? name.expression : name;
  const node: AnyNode = readonly
    ? makeNode(layout, start, end, { type: 'TSPropertySignature', readonly: true, key, computed, typeAnnotation })
    : makeNode(layout, start, end, { type: 'TSPropertySignature', key, computed, typeAnnotation });
  if (typeAnnotation === null) delete node.typeAnnotation;
  return finishMember(node, optional, !readonly && !computed);
}

export function createTSMethodSignature(
  p: Site,
  kind: 'method' | 'get' | 'set',
  name: Key,
  optional: boolean,
  typeParameters: unknown,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, {
    type: 'TSMethodSignature',
    key: computed ? name.expression : name,
    computed,
    kind,
    typeParameters: typeParameters ?? undefined,
  });
  withParameters(p.layout, node, parameters, typeAnnotation);
  return finishMember(node, optional, kind === 'method' && !computed);
}

type SignatureBuilder = (p: Site, generics: unknown, params: unknown, returnType: unknown, start: number) => unknown;

export const createTSCallSignatureDeclaration: SignatureBuilder = (p, generics, params, returnType, start) =>
  signature(p, 'TSCallSignatureDeclaration', generics, params, returnType, start);

export const createTSConstructSignatureDeclaration: SignatureBuilder = (p, generics, params, returnType, start) =>
  signature(p, 'TSConstructSignatureDeclaration', generics, params, returnType, start);

export function createTSIndexSignature(
  p: Site,
  isStatic: boolean,
  readonly: boolean,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, { type: 'TSIndexSignature', parameters });
  if (typeAnnotation !== null) node.typeAnnotation = typeAnnotation;
  if (isStatic) node.static = true;
  if (readonly) node.readonly = true;
  return node;
}

export function createTSParameterProperty(
  p: Site,
  decorators: AnyNode[],
  accessibility: string | null,
  override: boolean,
  readonly: boolean,
  parameter: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, { type: 'TSParameterProperty', parameter });
  if (decorators.length > 0) checkParameterDecorators(p.layout, decorators);
  if (accessibility !== null) node.accessibility = accessibility;
  if (readonly) node.readonly = true;
  if (override) node.override = true;
  return withDecoratorsBefore(node, 'parameter', decorators);
}
