/** Turns what the passes found into the diagnostics of the result: sorted, and one for each mistake. */

import { WITH_LANGUAGES } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic, type DiagnosticCode } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { asMisspelling, asOtherLanguage } from '../grammar/causes.ts';
import { quote, withOpener } from '../grammar/expect.ts';
import { listMarkers } from '../lexer/conflicts.ts';
import { describeMisspelling } from '../lexer/misspellings.ts';
import { RepairKind } from '../lexer/repairs.ts';
import { lastStartingBy } from '../text/search.ts';
import { type Clue, ClueKind, isOfRepair } from './clues.ts';
import { withoutFollowUps } from './follow-ups.ts';
import { hasErrorOnLine, headOf, isOnLastLine, startOf } from './lines.ts';
import { moveDiagnostic } from './move.ts';
import type { Job, PassFindings } from './pass.ts';
import { isCausedByRepair } from './repairs.ts';

/** What explains one of these is the first of the two, never a repair. */
const duplicateCodes: readonly DiagnosticCode[] = [
  'duplicate-attribute',
  'duplicate-constructor',
  'duplicate-declaration',
  'duplicate-default-clause',
  'duplicate-export',
  'duplicate-label',
  'duplicate-parameter',
  'duplicate-private-name',
  'duplicate-proto',
  'regexp-duplicate-group-name',
];

/** Of those with one start, the first found is kept. */
function sortOut(raised: Diagnostic[]): Diagnostic[] {
  return raised
    .sort((first, second) => first.start - second.start)
    .filter((diagnostic, index) => index === 0 || diagnostic.start !== raised[index - 1].start);
}

function describe(text: string, { kind, opener, start, end }: Clue): Diagnostic {
  if (WITH_LANGUAGES && text[opener] === '<')
    return createDiagnostic(Code.UnexpectedToken, start, end, quote(text, start, end), 'an opening tag before it');
  const [open, close] = ['()', '[]'].find((pair) => pair[0] === text[opener]) ?? '{}';
  if (kind === ClueKind.Stray)
    return createDiagnostic(Code.UnexpectedToken, start, end, `'${close}'`, `a '${open}' before it`);
  const diagnostic = createDiagnostic(Code.UnclosedBracket, start, end, quote(text, start, end), `'${close}'`);
  return withOpener(diagnostic, text, opener);
}

/** What a pass found, with a diagnostic for each of its repairs that no error accounts for; and those that repairs made. */
function withCauses(
  text: string,
  found: Diagnostic[],
  best: PassFindings,
  strictStart: number,
): [all: Diagnostic[], causes: Diagnostic[]] {
  const { repairs, raised, clues } = best;
  const errors = found.filter(({ source }) => source !== 'early');
  // The first error before a repair is one that only the repair has brought to light.
  const isUncovered = (start: number): boolean =>
    start === raised[0].start && start !== strictStart && repairs.some(({ at }) => start <= at);
  const causes = found.filter((error) => isCausedByRepair(error, repairs) || isUncovered(error.start));
  for (const { kind, at } of repairs) if (kind === RepairKind.Keyword) causes.push(describeMisspelling(text, at));
  const followUps = new Set<Diagnostic>();
  let limit = 0;
  for (const clue of clues.filter(isOfRepair)) {
    let isKnown = hasErrorOnLine(text, errors, clue.start);
    if (clue.kind === ClueKind.Unclosed) isKnown ||= hasErrorOnLine(text, errors, clue.opener);
    else {
      // What stands in a block that lost its `{` is misread, line after line.
      const from = lastStartingBy(errors, headOf(text, clue, Math.max(limit, clue.opener)), startOf) + 1;
      const inside = errors.slice(from, lastStartingBy(errors, clue.end + 2, startOf) + 1);
      for (const error of inside.slice(1)) followUps.add(error);
      isKnown ||= inside.length > 0;
      limit = clue.end;
    }
    if (!isKnown) causes.push(describe(text, clue));
  }
  return [sortOut([...found.filter((diagnostic) => !followUps.has(diagnostic)), ...causes]), causes];
}

/** The error that a strict parse throws is always given. It stands for the first repair, and points there. */
function withStrictError(found: Diagnostic[], causes: Diagnostic[], strictError: Diagnostic): Diagnostic[] {
  const same = found.find(({ start }) => start === strictError.start);
  const cause = same && !causes.includes(same) ? undefined : (same ?? sortOut(causes)[0]);
  const saysMore =
    cause?.code === 'misspelt-keyword' ? cause.code !== strictError.code : cause !== same || cause?.related;
  if (cause && saysMore && !duplicateCodes.includes(strictError.code)) {
    strictError.related = cause.related ?? { message: cause.message, start: cause.start, length: cause.length };
  }
  return sortOut([strictError, ...found.filter((diagnostic) => diagnostic !== cause)]);
}

export function explain({ text, context }: Job, first: PassFindings, best: PassFindings): Diagnostic[] {
  if (first.raised.length === 0) return [];
  const onlyError = asOtherLanguage(text, context, first.raised[0]);
  if (onlyError) return [onlyError];
  const copy = (diagnostic: Diagnostic): Diagnostic => asMisspelling(text, diagnostic) ?? moveDiagnostic(diagnostic, 0);
  const strictError = copy(first.raised[0]);
  // An end that comes too soon is no news after an error on the last line before it.
  let found = sortOut(best.raised.map(copy)).filter(
    ({ start, length }, index, all) =>
      length > 0 || index === 0 || start === strictError.start || !isOnLastLine(text, all[index - 1].start, start),
  );
  if (best !== first) found = withStrictError(...withCauses(text, found, best, strictError.start), strictError);
  if (found.length > 1) found = withoutFollowUps(text, found, best.clues, strictError.start);
  return sortOut(found.flatMap((error) => (error.code === 'merge-conflict' ? listMarkers(text, error.start) : error)));
}
