/** `escarp/eslint`: a parser for ESLint's `languageOptions.parser`, with the tree, tokens and comments of espree. */

import { ParseError } from '../../diagnostics/parse-error.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { version } from '../../version.ts';
import * as builders from '../estree/builders.ts';
import { createComment } from '../estree/comments.ts';
import { Layout } from '../estree/layout.ts';
import type * as es from '../estree/nodes.ts';
import { TokenList } from '../estree/tokens.ts';
import { advise } from '../shared/advice.ts';
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';
import { decodeAsEspree } from './entities.ts';
import { inEslintStyle } from './errors.ts';

/** What ESLint passes: `languageOptions.sourceType`, and its `parserOptions`. The others change nothing. */
export interface Options {
  /** Accepted, and ignored: the syntax is always the latest. */
  ecmaVersion?: number | 'latest';
  sourceType?: 'script' | 'module' | 'commonjs';
  ecmaFeatures?: { globalReturn?: boolean; impliedStrict?: boolean; jsx?: boolean };
}

type Located<Item> = Item & { loc: es.SourceLocation; range: [number, number] };
export type Token = Located<es.Token>;
export type Comment = Located<es.Span & { type: 'Line' | 'Block' | 'Hashbang'; value: string }>;

export interface Program extends Located<Omit<es.Program, 'sourceType'>> {
  sourceType: 'script' | 'module' | 'commonjs';
  tokens: Token[];
  comments: Comment[];
}

function contextFor(source: string, options: Options): Context {
  checkOptionsObject(options);
  const { sourceType, ecmaFeatures } = options;
  checkChoice('sourceType', sourceType, 'script', 'module', 'commonjs');
  checkOption('ecmaFeatures', ecmaFeatures, 'object');
  refuseOption('allowReserved', (options as Record<string, unknown>).allowReserved, false);
  const impliedStrict = ecmaFeatures?.impliedStrict === true;
  let context = contextOf(source, { offsets: true, impliedStrict, commonjs: sourceType === 'commonjs' });
  if (ecmaFeatures?.jsx) context |= Context.Jsx;
  // ESLint turns `globalReturn` off in a module, but only for its own parser.
  if (sourceType === 'module') return context | Context.Module;
  return ecmaFeatures?.globalReturn ? context | Context.Return : context;
}

/**
 * The espree of ESLint 9 fits the program to its tokens, and that of ESLint 10 gives it the whole file. Rules report
 * there, so each ESLint gets its own. Of the two, only ESLint 9 passes the option `raw`.
 */
function fitsProgramToTokens(options: Options): boolean {
  return (options as { raw?: unknown }).raw === true;
}

/** Parses to a tree that always has `range`, `loc`, `tokens` and `comments`. */
export function parse(source: string, given?: Options): Program {
  const options = given ?? {};
  const context = contextFor(source, options);
  const layout = new Layout(builders, source, {
    locations: true,
    ranges: true,
    templateDelimiters: true,
    sharesAllPositions: true,
    decodeEntities: decodeAsEspree,
  });
  const tokens = new TokenList(source, layout);
  const comments: es.Span[] = [];
  layout.tokens = tokens;
  const hooks: Hooks = {
    onToken: (token, start, end, name) => tokens.add(token, start, end, name),
    onComment(kind, start, end) {
      const comment = createComment(layout, kind, start, end);
      comments.push(kind === 'Hashbang' ? Object.assign(comment, { type: kind }) : comment);
    },
  };
  try {
    const program = parseProgram(source, context, hooks, layout) as unknown as es.Program;
    const items = tokens.finish();
    if (fitsProgramToTokens(options) && items.length > 0)
      layout.respan(program, items[0].start, items[items.length - 1].end);
    return Object.assign(program, {
      sourceType: options.sourceType ?? 'script',
      comments,
      tokens: items,
    }) as unknown as Program;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    advise(error, 'set parserOptions.ecmaFeatures.jsx', 'use escarp/typescript-eslint');
    throw inEslintStyle(error);
  }
}

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name: 'escarp/eslint', version };

const parser: { meta: typeof meta; parse: typeof parse } = { meta, parse };
export default parser;
