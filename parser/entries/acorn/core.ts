/** All of `escarp/acorn`, and what `escarp/estree` builds on. The build makes it one file, which the two share. */

export { AcornToken, keywordTypes, tokTypes } from '../../trees/tokens/acorn.ts';
export { TokenType } from '../../trees/tokens/peer-types.ts';
export { answer, createLayout, programOf, runGrammar, silenced } from './answer.ts';
export { hasCallbacks } from './callbacks.ts';
export { defaultOptions } from './options.ts';
export { parse, parseExpressionAt, tokenizer } from './parse.ts';
export { Parser } from './parser-class.ts';
export { requestOf, settingsOf } from './request.ts';
export * from './text.ts';
export { tokenizerOf } from './tokenizer.ts';
