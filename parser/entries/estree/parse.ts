import { parseLoneExpression } from '../../grammar/lone-expression.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Dialect, Hooks } from '../../lexer/lexer.ts';
import * as builders from '../../trees/estree/builders.ts';
import { Layout } from '../../trees/estree/layout.ts';
import type { Expression, JsxToken, Token as ListedToken, Program } from '../../trees/estree/nodes.ts';
import { TokenList } from '../../trees/tokens/eslint.ts';
import { createTypedLayout, parseTyped } from '../../trees/typescript-estree/index.ts';
import type { PlacesOf, TypeScriptExpression, TypeScriptProgram } from '../../trees/typescript-estree/nodes.ts';
import { parseByRules } from '../shared/older-parse.ts';
import type { Source } from '../shared/source-text.ts';
import { type Parsed, parseEitherGoal } from '../shared/typescript-goal.ts';
import { appendProgram } from './append.ts';
import { hasCallbacks, hooksFor, parseWithTokens, withoutCallbacks } from './callbacks.ts';
import { withAllowances } from './dialect.ts';
import { inAcornStyle, noteStop } from './errors.ts';
import type { Options } from './options.ts';
import { checkStart, type Request, requestOf, settingsOf } from './request.ts';

type TypeScriptOptions = Options & { lang: 'ts' | 'tsx' | 'dts' };

const NO_DIALECT: Dialect = {};

function silenced(request: Request): Request {
  return { ...request, options: withoutCallbacks(request.options) };
}

/** Runs a copy of the grammar with the hooks that the options need. With none, it is a little faster. */
function run({ options }: Request, layout: Layout, base: Dialect, parseWith: (hooks: Hooks | null) => object): object {
  const dialect = withAllowances(base, options);
  let tree: object;
  try {
    if (options.onToken) tree = parseWithTokens(options, layout, (hooks) => parseWith({ ...hooks, ...dialect }));
    else if (dialect === NO_DIALECT && layout.tokens === null && !hasCallbacks(options)) tree = parseWith(null);
    else tree = parseWith(Object.assign(hooksFor(options, layout), dialect));
  } catch (error) {
    throw noteStop(error, layout);
  }
  return layout.tokens ? Object.assign(tree, { tokens: (layout.tokens as TokenList).finish() }) : tree;
}

function parseJavaScript(request: Request, dialect: Dialect): object {
  const { source, context, offset } = request;
  const layout = new Layout(builders, source, settingsOf(request));
  if (request.options.tokens) layout.tokens = new TokenList(layout, false);
  return run(request, layout, dialect, (hooks) =>
    offset === null
      ? parseProgram(source, context, hooks, layout)
      : parseLoneExpression(source, context, hooks, layout, offset),
  );
}

function parseTypeScriptAs(request: Request, isModule: boolean): Parsed & { isModule: boolean } {
  const { source, context, offset } = request;
  const layout = createTypedLayout(source, settingsOf(request));
  if (request.options.tokens) layout.tokens = new TokenList(layout, true);
  const program = run(request, layout, NO_DIALECT, (hooks) =>
    parseTyped(layout, isModule ? context | Context.Module : context, hooks, offset),
  );
  return { layout, program: program as Parsed['program'], isModule };
}

function parseTypeScript(request: Request): object {
  if (request.options.sourceType || request.offset !== null) return parseTypeScriptAs(request, false).program;
  if (!hasCallbacks(request.options))
    return parseEitherGoal((isModule) => parseTypeScriptAs(request, isModule)).program;
  // No callback may run twice, so a parse without them finds the goal.
  const first = parseEitherGoal((isModule) => parseTypeScriptAs(silenced(request), isModule));
  return Object.assign(parseTypeScriptAs(request, first.isModule).program, { sourceType: first.program.sourceType });
}

export function answer(request: Request): object {
  const { rules } = request;
  try {
    checkStart(request);
    if (request.context & Context.Types) return parseTypeScript(request);
    if (rules === null) return parseJavaScript(request, NO_DIALECT);
    return parseByRules(rules, (dialect, isSilent) => parseJavaScript(isSilent ? silenced(request) : request, dialect));
  } catch (error) {
    throw inAcornStyle(error, request.options);
  }
}

/** Parses as acorn's `parse` does, to the same tree; and TypeScript to the tree of typescript-estree. */
export function parse<const Given extends TypeScriptOptions>(
  source: Source,
  options: Given,
): TypeScriptProgram<PlacesOf<Given>>;
export function parse(
  source: Source,
  options: Options & { lang: 'jsx'; tokens: true },
): Program & { tokens: JsxToken[] };
export function parse(source: Source, options: Options & { tokens: true }): Program & { tokens: ListedToken[] };
export function parse(source: Source, options?: Options): Program;
export function parse(source: Source, options?: Options): object {
  const program = answer(requestOf(source, options, null));
  return options?.program ? appendProgram(options.program as Program, program as Program) : program;
}

/** Parses the expression that starts at `offset`, and leaves the text after it alone. */
export function parseExpressionAt<const Given extends TypeScriptOptions>(
  source: Source,
  offset: number,
  options: Given,
): TypeScriptExpression<PlacesOf<Given>>;
export function parseExpressionAt(source: Source, offset: number, options?: Options): Expression;
export function parseExpressionAt(source: Source, offset: number, options?: Options): object {
  return answer(requestOf(source, options, offset ?? 0));
}
