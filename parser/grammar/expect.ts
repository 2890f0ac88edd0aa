/** Taking the token that a rule requires, and reporting one that it has no use for. */

import type { Node } from '../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../ast/offsets.ts';
import { readsTypes, WITH_DIALECTS } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { ParseError } from '../diagnostics/parse-error.ts';
import type { Context } from '../lexer/context.ts';
import { raise, report, reportTokenError } from '../lexer/lexer.ts';
import { placeholderAs } from '../lexer/placeholders.ts';
import { next } from '../lexer/scan.ts';
import { spell, Token, Trait } from '../lexer/token.ts';
import { looksLikeTypeScript } from './foreign-syntax.ts';
import type { Parser, Recovery } from './parser.ts';
import { Abort } from './typescript/abort.ts';

/** The offset of an opening bracket that is not there. */
export const MISSING = -1;

/** How a message names a token. Only an end of the input has no width, and a `RepairKind.Cut` is one. */
export function quote(source: string, start: number, end: number): string {
  if (start === end) return start < source.length ? 'end of line' : 'end of input';
  return `'${source.slice(start, Math.min(end, start + 80))}'`;
}

export function withOpener(diagnostic: Diagnostic, source: string, opener: number): Diagnostic {
  diagnostic.related = { message: `The '${source[opener]}' is opened here`, start: opener, length: 1 };
  return diagnostic;
}

/** Whether the current word would be a keyword here without its escape. The `as` of a specifier is never expected. */
function isEscapedKeyword({ token, word }: Parser, expected: string): boolean {
  if (token !== Token.Escaped) return false;
  return word.token !== Token.Identifier || word.spelling === 'as' || expected.includes(`'${word.spelling}'`);
}

/** What a dialect has excused must not hide a token that has no use. */
function passExcusedErrors(p: Parser): void {
  p.afterError = false;
  if (p.tokenError !== null) reportTokenError(p, p.tokenError);
}

/** Reports the current token. Only a recovering parse gets past that, so the result is its recovery. */
export function unexpected(
  p: Parser,
  expected: string,
  code: Code = Code.UnexpectedToken,
  opener: number = MISSING,
): Recovery {
  if (readsTypes(p) && p.isLooking) throw Abort.Mismatch;
  if (WITH_DIALECTS && p.recovery === null) passExcusedErrors(p);
  if (p.tokenError !== null) reportTokenError(p, p.tokenError);
  else if (!p.afterError) {
    let found = quote(p.source, p.start, p.end);
    if (isEscapedKeyword(p, expected)) {
      code = Code.EscapedKeyword;
      found = p.word.spelling;
    } else if (!readsTypes(p) && looksLikeTypeScript(p, code, expected)) code = Code.TypescriptSyntax;
    const diagnostic = createDiagnostic(code, p.start, p.end, found, expected);
    raise(p, code === Code.UnclosedBracket ? withOpener(diagnostic, p.source, opener) : diagnostic);
    if (WITH_DIALECTS && p.recovery === null) {
      // Of these errors, only a missing semicolon can be passed without a recovery.
      if (code !== Code.MissingSemicolon) throw new ParseError(diagnostic, p.source);
      return p.recovery as never;
    }
  }
  p.afterError = true;
  return p.recovery as Recovery;
}

/** Reports a token where the bracket at `opener` should go on or close. */
export function unclosed(p: Parser, expected: string, opener: number): Recovery {
  const endsList = p.token & Trait.Closer || (p.token & Trait.Statement && p.newline);
  return unexpected(p, expected, endsList && opener !== MISSING ? Code.UnclosedBracket : Code.UnexpectedToken, opener);
}

/** Without offsets the place is -1, and `parseProgram` finds it. */
export function reportAtNode(p: Parser, code: Code, node: Node, detail?: string): void {
  report(p, code, startOf(node) ?? -1, endOf(node) ?? -1, detail);
}

export function take(p: Parser, token: Token): boolean {
  if (p.token !== token) return false;
  next(p);
  return true;
}

/** Takes a punctuator, and gives its offset, or `MISSING`. */
export function expect(p: Parser, context: Context, token: Token): number {
  // A placeholder is a whole block, so all that is left of it is the closer.
  if (WITH_DIALECTS && p.token !== token && token === Token.LeftBrace && placeholderAs(p, Token.RightBrace))
    return p.start;
  if (p.token !== token && !unexpected(p, `'${spell(token)}'`).seek(p, context, token)) return MISSING;
  const { start } = p;
  next(p);
  return start;
}

export function close(p: Parser, context: Context, closer: Token, opener: number): void {
  if (p.token === closer || unclosed(p, `'${spell(closer)}'`, opener).seekCloser(p, context, closer, opener)) next(p);
}

/** Whether the current token is this word, which is no keyword elsewhere. */
export function isWord(p: Parser, text: string): boolean {
  return p.token === Token.Identifier && p.word.spelling === text;
}

export function takeWord(p: Parser, text: string): boolean {
  return isWord(p, text) && take(p, Token.Identifier);
}

export function expectWord(p: Parser, text: string): void {
  if (!takeWord(p, text)) unexpected(p, `'${text}'`);
}

export function canInsertSemicolon(p: Parser): boolean {
  return p.newline || p.token === Token.RightBrace || p.token === Token.End;
}

export function endStatement(p: Parser): void {
  if (p.token === Token.Semicolon) {
    next(p);
    p.afterError = false;
  } else if (canInsertSemicolon(p)) p.hooks?.onInsertedSemicolon?.(p.lastEnd);
  else unexpected(p, '', Code.MissingSemicolon);
}

/** Where a missing node goes: just before the current token. */
export function missingAt(p: Parser): number {
  p.lastEnd = p.start;
  return p.start;
}

/** Reports a `:` after a name or parameters. */
export function refuseType(p: Parser): void {
  unexpected(p, '', Code.TypescriptSyntax).skipType(p);
}
