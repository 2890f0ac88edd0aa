/**
 * One brace too many or too few shows as an error far from its place. Indentation tells where it was: from there on,
 * each block closes on its neighbour's brace. This follows such a chain of hints to its start, and names the repairs that
 * may mend an error: a cut, a list guided by indentation, or a doubtful token read otherwise.
 */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { keywordLike } from '../lexer/misspellings.ts';
import { wordAt, wordBefore } from '../lexer/nearby-words.ts';
import { skipTrivia } from '../lexer/trivia.ts';
import { findCut } from './cuts.ts';
import { type Hint, HintKind, isMismatch } from './hints.ts';
import { lineStartOf } from './lines.ts';
import type { Outcome } from './pass.ts';

/** A doubtful token or closer that ends further before an error is not taken for its cause. */
const NEAR = 400;

export interface Suspect {
  /** The offset of the repair, if there is one of this kind. */
  readonly at: number | undefined;
  /** Whether it is kept even if the text has as many faults with it as without. */
  readonly winsTies?: boolean;
}

/** What a pass has noted, with each mismatch beside the first of its chain. */
export interface Clues {
  readonly text: string;
  readonly hints: Hint[];
  readonly mismatches: Hint[];
  readonly firsts: Hint[];
}

/** Whether `outer` closed wrongly because `inner` did: it lost its brace to the other, or took the other's. */
function follows(outer: Hint, inner: Hint): boolean {
  // What starts no deeper than a block that indents its own comes after that block's mistake.
  if (inner.expected <= outer.expected && outer.kind !== HintKind.Wrapper) return false;
  return inner.found <= outer.expected || (outer.found === inner.expected && inner.found !== inner.expected);
}

export function gatherClues(text: string, { raised, hints }: Outcome): Clues {
  const noted = hints.filter(isMismatch);
  // With early errors alone, a bracket that is closed has its match, however it is indented.
  const isUnbalanced = raised.some(({ source }) => source !== 'early') || noted.some(({ found }) => found < 0);
  const mismatches = isUnbalanced ? noted : [];
  const firsts: Hint[] = [];
  // The mismatches that no later one encloses yet.
  const open: number[] = [];
  for (const [index, hint] of mismatches.entries()) {
    let first = hint;
    while (open.length > 0 && mismatches[open[open.length - 1]].opener >= hint.opener) {
      const inner = open.pop() as number;
      if (first === hint && follows(hint, mismatches[inner])) first = firsts[inner];
    }
    open.push(index);
    firsts.push(first);
  }
  return { text, hints, mismatches, firsts };
}

/** A wrapper whose brace fits is only a suspect through a block around it whose brace does not. */
function isMisfit({ kind, expected, found }: Hint): boolean {
  return kind === HintKind.Mismatch || expected !== found;
}

/** The last word that is like a keyword, on the line of an error and not after it. */
function findMisspelling(text: string, offset: number): number | undefined {
  for (let start = offset, lineStart = lineStartOf(text, offset); start >= lineStart; start--) {
    const word = wordBefore(text, start) ? '' : wordAt(text, start);
    if (word && text[start - 1] !== '.' && text[start + word.length] !== '.' && keywordLike(word)) return start + 1;
  }
  return undefined;
}

/** The repairs for an error, likeliest first. */
export function* suspectsOf(error: Diagnostic, { text, hints, mismatches, firsts }: Clues): Generator<Suspect> {
  const offset = error.start;
  const isAround = ({ opener, start }: Hint): boolean => opener <= offset && offset <= start;
  const innermost = mismatches.find((hint) => isAround(hint) && isMisfit(hint));
  // Of blocks that end together, the outermost knows which of them went wrong first.
  const around = mismatches.findLastIndex(({ start }) => start === innermost?.start);
  const before = mismatches.findLastIndex((hint) => hint.start < offset && hint.end + NEAR > offset && isMisfit(hint));
  // The program has no opener to repair.
  const [likeliest, ...others] = [firsts[around], firsts[before], innermost].map((hint) =>
    hint && hint.expected >= 0 ? hint : undefined,
  );
  const [broken, outer] = hints.filter((hint) => hint.kind === HintKind.Broken && isAround(hint));
  const doubt = hints.findLast(({ kind, opener }) => kind === HintKind.Doubt && opener <= offset);
  const cutIn = (hint: Hint | undefined, to?: number): number | undefined =>
    hint && findCut(text, hint.opener, to ?? hint.start, hint.expected);

  if (error.source !== 'early') yield { at: findMisspelling(text, offset) };
  yield { at: cutIn(likeliest), winsTies: true };
  if (broken) {
    yield { at: cutIn(broken, broken.start - 1), winsTies: true };
    // The broken one may itself be the line that does not belong.
    const at = cutIn(outer, broken.opener);
    if (at !== undefined && skipTrivia(text, at, false) === broken.opener) yield { at, winsTies: true };
  }
  if (doubt && doubt.end + NEAR > offset) yield { at: doubt.opener };
  yield { at: likeliest?.opener };
  // A statement may be faulty for lack of the word after it.
  if (broken && error.source !== 'early') yield { at: findMisspelling(text, broken.start) };
  for (const hint of others) {
    yield { at: cutIn(hint) };
    yield { at: hint?.opener };
  }
}
