import { ParseError } from '../../diagnostics/parse-error.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import * as builders from './builders.ts';
import { createComment } from './comments.ts';
import { Layout, type LayoutSettings } from './layout.ts';
import type { AnyNode, ErrorPlace, ParseResult, Position } from './nodes.ts';
import { checkOptions, type ParserOptions, readPlugins } from './options.ts';
import { moved, originOf, relocate } from './relocate.ts';
import { parseUnambiguous } from './unambiguous.ts';

/** What `parse` throws: a `ParseError` with Babel's fields too. */
export interface BabelError extends ParseError, ErrorPlace {
  /** The plugin that the syntax needs. */
  missingPlugin?: string[];
}

function contextFor(source: string, options: ParserOptions): Context {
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

function inBabelStyle(error: ParseError, origin: Position): BabelError {
  const loc = moved({ line: error.line, column: error.column, index: error.start }, origin);
  error.message += ` (${loc.line}:${loc.column})`;
  return Object.assign(error, { pos: loc.index, loc });
}

/** Parses as the `parse` of `@babel/parser` 7 does, to the same tree. */
export function parse(source: string, given?: ParserOptions): ParseResult {
  const options = given ?? {};
  checkOptions(options);
  const context = contextFor(source, options);
  const origin = originOf(options);
  const settings: LayoutSettings = {
    filename: options.sourceFilename || undefined,
    attachComment: options.attachComment !== false,
    createParenthesizedExpressions: options.createParenthesizedExpressions,
    createImportExpressions: options.createImportExpressions,
    proposals: readPlugins(options.plugins ?? []),
  };
  try {
    const { sourceType, allowAwaitOutsideFunction, ranges } = options;
    const newLayout = (): Layout => new Layout(builders, source, settings);
    const parseAs = (isModule: boolean, layout: Layout = newLayout()): AnyNode =>
      parseFile(layout, isModule ? context | Context.Module : context);
    const file =
      sourceType === 'unambiguous'
        ? parseUnambiguous(parseAs, newLayout(), !!allowAwaitOutsideFunction)
        : parseAs(sourceType === 'module');
    relocate(file, origin, !!ranges);
    return file as unknown as ParseResult;
  } catch (error) {
    throw error instanceof ParseError ? inBabelStyle(error, origin) : error;
  }
}
