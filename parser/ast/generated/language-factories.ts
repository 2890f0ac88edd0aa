// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
// Each node is one object literal of its final shape, which V8 stores without slack.
import type { Builder } from '../base.ts';
import { spanning } from '../spanning.ts';
import type * as ast from './language-nodes.ts';

export function createTSTypeAnnotation(p: Builder, typeAnnotation: ast.TSType, start: number): ast.TSTypeAnnotation {
  return p.hasOffsets
    ? { type: 'TSTypeAnnotation', typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSTypeAnnotation', typeAnnotation };
}

export function createTSTypeParameterDeclaration(
  p: Builder,
  params: ast.TSTypeParameter[],
  start: number,
): ast.TSTypeParameterDeclaration {
  return p.hasOffsets
    ? { type: 'TSTypeParameterDeclaration', params, start, end: p.lastEnd }
    : { type: 'TSTypeParameterDeclaration', params };
}

export function createTSTypeParameter(
  p: Builder,
  isConst: boolean,
  isIn: boolean,
  out: boolean,
  name: ast.BindingIdentifier,
  constraint: ast.TSType | null,
  defaultValue: ast.TSType | null,
  start: number,
): ast.TSTypeParameter {
  return p.hasOffsets
    ? {
        type: 'TSTypeParameter',
        const: isConst,
        in: isIn,
        out,
        name,
        constraint,
        default: defaultValue,
        start,
        end: p.lastEnd,
      }
    : { type: 'TSTypeParameter', const: isConst, in: isIn, out, name, constraint, default: defaultValue };
}

export function createTSTypeParameterInstantiation(
  p: Builder,
  params: ast.TSType[],
  start: number,
): ast.TSTypeParameterInstantiation {
  return p.hasOffsets
    ? { type: 'TSTypeParameterInstantiation', params, start, end: p.lastEnd }
    : { type: 'TSTypeParameterInstantiation', params };
}

export function createTSAnyKeyword(p: Builder, start: number): ast.TSAnyKeyword {
  return p.hasOffsets ? { type: 'TSAnyKeyword', start, end: p.lastEnd } : { type: 'TSAnyKeyword' };
}

export function createTSBigIntKeyword(p: Builder, start: number): ast.TSBigIntKeyword {
  return p.hasOffsets ? { type: 'TSBigIntKeyword', start, end: p.lastEnd } : { type: 'TSBigIntKeyword' };
}

export function createTSBooleanKeyword(p: Builder, start: number): ast.TSBooleanKeyword {
  return p.hasOffsets ? { type: 'TSBooleanKeyword', start, end: p.lastEnd } : { type: 'TSBooleanKeyword' };
}

export function createTSIntrinsicKeyword(p: Builder, start: number): ast.TSIntrinsicKeyword {
  return p.hasOffsets ? { type: 'TSIntrinsicKeyword', start, end: p.lastEnd } : { type: 'TSIntrinsicKeyword' };
}

export function createTSNeverKeyword(p: Builder, start: number): ast.TSNeverKeyword {
  return p.hasOffsets ? { type: 'TSNeverKeyword', start, end: p.lastEnd } : { type: 'TSNeverKeyword' };
}

export function createTSNullKeyword(p: Builder, start: number): ast.TSNullKeyword {
  return p.hasOffsets ? { type: 'TSNullKeyword', start, end: p.lastEnd } : { type: 'TSNullKeyword' };
}

export function createTSNumberKeyword(p: Builder, start: number): ast.TSNumberKeyword {
  return p.hasOffsets ? { type: 'TSNumberKeyword', start, end: p.lastEnd } : { type: 'TSNumberKeyword' };
}

export function createTSObjectKeyword(p: Builder, start: number): ast.TSObjectKeyword {
  return p.hasOffsets ? { type: 'TSObjectKeyword', start, end: p.lastEnd } : { type: 'TSObjectKeyword' };
}

export function createTSStringKeyword(p: Builder, start: number): ast.TSStringKeyword {
  return p.hasOffsets ? { type: 'TSStringKeyword', start, end: p.lastEnd } : { type: 'TSStringKeyword' };
}

export function createTSSymbolKeyword(p: Builder, start: number): ast.TSSymbolKeyword {
  return p.hasOffsets ? { type: 'TSSymbolKeyword', start, end: p.lastEnd } : { type: 'TSSymbolKeyword' };
}

export function createTSUndefinedKeyword(p: Builder, start: number): ast.TSUndefinedKeyword {
  return p.hasOffsets ? { type: 'TSUndefinedKeyword', start, end: p.lastEnd } : { type: 'TSUndefinedKeyword' };
}

export function createTSUnknownKeyword(p: Builder, start: number): ast.TSUnknownKeyword {
  return p.hasOffsets ? { type: 'TSUnknownKeyword', start, end: p.lastEnd } : { type: 'TSUnknownKeyword' };
}

export function createTSVoidKeyword(p: Builder, start: number): ast.TSVoidKeyword {
  return p.hasOffsets ? { type: 'TSVoidKeyword', start, end: p.lastEnd } : { type: 'TSVoidKeyword' };
}

export function createTSThisType(p: Builder, start: number): ast.TSThisType {
  return p.hasOffsets ? { type: 'TSThisType', start, end: p.lastEnd } : { type: 'TSThisType' };
}

export function createTSTypeReference(
  p: Builder,
  typeName: ast.TSEntityName,
  typeArguments: ast.TSTypeParameterInstantiation | null,
  start: number,
): ast.TSTypeReference {
  return p.hasOffsets
    ? { type: 'TSTypeReference', typeName, typeArguments, start, end: p.lastEnd }
    : { type: 'TSTypeReference', typeName, typeArguments };
}

export function createTSQualifiedName(
  p: Builder,
  left: ast.TSEntityName | ast.BindingIdentifier | ast.IdentifierName | ast.ThisExpression,
  right: ast.IdentifierName | ast.PrivateIdentifier,
  start: number,
): ast.TSQualifiedName {
  return p.hasOffsets
    ? { type: 'TSQualifiedName', left, right, start, end: p.lastEnd }
    : { type: 'TSQualifiedName', left, right };
}

export function createTSLiteralType(
  p: Builder,
  literal:
    | ast.StringLiteral
    | ast.NumericLiteral
    | ast.BigIntLiteral
    | ast.BooleanLiteral
    | ast.TemplateLiteral
    | ast.UnaryExpression,
  start: number,
): ast.TSLiteralType {
  return p.hasOffsets ? { type: 'TSLiteralType', literal, start, end: p.lastEnd } : { type: 'TSLiteralType', literal };
}

export function createTSTemplateLiteralType(
  p: Builder,
  elements: ast.TemplateElement[],
  start: number,
): ast.TSTemplateLiteralType {
  return p.hasOffsets
    ? { type: 'TSTemplateLiteralType', elements, start, end: p.lastEnd }
    : { type: 'TSTemplateLiteralType', elements };
}

export function createTSUnionType(p: Builder, types: ast.TSType[], start: number): ast.TSUnionType {
  return p.hasOffsets ? { type: 'TSUnionType', types, start, end: p.lastEnd } : { type: 'TSUnionType', types };
}

export function createTSIntersectionType(p: Builder, types: ast.TSType[], start: number): ast.TSIntersectionType {
  return p.hasOffsets
    ? { type: 'TSIntersectionType', types, start, end: p.lastEnd }
    : { type: 'TSIntersectionType', types };
}

export function createTSArrayType(p: Builder, elementType: ast.TSType, start: number): ast.TSArrayType {
  return p.hasOffsets
    ? { type: 'TSArrayType', elementType, start, end: p.lastEnd }
    : { type: 'TSArrayType', elementType };
}

export function createTSIndexedAccessType(
  p: Builder,
  objectType: ast.TSType,
  indexType: ast.TSType,
  start: number,
): ast.TSIndexedAccessType {
  return p.hasOffsets
    ? { type: 'TSIndexedAccessType', objectType, indexType, start, end: p.lastEnd }
    : { type: 'TSIndexedAccessType', objectType, indexType };
}

export function createTSTupleType(p: Builder, elementTypes: ast.TSTupleElement[], start: number): ast.TSTupleType {
  return p.hasOffsets
    ? { type: 'TSTupleType', elementTypes, start, end: p.lastEnd }
    : { type: 'TSTupleType', elementTypes };
}

export function createTSOptionalType(p: Builder, typeAnnotation: ast.TSType, start: number): ast.TSOptionalType {
  return p.hasOffsets
    ? { type: 'TSOptionalType', typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSOptionalType', typeAnnotation };
}

export function createTSRestType(
  p: Builder,
  typeAnnotation: ast.TSType | ast.TSNamedTupleMember,
  start: number,
): ast.TSRestType {
  return p.hasOffsets
    ? { type: 'TSRestType', typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSRestType', typeAnnotation };
}

export function createTSNamedTupleMember(
  p: Builder,
  label: ast.IdentifierName,
  optional: boolean,
  elementType: ast.TSType,
  start: number,
): ast.TSNamedTupleMember {
  return p.hasOffsets
    ? { type: 'TSNamedTupleMember', label, optional, elementType, start, end: p.lastEnd }
    : { type: 'TSNamedTupleMember', label, optional, elementType };
}

export function createTSTypeLiteral(p: Builder, members: ast.TSTypeElement[], start: number): ast.TSTypeLiteral {
  return p.hasOffsets ? { type: 'TSTypeLiteral', members, start, end: p.lastEnd } : { type: 'TSTypeLiteral', members };
}

export function createTSMappedType(
  p: Builder,
  readonly: boolean | '+' | '-',
  key: ast.BindingIdentifier,
  constraint: ast.TSType,
  nameType: ast.TSType | null,
  optional: boolean | '+' | '-',
  typeAnnotation: ast.TSType | null,
  start: number,
): ast.TSMappedType {
  return p.hasOffsets
    ? { type: 'TSMappedType', readonly, key, constraint, nameType, optional, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSMappedType', readonly, key, constraint, nameType, optional, typeAnnotation };
}

export function createTSFunctionType(
  p: Builder,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation,
  start: number,
): ast.TSFunctionType {
  return p.hasOffsets
    ? { type: 'TSFunctionType', typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSFunctionType', typeParameters, params, returnType };
}

export function createTSConstructorType(
  p: Builder,
  abstract: boolean,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation,
  start: number,
): ast.TSConstructorType {
  return p.hasOffsets
    ? { type: 'TSConstructorType', abstract, typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSConstructorType', abstract, typeParameters, params, returnType };
}

export function createTSConditionalType(
  p: Builder,
  checkType: ast.TSType,
  extendsType: ast.TSType,
  trueType: ast.TSType,
  falseType: ast.TSType,
  start: number,
): ast.TSConditionalType {
  return p.hasOffsets
    ? { type: 'TSConditionalType', checkType, extendsType, trueType, falseType, start, end: p.lastEnd }
    : { type: 'TSConditionalType', checkType, extendsType, trueType, falseType };
}

export function createTSInferType(p: Builder, typeParameter: ast.TSTypeParameter, start: number): ast.TSInferType {
  return p.hasOffsets
    ? { type: 'TSInferType', typeParameter, start, end: p.lastEnd }
    : { type: 'TSInferType', typeParameter };
}

export function createTSTypeOperator(
  p: Builder,
  operator: 'keyof' | 'readonly' | 'unique',
  typeAnnotation: ast.TSType,
  start: number,
): ast.TSTypeOperator {
  return p.hasOffsets
    ? { type: 'TSTypeOperator', operator, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSTypeOperator', operator, typeAnnotation };
}

export function createTSTypeQuery(
  p: Builder,
  exprName: ast.TSEntityName | ast.ThisExpression | ast.TSImportType,
  typeArguments: ast.TSTypeParameterInstantiation | null,
  start: number,
): ast.TSTypeQuery {
  return p.hasOffsets
    ? { type: 'TSTypeQuery', exprName, typeArguments, start, end: p.lastEnd }
    : { type: 'TSTypeQuery', exprName, typeArguments };
}

export function createTSImportType(
  p: Builder,
  source: ast.StringLiteral,
  options: ast.ObjectLiteral | null,
  qualifier: ast.IdentifierName | ast.TSQualifiedName | null,
  typeArguments: ast.TSTypeParameterInstantiation | null,
  start: number,
): ast.TSImportType {
  return p.hasOffsets
    ? { type: 'TSImportType', source, options, qualifier, typeArguments, start, end: p.lastEnd }
    : { type: 'TSImportType', source, options, qualifier, typeArguments };
}

export function createTSTypePredicate(
  p: Builder,
  asserts: boolean,
  parameterName: ast.IdentifierReference | ast.TSThisType,
  typeAnnotation: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSTypePredicate {
  return p.hasOffsets
    ? { type: 'TSTypePredicate', asserts, parameterName, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSTypePredicate', asserts, parameterName, typeAnnotation };
}

export function createTSParenthesizedType(
  p: Builder,
  typeAnnotation: ast.TSType,
  start: number,
): ast.TSParenthesizedType {
  return p.hasOffsets
    ? { type: 'TSParenthesizedType', typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSParenthesizedType', typeAnnotation };
}

export function createTSPropertySignature(
  p: Builder,
  readonly: boolean,
  key: ast.PropertyKey,
  optional: boolean,
  typeAnnotation: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSPropertySignature {
  return p.hasOffsets
    ? { type: 'TSPropertySignature', readonly, key, optional, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSPropertySignature', readonly, key, optional, typeAnnotation };
}

export function createTSMethodSignature(
  p: Builder,
  kind: 'method' | 'get' | 'set',
  key: ast.PropertyKey,
  optional: boolean,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSMethodSignature {
  return p.hasOffsets
    ? { type: 'TSMethodSignature', kind, key, optional, typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSMethodSignature', kind, key, optional, typeParameters, params, returnType };
}

export function createTSCallSignatureDeclaration(
  p: Builder,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSCallSignatureDeclaration {
  return p.hasOffsets
    ? { type: 'TSCallSignatureDeclaration', typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSCallSignatureDeclaration', typeParameters, params, returnType };
}

export function createTSConstructSignatureDeclaration(
  p: Builder,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSConstructSignatureDeclaration {
  return p.hasOffsets
    ? { type: 'TSConstructSignatureDeclaration', typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSConstructSignatureDeclaration', typeParameters, params, returnType };
}

export function createTSIndexSignature(
  p: Builder,
  isStatic: boolean,
  readonly: boolean,
  parameters: ast.Parameter[],
  typeAnnotation: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSIndexSignature {
  return p.hasOffsets
    ? { type: 'TSIndexSignature', static: isStatic, readonly, parameters, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSIndexSignature', static: isStatic, readonly, parameters, typeAnnotation };
}

export function createTSAsExpression(
  p: Builder,
  expression: ast.BinaryOperand,
  typeAnnotation: ast.TSType,
  start: number,
): ast.TSAsExpression {
  return p.hasOffsets
    ? { type: 'TSAsExpression', expression, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSAsExpression', expression, typeAnnotation };
}

export function createTSSatisfiesExpression(
  p: Builder,
  expression: ast.BinaryOperand,
  typeAnnotation: ast.TSType,
  start: number,
): ast.TSSatisfiesExpression {
  return p.hasOffsets
    ? { type: 'TSSatisfiesExpression', expression, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSSatisfiesExpression', expression, typeAnnotation };
}

export function createTSTypeAssertion(
  p: Builder,
  typeAnnotation: ast.TSType,
  expression: ast.UnaryOperand,
  start: number,
): ast.TSTypeAssertion {
  return p.hasOffsets
    ? { type: 'TSTypeAssertion', typeAnnotation, expression, start, end: p.lastEnd }
    : { type: 'TSTypeAssertion', typeAnnotation, expression };
}

export function createTSNonNullExpression(
  p: Builder,
  expression: ast.LeftHandSideExpression | ast.ChainLink,
  start: number,
): ast.TSNonNullExpression {
  return p.hasOffsets
    ? { type: 'TSNonNullExpression', expression, start, end: p.lastEnd }
    : { type: 'TSNonNullExpression', expression };
}

export function createTSInstantiationExpression(
  p: Builder,
  expression: ast.LeftHandSideExpression,
  typeArguments: ast.TSTypeParameterInstantiation,
  start: number,
): ast.TSInstantiationExpression {
  return p.hasOffsets
    ? { type: 'TSInstantiationExpression', expression, typeArguments, start, end: p.lastEnd }
    : { type: 'TSInstantiationExpression', expression, typeArguments };
}

export function createTSInterfaceDeclaration(
  p: Builder,
  id: ast.BindingIdentifier,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  extendsValue: ast.TSInterfaceHeritage[],
  body: ast.TSInterfaceBody,
  start: number,
): ast.TSInterfaceDeclaration {
  return p.hasOffsets
    ? { type: 'TSInterfaceDeclaration', id, typeParameters, extends: extendsValue, body, start, end: p.lastEnd }
    : { type: 'TSInterfaceDeclaration', id, typeParameters, extends: extendsValue, body };
}

export function createTSInterfaceHeritage(
  p: Builder,
  expression: ast.IdentifierReference | ast.MemberExpression,
  typeArguments: ast.TSTypeParameterInstantiation | null,
  start: number,
): ast.TSInterfaceHeritage {
  return p.hasOffsets
    ? { type: 'TSInterfaceHeritage', expression, typeArguments, start, end: p.lastEnd }
    : { type: 'TSInterfaceHeritage', expression, typeArguments };
}

export function createTSInterfaceBody(p: Builder, body: ast.TSTypeElement[], start: number): ast.TSInterfaceBody {
  return p.hasOffsets ? { type: 'TSInterfaceBody', body, start, end: p.lastEnd } : { type: 'TSInterfaceBody', body };
}

export function createTSTypeAliasDeclaration(
  p: Builder,
  id: ast.BindingIdentifier,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  typeAnnotation: ast.TSType,
  start: number,
): ast.TSTypeAliasDeclaration {
  return p.hasOffsets
    ? { type: 'TSTypeAliasDeclaration', id, typeParameters, typeAnnotation, start, end: p.lastEnd }
    : { type: 'TSTypeAliasDeclaration', id, typeParameters, typeAnnotation };
}

export function createTSEnumDeclaration(
  p: Builder,
  isConst: boolean,
  id: ast.BindingIdentifier,
  body: ast.TSEnumBody,
  start: number,
): ast.TSEnumDeclaration {
  return p.hasOffsets
    ? { type: 'TSEnumDeclaration', const: isConst, id, body, start, end: p.lastEnd }
    : { type: 'TSEnumDeclaration', const: isConst, id, body };
}

export function createTSEnumBody(p: Builder, members: ast.TSEnumMember[], start: number): ast.TSEnumBody {
  return p.hasOffsets ? { type: 'TSEnumBody', members, start, end: p.lastEnd } : { type: 'TSEnumBody', members };
}

export function createTSEnumMember(
  p: Builder,
  id: ast.PropertyKey,
  initializer: ast.AssignmentOperand | null,
  start: number,
): ast.TSEnumMember {
  return p.hasOffsets
    ? { type: 'TSEnumMember', id, initializer, start, end: p.lastEnd }
    : { type: 'TSEnumMember', id, initializer };
}

export function createTSModuleDeclaration(
  p: Builder,
  kind: 'namespace' | 'module' | 'global',
  id: ast.BindingIdentifier | ast.TSQualifiedName | ast.StringLiteral | ast.IdentifierName,
  body: ast.TSModuleBlock | null,
  start: number,
): ast.TSModuleDeclaration {
  return p.hasOffsets
    ? { type: 'TSModuleDeclaration', kind, id, body, start, end: p.lastEnd }
    : { type: 'TSModuleDeclaration', kind, id, body };
}

export function createTSModuleBlock(p: Builder, leafs: ast.ModuleItem[], start: number): ast.TSModuleBlock {
  return p.hasOffsets ? { type: 'TSModuleBlock', leafs, start, end: p.lastEnd } : { type: 'TSModuleBlock', leafs };
}

export function createTSDeclareFunction(
  p: Builder,
  id: ast.BindingIdentifier | null,
  generator: boolean,
  async: boolean,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  params: ast.Parameter[],
  returnType: ast.TSTypeAnnotation | null,
  start: number,
): ast.TSDeclareFunction {
  return p.hasOffsets
    ? { type: 'TSDeclareFunction', id, generator, async, typeParameters, params, returnType, start, end: p.lastEnd }
    : { type: 'TSDeclareFunction', id, generator, async, typeParameters, params, returnType };
}

export function createTSClassImplements(
  p: Builder,
  expression: ast.IdentifierReference | ast.MemberExpression,
  typeArguments: ast.TSTypeParameterInstantiation | null,
  start: number,
): ast.TSClassImplements {
  return p.hasOffsets
    ? { type: 'TSClassImplements', expression, typeArguments, start, end: p.lastEnd }
    : { type: 'TSClassImplements', expression, typeArguments };
}

export function createTSParameterProperty(
  p: Builder,
  decorators: ast.Decorator[],
  accessibility: 'public' | 'protected' | 'private' | null,
  override: boolean,
  readonly: boolean,
  parameter: ast.Parameter,
  start: number,
): ast.TSParameterProperty {
  return p.hasOffsets
    ? { type: 'TSParameterProperty', decorators, accessibility, override, readonly, parameter, start, end: p.lastEnd }
    : { type: 'TSParameterProperty', decorators, accessibility, override, readonly, parameter };
}

export function createTSImportEqualsDeclaration(
  p: Builder,
  importKind: 'value' | 'type',
  id: ast.BindingIdentifier,
  moduleReference: ast.TSExternalModuleReference | ast.TSEntityName,
  start: number,
): ast.TSImportEqualsDeclaration {
  return p.hasOffsets
    ? { type: 'TSImportEqualsDeclaration', importKind, id, moduleReference, start, end: p.lastEnd }
    : { type: 'TSImportEqualsDeclaration', importKind, id, moduleReference };
}

export function createTSExternalModuleReference(
  p: Builder,
  expression: ast.StringLiteral,
  start: number,
): ast.TSExternalModuleReference {
  return p.hasOffsets
    ? { type: 'TSExternalModuleReference', expression, start, end: p.lastEnd }
    : { type: 'TSExternalModuleReference', expression };
}

export function createTSExportAssignment(
  p: Builder,
  expression: ast.AssignmentOperand,
  start: number,
): ast.TSExportAssignment {
  return p.hasOffsets
    ? { type: 'TSExportAssignment', expression, start, end: p.lastEnd }
    : { type: 'TSExportAssignment', expression };
}

export function createTSNamespaceExportDeclaration(
  p: Builder,
  id: ast.IdentifierName,
  start: number,
): ast.TSNamespaceExportDeclaration {
  return p.hasOffsets
    ? { type: 'TSNamespaceExportDeclaration', id, start, end: p.lastEnd }
    : { type: 'TSNamespaceExportDeclaration', id };
}

export function createJSXElement(
  p: Builder,
  openingElement: ast.JSXOpeningElement,
  children: ast.JSXChild[],
  closingElement: ast.JSXClosingElement | null,
  start: number,
): ast.JSXElement {
  return p.hasOffsets
    ? { type: 'JSXElement', openingElement, children, closingElement, start, end: p.lastEnd }
    : { type: 'JSXElement', openingElement, children, closingElement };
}

export function createJSXOpeningElement(
  p: Builder,
  name: ast.JSXElementName,
  attributes: ast.JSXAttributeItem[],
  selfClosing: boolean,
  start: number,
): ast.JSXOpeningElement {
  return p.hasOffsets
    ? { type: 'JSXOpeningElement', name, attributes, selfClosing, start, end: p.lastEnd }
    : { type: 'JSXOpeningElement', name, attributes, selfClosing };
}

export function createJSXClosingElement(p: Builder, name: ast.JSXElementName, start: number): ast.JSXClosingElement {
  return p.hasOffsets
    ? { type: 'JSXClosingElement', name, start, end: p.lastEnd }
    : { type: 'JSXClosingElement', name };
}

export function createJSXFragment(
  p: Builder,
  openingFragment: ast.JSXOpeningFragment,
  children: ast.JSXChild[],
  closingFragment: ast.JSXClosingFragment | null,
  start: number,
): ast.JSXFragment {
  return p.hasOffsets
    ? { type: 'JSXFragment', openingFragment, children, closingFragment, start, end: p.lastEnd }
    : { type: 'JSXFragment', openingFragment, children, closingFragment };
}

export function createJSXOpeningFragment(p: Builder, start: number): ast.JSXOpeningFragment {
  return p.hasOffsets ? { type: 'JSXOpeningFragment', start, end: p.lastEnd } : { type: 'JSXOpeningFragment' };
}

export function createJSXClosingFragment(p: Builder, start: number): ast.JSXClosingFragment {
  return p.hasOffsets ? { type: 'JSXClosingFragment', start, end: p.lastEnd } : { type: 'JSXClosingFragment' };
}

export function createJSXIdentifier(p: Builder, name: string, start: number): ast.JSXIdentifier {
  return p.hasOffsets ? { type: 'JSXIdentifier', name, start, end: p.lastEnd } : { type: 'JSXIdentifier', name };
}

export function createJSXMemberExpression(
  p: Builder,
  object: ast.JSXIdentifier | ast.JSXMemberExpression,
  property: ast.JSXIdentifier,
  start: number,
): ast.JSXMemberExpression {
  return p.hasOffsets
    ? { type: 'JSXMemberExpression', object, property, start, end: p.lastEnd }
    : { type: 'JSXMemberExpression', object, property };
}

export function createJSXNamespacedName(
  p: Builder,
  namespace: ast.JSXIdentifier,
  name: ast.JSXIdentifier,
  start: number,
): ast.JSXNamespacedName {
  return p.hasOffsets
    ? { type: 'JSXNamespacedName', namespace, name, start, end: p.lastEnd }
    : { type: 'JSXNamespacedName', namespace, name };
}

export function createJSXAttribute(
  p: Builder,
  name: ast.JSXIdentifier | ast.JSXNamespacedName,
  value: ast.JSXAttributeValue | null,
  start: number,
): ast.JSXAttribute {
  return p.hasOffsets
    ? { type: 'JSXAttribute', name, value, start, end: p.lastEnd }
    : { type: 'JSXAttribute', name, value };
}

export function createJSXSpreadAttribute(p: Builder, argument: ast.Expression, start: number): ast.JSXSpreadAttribute {
  return p.hasOffsets
    ? { type: 'JSXSpreadAttribute', argument, start, end: p.lastEnd }
    : { type: 'JSXSpreadAttribute', argument };
}

export function createJSXText(p: Builder, value: string, raw: string, start: number): ast.JSXText {
  return p.hasOffsets ? { type: 'JSXText', value, raw, start, end: p.lastEnd } : { type: 'JSXText', value, raw };
}

export function createJSXExpressionContainer(
  p: Builder,
  expression: ast.Expression | ast.JSXEmptyExpression,
  start: number,
): ast.JSXExpressionContainer {
  return p.hasOffsets
    ? { type: 'JSXExpressionContainer', expression, start, end: p.lastEnd }
    : { type: 'JSXExpressionContainer', expression };
}

export function createJSXEmptyExpression(p: Builder, start: number): ast.JSXEmptyExpression {
  return p.hasOffsets ? { type: 'JSXEmptyExpression', start, end: p.lastEnd } : { type: 'JSXEmptyExpression' };
}

export function createJSXSpreadChild(p: Builder, expression: ast.Expression, start: number): ast.JSXSpreadChild {
  return p.hasOffsets
    ? { type: 'JSXSpreadChild', expression, start, end: p.lastEnd }
    : { type: 'JSXSpreadChild', expression };
}

export function addMemberModifiers<Made extends ast.ClassElement | ast.FieldDefinition>(
  p: Builder,
  node: Made,
  accessibility: 'public' | 'protected' | 'private' | null,
  abstract: boolean,
  override: boolean,
  start: number,
): Made {
  if (accessibility !== null) node.accessibility = accessibility;
  if (abstract) node.abstract = abstract;
  if (override) node.override = override;
  return spanning(p, node, start);
}

export function addFieldModifiers<Made extends ast.FieldDefinition>(
  p: Builder,
  node: Made,
  declare: boolean,
  readonly: boolean,
  start: number,
): Made {
  if (declare) node.declare = declare;
  if (readonly) node.readonly = readonly;
  return spanning(p, node, start);
}

export function addAnnotation<
  Made extends
    | ast.BindingIdentifier
    | ast.ArrayBindingPattern
    | ast.ObjectBindingPattern
    | ast.BindingRestElement
    | ast.InvalidExpression
    | ast.FieldDefinition,
>(p: Builder, node: Made, optional: boolean, typeAnnotation: ast.TSTypeAnnotation | null, start: number): Made {
  if (optional) node.optional = optional;
  if (typeAnnotation !== null) node.typeAnnotation = typeAnnotation;
  return spanning(p, node, start);
}

export function addDefinite<Made extends ast.VariableDeclaration | ast.LexicalBinding | ast.FieldDefinition>(
  p: Builder,
  node: Made,
  start: number,
): Made {
  node.definite = true;
  return spanning(p, node, start);
}

export function addDecorators<
  Made extends
    | ast.BindingIdentifier
    | ast.ArrayBindingPattern
    | ast.ObjectBindingPattern
    | ast.BindingRestElement
    | ast.InvalidExpression
    | ast.BindingElement,
>(p: Builder, node: Made, decorators: ast.Decorator[], start: number): Made {
  node.decorators = decorators;
  return spanning(p, node, start);
}

export function addSignature<
  Made extends ast.FunctionDeclaration | ast.FunctionExpression | ast.ArrowFunction | ast.MethodDefinition,
>(
  p: Builder,
  node: Made,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  returnType: ast.TSTypeAnnotation | null,
  start: number,
): Made {
  if (typeParameters !== null) node.typeParameters = typeParameters;
  if (returnType !== null) node.returnType = returnType;
  return spanning(p, node, start);
}

export function addOptional<Made extends ast.MethodDefinition>(p: Builder, node: Made, start: number): Made {
  node.optional = true;
  return spanning(p, node, start);
}

export function addClassHead<Made extends ast.ClassDeclaration | ast.ClassExpression>(
  p: Builder,
  node: Made,
  abstract: boolean,
  typeParameters: ast.TSTypeParameterDeclaration | null,
  superTypeArguments: ast.TSTypeParameterInstantiation | null,
  implementsValue: ast.TSClassImplements[] | null,
  start: number,
): Made {
  if (abstract) node.abstract = abstract;
  if (typeParameters !== null) node.typeParameters = typeParameters;
  if (superTypeArguments !== null) node.superTypeArguments = superTypeArguments;
  if (implementsValue !== null) node.implements = implementsValue;
  return spanning(p, node, start);
}

export function addDeclare<
  Made extends
    | ast.VariableStatement
    | ast.LexicalDeclaration
    | ast.FunctionDeclaration
    | ast.ClassDeclaration
    | ast.TSInterfaceDeclaration
    | ast.TSTypeAliasDeclaration
    | ast.TSEnumDeclaration
    | ast.TSModuleDeclaration
    | ast.TSDeclareFunction,
>(p: Builder, node: Made, start: number): Made {
  node.declare = true;
  return spanning(p, node, start);
}

export function addTypeArguments<
  Made extends ast.CallExpression | ast.NewExpression | ast.TaggedTemplate | ast.CallChain | ast.JSXOpeningElement,
>(p: Builder, node: Made, typeArguments: ast.TSTypeParameterInstantiation, start: number): Made {
  node.typeArguments = typeArguments;
  return spanning(p, node, start);
}

export function addImportKind<Made extends ast.ImportDeclaration | ast.ImportSpecifier>(
  p: Builder,
  node: Made,
  start: number,
): Made {
  node.importKind = 'type';
  return spanning(p, node, start);
}

export function addExportKind<Made extends ast.ExportDeclaration | ast.ExportSpecifier>(
  p: Builder,
  node: Made,
  start: number,
): Made {
  node.exportKind = 'type';
  return spanning(p, node, start);
}

export function addAssert<Made extends ast.WithClause>(p: Builder, node: Made, start: number): Made {
  node.assert = true;
  return spanning(p, node, start);
}

export function addModuleAttributes<Made extends ast.TSModuleDeclaration>(
  p: Builder,
  node: Made,
  withClause: ast.WithClause,
  start: number,
): Made {
  node.withClause = withClause;
  return spanning(p, node, start);
}
