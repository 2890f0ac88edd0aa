/** Tells the errors that come from TypeScript or JSX, so that their messages can name the cause. */
import type { DiagnosticCode } from '../diagnostics/diagnostic.ts';
import { Char, charAt } from '../lexer/chars.ts';
import { Token, Trait } from '../lexer/token.ts';
import { isIdentifierPart } from '../lexer/unicode.ts';
import { startsWord } from '../lexer/words.ts';
import type { Parser } from './parser.ts';

const modifiers = ' abstract declare interface module namespace override private protected public readonly type ';
const operators = ' as enum implements satisfies ';

function wordBefore(p: Parser): string {
  let start = p.lastEnd;
  while (start > p.lastEnd - 12 && start > 0 && isIdentifierPart(p.source.charCodeAt(start - 1))) start--;
  return p.source.slice(start, p.lastEnd);
}

/** Whether the current token, which the grammar has no use for, has one in TypeScript. */
export function looksLikeTypeScript(p: Parser, code: DiagnosticCode): boolean {
  const { token } = p;
  if (token === Token.Enum) return true;
  if (p.newline || code === 'expected-expression') return false;
  // Type parameters, and `a!`.
  if (token === Token.Less || token === Token.Not) return p.start === p.lastEnd && code !== 'jsx-syntax';
  if (token & Trait.Name && operators.includes(` ${p.word.text} `)) return true;
  return ((token & Trait.Name) !== 0 || token === Token.LeftBrace) && modifiers.includes(` ${wordBefore(p)} `);
}

/** Whether the current `<`, where an expression should start, opens a tag. */
export function looksLikeJsx(p: Parser): boolean {
  return startsWord(p.source, p.end) || charAt(p.source, p.end) === Char.Greater;
}
