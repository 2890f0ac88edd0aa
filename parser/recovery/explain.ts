/** Turns what the passes found into the diagnostics of the result: sorted, and one for each mistake. */

import { WITH_LANGUAGES } from '../build-flags.ts';
import type { RelatedPlace } from '../diagnostics/diagnostic.ts';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { asMisspelling, asOtherLanguage } from '../grammar/causes.ts';
import { quote, withOpener } from '../grammar/expect.ts';
import { listMarkers } from '../lexer/conflicts.ts';
import { describeMisspelling } from '../lexer/misspellings.ts';
import { isRepaired, RepairKind } from '../lexer/repairs.ts';
import { lastStartingBy } from '../text/search.ts';
import { type Clue, ClueKind, isOfRepair } from './clues.ts';
import { withoutFollowUps } from './follow-ups.ts';
import { hasErrorOnLine, headOf, isOnLastLine, lineStartOf, startOf } from './lines.ts';
import { moveDiagnostic } from './move.ts';
import type { Job, PassFindings } from './pass.ts';

/** Of those with one start, the first found is kept. */
function sortOut(raised: Diagnostic[]): Diagnostic[] {
  return raised
    .sort((first, second) => first.start - second.start)
    .filter((diagnostic, index) => index === 0 || diagnostic.start !== raised[index - 1].start);
}

function bracketsAt(text: string, opener: number): string {
  return ['()', '[]'].find((pair) => pair[0] === text[opener]) ?? '{}';
}

function describe(text: string, { kind, opener, start, end }: Clue): Diagnostic {
  if (WITH_LANGUAGES && text[opener] === '<')
    return createDiagnostic(Code.UnexpectedToken, start, end, quote(text, start, end), 'an opening tag before it');
  const [open, close] = bracketsAt(text, opener);
  if (kind === ClueKind.Stray)
    return createDiagnostic(Code.UnexpectedToken, start, end, `'${close}'`, `a '${open}' before it`);
  const diagnostic = createDiagnostic(Code.UnclosedBracket, start, end, quote(text, start, end), `'${close}'`);
  return withOpener(diagnostic, text, opener);
}

/** What a pass found, with a diagnostic for each of its repairs that no error accounts for. */
function withRepairs(text: string, found: Diagnostic[], { repairs, clues }: PassFindings): Diagnostic[] {
  const errors = found.filter(({ source }) => source !== 'early');
  const causes = repairs
    .filter(({ kind }) => kind === RepairKind.Keyword)
    .map(({ at }) => describeMisspelling(text, at));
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
  return sortOut([...found.filter((diagnostic) => !followUps.has(diagnostic)), ...causes]);
}

function asRelated({ message, start, length }: Diagnostic): RelatedPlace {
  return { message, start, length };
}

/** An error at which a bracket from an earlier line ends with no closer moves to that bracket, as does a lost brace's. */
function atOpeners(text: string, found: Diagnostic[], best: PassFindings): Diagnostic[] {
  const openers = new Map<number, number>();
  // Of brackets that end together, the innermost comes first.
  for (const { kind, start, opener } of best.clues.toReversed()) {
    if (kind === ClueKind.LeftOpen || kind === ClueKind.Unclosed) openers.set(start, opener);
  }
  return found.map((error) => {
    const opener = openers.get(error.start);
    const asksForCloser = error.code === 'unclosed-bracket' || (error.code === 'unexpected-token' && error.length > 0);
    if (opener === undefined || !asksForCloser) return error;
    if (lineStartOf(text, error.start) <= opener && !isRepaired(best, RepairKind.Brace, error.start)) return error;
    const message = `This '${text[opener]}' is not closed; expected '${bracketsAt(text, opener)[1]}'`;
    return { ...error, code: 'unclosed-bracket', message, start: opener, length: 1, related: asRelated(error) };
  });
}

/** Where a repair has done away with the error of a strict parse, that is related to the nearest cause, if there is one. */
function relateStrictError(found: Diagnostic[], strict: Diagnostic): boolean {
  if (found.some(({ code, start }) => code === strict.code && start === strict.start)) return true;
  const causes = found.filter(({ source, related }) => source !== 'early' || related === undefined);
  const cause =
    causes.find(({ related }) => related?.start === strict.start) ??
    causes[Math.max(lastStartingBy(causes, strict.start, startOf), 0)];
  if (cause !== undefined) cause.related = asRelated(strict);
  return cause !== undefined;
}

export function explain({ text, context }: Job, first: PassFindings, best: PassFindings): Diagnostic[] {
  if (first.raised.length === 0) return [];
  const onlyError = asOtherLanguage(text, context, first.raised[0]);
  if (onlyError) return [onlyError];
  const copy = (diagnostic: Diagnostic): Diagnostic => asMisspelling(text, diagnostic) ?? moveDiagnostic(diagnostic, 0);
  const strict = copy(first.raised[0]);
  // An end that comes too soon is no news after an error on the last line before it.
  let found = sortOut(best.raised.map(copy)).filter(
    ({ start, length }, index, all) =>
      length > 0 || index === 0 || start === strict.start || !isOnLastLine(text, all[index - 1].start, start),
  );
  if (best !== first) found = withRepairs(text, found, best);
  if (found.length > 1) found = withoutFollowUps(text, found, best.clues, strict);
  found = sortOut(
    atOpeners(text, found, best).flatMap((error) =>
      error.code === 'merge-conflict' ? listMarkers(text, error.start) : error,
    ),
  );
  return relateStrictError(found, strict) ? found : sortOut([strict, ...found]);
}
