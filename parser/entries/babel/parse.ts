import { ParseError } from '../../diagnostics/parse-error.ts';
import { Context } from '../../lexer/context.ts';
import * as builders from '../../trees/babel/builders.ts';
import { convertToEstree, dropIndexes, hideIndexes } from '../../trees/babel/estree-plugin.ts';
import { Layout, type LayoutSettings } from '../../trees/babel/layout.ts';
import type { AnyNode, ExpressionResult, ParseResult } from '../../trees/babel/nodes.ts';
import { readPlugins } from '../../trees/babel/plugins.ts';
import { eachNode } from '../../trees/shared/children.ts';
import { isOff } from '../shared/option-reader.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import { blameMissingJsx, blamePlugin, inBabelStyle } from './errors.ts';
import { addFlowFields, refuseFlowFile, refuseTypeComments } from './flow.ts';
import { mayBeForgiven } from './forgiven.ts';
import { checkOptions, type ParserOptions } from './options.ts';
import { expressionGoal, fileGoal, type Goal, parseOnce, type Request } from './parse-once.ts';
import { type Release, refuseOtherCore } from './release.ts';
import { originOf, relocate } from './relocate.ts';
import { parseUnambiguous } from './unambiguous.ts';

function requestOf(release: Release, goal: Goal, input: unknown, given: ParserOptions | undefined): Request {
  const { version } = release;
  const options = given ?? {};
  checkOptions(options);
  const plugins = readPlugins(options.plugins || [], version);
  const settings: LayoutSettings = {
    version,
    filename: options.sourceFilename || undefined,
    attachComment: !isOff(options.attachComment),
    isTypeScript: plugins.names.has('typescript'),
    hasLegacyDecorators: plugins.names.has('decorators-legacy'),
    createParenthesizedExpressions: options.createParenthesizedExpressions,
    createImportExpressions: options.createImportExpressions ?? version === 8,
    plugins,
  };
  return { release, goal, source: textOf(input), options, plugins, settings };
}

function contextFor({ release, options, plugins: { names, dts } }: Request): Context {
  let context = Context.Offsets | Context.Next;
  if (options.strictMode) context |= Context.Strict;
  if (isOff(options.strictMode)) context |= Context.SloppyModule;
  if (isOff(options.annexB)) context |= Context.NoWebCompat;
  if (options.sourceType === 'commonjs') context |= Context.CommonJs;
  if (options.allowReturnOutsideFunction) context |= Context.Return;
  if (options.allowAwaitOutsideFunction) context |= Context.Await;
  if (options.allowNewTargetOutsideFunction) context |= Context.NewTarget;
  if (options.allowYieldOutsideFunction) context |= Context.Yield;
  // Babel 8 takes only the top level for a method.
  if (options.allowSuperOutsideMethod && release.version === 8) context |= Context.SuperProperty | Context.SuperCall;
  if (names.has('jsx')) context |= Context.Jsx;
  if (names.has('typescript')) context |= dts ? Context.Types | Context.Ambient : Context.Types;
  return context;
}

function parseWith(request: Request, context: Context): AnyNode {
  const { goal, source, options, settings } = request;
  const { sourceType, allowAwaitOutsideFunction } = options;
  const newLayout = (): Layout => new Layout(builders, source, settings);
  const parseAs = (isModule: boolean, layout: Layout = newLayout()): AnyNode =>
    parseOnce(request, layout, isModule ? context | Context.Module : context);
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
  const removeIndexes = settings.version === 8 ? dropIndexes : hideIndexes;
  eachNode(root, removeIndexes);
  if (settings.version === 7 || root.type === 'File') ((root.tokens ?? []) as AnyNode[]).forEach(removeIndexes);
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
    // Few texts need this, and a parse that excuses nothing words some errors better.
    if (request.settings.isTypeScript && !request.forgives && mayBeForgiven(error))
      return answer({ ...request, forgives: true });
    if (lacksJsx(request, context)) blameMissingJsx(error);
    else blamePlugin(error, source, plugins);
    throw inBabelStyle(error, originOf(options));
  }
}

/** `parseOfCore` is what @babel/core hands to a `parserOverride`. */
export function parseFile(
  release: Release,
  source: Source,
  options: ParserOptions | undefined,
  parseOfCore: unknown,
): ParseResult {
  refuseOtherCore(release, parseOfCore);
  return answer(requestOf(release, fileGoal, source, options)) as unknown as ParseResult;
}

export function parseOneExpression(
  release: Release,
  source: Source,
  options: ParserOptions | undefined,
): ExpressionResult {
  return answer(requestOf(release, expressionGoal, source, options)) as unknown as ExpressionResult;
}
