/** `escarp/eslint`: a parser for ESLint's `languageOptions.parser`, with the tree, tokens and comments of espree. */

import { Syntax, VisitorKeys } from '../../trees/estree/visitor-keys.ts';
import { version } from '../../version.ts';
import { latestEcmaVersion, supportedEcmaVersions } from './options.ts';
import { espreeOfCaller, WRAPPED_PARSER } from './own-parser.ts';
import { parse } from './parse.ts';
import { tokenize } from './tokenize.ts';

export type { Source } from '../shared/source-text.ts';
export { eslint } from './dictionary.ts';
export type { Options } from './options.ts';
export type { Comment, JsxProgram, Program, Token } from './parse.ts';
export type { TokenizeOptions, Tokens } from './tokenize.ts';
export { latestEcmaVersion, parse, Syntax, supportedEcmaVersions, tokenize, VisitorKeys, version };

export const name: string = 'escarp/eslint';

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name, version };

export default {
  meta,
  name,
  version,
  parse,
  tokenize,
  VisitorKeys,
  Syntax,
  latestEcmaVersion,
  supportedEcmaVersions,
  get [WRAPPED_PARSER](): unknown {
    return espreeOfCaller();
  },
};
