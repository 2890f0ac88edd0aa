/** The native tree, as the grammar makes and reads it. */
export * from './generated/factories.ts';
export * from './generated/language-factories.ts';
export * from './questions.ts';
export * from './type-questions.ts';
