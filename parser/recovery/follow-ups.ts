/** Drops the errors that only follow from a bracket or tag which another error accounts for. */

import type { Diagnostic, LanguageDiagnostic } from '../diagnostics/diagnostic.ts';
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

export function withoutFollowUps(text: string, found: Diagnostic[], clues: Clue[], strict: Diagnostic): Diagnostic[] {
  const followUps = new Set<Diagnostic>();
  const kept: Diagnostic[] = [];
  for (const { start, end } of findHeadlessBlocks(text, clues)) {
    const inside = found.slice(lastStartingBy(found, start - 1, startOf) + 1, lastStartingBy(found, end, startOf) + 1);
    // The closer may be stray only because a repair has ended its block, so the strict error says most.
    const hasStrict = start <= strict.start && strict.start <= end;
    for (const error of inside.slice(hasStrict ? 0 : 1)) followUps.add(error);
    if (hasStrict) kept.push(strict);
  }
  const openers = new Set<number>();
  const openTags = new Set(found.filter(({ code }: LanguageDiagnostic) => code === 'unclosed-tag').map(startOf));
  for (const error of found) {
    // The `}` of `{<a>b}` is only text because the element is open.
    if (error.related && openTags.has(error.related.start)) followUps.add(error);
    const opener = error.code === 'unclosed-bracket' ? error.related?.start : undefined;
    if (opener === undefined) continue;
    if (openers.has(opener) || hasErrorAtOpener(text, found, error, opener)) followUps.add(error);
    openers.add(opener);
  }
  return [...kept, ...found.filter((error) => !followUps.has(error))];
}
