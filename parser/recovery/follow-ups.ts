/** Drops the errors that only follow from a bracket or tag which another error accounts for. */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Span } from '../lexer/lexer.ts';
import { lastStartingBy } from '../text/search.ts';
import { type Clue, ClueKind } from './clues.ts';
import { headOf, isOnLastLine, LONGEST_LINE, lineStartOf, startOf } from './lines.ts';

const closers: readonly string[] = [')', ']', '}', '>', '</', '/>'];

/** From the head of each block that lost its opener, going by indentation, through the line that closes it. */
function findHeadlessBlocks(text: string, clues: Clue[]): Span[] {
  const blocks: Span[] = [];
  for (const clue of clues) {
    const limit = blocks.at(-1)?.end ?? 0;
    if (clue.kind !== ClueKind.Orphan || clue.start < limit) continue;
    const lineStart = lineStartOf(text, clue.start);
    const line = text.slice(lineStart, clue.end + 1);
    const found = line.length - line.trimStart().length;
    if (!closers.some((closer) => line.startsWith(closer, found))) continue;
    const head = headOf(text, { ...clue, start: lineStart + found, found }, limit);
    // A block that has the one before it inside takes its place.
    const start = head === limit ? (blocks.pop()?.start ?? 0) : head;
    blocks.push({ start, end: clue.end + 1 });
  }
  return blocks;
}

/** Whether an error other than `unclosed` is on the line of its opener, or at the first token after that line. */
function hasErrorAtOpener(text: string, errors: Diagnostic[], unclosed: Diagnostic, opener: number): boolean {
  const first = errors[lastStartingBy(errors, lineStartOf(text, opener) - 1, startOf) + 1];
  return first !== unclosed && first.start <= opener + LONGEST_LINE && isOnLastLine(text, opener, first.start);
}

/** The error of a strict parse, which starts at `strictStart`, always stays. */
export function withoutFollowUps(text: string, found: Diagnostic[], clues: Clue[], strictStart: number): Diagnostic[] {
  const followUps = new Set<Diagnostic>();
  for (const { start, end } of findHeadlessBlocks(text, clues)) {
    const inside = found.slice(lastStartingBy(found, start - 1, startOf) + 1, lastStartingBy(found, end, startOf) + 1);
    const hasStrict = start <= strictStart && strictStart <= end;
    for (const error of inside.slice(hasStrict ? 0 : 1)) followUps.add(error);
  }
  const openers = new Set<number>();
  for (const error of found) {
    const opener = error.code === 'unclosed-bracket' ? error.related?.start : undefined;
    // The strict error may point at a repair after it instead.
    if (opener === undefined || opener > error.start) continue;
    if (openers.has(opener) || hasErrorAtOpener(text, found, error, opener)) followUps.add(error);
    openers.add(opener);
  }
  return found.filter((error) => error.start === strictStart || !followUps.has(error));
}
