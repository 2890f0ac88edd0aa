/** `escarp/eslint`: a parser for ESLint's `languageOptions.parser`, with the tree, tokens and comments of espree. */
import * as espree from './espree.ts';

export type { Source } from '../shared/source-text.ts';
export { eslint } from './dictionary.ts';
export * from './espree.ts';
export type { Options } from './options.ts';
export type { Comment, JsxProgram, Program, Token } from './parse.ts';
export type { TokenizeOptions, Tokens } from './tokenize.ts';

const parser: typeof espree = { ...espree };
export default parser;
