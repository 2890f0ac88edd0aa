import { parseProgram } from '../../grammar/program.ts';
import type { Context } from '../../lexer/context.ts';
import type { Dialect, Hooks } from '../../lexer/lexer.ts';
import { createLayout } from '../../trees/eslint/layout.ts';
import { createEslintComment } from '../../trees/estree/comments.ts';
import type * as es from '../../trees/estree/nodes.ts';
import { TokenList } from '../../trees/tokens/eslint.ts';
import { inEspreeStyle } from '../shared/eslint-errors.ts';
import { checkHashbang, parseByRules } from '../shared/older-parse.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import { contextFor, type Options, rulesFor } from './options.ts';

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

/**
 * The espree of ESLint 9 fits the program to its tokens, and that of ESLint 10 gives it the whole file. Rules report
 * there, so each ESLint gets its own. Of the two, only ESLint 9 passes the option `raw`.
 */
function fitsProgramToTokens(options: Options): boolean {
  return (options as { raw?: unknown }).raw === true;
}

function parseIn(source: string, context: Context, options: Options, dialect: Dialect | null): es.Program {
  const layout = createLayout(source, { edition: dialect?.edition });
  const tokens = new TokenList(layout, false);
  const comments: es.Span[] = [];
  layout.tokens = tokens;
  const hooks: Hooks = {
    onToken: (token, start, end, name) => tokens.add(token, start, end, name),
    onComment: (kind, start, end) => comments.push(createEslintComment(layout, kind, start, end)),
    ...dialect,
  };
  const program = parseProgram(source, context, hooks, layout) as unknown as es.Program;
  const items = tokens.finish();
  if (fitsProgramToTokens(options) && items.length > 0)
    layout.apart(layout.respan(program, items[0].start, items[items.length - 1].end));
  return Object.assign(program, { sourceType: options.sourceType ?? 'script', comments, tokens: items });
}

/** Parses to a tree that always has `range`, `loc`, `tokens` and `comments`. */
export function parse(source: Source, options: Options & { ecmaFeatures: { jsx: true } }): JsxProgram;
export function parse(source: Source, options?: Options): Program;
export function parse(input: Source, given?: Options): object {
  const options = given ?? {};
  const rules = rulesFor(options);
  const source = textOf(input);
  const context = contextFor(options, rules);
  try {
    if (rules === null) return parseIn(source, context, options, null);
    checkHashbang(source, rules.edition);
    return parseByRules(rules, (dialect) => parseIn(source, context, options, dialect));
  } catch (error) {
    throw inEspreeStyle(error);
  }
}
