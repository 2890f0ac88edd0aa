/** Questions about the lines that errors and clues are on. Each reads only so far, which keeps recovery linear. */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { Char, isLineBreak, lineEnd } from '../lexer/chars.ts';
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

export function indentAt(text: string, lineStart: number): number {
  let end = lineStart;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return end - lineStart;
}

/** Whether this line cannot be inside a bracket whose own line is indented by `indent`. */
function isOutside(text: string, lineStart: number, indent: number): boolean {
  const found = indentAt(text, lineStart);
  const mayBeLevel = ')]}>/'.includes(text[lineStart + found]);
  return !isLineBreak(text.charCodeAt(lineStart + found)) && found + Number(mayBeLevel) <= indent;
}

/** The start of the first line before `limit` that cannot be inside the bracket at `opener`. */
export function firstLineOutside(text: string, opener: number, limit: number): number | undefined {
  const indent = indentAt(text, lineStartOf(text, opener));
  const near = text.slice(0, limit);
  for (let offset = lineEnd(near, opener) + 1; offset < limit; offset = lineEnd(near, offset) + 1) {
    if (isOutside(text, offset, indent)) return offset;
  }
  return undefined;
}

/** Where the last token before `offset` seems to end. Text cannot be scanned backwards, so a comment is a guess. */
export function codeEndBefore(text: string, offset: number): number {
  const from = Math.max(offset - 10 * LONGEST_LINE, 0);
  let before = text.slice(from, offset).trimEnd();
  for (;;) {
    const line = before.slice(lineStartOf(before, before.length));
    const slashes = ` ${line}`.replaceAll('\t', ' ').indexOf(' //');
    const comment = before.endsWith('*/')
      ? before.lastIndexOf('/*')
      : slashes < 0
        ? -1
        : before.length - line.length + slashes;
    if (comment < 0) return from + before.length;
    before = before.slice(0, comment).trimEnd();
  }
}

/** Whether only blanks are between the line of `offset` and `end`. */
export function isOnLastLine(text: string, offset: number, end: number): boolean {
  const between = text.slice(offset, end).trimEnd();
  return !hasLineBreak(between, 0, between.length);
}
