/** `escarp/babel`: the tree of `@babel/parser` 7. */
export { type BabelDictionary, babel } from './dictionary.ts';
export type { ParseResult, Position } from './nodes.ts';
export type { ParserOptions, ParserPlugin } from './options.ts';
export { type BabelError, parse } from './parse.ts';
