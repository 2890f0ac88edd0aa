/** Babel's tree, as the grammar makes and reads it. */
export * from '../shared/builders.ts';
export * from './calls.ts';
export * from './classes.ts';
export * from './file.ts';
export * from './functions.ts';
export * from './literals.ts';
export * from './modules.ts';
export * from './objects.ts';
