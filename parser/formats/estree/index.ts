/** `escarp/estree`: ESTree, exactly as acorn builds it. */

export type { Language } from '../../grammar/languages.ts';
export { type EstreeDictionary, estree } from './dictionary.ts';
export type * from './nodes.ts';
export type { Options } from './options.ts';
export { type EstreeError, parse } from './parse.ts';
export type { TypeScriptProgram, WithOffsets } from './typescript-nodes.ts';
