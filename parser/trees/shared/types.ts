/** The nodes of TypeScript on which typescript-estree and Babel agree. */
import { makeNode } from './make-node.ts';
import type { Site } from './site.ts';

type Builder = (p: Site, start: number) => unknown;

function leaf(p: Site, type: string, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type });
}

export const createTSAnyKeyword: Builder = (p, start) => leaf(p, 'TSAnyKeyword', start);
export const createTSBigIntKeyword: Builder = (p, start) => leaf(p, 'TSBigIntKeyword', start);
export const createTSBooleanKeyword: Builder = (p, start) => leaf(p, 'TSBooleanKeyword', start);
export const createTSIntrinsicKeyword: Builder = (p, start) => leaf(p, 'TSIntrinsicKeyword', start);
export const createTSNeverKeyword: Builder = (p, start) => leaf(p, 'TSNeverKeyword', start);
export const createTSNullKeyword: Builder = (p, start) => leaf(p, 'TSNullKeyword', start);
export const createTSNumberKeyword: Builder = (p, start) => leaf(p, 'TSNumberKeyword', start);
export const createTSObjectKeyword: Builder = (p, start) => leaf(p, 'TSObjectKeyword', start);
export const createTSStringKeyword: Builder = (p, start) => leaf(p, 'TSStringKeyword', start);
export const createTSSymbolKeyword: Builder = (p, start) => leaf(p, 'TSSymbolKeyword', start);
export const createTSUndefinedKeyword: Builder = (p, start) => leaf(p, 'TSUndefinedKeyword', start);
export const createTSUnknownKeyword: Builder = (p, start) => leaf(p, 'TSUnknownKeyword', start);
export const createTSVoidKeyword: Builder = (p, start) => leaf(p, 'TSVoidKeyword', start);
export const createTSThisType: Builder = (p, start) => leaf(p, 'TSThisType', start);

export function createTSTypeAnnotation(p: Site, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeAnnotation', typeAnnotation });
}

export function createTSTypeParameterDeclaration(p: Site, params: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeParameterDeclaration', params });
}

export function createTSTypeParameterInstantiation(p: Site, params: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeParameterInstantiation', params });
}

export function createTSQualifiedName(p: Site, left: unknown, right: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSQualifiedName', left, right });
}

export function createTSLiteralType(p: Site, literal: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSLiteralType', literal });
}

export function createTSUnionType(p: Site, types: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSUnionType', types });
}

export function createTSIntersectionType(p: Site, types: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSIntersectionType', types });
}

export function createTSArrayType(p: Site, elementType: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSArrayType', elementType });
}

export function createTSIndexedAccessType(p: Site, objectType: unknown, indexType: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSIndexedAccessType', objectType, indexType });
}

export function createTSTupleType(p: Site, elementTypes: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTupleType', elementTypes });
}

export function createTSOptionalType(p: Site, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSOptionalType', typeAnnotation });
}

export function createTSRestType(p: Site, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSRestType', typeAnnotation });
}

export function createTSNamedTupleMember(
  p: Site,
  label: unknown,
  optional: boolean,
  elementType: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSNamedTupleMember', label, optional, elementType });
}

export function createTSTypeLiteral(p: Site, members: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeLiteral', members });
}

export function createTSConditionalType(
  p: Site,
  checkType: unknown,
  extendsType: unknown,
  trueType: unknown,
  falseType: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'TSConditionalType',
    checkType,
    extendsType,
    trueType,
    falseType,
  });
}

export function createTSInferType(p: Site, typeParameter: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSInferType', typeParameter });
}

export function createTSTypeOperator(p: Site, operator: string, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeOperator', operator, typeAnnotation });
}

export function createTSTypePredicate(
  p: Site,
  asserts: boolean,
  parameterName: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypePredicate', asserts, parameterName, typeAnnotation });
}

export function createTSAsExpression(p: Site, expression: unknown, typeAnnotation: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSAsExpression', expression, typeAnnotation });
}

export function createTSSatisfiesExpression(
  p: Site,
  expression: unknown,
  typeAnnotation: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSSatisfiesExpression', expression, typeAnnotation });
}

export function createTSTypeAssertion(p: Site, typeAnnotation: unknown, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTypeAssertion', typeAnnotation, expression });
}

export function createTSInterfaceBody(p: Site, body: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSInterfaceBody', body });
}

export function createTSExternalModuleReference(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSExternalModuleReference', expression });
}

export function createTSExportAssignment(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSExportAssignment', expression });
}

export function createTSNamespaceExportDeclaration(p: Site, id: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSNamespaceExportDeclaration', id });
}

/** Babel cannot read these, so its format takes typescript-estree's field. */
export function addModuleAttributes(_p: Site, node: { attributes?: unknown }, attributes: unknown): unknown {
  node.attributes = attributes;
  return node;
}
