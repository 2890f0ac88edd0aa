import { ParseError } from '../../diagnostics/parse-error.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import * as builders from './builders.ts';
import { createComment } from './comments.ts';
import { blameMissingJsx, inBabelStyle } from './errors.ts';
import { Layout, type LayoutSettings } from './layout.ts';
import type { AnyNode, ParseResult } from './nodes.ts';
import { checkOptions, type ParserOptions } from './options.ts';
import { type Plugins, readPlugins } from './plugins.ts';
import { originOf, relocate } from './relocate.ts';
import { parseUnambiguous } from './unambiguous.ts';

function contextFor(source: string, options: ParserOptions, { names, dts }: Plugins): Context {
  let context = contextOf(source, {
    offsets: true,
    next: true,
    impliedStrict: options.strictMode === true,
    disableWebCompat: options.annexB === false,
    commonjs: options.sourceType === 'commonjs',
  });
  if (options.strictMode === false) context |= Context.SloppyModule;
  if (options.allowReturnOutsideFunction) context |= Context.Return;
  if (options.allowAwaitOutsideFunction) context |= Context.Await;
  if (options.allowNewTargetOutsideFunction) context |= Context.NewTarget;
  if (options.allowYieldOutsideFunction) context |= Context.Yield;
  if (names.has('jsx')) context |= Context.Jsx;
  if (names.has('typescript')) context |= dts ? Context.Types | Context.Ambient : Context.Types;
  return context;
}

function parseFile(layout: Layout, context: Context): AnyNode {
  const comments: AnyNode[] = [];
  layout.comments = comments;
  const onComment: Hooks['onComment'] = (kind, start, end) => {
    if (kind !== 'Hashbang') comments.push(createComment(layout, kind, start, end));
  };
  return parseProgram(layout.source, context, { onComment }, layout) as unknown as AnyNode;
}

function parseWith(source: string, options: ParserOptions, context: Context, settings: LayoutSettings): AnyNode {
  const { sourceType, allowAwaitOutsideFunction } = options;
  const newLayout = (): Layout => new Layout(builders, source, settings);
  const parseAs = (isModule: boolean, layout: Layout = newLayout()): AnyNode =>
    parseFile(layout, isModule ? context | Context.Module : context);
  return sourceType === 'unambiguous'
    ? parseUnambiguous(parseAs, newLayout(), !!allowAwaitOutsideFunction)
    : parseAs(sourceType === 'module');
}

/** Whether TypeScript that was refused is right with JSX. */
function lacksJsx(source: string, options: ParserOptions, context: Context, settings: LayoutSettings): boolean {
  if (!settings.isTypeScript || context & Context.Jsx || !/<\/|\/>/.test(source)) return false;
  try {
    parseWith(source, options, context | Context.Jsx, settings);
    return true;
  } catch {
    return false;
  }
}

/** Parses as the `parse` of `@babel/parser` 7 does, to the same tree. */
export function parse(source: string, given?: ParserOptions): ParseResult {
  const options = given ?? {};
  checkOptions(options);
  const plugins = readPlugins(options.plugins ?? []);
  const context = contextFor(source, options, plugins);
  const origin = originOf(options);
  const settings: LayoutSettings = {
    filename: options.sourceFilename || undefined,
    attachComment: options.attachComment !== false,
    isTypeScript: plugins.names.has('typescript'),
    hasLegacyDecorators: plugins.names.has('decorators-legacy'),
    createParenthesizedExpressions: options.createParenthesizedExpressions,
    createImportExpressions: options.createImportExpressions,
    plugins,
  };
  try {
    const file = parseWith(source, options, context, settings);
    relocate(file, origin, !!options.ranges);
    return file as unknown as ParseResult;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    if (lacksJsx(source, options, context, settings)) blameMissingJsx(error);
    throw inBabelStyle(error, origin);
  }
}
