import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { bitsOfLanguage } from '../../grammar/languages.ts';
import { contextOf } from '../../grammar/options.ts';
import { parseProgram } from '../../grammar/program.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks } from '../../lexer/lexer.ts';
import { Token } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { advise } from '../shared/advice.ts';
import { type Parsed, parseEitherGoal } from '../typescript-estree/goal.ts';
import { createTypedLayout, parseTyped } from '../typescript-estree/index.ts';
import * as builders from './builders.ts';
import { createComment } from './comments.ts';
import { Layout, type LayoutSettings } from './layout.ts';
import type { JsxToken, Token as ListedToken, Position, Program } from './nodes.ts';
import { checkOptions, type Options } from './options.ts';
import { TokenList } from './tokens.ts';
import type { TypeScriptProgram } from './typescript-nodes.ts';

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
  context |= bitsOfLanguage(options.lang ?? 'js');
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
  advise(error, "set the option 'lang' to 'jsx'", "set the option 'lang' to 'ts' or 'tsx'");
  error.message += ` (${line}:${column})${sourceFile ? ` in ${sourceFile}` : ''}`;
  return Object.assign(error, { pos: start, loc: { line, column }, raisedAt: start + length });
}

function settingsOf({ locations, ranges, sourceFile, directSourceFile, preserveParens }: Options): LayoutSettings {
  return { locations, ranges, sourceFile, directSourceFile, preserveParens };
}

function withTokens(program: object, { tokens }: Layout): object {
  return tokens ? Object.assign(program, { tokens: tokens.finish() }) : program;
}

function parseJavaScript(source: string, context: Context, options: Options): object {
  const layout = new Layout(builders, source, settingsOf(options));
  if (options.tokens) layout.tokens = new TokenList(source, layout);
  return withTokens(parseProgram(source, context, hooksFor(source, options, layout), layout), layout);
}

function parseTypeScript(source: string, context: Context, options: Options): object {
  const parseAs = (isModule: boolean, given: Options = options): Parsed => {
    const layout = createTypedLayout(source, settingsOf(given), !!given.tokens);
    return {
      layout,
      program: parseTyped(layout, isModule ? context | Context.Module : context, hooksFor(source, given, layout)),
    };
  };
  let parsed: Parsed;
  if (options.sourceType) parsed = parseAs(false);
  else if (!(options.onComment || options.onInsertedSemicolon || options.onTrailingComma))
    parsed = parseEitherGoal(parseAs);
  else {
    // No callback may run twice, so a parse without them finds the goal.
    const first = parseEitherGoal((isModule) => ({ isModule, ...parseAs(isModule, {}) }));
    parsed = parseAs(first.isModule);
    parsed.program.sourceType = first.program.sourceType;
  }
  return withTokens(parsed.program, parsed.layout);
}

/** Parses as acorn's `parse` does, to the same tree; and TypeScript to the tree of typescript-estree. */
export function parse(source: string, options: Options & { lang: 'ts' | 'tsx' | 'dts' }): TypeScriptProgram;
export function parse(
  source: string,
  options: Options & { lang: 'jsx'; tokens: true },
): Program & { tokens: JsxToken[] };
export function parse(source: string, options: Options & { tokens: true }): Program & { tokens: ListedToken[] };
export function parse(source: string, options?: Options): Program;
export function parse(source: string, given?: Options): object {
  const options = given ?? {};
  checkOptions(options);
  const context = contextFor(source, options);
  try {
    if (options.allowHashBang === false && source.startsWith('#!')) {
      throw new ParseError(createDiagnostic(Code.UnexpectedCharacter, 0, 1, "'#'"), source);
    }
    return (context & Context.Types ? parseTypeScript : parseJavaScript)(source, context, options);
  } catch (error) {
    // A callback may have thrown the error of a parse of its own.
    throw error instanceof ParseError && !('pos' in error) ? inAcornStyle(error, options.sourceFile) : error;
  }
}
