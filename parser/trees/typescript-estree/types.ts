/** The types, and the members of types, that Babel has in another shape. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { ComputedKey, type Key } from '../shared/items.ts';
import { makeNode } from '../shared/make-node.ts';
import * as shared from '../shared/types.ts';
import { Mark } from '../tokens/eslint.ts';
import { withFormerField } from './former-fields.ts';
import type { Built, Site } from './site.ts';

export function createTSTypeParameter(
  p: Site,
  isConst: boolean,
  isIn: boolean,
  out: boolean,
  name: unknown,
  constraint: unknown,
  fallback: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeParameter',
    const: isConst,
    constraint: constraint ?? undefined,
    default: fallback ?? undefined,
    in: isIn,
    name,
    out,
  });
}

export function createTSTypeReference(p: Site, typeName: unknown, typeArguments: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeReference',
    typeArguments: typeArguments ?? undefined,
    typeName,
  });
}

export function createTSParenthesizedType(p: Site, typeAnnotation: unknown, start: number): unknown {
  if (!p.layout.settings.preserveParens) return typeAnnotation;
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSParenthesizedType', typeAnnotation });
}

export function createTSTypeQuery(p: Site, exprName: Built, typeArguments: unknown, start: number): unknown {
  let first = exprName;
  while (first.type === 'TSQualifiedName') first = first.left as Built;
  if (first.type === 'ThisExpression') p.layout.tokens?.mark(startOf(first), Mark.PlainName);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeQuery',
    exprName,
    typeArguments: typeArguments ?? undefined,
  });
}

export function createTSImportType(
  { layout, lastEnd: end }: Site,
  source: unknown,
  options: Built | null,
  qualifier: unknown,
  typeArguments: unknown,
  start: number,
): unknown {
  const key = (options?.properties as Built[] | undefined)?.[0]?.key as Built | undefined;
  if (key?.name === 'with') layout.tokens?.mark(startOf(key), Mark.Keyword);
  return withFormerField(
    layout,
    makeNode(layout, start, end, { type: 'TSImportType', options, qualifier, source, typeArguments }),
    'argument',
  );
}

/** Its annotation spans no parentheses either. */
export function createTSTypePredicate(
  p: Site,
  asserts: boolean,
  name: unknown,
  annotation: Built | null,
  start: number,
): unknown {
  const type = annotation?.typeAnnotation as Built;
  return shared.createTSTypePredicate(
    p,
    asserts,
    name,
    annotation && p.layout.respan(annotation, startOf(type), endOf(type)),
    start,
  );
}

export function createTSMappedType(
  { layout, lastEnd: end }: Site,
  readonly: boolean | string,
  key: unknown,
  constraint: unknown,
  nameType: unknown,
  optional: boolean | string,
  type: unknown,
  start: number,
): unknown {
  const node = makeNode(layout, start, end, {
    type: 'TSMappedType',
    constraint,
    key,
    nameType,
    optional,
    readonly: readonly || undefined,
    typeAnnotation: type ?? undefined,
  });
  return withFormerField(layout, node, 'typeParameter');
}

type SignatureBuilder = (
  p: Site,
  typeParameters: unknown,
  params: unknown,
  returnType: unknown,
  start: number,
) => unknown;

function signatureOf(type: string): SignatureBuilder {
  return (p, typeParameters, params, returnType, start) =>
    makeNode(p.layout, start, p.lastEnd, {
      type,
      params,
      returnType: returnType ?? undefined,
      typeParameters: typeParameters ?? undefined,
    });
}

export const createTSFunctionType: SignatureBuilder = signatureOf('TSFunctionType');
export const createTSCallSignatureDeclaration: SignatureBuilder = signatureOf('TSCallSignatureDeclaration');
export const createTSConstructSignatureDeclaration: SignatureBuilder = signatureOf('TSConstructSignatureDeclaration');

export function createTSConstructorType(
  p: Site,
  abstract: boolean,
  typeParameters: unknown,
  params: unknown,
  returnType: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSConstructorType',
    abstract,
    params,
    returnType,
    typeParameters: typeParameters ?? undefined,
  });
}

export function createTSPropertySignature(
  p: Site,
  readonly: boolean,
  name: Key,
  optional: boolean,
  annotation: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSPropertySignature',
    accessibility: undefined,
    computed,
    key: computed ? name.expression : name,
    optional,
    readonly,
    static: false,
    typeAnnotation: annotation ?? undefined,
  });
}

export function createTSMethodSignature(
  p: Site,
  kind: string,
  name: Key,
  optional: boolean,
  typeParameters: unknown,
  params: unknown,
  returnType: unknown,
  start: number,
): unknown {
  const computed = name instanceof ComputedKey;
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSMethodSignature',
    accessibility: undefined,
    computed,
    key: computed ? name.expression : name,
    kind,
    optional,
    params,
    readonly: false,
    returnType: returnType ?? undefined,
    static: false,
    typeParameters: typeParameters ?? undefined,
  });
}

export function createTSIndexSignature(
  p: Site,
  isStatic: boolean,
  readonly: boolean,
  parameters: unknown,
  annotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSIndexSignature',
    accessibility: undefined,
    parameters,
    readonly,
    static: isStatic,
    typeAnnotation: annotation ?? undefined,
  });
}
