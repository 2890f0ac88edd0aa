/** `escarp/babel`: the tree of `@babel/parser` 7. */
export { type BabelDictionary, babel } from './dictionary.ts';
export type { BabelError } from './errors.ts';
export type { ParseResult, Position } from './nodes.ts';
export type { ParserOptions } from './options.ts';
export { parse } from './parse.ts';
export type { ParserPlugin } from './plugins.ts';
