/** Questions about the lines that errors and clues are on. Each reads only so far, which keeps recovery linear. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { Char, isLineBreak } from '../lexer/chars.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { lastStartingBy } from '../text/search.ts';
import type { Clue } from './clues.ts';

export const LONGEST_LINE = 400;

export function startOf({ start }: Diagnostic): number {
  return start;
}

export function hasErrorOnLine(text: string, errors: Diagnostic[], offset: number): boolean {
  const index = lastStartingBy(errors, offset, startOf);
  return [errors[index], errors[index + 1]].some((error) => {
    if (error === undefined || Math.abs(error.start - offset) > LONGEST_LINE) return false;
    return !hasLineBreak(text, Math.min(error.start, offset), Math.max(error.start, offset));
  });
}

/** The start of the line that a stray `}` would close, going by indentation, but not before `limit`. */
export function headOf(text: string, { start, found }: Clue, limit: number): number {
  let textStart = start;
  for (let offset = start - 1; offset >= limit; offset--) {
    const char = text.charCodeAt(offset);
    if (isLineBreak(char)) {
      // A `}` in the middle of a line belongs to that line.
      if (found < 0 || (textStart < start && textStart - offset - 1 <= found)) return offset;
      textStart = start;
    } else if (char > Char.Space) textStart = offset;
  }
  return limit;
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && offset - start < LONGEST_LINE && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** Whether only blanks are between the line of `offset` and `end`. */
export function isOnLastLine(text: string, offset: number, end: number): boolean {
  const between = text.slice(offset, end).trimEnd();
  return !hasLineBreak(between, 0, between.length);
}
