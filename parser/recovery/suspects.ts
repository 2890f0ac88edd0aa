/**
 * One brace too many or too few shows as an error far from its place. Indentation tells where it was: from there on,
 * each block closes on its neighbour's brace. This follows such a chain of clues to its start, and names the repairs that
 * may mend an error: a cut, a list guided by indentation, or a doubtful token read otherwise.
 */

import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { keywordLike } from '../lexer/misspellings.ts';
import { blanksStart, wordAt, wordBefore } from '../lexer/nearby-words.ts';
import { RepairKind } from '../lexer/repairs.ts';
import { hasLineBreak, skipTrivia } from '../lexer/trivia.ts';
import { type Clue, ClueKind, isMisfit, isMismatch } from './clues.ts';
import { findCut, findCutAfterBracket } from './cuts.ts';
import { lineStartOf } from './lines.ts';
import { placesForBrace } from './lost-braces.ts';
import type { Outcome } from './pass.ts';

/** A doubtful token or closer that ends further before an error is not taken for its cause. */
const NEAR = 400;

export const enum Slack {
  None,
  WinsTies,
  /** The error that it does away with may have hidden another. */
  OneError = 3,
}

export interface Suspect {
  readonly kind: RepairKind;
  /** The offset of the repair, if there is one of this kind. */
  readonly at: number | undefined;
  /** It is kept if the text has fewer faults with it, or fewer than this many more. */
  readonly slack?: Slack;
}

/** What a pass has noted, with each mismatch beside the first of its chain. */
export interface Evidence {
  readonly text: string;
  readonly clues: Clue[];
  readonly mismatches: Clue[];
  readonly firsts: Clue[];
}

/** Whether `outer` closed wrongly because `inner` did: it lost its brace to the other, or took the other's. */
function follows(outer: Clue, inner: Clue): boolean {
  // What starts no deeper than a block that indents its own comes after that block's mistake.
  if (inner.expected <= outer.expected && outer.kind !== ClueKind.Wrapper) return false;
  return inner.found <= outer.expected || (outer.found === inner.expected && inner.found !== inner.expected);
}

export function gatherEvidence(text: string, { raised, clues }: Outcome): Evidence {
  const noted = clues.filter(isMismatch);
  // With early errors alone, a bracket that is closed has its match, however it is indented.
  const isUnbalanced = raised.some(({ source }) => source !== 'early') || noted.some(({ found }) => found < 0);
  const mismatches = isUnbalanced ? noted : [];
  const firsts: Clue[] = [];
  // The mismatches that no later one encloses yet.
  const open: number[] = [];
  for (const [index, clue] of mismatches.entries()) {
    let first = clue;
    while (open.length > 0 && mismatches[open[open.length - 1]].opener >= clue.opener) {
      const inner = open.pop() as number;
      if (first === clue && follows(clue, mismatches[inner])) first = firsts[inner];
    }
    open.push(index);
    firsts.push(first);
  }
  return { text, clues, mismatches, firsts };
}

function opensBlock(text: string, opener: number): boolean {
  return text[opener] === '{' && hasLineBreak(text, opener, skipTrivia(text, opener + 1, false));
}

/** The last word that is like a keyword, on the line of an error and not after it. */
function findMisspelling(text: string, offset: number): number | undefined {
  for (let start = offset, lineStart = lineStartOf(text, offset); start >= lineStart; start--) {
    const word = wordBefore(text, start) ? '' : wordAt(text, start);
    if (word && text[start - 1] !== '.' && text[start + word.length] !== '.' && keywordLike(word)) return start;
  }
  return undefined;
}

/** The repairs for an error, likeliest first. */
export function* suspectsOf(error: Diagnostic, { text, clues, mismatches, firsts }: Evidence): Generator<Suspect> {
  const offset = error.start;
  const isAround = ({ opener, start }: Clue): boolean => opener <= offset && offset <= start;
  const innermost = mismatches.find((clue) => isAround(clue) && isMisfit(clue));
  // Of blocks that end together, the outermost knows which of them went wrong first.
  const around = mismatches.findLastIndex(({ start }) => start === innermost?.start);
  const before = mismatches.findLastIndex((clue) => clue.start < offset && clue.end + NEAR > offset && isMisfit(clue));
  // The program has no opener to repair.
  const [likeliest, ...others] = [firsts[around], firsts[before], innermost].map((clue) =>
    clue && clue.expected >= 0 ? clue : undefined,
  );
  const [broken, outer] = clues.filter((clue) => clue.kind === ClueKind.Broken && isAround(clue));
  const doubt = clues.findLast(({ kind, opener }) => kind === ClueKind.Doubt && opener <= offset);
  const cutIn = (clue: Clue | undefined, to?: number): Suspect => ({
    kind: RepairKind.Cut,
    at: clue && findCut(text, clue.opener, to ?? clue.start, clue.expected),
  });

  if (error.source !== 'early') yield { kind: RepairKind.Keyword, at: findMisspelling(text, offset) };
  // A block ends where its indentation tells. Any other bracket may be open for a brace that is lost within a line.
  const isBlock = likeliest !== undefined && opensBlock(text, likeliest.opener);
  const cutOfLikeliest: Suspect = { ...cutIn(likeliest), slack: Slack.WinsTies };
  if (isBlock) yield cutOfLikeliest;
  // A stray backtick swallows braces of any kind.
  const isNearTemplate = text[offset] === '`' || (doubt && text[doubt.opener] === '`' && doubt.end + NEAR > offset);
  for (const at of isNearTemplate ? [] : placesForBrace(text, error, clues, likeliest))
    yield { kind: RepairKind.Brace, at, slack: Slack.WinsTies };
  if (!isBlock) yield cutOfLikeliest;
  if (broken) {
    const own = cutIn(broken, broken.start - 1);
    // `a.` above `const b`: a keyword that is taken for a name, and then an error at once, is no coincidence.
    const isSure =
      own.at !== undefined &&
      skipTrivia(text, own.at, false) === doubt?.opener &&
      blanksStart(text, offset) === doubt.end;
    yield { ...own, slack: isSure ? Slack.OneError : Slack.WinsTies };
    // The broken one may itself be the line that does not belong.
    const cut = cutIn(outer, broken.opener);
    if (cut.at !== undefined && skipTrivia(text, cut.at, false) === broken.opener)
      yield { ...cut, slack: Slack.WinsTies };
  }
  if (doubt && doubt.end + NEAR > offset) yield { kind: RepairKind.Restart, at: doubt.opener };
  const open = clues.find((clue) => clue.kind === ClueKind.LeftOpen && isAround(clue));
  if (open) yield { kind: RepairKind.Cut, at: findCutAfterBracket(text, open.opener, offset), slack: Slack.WinsTies };
  yield { kind: RepairKind.Indentation, at: likeliest?.opener };
  // A statement may be faulty for lack of the word after it.
  if (broken && error.source !== 'early') yield { kind: RepairKind.Keyword, at: findMisspelling(text, broken.start) };
  for (const clue of others) yield { kind: RepairKind.Indentation, at: clue?.opener };
}
