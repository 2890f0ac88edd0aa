import { Edition } from '../diagnostics/editions.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { Char, charAt, isLineBreak } from './chars.ts';
import { flagEdition } from './editions.ts';
import { isLegacyEscape, scanEscape } from './escapes.ts';
import { flag, keep, type Lexer, lookAhead } from './lexer.ts';
import { wordAt } from './nearby-words.ts';
import { isStrayQuote, likelyEnd } from './unterminated.ts';

/** Scans a string literal. Gives false, and scans nothing, for a stray quote. */
export function scanString(p: Lexer, start: number, quote: number): boolean {
  const { source } = p;
  const { length } = source;
  for (let end = start + 1; end < length; end++) {
    const char = source.charCodeAt(end);
    if (char === quote) {
      p.value = keep(p, source.slice(start + 1, end));
      p.end = end + 1;
      return true;
    }
    if (char === Char.Backslash || char <= Char.CarriageReturn) break;
  }
  return scanAnyString(p, start, quote);
}

function scanAnyString(p: Lexer, start: number, quote: number): boolean {
  const { source, tokenError } = p;
  const pieces: string[] = [];
  let plainStart = start + 1;
  let end = plainStart;
  let octalAt = -1;
  let char = charAt(source, end);
  while (char !== quote && char !== Char.End && char !== Char.LineFeed && char !== Char.CarriageReturn) {
    if (char === Char.Backslash) {
      if (octalAt < 0 && isLegacyEscape(source, end)) octalAt = end;
      const escaped = scanEscape(p, end);
      pieces.push(source.slice(plainStart, end));
      if (typeof escaped === 'string') pieces.push(escaped);
      else {
        p.tokenError ??= escaped;
        p.watching = true;
      }
      end = p.end;
      plainStart = end;
    } else end++;
    char = charAt(source, end);
  }
  if (char !== quote) {
    p.tokenError = tokenError;
    flag(p, Code.UnterminatedString, start, end, source[start]);
    if (isStrayQuote(p, start, end)) return false;
    end = Math.max(likelyEnd(p, start, end), plainStart);
  }
  pieces.push(source.slice(plainStart, end));
  p.value = keep(p, pieces.join(''));
  p.end = char === quote ? end + 1 : end;
  p.octalAt = octalAt;
  return true;
}

/** Before ES2019, U+2028 and U+2029 could not stand in the string that was just scanned. */
export function flagSeparators(p: Lexer): void {
  const value = p.value as string;
  if (!value.includes('\u2028') && !value.includes('\u2029')) return;
  for (let at = p.start; at < p.end; at++) {
    const char = p.source.charCodeAt(at);
    if (char === Char.Backslash) at++;
    else if ((char | 1) === Char.ParagraphSeparator)
      flagEdition(p, Edition.ES2019, 'A line or paragraph separator in a string', at, at + 1);
  }
}

const LONGEST_CURLY_STRING = 400;

/** Flags a curly quote, and scans the string that it starts, if it has a partner on its line. That may be straight. */
export function scanCurlyString(p: Lexer, start: number): boolean {
  const { source } = p;
  const partners = ['“”"', "‘’'"].find((quotes) => quotes.includes(source[start]));
  if (partners === undefined) return false;
  flag(p, Code.CurlyQuote, start, start + 1, source[start]);
  const limit = start + LONGEST_CURLY_STRING;
  lookAhead(p, limit + 1);
  for (let end = start + 1; end < limit && !isLineBreak(charAt(source, end)); end++) {
    if (!partners.includes(source[end])) continue;
    // Before a letter, a quote opens the next string, or is an apostrophe.
    if (wordAt(source, end + 1)) {
      if (source[end] === source[start]) break;
      continue;
    }
    p.value = keep(p, source.slice(start + 1, end));
    p.end = end + 1;
    return true;
  }
  return false;
}
