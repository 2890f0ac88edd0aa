/** Runs the grammar for a request, with the hooks that its options need. */

import { parseLoneExpression } from '../../grammar/lone-expression.ts';
import { parseProgram } from '../../grammar/program.ts';
import type { Dialect, Hooks } from '../../lexer/lexer.ts';
import * as builders from '../../trees/estree/builders.ts';
import { Layout, type LayoutSettings } from '../../trees/estree/layout.ts';
import type { Program } from '../../trees/estree/nodes.ts';
import { TokenList } from '../../trees/tokens/eslint.ts';
import { parseByRules } from '../shared/older-parse.ts';
import { appendProgram } from './append.ts';
import { hasCallbacks, hooksFor, parseWithTokens, withoutCallbacks } from './callbacks.ts';
import { withAllowances } from './dialect.ts';
import { inAcornStyle, noteStop } from './errors.ts';
import { checkStart, type Request, readerOf, settingsOf } from './request.ts';

const NO_DIALECT: Dialect = {};

export function createLayout(source: string, settings: LayoutSettings): Layout {
  return new Layout(builders, source, settings);
}

export function silenced(request: Request): Request {
  return { ...request, options: withoutCallbacks(request.options) };
}

/** `parseWith` is a copy of the grammar. With no hooks, it is a little faster. */
export function runGrammar(
  request: Request,
  layout: Layout,
  parseWith: (hooks: Hooks | null) => object,
  base: Dialect = NO_DIALECT,
): object {
  const { options } = request;
  const dialect = withAllowances(base, options);
  const tokens = options.tokens ? new TokenList(layout, readerOf(request) !== null) : null;
  layout.tokens = tokens;
  let tree: object;
  try {
    if (options.onToken) tree = parseWithTokens(options, layout, (hooks) => parseWith({ ...hooks, ...dialect }));
    else if (dialect === NO_DIALECT && tokens === null && !hasCallbacks(options)) tree = parseWith(null);
    else tree = parseWith(Object.assign(hooksFor(options, layout), dialect));
  } catch (error) {
    throw noteStop(error, layout);
  }
  return tokens ? Object.assign(tree, { tokens: tokens.finish() }) : tree;
}

function readJavaScript(request: Request, dialect?: Dialect): object {
  const { source, context, offset } = request;
  const layout = createLayout(source, settingsOf(request));
  const parseWith = (hooks: Hooks | null): object =>
    offset === null
      ? parseProgram(source, context, hooks, layout)
      : parseLoneExpression(source, context, hooks, layout, offset);
  return runGrammar(request, layout, parseWith, dialect);
}

export function answer(request: Request): object {
  const { rules } = request;
  try {
    checkStart(request);
    if (rules === null) return (readerOf(request) ?? readJavaScript)(request);
    return parseByRules(rules, (dialect, isSilent) => readJavaScript(isSilent ? silenced(request) : request, dialect));
  } catch (error) {
    throw inAcornStyle(error, request);
  }
}

export function programOf(request: Request): object {
  const program = answer(request);
  const earlier = request.options.program;
  return earlier ? appendProgram(earlier as Program, program as Program) : program;
}
