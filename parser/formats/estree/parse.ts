import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { Token } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import * as builders from './builders.ts';
import { createComment } from './comments.ts';
import { Layout } from './layout.ts';
import type { Token as ListedToken, Position, Program } from './nodes.ts';
import { checkOptions, type Options } from './options.ts';
import { TokenList } from './tokens.ts';

/** What `parse` throws: a `ParseError` with acorn's fields too. */
export interface EstreeError extends ParseError {
  pos: number;
  loc: Position;
  raisedAt: number;
}

function contextFor(source: string, options: Options): Context {
  const { sourceType, next, strict } = options;
  let context = contextOf(source, {
    offsets: true,
    next: !!next,
    impliedStrict: !!strict,
    commonjs: sourceType === 'commonjs',
  });
  if (sourceType === 'module') context |= Context.Module;
  if (options.allowReturnOutsideFunction) context |= Context.Return;
  if (options.allowAwaitOutsideFunction) context |= Context.Await;
  return context;
}

function hooksFor(source: string, options: Options, layout: Layout): Hooks | null {
  const { onComment, onInsertedSemicolon, onTrailingComma } = options;
  const { tokens } = layout;
  if (!(onComment || onInsertedSemicolon || onTrailingComma || tokens)) return null;
  const positionAt = (offset: number): Position | undefined => layout.locator?.lines.positionAt(offset);
  const hooks: Hooks = {};
  if (onComment) {
    hooks.onComment = (kind, start, end) => {
      const comment = createComment(layout, kind, start, end);
      if (Array.isArray(onComment)) onComment.push(comment);
      else onComment(comment.type === 'Block', comment.value, start, end, positionAt(start), positionAt(end));
    };
  }
  if (onInsertedSemicolon) hooks.onInsertedSemicolon = (offset) => onInsertedSemicolon(offset, positionAt(offset));
  if (tokens || onTrailingComma) {
    hooks.onToken = (token, start, end, name) => {
      tokens?.add(token, start, end, name);
      if (onTrailingComma && token === Token.Comma && closesList(source, end))
        onTrailingComma(start, positionAt(start));
    };
  }
  return hooks;
}

function closesList(source: string, offset: number): boolean {
  return [')', ']', '}'].includes(source[skipTrivia(source, offset, true)]);
}

function inAcornStyle(error: ParseError, sourceFile: string | undefined): EstreeError {
  const { start, length, line, column } = error;
  error.message += ` (${line}:${column})${sourceFile ? ` in ${sourceFile}` : ''}`;
  return Object.assign(error, { pos: start, loc: { line, column }, raisedAt: start + length });
}

/** Parses as acorn's `parse` does, to the same tree. */
export function parse(source: string, options: Options & { tokens: true }): Program & { tokens: ListedToken[] };
export function parse(source: string, options?: Options): Program;
export function parse(source: string, given?: Options): Program & { tokens?: ListedToken[] } {
  const options = given ?? {};
  checkOptions(options);
  const context = contextFor(source, options);
  const { locations, ranges, sourceFile, directSourceFile, preserveParens } = options;
  const layout = new Layout(builders, source, { locations, ranges, sourceFile, directSourceFile, preserveParens });
  if (options.tokens) layout.tokens = new TokenList(source, layout);
  try {
    if (options.allowHashBang === false && source.startsWith('#!')) {
      throw new ParseError(createDiagnostic(Code.UnexpectedCharacter, 0, 1, "'#'"), source);
    }
    const program = parseProgram(source, context, hooksFor(source, options, layout), layout) as unknown as Program;
    return layout.tokens ? Object.assign(program, { tokens: layout.tokens.finish() }) : program;
  } catch (error) {
    // A callback may have thrown the error of a parse of its own.
    throw error instanceof ParseError && !('pos' in error) ? inAcornStyle(error, sourceFile) : error;
  }
}
