/** Babel's tree, as the grammar makes and reads it. */
export * from '../shared/builders.ts';
export * from '../shared/types.ts';
export * from './calls.ts';
export * from './classes.ts';
export { createClassDeclaration, createClassExpression } from './classes.ts';
export * from './file.ts';
export * from './functions.ts';
// These take the place of shared builders.
export { createJSXAttribute, createJSXExpressionContainer, createJSXOpeningElement, createJSXText } from './jsx.ts';
export * from './literals.ts';
export * from './modules.ts';
export * from './objects.ts';
export * from './typescript/additions.ts';
export * from './typescript/declarations.ts';
export { createTSExportAssignment } from './typescript/declarations.ts';
export * from './typescript/members.ts';
export * from './typescript/questions.ts';
export * from './typescript/types.ts';
export {
  createTSConditionalType,
  createTSInferType,
  createTSQualifiedName,
  createTSTypeAssertion,
  createTSTypeParameterDeclaration,
} from './typescript/types.ts';
