import { ParseError } from '../../diagnostics/parse-error.ts';
import { parseProgram } from '../../grammar/program.ts';
import type { Context } from '../../lexer/context.ts';
import type { Dialect, Hooks } from '../../lexer/lexer.ts';
import { editionOf } from '../editions/edition.ts';
import { tooNew } from '../editions/faults.ts';
import { parseByRules } from '../editions/index.ts';
import { createEslintComment } from '../estree/comments.ts';
import type * as es from '../estree/nodes.ts';
import { TokenList } from '../estree/tokens.ts';
import { eachNode, type PlainNode } from '../shared/children.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import { inEspreeStyle } from './errors.ts';
import { createLayout } from './layout.ts';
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

function parseIn(
  source: string,
  context: Context,
  options: Options,
  dialect: Dialect | null,
  edition?: number,
): es.Program {
  const layout = createLayout(source, edition === 3);
  const tokens = new TokenList(source, layout);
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
    layout.respan(program, items[0].start, items[items.length - 1].end);
  return Object.assign(program, { sourceType: options.sourceType ?? 'script', comments, tokens: items });
}

/** Before ES2015, ESLint's analysis of scopes throws at an import. */
function refuseOldImport({ body }: es.Program, source: string, { ecmaVersion }: Options): void {
  const edition = editionOf(ecmaVersion ?? 'latest');
  const item = edition < 6 ? body.find(({ type }) => type === 'ImportDeclaration') : undefined;
  if (item) throw new ParseError(tooNew("An 'import' declaration", 6, edition, item.start, item.end), source);
}

/** Unlike acorn, espree gives every function the field. */
function markNoGenerators(program: object): void {
  eachNode(program as PlainNode, (node) => {
    if (node.params) node.generator = false;
  });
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
    const program = rules
      ? parseByRules(source, rules, (dialect) => parseIn(source, context, options, dialect, rules.edition))
      : parseIn(source, context, options, null);
    refuseOldImport(program, source, options);
    if (rules !== null && rules.edition < 6) markNoGenerators(program);
    return program;
  } catch (error) {
    throw inEspreeStyle(error);
  }
}
