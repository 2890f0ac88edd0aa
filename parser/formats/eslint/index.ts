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
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';

/** What ESLint passes: `languageOptions.sourceType`, and its `parserOptions`. The others change nothing. */
export interface Options {
  /** Accepted, and ignored: the syntax is always the latest. */
  ecmaVersion?: number | 'latest';
  sourceType?: 'script' | 'module' | 'commonjs';
  ecmaFeatures?: { globalReturn?: boolean; impliedStrict?: boolean };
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
  const context = contextOf(source, { offsets: true, impliedStrict, commonjs: sourceType === 'commonjs' });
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

/** ESLint reads `lineNumber` and `column`, both from 1, where a `ParseError` counts columns from 0. */
function inEslintStyle(error: ParseError): SyntaxError {
  const place = { index: error.start, lineNumber: error.line, column: error.column + 1 };
  return Object.assign(new SyntaxError(error.message, { cause: error }), place);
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
    if (fitsProgramToTokens(options) && items.length > 0) {
      program.start = items[0].start;
      program.end = items[items.length - 1].end;
      layout.locate(program);
    }
    return Object.assign(program, {
      sourceType: options.sourceType ?? 'script',
      comments,
      tokens: items,
    }) as unknown as Program;
  } catch (error) {
    throw error instanceof ParseError ? inEslintStyle(error) : error;
  }
}

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name: 'escarp/eslint', version };

const parser: { meta: typeof meta; parse: typeof parse } = { meta, parse };
export default parser;
