import { ParseError } from '../../diagnostics/parse-error.ts';
import { Context } from '../../lexer/context.ts';
import * as builders from '../../trees/babel/builders.ts';
import { convertToEstree, hideIndexes } from '../../trees/babel/estree-plugin.ts';
import { Layout, type LayoutSettings } from '../../trees/babel/layout.ts';
import type { AnyNode, ExpressionResult, ParseResult } from '../../trees/babel/nodes.ts';
import { type Plugins, readPlugins } from '../../trees/babel/plugins.ts';
import { eachNode } from '../../trees/shared/children.ts';
import { isOff } from '../shared/option-reader.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import { blameMissingJsx, blamePlugin, inBabelStyle } from './errors.ts';
import { addFlowFields, refuseFlowFile, refuseTypeComments } from './flow.ts';
import { checkOptions, type ParserOptions } from './options.ts';
import { expressionGoal, fileGoal, type Goal, parseOnce } from './parse-once.ts';
import { originOf, relocate } from './relocate.ts';
import { parseUnambiguous } from './unambiguous.ts';

/** The checked arguments of `parse` or `parseExpression`. */
interface Request {
  readonly goal: Goal;
  readonly source: string;
  readonly options: ParserOptions;
  readonly plugins: Plugins;
  readonly settings: LayoutSettings;
}

function requestOf(goal: Goal, input: unknown, given: ParserOptions | undefined): Request {
  const options = given ?? {};
  checkOptions(options);
  const plugins = readPlugins(options.plugins || []);
  const settings: LayoutSettings = {
    filename: options.sourceFilename || undefined,
    attachComment: !isOff(options.attachComment),
    isTypeScript: plugins.names.has('typescript'),
    hasLegacyDecorators: plugins.names.has('decorators-legacy'),
    createParenthesizedExpressions: options.createParenthesizedExpressions,
    createImportExpressions: options.createImportExpressions,
    plugins,
  };
  return { goal, source: textOf(input), options, plugins, settings };
}

function contextFor({ options, plugins: { names, dts } }: Request): Context {
  let context = Context.Offsets | Context.Next;
  if (options.strictMode) context |= Context.Strict;
  if (isOff(options.strictMode)) context |= Context.SloppyModule;
  if (isOff(options.annexB)) context |= Context.NoWebCompat;
  if (options.sourceType === 'commonjs') context |= Context.CommonJs;
  if (options.allowReturnOutsideFunction) context |= Context.Return;
  if (options.allowAwaitOutsideFunction) context |= Context.Await;
  if (options.allowNewTargetOutsideFunction) context |= Context.NewTarget;
  if (options.allowYieldOutsideFunction) context |= Context.Yield;
  if (names.has('jsx')) context |= Context.Jsx;
  if (names.has('typescript')) context |= dts ? Context.Types | Context.Ambient : Context.Types;
  return context;
}

function parseWith({ goal, source, options, settings }: Request, context: Context): AnyNode {
  const { sourceType, allowAwaitOutsideFunction } = options;
  const newLayout = (): Layout => new Layout(builders, source, settings);
  const parseAs = (isModule: boolean, layout: Layout = newLayout()): AnyNode =>
    parseOnce(goal, layout, isModule ? context | Context.Module : context, options);
  return sourceType === 'unambiguous' && goal === fileGoal
    ? parseUnambiguous(parseAs, newLayout(), !!allowAwaitOutsideFunction)
    : parseAs(sourceType === 'module');
}

/** Whether TypeScript that was refused is right with JSX. */
function lacksJsx(request: Request, context: Context): boolean {
  if (!request.settings.isTypeScript || context & Context.Jsx || !/<\/|\/>/.test(request.source)) return false;
  try {
    parseWith(request, context | Context.Jsx);
    return true;
  } catch {
    return false;
  }
}

/** What the options and plugins change in a finished tree. */
function finish(root: AnyNode, { source, options, plugins, settings }: Request): void {
  const { names } = plugins;
  if (names.has('flow')) {
    if (names.has('flowComments')) refuseTypeComments(source, root.comments as AnyNode[]);
    addFlowFields(source, root);
  }
  if (names.has('estree')) convertToEstree(new Layout(builders, source, settings), root);
  relocate(root, originOf(options), !!options.ranges);
  if (!names.has('estree')) return;
  eachNode(root, hideIndexes);
  for (const token of (root.tokens ?? []) as AnyNode[]) hideIndexes(token);
}

function answer(request: Request): AnyNode {
  const { source, options, plugins } = request;
  const context = contextFor(request);
  try {
    if (plugins.names.has('flow')) refuseFlowFile(source);
    const root = parseWith(request, context);
    finish(root, request);
    for (const error of root.errors as ParseError[]) inBabelStyle(error, originOf(options));
    return root;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (lacksJsx(request, context)) blameMissingJsx(error);
    else blamePlugin(error, source, plugins);
    throw inBabelStyle(error, originOf(options));
  }
}

/** As a `parserOverride`, `parse` is handed the parser of @babel/core. A BigInt's value is a string only in Babel 7. */
function refuseOtherBabel(parseOfCore: unknown): void {
  if (typeof parseOfCore !== 'function' || typeof parseOfCore('1n').program.body[0].expression.value === 'string')
    return;
  throw new TypeError('escarp/babel gives the tree of Babel 7, which @babel/core 8 would miscompile.');
}

/** Parses as the `parse` of `@babel/parser` 7 does, to the same tree. */
export function parse(source: Source, options?: ParserOptions, parseOfCore?: unknown): ParseResult {
  refuseOtherBabel(parseOfCore);
  return answer(requestOf(fileGoal, source, options)) as unknown as ParseResult;
}

/** Parses a text that is one expression. */
export function parseExpression(source: Source, options?: ParserOptions): ExpressionResult {
  return answer(requestOf(expressionGoal, source, options)) as unknown as ExpressionResult;
}
