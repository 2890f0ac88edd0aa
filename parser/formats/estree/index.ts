/** `escarp/estree`: ESTree, exactly as acorn builds it. */
import * as acorn from './acorn.ts';

export type { Language } from '../../grammar/languages.ts';
export type { Source } from '../shared/source-text.ts';
export * from './acorn.ts';
export { Token } from './acorn.ts';
export type { AcornToken } from './acorn-tokens.ts';
export { type EstreeDictionary, estree } from './dictionary.ts';
export type { EstreeError } from './errors.ts';
export type * from './nodes.ts';
export type { Options } from './options.ts';
export type { Tokenizer } from './tokenizer.ts';
export type { TypeScriptExpression, TypeScriptProgram, WithOffsets } from './typescript-nodes.ts';

/** For code that was compiled to take acorn's CommonJS module as a default import. */
export default acorn;
