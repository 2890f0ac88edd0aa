/** Types, and the expressions that hold them. */
import { makeNode } from '../../shared/make-node.ts';
import { createTemplateExpression, type TemplatePiece } from '../../shared/templates.ts';
import type { Site } from '../layout.ts';
import { identifier } from '../literals.ts';
import type { AnyNode } from '../nodes.ts';
import { checkAssertion } from '../plugin-checks.ts';
import { withTrailingComma } from '../trailing-commas.ts';

export function createTSTypeParameterDeclaration(
  { layout, lastEnd: end }: Site,
  params: unknown[],
  start: number,
): unknown {
  const node = makeNode(layout, start, end, { type: 'TSTypeParameterDeclaration', params });
  return withTrailingComma(layout.source, node, params, start, end);
}

export function createTSTypeParameter(
  p: Site,
  isConst: boolean,
  isIn: boolean,
  isOut: boolean,
  { name }: AnyNode,
  constraint: unknown,
  defaultType: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeParameter',
    name,
    constraint: constraint ?? undefined,
    default: defaultType ?? undefined,
  });
  if (isConst) node.const = true;
  if (isIn) node.in = true;
  if (isOut) node.out = true;
  return node;
}

/** The parameter of `infer` or of a mapped type, which has no key for a default. */
function constrained({ layout }: Site, name: unknown, constraint: unknown, start: number, end: number): AnyNode {
  return makeNode(layout, start, end, { type: 'TSTypeParameter', name, constraint });
}

export function createTSInferType(p: Site, parameter: AnyNode, start: number): unknown {
  const typeParameter = constrained(p, parameter.name, parameter.constraint, parameter.start, parameter.end);
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSInferType', typeParameter });
}

export function createTSMappedType(
  p: Site,
  readonly: boolean | '+' | '-',
  key: AnyNode,
  constraint: AnyNode,
  nameType: unknown,
  optional: boolean | '+' | '-',
  annotation: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, {
    type: 'TSMappedType',
    typeParameter: constrained(p, key.name, constraint, key.start, constraint.end),
    nameType,
    typeAnnotation: annotation ?? undefined,
  });
  if (readonly) node.readonly = readonly;
  if (optional) node.optional = optional;
  return node;
}

export function createTSTypeReference(p: Site, typeName: unknown, typeParameters: unknown, start: number): unknown {
  return typeParameters === null
    ? makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeReference', typeName })
    : makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeReference', typeName, typeParameters });
}

/** After `typeof`, Babel has `this` as a name. */
function entityName({ layout }: Site, node: AnyNode): AnyNode {
  return node.type === 'ThisExpression' ? identifier(layout, 'this', node.start, node.end) : node;
}

export function createTSQualifiedName(p: Site, left: AnyNode, right: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSQualifiedName', left: entityName(p, left), right });
}

export function createTSTypeQuery(p: Site, name: AnyNode, typeParameters: unknown, start: number): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeQuery', exprName: entityName(p, name) });
  if (typeParameters !== null) node.typeParameters = typeParameters;
  return node;
}

export function createTSImportType(
  p: Site,
  argument: unknown,
  options: AnyNode | null,
  qualifier: unknown,
  typeParameters: unknown,
  start: number,
): unknown {
  if (options !== null) {
    // Babel notes no trailing comma in `{ with: {} }`.
    delete options.extra;
    const attributes = (options.properties as AnyNode[] | undefined)?.[0]?.value as AnyNode | undefined;
    if (attributes?.type === 'ObjectExpression') delete attributes.extra;
  }
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, { type: 'TSImportType', argument, options });
  if (qualifier !== null) node.qualifier = qualifier;
  if (typeParameters !== null) node.typeParameters = typeParameters;
  return node;
}

export function createTSTemplateLiteralType(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const literal = createTemplateExpression(p, pieces, start);
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSLiteralType', literal });
}

export function createTSParenthesizedType(p: Site, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSParenthesizedType', typeAnnotation });
}

export function createTSFunctionType(
  p: Site,
  typeParameters: unknown,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSFunctionType',
    typeParameters: typeParameters ?? undefined,
    parameters,
    typeAnnotation,
  });
}

export function createTSConstructorType(
  p: Site,
  abstract: boolean,
  typeParameters: unknown,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSConstructorType',
    abstract,
    typeParameters: typeParameters ?? undefined,
    parameters,
    typeAnnotation,
  });
}

export function createTSTypeAssertion(p: Site, typeAnnotation: unknown, expression: unknown, start: number): unknown {
  checkAssertion(p.layout, start);
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeAssertion', typeAnnotation, expression });
}

export function createTSNonNullExpression(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSNonNullExpression', expression });
}

export function createTSInstantiationExpression(
  p: Site,
  expression: unknown,
  typeParameters: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSInstantiationExpression', expression, typeParameters });
}
