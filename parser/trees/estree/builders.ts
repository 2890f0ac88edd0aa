/** ESTree, as the grammar makes and reads it. */
export * from '../shared/builders.ts';
export * from './calls.ts';
export * from './functions.ts';
export { createJSXAttribute, createJSXIdentifier, createJSXOpeningFragment, createJSXText } from './jsx.ts';
export * from './literals.ts';
export * from './modules.ts';
export * from './objects.ts';
export * from './program.ts';
export { createForOfStatement } from './program.ts';
