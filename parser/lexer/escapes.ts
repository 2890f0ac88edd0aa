import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, digitValue, isDigit, isLineBreak } from './chars.ts';
import { flagEdition } from './editions.ts';
import type { Lexer } from './lexer.ts';

export const INVALID_ESCAPE = -1;

function scanHexDigits(p: Lexer, offset: number, count: number): number {
  let value = 0;
  for (p.end = offset; p.end < offset + count; p.end++) {
    const digit = digitValue(charAt(p.source, p.end));
    if (digit === 16) return INVALID_ESCAPE;
    value = value * 16 + digit;
  }
  return value;
}

/** Reads what follows `\u`, from `offset` to `p.end`, and gives its code point. */
export function scanUnicodeEscape(p: Lexer, offset: number): number {
  const { source } = p;
  if (charAt(source, offset) !== Char.LeftBrace) return scanHexDigits(p, offset, 4);
  flagEdition(p, Edition.ES2015, "The escape '\\u{…}'", offset - 2, offset + 1);
  let value = 0;
  for (p.end = offset + 1; digitValue(charAt(source, p.end)) < 16; p.end++) {
    value = value * 16 + digitValue(source.charCodeAt(p.end));
  }
  if (charAt(source, p.end) !== Char.RightBrace) return INVALID_ESCAPE;
  return p.end++ > offset + 1 && value <= 0x10ffff ? value : INVALID_ESCAPE;
}

function scanOctalEscape(p: Lexer, offset: number): string {
  let value = 0;
  for (p.end = offset; p.end < offset + 3 && value < 32; p.end++) {
    const digit = digitValue(charAt(p.source, p.end));
    if (digit > 7) break;
    value = value * 8 + digit;
  }
  // `\8` and `\9` stand for the digit.
  return p.end === offset ? p.source[p.end++] : String.fromCharCode(value);
}

/** Whether the escape at `backslash` is a LegacyOctalEscapeSequence or a NonOctalDecimalEscapeSequence. */
export function isLegacyEscape(source: string, backslash: number): boolean {
  const char = charAt(source, backslash + 1);
  return isDigit(char) && (char !== Char.Zero || isDigit(charAt(source, backslash + 2)));
}

/** Reads an escape of a string or template, from `backslash` to `p.end`, and gives its text or what is wrong. */
export function scanEscape(p: Lexer, backslash: number): string | Diagnostic {
  const { source } = p;
  const char = charAt(source, backslash + 1);
  if (char === Char.LowerU || char === Char.LowerX) {
    const value = char === Char.LowerU ? scanUnicodeEscape(p, backslash + 2) : scanHexDigits(p, backslash + 2, 2);
    if (value !== INVALID_ESCAPE) return String.fromCodePoint(value);
    const expected = char === Char.LowerU ? 'four hex digits, or at most 10FFFF in braces' : 'two hex digits';
    return createDiagnostic(Code.InvalidEscape, backslash, p.end, expected);
  }
  if (isDigit(char)) return scanOctalEscape(p, backslash + 1);
  p.end = Math.min(backslash + 2, source.length);
  if (char === Char.CarriageReturn && charAt(source, p.end) === Char.LineFeed) p.end++;
  if (char === Char.End || isLineBreak(char)) return '';
  const index = 'nrtbfv'.indexOf(source[backslash + 1]);
  return index < 0 ? source[backslash + 1] : '\n\r\t\b\f\v'[index];
}
