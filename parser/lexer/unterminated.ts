/** Guesses about a literal that is not closed on its line. */
import { type Lexer, lookAhead } from './lexer.ts';

/** A longer line is no longer written by hand, and judging it for each quote in it would take quadratic time. */
const LONGEST_JUDGED_LINE = 400;

/**
 * Whether an opening quote with no partner is more likely a stray character than the start of a literal: the rest of
 * its line opens or closes a block, or opens a list, which the lines after it rely on.
 */
export function isStrayQuote(p: Lexer, quote: number, lineEnd: number): boolean {
  lookAhead(p, lineEnd + 1);
  if (lineEnd - quote > LONGEST_JUDGED_LINE) return false;
  let braces = 0;
  let brackets = 0;
  for (let offset = quote + 1; offset < lineEnd; offset++) {
    const char = p.source[offset];
    if (char === '{') braces++;
    else if (char === '}' && --braces < 0) return true;
    else if (char === '(' || char === '[') brackets++;
    else if ((char === ')' || char === ']') && brackets > 0) brackets--;
  }
  return braces > 0 || brackets > 0;
}

/** Where a literal with no end is taken to end: before a bracket of its line that closes one outside it. */
export function likelyEnd(p: Lexer, start: number, lineEnd: number): number {
  lookAhead(p, lineEnd + 1);
  if (lineEnd - start > LONGEST_JUDGED_LINE) return lineEnd;
  let depth = 0;
  for (let offset = start + 1; offset < lineEnd; offset++) {
    const char = p.source[offset];
    if (char === '\\') offset++;
    else if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && --depth < 0) return offset;
  }
  return lineEnd;
}
