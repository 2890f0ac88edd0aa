/** `escarp/eslint`: a parser for ESLint's `languageOptions.parser`, with the tree, tokens and comments of espree. */
import { version } from '../../version.ts';
import { parse } from './parse.ts';

export { eslint } from './dictionary.ts';
export { type Comment, type JsxProgram, type Options, type Program, parse, type Token } from './parse.ts';

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name: 'escarp/eslint', version };

const parser: { meta: typeof meta; parse: typeof parse } = { meta, parse };
export default parser;
