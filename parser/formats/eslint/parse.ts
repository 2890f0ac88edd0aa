import { ParseError } from '../../diagnostics/parse-error.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { createEslintComment } from '../estree/comments.ts';
import type * as es from '../estree/nodes.ts';
import { TokenList } from '../estree/tokens.ts';
import { advise } from '../shared/advice.ts';
import { checkChoice, checkOption, checkOptionsObject, refuseOption } from '../shared/option-reader.ts';
import { inEslintStyle } from './errors.ts';
import { createLayout } from './layout.ts';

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

export interface JsxProgram extends Omit<Program, 'tokens'> {
  tokens: Located<es.JsxToken>[];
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
export function parse(source: string, options: Options & { ecmaFeatures: { jsx: true } }): JsxProgram;
export function parse(source: string, options?: Options): Program;
export function parse(source: string, given?: Options): JsxProgram {
  const options = given ?? {};
  const context = contextFor(source, options);
  const layout = createLayout(source);
  const tokens = new TokenList(source, layout);
  const comments: es.Span[] = [];
  layout.tokens = tokens;
  const hooks: Hooks = {
    onToken: (token, start, end, name) => tokens.add(token, start, end, name),
    onComment: (kind, start, end) => comments.push(createEslintComment(layout, kind, start, end)),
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
    }) as unknown as JsxProgram;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    advise(error, 'set parserOptions.ecmaFeatures.jsx', 'use escarp/typescript-eslint');
    throw inEslintStyle(error);
  }
}
