/** The tree of typescript-estree, as the grammar makes and reads it: ESTree's builders, but for those named here. */
export * from '../estree/builders.ts';
export { createJSXOpeningFragment, createJSXText } from '../shared/jsx.ts';
export * from '../shared/types.ts';
export * from './calls.ts';
export {
  createCallChain,
  createCallExpression,
  createImportCall,
  createMemberChain,
  createMemberExpression,
  createNewExpression,
  createOptionalExpression,
  createSuperCall,
  createSuperProperty,
  createTaggedTemplate,
} from './calls.ts';
export * from './classes.ts';
export { createClassDeclaration, createClassElement, createClassExpression, createFieldDefinition } from './classes.ts';
export * from './declarations.ts';
export * from './functions.ts';
export {
  createArrowFunction,
  createFunctionDeclaration,
  createFunctionExpression,
  createMethodDefinition,
} from './functions.ts';
export * from './jsx.ts';
export {
  createJSXAttribute,
  createJSXClosingElement,
  createJSXIdentifier,
  createJSXNamespacedName,
  createJSXOpeningElement,
} from './jsx.ts';
export {
  createImportKeyword,
  createJSDocType,
  createTSNamedTupleMember,
  createTSTupleType,
  respan,
} from './lenient.ts';
export {
  createBindingIdentifier,
  createIdentifierName,
  createIdentifierName as createIdentifierReference,
  createIdentifierName as createLabelIdentifier,
  createImportMeta,
  createNewTarget,
  createTSTemplateLiteralType,
} from './literals.ts';
export * from './modules.ts';
export {
  createExportDeclaration,
  createExportDefault,
  createExportSpecifier,
  createImportDeclaration,
  createImportSpecifier,
} from './modules.ts';
export * from './patterns.ts';
export {
  createArrayBindingPattern,
  createArrayBindingPattern as createArrayAssignmentPattern,
  createBindingElement,
  createBindingElement as createAssignmentElement,
  createBindingElement as createCoverInitializedName,
  createBindingRestElement,
  createBindingRestElement as createAssignmentRestElement,
  createBindingRestElement as createAssignmentRestProperty,
  createBindingRestProperty,
  createObjectBindingPattern,
  createObjectBindingPattern as createObjectAssignmentPattern,
  createObjectLiteral,
  createPropertyName,
} from './patterns.ts';
export * from './questions.ts';
export { bareShapeOf, shapeOf } from './questions.ts';
export * from './statements.ts';
export {
  createClassStaticBlock,
  createExpressionStatement,
  createForStatement,
  createLexicalDeclaration,
  createUsingDeclaration,
  createVariableDeclaration,
  createVariableDeclaration as createLexicalBinding,
  createVariableStatement,
  createVariableStatement as createForBinding,
} from './statements.ts';
export * from './types.ts';
export { createTSTypePredicate } from './types.ts';
