/**
 * A `}` that is missing within a line leaves no trace in the indentation, and what follows it is often read on without
 * an error. `RepairKind.Brace` ends the innermost brace at a given place. This says which places are worth a try.
 */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Parser } from '../grammar/parser.ts';
import { Char, lineEnd } from '../lexer/chars.ts';
import { blanksStart } from '../lexer/nearby-words.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { Token } from '../lexer/token.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import { startsWord } from '../lexer/words.ts';
import { type Clue, ClueKind, isMisfit, isMismatch } from './clues.ts';
import { codeEndBefore, firstLineOutside, LONGEST_LINE, lineStartOf } from './lines.ts';
import type { PassFindings } from './pass.ts';

/** How far from an error its brace is looked for, and how far after a repair no other error may stand. */
const LONGEST_BRACE = 4000;
const NEAR = 200;
const MOST_BRACES = 3;

export function isAtLostBrace(p: Parser): boolean {
  return p.token === Token.End && isRepaired(p, RepairKind.Brace, p.start);
}

/** A comparison has a blank before it on its line. The `>` of a tag or of type arguments has none. */
function isClosingAngle(text: string, offset: number): boolean {
  if (text[offset] !== '>') return text.startsWith('/>', offset);
  const before = text[offset - 1];
  return before !== '=' && (before !== ' ' || blanksStart(text, offset) === lineStartOf(text, offset));
}

/** `<a`, `</` and `<>` */
function isOpeningAngle(text: string, offset: number): boolean {
  return text[offset] === '<' && (startsWord(text, offset + 1) || text[offset + 1] === '/' || text[offset + 1] === '>');
}

/** Where a brace must end by the look of the text, if by `limit`: at such a line, or at a closer that is not its own. */
function visibleEndOf(text: string, opener: number, limit: number): number | undefined {
  const outside = firstLineOutside(text, opener, limit);
  let depth = 0;
  for (let offset = opener + 1; offset < (outside ?? limit); offset++) {
    if ('([{'.includes(text[offset]) || isOpeningAngle(text, offset)) depth++;
    else if (')]}'.includes(text[offset]) || isClosingAngle(text, offset)) {
      if (depth-- === 0) return offset;
      if (text[offset] === '/') offset++;
    }
  }
  if (outside === undefined) return undefined;
  // After a brace of one line, a comma is the outer list's.
  const end = codeEndBefore(text, outside);
  return text[end - 1] === ',' && end <= lineEnd(text, opener) ? end - 1 : end;
}

/** Minified code has no look to go by. */
function isLaidOutBrace(text: string, opener: number): boolean {
  const near = text.slice(0, opener + LONGEST_LINE);
  return text[opener] === '{' && lineEnd(near, opener) - lineStartOf(text, opener) < LONGEST_LINE;
}

/** The nearest `{` before `offset` that no `}` between them closes, by the characters alone. */
function braceAround(text: string, offset: number): number {
  let depth = 0;
  let at = offset - 1;
  for (; at >= 0 && at > offset - LONGEST_LINE; at--) {
    if (text[at] === '}') depth++;
    else if (text[at] === '{' && depth-- === 0) break;
  }
  return at;
}

/** The places near an error, for a brace that the pass has found open: its token, its line, and the `=` of `{ a = b`. */
function placesNear(text: string, { start, length }: Diagnostic, opener: number): number[] {
  const from = Math.max(opener, start + length - NEAR);
  const equals = text.slice(from, start + length).lastIndexOf(' =');
  const isAssignment = equals >= 0 && text.charCodeAt(from + equals + 2) <= Char.Space;
  return [start, lineStartOf(text, start), isAssignment ? from + equals : opener].filter((place) => place > opener);
}

/** Likeliest first: where the suspect braces visibly end, and then near the error. */
export function placesForBrace(text: string, error: Diagnostic, clues: readonly Clue[], likeliest?: Clue): number[] {
  const { start, length } = error;
  const isOpenAround = (clue: Clue): boolean =>
    (clue.kind === ClueKind.LeftOpen || isMisfit(clue)) && clue.opener < start && start <= clue.start;
  const noted = [...(likeliest ? [likeliest] : []), ...clues.filter(isOpenAround)].map(({ opener }) => opener);
  const open = [...new Set(noted)].filter((opener) => text[opener] === '{').slice(0, MOST_BRACES);
  const [laidOut, all] = [open, [...open, braceAround(text, start)]].map((openers) =>
    openers.filter((opener) => isLaidOutBrace(text, opener)),
  );
  const places = all.flatMap(
    (opener) => visibleEndOf(text, opener, Math.min(start + length, opener + LONGEST_BRACE)) ?? [],
  );
  if (laidOut.length > 0) places.push(...placesNear(text, error, Math.max(...laidOut)));
  return [...new Set(places.map((place) => codeEndBefore(text, place)))];
}

/** Such a repair stays only if the lost `}` is all that is wrong with the text from its `{` on. */
export function mendsBrace(text: string, { raised, clues }: PassFindings, at: number): boolean {
  const lost = clues.find(({ kind, start }) => kind === ClueKind.LeftOpen && start === at);
  if (lost === undefined || text[lost.opener] !== '{' || firstLineOutside(text, lost.opener, at) !== undefined)
    return false;
  const [from, to] = [lineStartOf(text, lost.opener), skipTrivia(text, at, false) + NEAR];
  const isNear = (start: number): boolean => from <= start && start < to;
  const hasOwnEnd = ({ kind, opener, start }: Clue): boolean =>
    kind !== ClueKind.LeftOpen || opener >= lost.opener || start < at;
  return (
    raised.every(({ code, start }) => (start === at ? code === 'unclosed-bracket' : !isNear(start))) &&
    clues.every((clue) => hasOwnEnd(clue) && !(isMismatch(clue) && isNear(clue.start)))
  );
}
