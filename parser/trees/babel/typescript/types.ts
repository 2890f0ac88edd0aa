/** Types, and the expressions that hold them. */
import { makeNode } from '../../shared/make-node.ts';
import { createTemplateExpression, type TemplatePiece } from '../../shared/templates.ts';
import * as shared from '../../shared/types.ts';
import { parenthesized } from '../calls.ts';
import type { Site } from '../layout.ts';
import { identifier } from '../literals.ts';
import type { AnyNode } from '../nodes.ts';
import { checkAssertion } from '../plugin-checks.ts';
import { withTrailingComma } from '../trailing-commas.ts';
import { signature } from './signatures.ts';
import { withTypeArguments } from './type-arguments.ts';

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
  id: AnyNode,
  constraint: unknown,
  defaultType: unknown,
  start: number,
): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, {
    type: 'TSTypeParameter',
    name: p.layout.isBabel8 ? id : id.name,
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
  const { layout, lastEnd: end } = p;
  const type = 'TSMappedType';
  const typeAnnotation = annotation ?? undefined;
  const node: AnyNode = layout.isBabel8
    ? makeNode(layout, start, end, { type, key, constraint, nameType, typeAnnotation })
    : makeNode(layout, start, end, {
        type,
        typeParameter: constrained(p, key.name, constraint, key.start, constraint.end),
        nameType,
        typeAnnotation,
      });
  if (readonly) node.readonly = readonly;
  if (optional) node.optional = optional;
  return node;
}

export function createTSTypeReference(p: Site, typeName: unknown, typeParameters: unknown, start: number): unknown {
  const node = makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeReference', typeName });
  return withTypeArguments(p.layout, node, typeParameters);
}

/** After `typeof`, Babel 7 has `this` as a name. */
function entityName({ layout }: Site, node: AnyNode): AnyNode {
  return node.type === 'ThisExpression' && !layout.isBabel8 ? identifier(layout, 'this', node.start, node.end) : node;
}

export function createTSQualifiedName(p: Site, left: AnyNode, right: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSQualifiedName', left: entityName(p, left), right });
}

export function createTSTypeQuery(p: Site, name: AnyNode, typeParameters: unknown, start: number): unknown {
  const node: AnyNode = makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeQuery', exprName: entityName(p, name) });
  return withTypeArguments(p.layout, node, typeParameters);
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
  const node: AnyNode = p.layout.isBabel8
    ? makeNode(p.layout, start, p.lastEnd, { type: 'TSImportType', source: argument, options })
    : makeNode(p.layout, start, p.lastEnd, { type: 'TSImportType', argument, options });
  if (qualifier !== null) node.qualifier = qualifier;
  return withTypeArguments(p.layout, node, typeParameters);
}

export function createTSTemplateLiteralType(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const literal = createTemplateExpression(p, pieces, start) as AnyNode;
  if (p.layout.isBabel8 && pieces.length > 1) {
    const { expressions: types, quasis } = literal;
    return makeNode(p.layout, start, p.lastEnd, { type: 'TSTemplateLiteralType', types, quasis });
  }
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSLiteralType', literal });
}

export function createTSParenthesizedType(p: Site, typeAnnotation: AnyNode, start: number): unknown {
  const { isBabel8, settings } = p.layout;
  if (isBabel8 && !settings.createParenthesizedExpressions) return parenthesized(typeAnnotation, start);
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSParenthesizedType', typeAnnotation });
}

/** It starts with its first type, within any parentheses of Babel 8. */
export function createTSConditionalType(
  p: Site,
  checkType: AnyNode,
  extendsType: unknown,
  trueType: unknown,
  falseType: unknown,
): unknown {
  return shared.createTSConditionalType(p, checkType, extendsType, trueType, falseType, checkType.start);
}

export function createTSFunctionType(
  p: Site,
  typeParameters: unknown,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return signature(p, 'TSFunctionType', typeParameters, parameters, typeAnnotation, start);
}

export function createTSConstructorType(
  p: Site,
  abstract: boolean,
  typeParameters: unknown,
  parameters: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  const node = signature(p, 'TSConstructorType', typeParameters, parameters, typeAnnotation, start);
  node.abstract = abstract;
  return node;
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
  const node = makeNode(p.layout, start, p.lastEnd, { type: 'TSInstantiationExpression', expression });
  return withTypeArguments(p.layout, node, typeParameters);
}
