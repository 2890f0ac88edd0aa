// Generated from the tables in parser/ast by `npm run generate`. Do not edit.
// The build puts one format's builders in this module's place, so only a run of the source chooses among them.
import type { Builder } from '../../ast/base.ts';
import * as native from '../../ast/builders.ts';

type Native = typeof native;

function buildersOf(p: Builder | null): Native {
  return (p?.layout?.builders ?? native) as Native;
}

export const createTSTypeAnnotation: Native['createTSTypeAnnotation'] = (p, typeAnnotation, start) =>
  buildersOf(p).createTSTypeAnnotation(p, typeAnnotation, start);
export const createTSTypeParameterDeclaration: Native['createTSTypeParameterDeclaration'] = (p, params, start) =>
  buildersOf(p).createTSTypeParameterDeclaration(p, params, start);
export const createTSTypeParameter: Native['createTSTypeParameter'] = (
  p,
  isConst,
  isIn,
  out,
  name,
  constraint,
  defaultValue,
  start,
) => buildersOf(p).createTSTypeParameter(p, isConst, isIn, out, name, constraint, defaultValue, start);
export const createTSTypeParameterInstantiation: Native['createTSTypeParameterInstantiation'] = (p, params, start) =>
  buildersOf(p).createTSTypeParameterInstantiation(p, params, start);
export const createTSAnyKeyword: Native['createTSAnyKeyword'] = (p, start) =>
  buildersOf(p).createTSAnyKeyword(p, start);
export const createTSBigIntKeyword: Native['createTSBigIntKeyword'] = (p, start) =>
  buildersOf(p).createTSBigIntKeyword(p, start);
export const createTSBooleanKeyword: Native['createTSBooleanKeyword'] = (p, start) =>
  buildersOf(p).createTSBooleanKeyword(p, start);
export const createTSIntrinsicKeyword: Native['createTSIntrinsicKeyword'] = (p, start) =>
  buildersOf(p).createTSIntrinsicKeyword(p, start);
export const createTSNeverKeyword: Native['createTSNeverKeyword'] = (p, start) =>
  buildersOf(p).createTSNeverKeyword(p, start);
export const createTSNullKeyword: Native['createTSNullKeyword'] = (p, start) =>
  buildersOf(p).createTSNullKeyword(p, start);
export const createTSNumberKeyword: Native['createTSNumberKeyword'] = (p, start) =>
  buildersOf(p).createTSNumberKeyword(p, start);
export const createTSObjectKeyword: Native['createTSObjectKeyword'] = (p, start) =>
  buildersOf(p).createTSObjectKeyword(p, start);
export const createTSStringKeyword: Native['createTSStringKeyword'] = (p, start) =>
  buildersOf(p).createTSStringKeyword(p, start);
export const createTSSymbolKeyword: Native['createTSSymbolKeyword'] = (p, start) =>
  buildersOf(p).createTSSymbolKeyword(p, start);
export const createTSUndefinedKeyword: Native['createTSUndefinedKeyword'] = (p, start) =>
  buildersOf(p).createTSUndefinedKeyword(p, start);
export const createTSUnknownKeyword: Native['createTSUnknownKeyword'] = (p, start) =>
  buildersOf(p).createTSUnknownKeyword(p, start);
export const createTSVoidKeyword: Native['createTSVoidKeyword'] = (p, start) =>
  buildersOf(p).createTSVoidKeyword(p, start);
export const createTSThisType: Native['createTSThisType'] = (p, start) => buildersOf(p).createTSThisType(p, start);
export const createTSTypeReference: Native['createTSTypeReference'] = (p, typeName, typeArguments, start) =>
  buildersOf(p).createTSTypeReference(p, typeName, typeArguments, start);
export const createTSQualifiedName: Native['createTSQualifiedName'] = (p, left, right, start) =>
  buildersOf(p).createTSQualifiedName(p, left, right, start);
export const createTSLiteralType: Native['createTSLiteralType'] = (p, literal, start) =>
  buildersOf(p).createTSLiteralType(p, literal, start);
export const createTSTemplateLiteralType: Native['createTSTemplateLiteralType'] = (p, elements, start) =>
  buildersOf(p).createTSTemplateLiteralType(p, elements, start);
export const createTSUnionType: Native['createTSUnionType'] = (p, types, start) =>
  buildersOf(p).createTSUnionType(p, types, start);
export const createTSIntersectionType: Native['createTSIntersectionType'] = (p, types, start) =>
  buildersOf(p).createTSIntersectionType(p, types, start);
export const createTSArrayType: Native['createTSArrayType'] = (p, elementType, start) =>
  buildersOf(p).createTSArrayType(p, elementType, start);
export const createTSIndexedAccessType: Native['createTSIndexedAccessType'] = (p, objectType, indexType, start) =>
  buildersOf(p).createTSIndexedAccessType(p, objectType, indexType, start);
export const createTSTupleType: Native['createTSTupleType'] = (p, elementTypes, start) =>
  buildersOf(p).createTSTupleType(p, elementTypes, start);
export const createTSOptionalType: Native['createTSOptionalType'] = (p, typeAnnotation, start) =>
  buildersOf(p).createTSOptionalType(p, typeAnnotation, start);
export const createTSRestType: Native['createTSRestType'] = (p, typeAnnotation, start) =>
  buildersOf(p).createTSRestType(p, typeAnnotation, start);
export const createTSNamedTupleMember: Native['createTSNamedTupleMember'] = (p, label, optional, elementType, start) =>
  buildersOf(p).createTSNamedTupleMember(p, label, optional, elementType, start);
export const createTSTypeLiteral: Native['createTSTypeLiteral'] = (p, members, start) =>
  buildersOf(p).createTSTypeLiteral(p, members, start);
export const createTSMappedType: Native['createTSMappedType'] = (
  p,
  readonly,
  key,
  constraint,
  nameType,
  optional,
  typeAnnotation,
  start,
) => buildersOf(p).createTSMappedType(p, readonly, key, constraint, nameType, optional, typeAnnotation, start);
export const createTSFunctionType: Native['createTSFunctionType'] = (p, typeParameters, params, returnType, start) =>
  buildersOf(p).createTSFunctionType(p, typeParameters, params, returnType, start);
export const createTSConstructorType: Native['createTSConstructorType'] = (
  p,
  abstract,
  typeParameters,
  params,
  returnType,
  start,
) => buildersOf(p).createTSConstructorType(p, abstract, typeParameters, params, returnType, start);
export const createTSConditionalType: Native['createTSConditionalType'] = (
  p,
  checkType,
  extendsType,
  trueType,
  falseType,
  start,
) => buildersOf(p).createTSConditionalType(p, checkType, extendsType, trueType, falseType, start);
export const createTSInferType: Native['createTSInferType'] = (p, typeParameter, start) =>
  buildersOf(p).createTSInferType(p, typeParameter, start);
export const createTSTypeOperator: Native['createTSTypeOperator'] = (p, operator, typeAnnotation, start) =>
  buildersOf(p).createTSTypeOperator(p, operator, typeAnnotation, start);
export const createTSTypeQuery: Native['createTSTypeQuery'] = (p, exprName, typeArguments, start) =>
  buildersOf(p).createTSTypeQuery(p, exprName, typeArguments, start);
export const createTSImportType: Native['createTSImportType'] = (p, source, options, qualifier, typeArguments, start) =>
  buildersOf(p).createTSImportType(p, source, options, qualifier, typeArguments, start);
export const createTSTypePredicate: Native['createTSTypePredicate'] = (
  p,
  asserts,
  parameterName,
  typeAnnotation,
  start,
) => buildersOf(p).createTSTypePredicate(p, asserts, parameterName, typeAnnotation, start);
export const createTSParenthesizedType: Native['createTSParenthesizedType'] = (p, typeAnnotation, start) =>
  buildersOf(p).createTSParenthesizedType(p, typeAnnotation, start);
export const createTSPropertySignature: Native['createTSPropertySignature'] = (
  p,
  readonly,
  key,
  optional,
  typeAnnotation,
  start,
) => buildersOf(p).createTSPropertySignature(p, readonly, key, optional, typeAnnotation, start);
export const createTSMethodSignature: Native['createTSMethodSignature'] = (
  p,
  kind,
  key,
  optional,
  typeParameters,
  params,
  returnType,
  start,
) => buildersOf(p).createTSMethodSignature(p, kind, key, optional, typeParameters, params, returnType, start);
export const createTSCallSignatureDeclaration: Native['createTSCallSignatureDeclaration'] = (
  p,
  typeParameters,
  params,
  returnType,
  start,
) => buildersOf(p).createTSCallSignatureDeclaration(p, typeParameters, params, returnType, start);
export const createTSConstructSignatureDeclaration: Native['createTSConstructSignatureDeclaration'] = (
  p,
  typeParameters,
  params,
  returnType,
  start,
) => buildersOf(p).createTSConstructSignatureDeclaration(p, typeParameters, params, returnType, start);
export const createTSIndexSignature: Native['createTSIndexSignature'] = (
  p,
  isStatic,
  readonly,
  parameters,
  typeAnnotation,
  start,
) => buildersOf(p).createTSIndexSignature(p, isStatic, readonly, parameters, typeAnnotation, start);
export const createTSAsExpression: Native['createTSAsExpression'] = (p, expression, typeAnnotation, start) =>
  buildersOf(p).createTSAsExpression(p, expression, typeAnnotation, start);
export const createTSSatisfiesExpression: Native['createTSSatisfiesExpression'] = (
  p,
  expression,
  typeAnnotation,
  start,
) => buildersOf(p).createTSSatisfiesExpression(p, expression, typeAnnotation, start);
export const createTSTypeAssertion: Native['createTSTypeAssertion'] = (p, typeAnnotation, expression, start) =>
  buildersOf(p).createTSTypeAssertion(p, typeAnnotation, expression, start);
export const createTSNonNullExpression: Native['createTSNonNullExpression'] = (p, expression, start) =>
  buildersOf(p).createTSNonNullExpression(p, expression, start);
export const createTSInstantiationExpression: Native['createTSInstantiationExpression'] = (
  p,
  expression,
  typeArguments,
  start,
) => buildersOf(p).createTSInstantiationExpression(p, expression, typeArguments, start);
export const createTSInterfaceDeclaration: Native['createTSInterfaceDeclaration'] = (
  p,
  id,
  typeParameters,
  extendsValue,
  body,
  start,
) => buildersOf(p).createTSInterfaceDeclaration(p, id, typeParameters, extendsValue, body, start);
export const createTSInterfaceHeritage: Native['createTSInterfaceHeritage'] = (p, expression, typeArguments, start) =>
  buildersOf(p).createTSInterfaceHeritage(p, expression, typeArguments, start);
export const createTSInterfaceBody: Native['createTSInterfaceBody'] = (p, body, start) =>
  buildersOf(p).createTSInterfaceBody(p, body, start);
export const createTSTypeAliasDeclaration: Native['createTSTypeAliasDeclaration'] = (
  p,
  id,
  typeParameters,
  typeAnnotation,
  start,
) => buildersOf(p).createTSTypeAliasDeclaration(p, id, typeParameters, typeAnnotation, start);
export const createTSEnumDeclaration: Native['createTSEnumDeclaration'] = (p, isConst, id, body, start) =>
  buildersOf(p).createTSEnumDeclaration(p, isConst, id, body, start);
export const createTSEnumBody: Native['createTSEnumBody'] = (p, members, start) =>
  buildersOf(p).createTSEnumBody(p, members, start);
export const createTSEnumMember: Native['createTSEnumMember'] = (p, id, initializer, start) =>
  buildersOf(p).createTSEnumMember(p, id, initializer, start);
export const createTSModuleDeclaration: Native['createTSModuleDeclaration'] = (p, kind, id, body, start) =>
  buildersOf(p).createTSModuleDeclaration(p, kind, id, body, start);
export const createTSModuleBlock: Native['createTSModuleBlock'] = (p, leafs, start) =>
  buildersOf(p).createTSModuleBlock(p, leafs, start);
export const createTSDeclareFunction: Native['createTSDeclareFunction'] = (
  p,
  id,
  generator,
  async,
  typeParameters,
  params,
  returnType,
  start,
) => buildersOf(p).createTSDeclareFunction(p, id, generator, async, typeParameters, params, returnType, start);
export const createTSClassImplements: Native['createTSClassImplements'] = (p, expression, typeArguments, start) =>
  buildersOf(p).createTSClassImplements(p, expression, typeArguments, start);
export const createTSParameterProperty: Native['createTSParameterProperty'] = (
  p,
  decorators,
  accessibility,
  override,
  readonly,
  parameter,
  start,
) => buildersOf(p).createTSParameterProperty(p, decorators, accessibility, override, readonly, parameter, start);
export const createTSImportEqualsDeclaration: Native['createTSImportEqualsDeclaration'] = (
  p,
  importKind,
  id,
  moduleReference,
  start,
) => buildersOf(p).createTSImportEqualsDeclaration(p, importKind, id, moduleReference, start);
export const createTSExternalModuleReference: Native['createTSExternalModuleReference'] = (p, expression, start) =>
  buildersOf(p).createTSExternalModuleReference(p, expression, start);
export const createTSExportAssignment: Native['createTSExportAssignment'] = (p, expression, start) =>
  buildersOf(p).createTSExportAssignment(p, expression, start);
export const createTSNamespaceExportDeclaration: Native['createTSNamespaceExportDeclaration'] = (p, id, start) =>
  buildersOf(p).createTSNamespaceExportDeclaration(p, id, start);
export const addMemberModifiers: Native['addMemberModifiers'] = (p, node, accessibility, abstract, override, start) =>
  buildersOf(p).addMemberModifiers(p, node, accessibility, abstract, override, start);
export const addFieldModifiers: Native['addFieldModifiers'] = (p, node, declare, readonly, start) =>
  buildersOf(p).addFieldModifiers(p, node, declare, readonly, start);
export const addAnnotation: Native['addAnnotation'] = (p, node, optional, typeAnnotation, start) =>
  buildersOf(p).addAnnotation(p, node, optional, typeAnnotation, start);
export const addDefinite: Native['addDefinite'] = (p, node, start) => buildersOf(p).addDefinite(p, node, start);
export const addDecorators: Native['addDecorators'] = (p, node, decorators, start) =>
  buildersOf(p).addDecorators(p, node, decorators, start);
export const addSignature: Native['addSignature'] = (p, node, typeParameters, returnType, start) =>
  buildersOf(p).addSignature(p, node, typeParameters, returnType, start);
export const addOptional: Native['addOptional'] = (p, node, start) => buildersOf(p).addOptional(p, node, start);
export const addClassHead: Native['addClassHead'] = (
  p,
  node,
  abstract,
  typeParameters,
  superTypeArguments,
  implementsValue,
  start,
) => buildersOf(p).addClassHead(p, node, abstract, typeParameters, superTypeArguments, implementsValue, start);
export const addDeclare: Native['addDeclare'] = (p, node, start) => buildersOf(p).addDeclare(p, node, start);
export const addTypeArguments: Native['addTypeArguments'] = (p, node, typeArguments, start) =>
  buildersOf(p).addTypeArguments(p, node, typeArguments, start);
export const addImportKind: Native['addImportKind'] = (p, node, start) => buildersOf(p).addImportKind(p, node, start);
export const addExportKind: Native['addExportKind'] = (p, node, start) => buildersOf(p).addExportKind(p, node, start);
export const addAssert: Native['addAssert'] = (p, node, start) => buildersOf(p).addAssert(p, node, start);
export const addModuleAttributes: Native['addModuleAttributes'] = (p, node, withClause, start) =>
  buildersOf(p).addModuleAttributes(p, node, withClause, start);
export const bareNameOf: Native['bareNameOf'] = (p, node) => buildersOf(p).bareNameOf(p, node);
export const decoratorOf: Native['decoratorOf'] = (p, node) => buildersOf(p).decoratorOf(p, node);
export const isAbstractField: Native['isAbstractField'] = (p, node) => buildersOf(p).isAbstractField(p, node);
export const parametersOf: Native['parametersOf'] = (p, node) => buildersOf(p).parametersOf(p, node);
