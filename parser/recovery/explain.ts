/** Turns what the passes found into the diagnostics of the result: sorted, and one for each mistake. */

import { WITH_LANGUAGES } from '../build-flags.ts';
import { createDiagnostic, type Diagnostic, type DiagnosticCode } from '../diagnostics/diagnostic.ts';
import { Code } from '../diagnostics/generated/codes.ts';
import { quote, withOpener } from '../grammar/expect.ts';
import { Char, isLineBreak } from '../lexer/chars.ts';
import { hasLineBreak } from '../lexer/trivia.ts';
import { lastStartingBy } from '../text/search.ts';
import { type Hint, HintKind, isRepair } from './hints.ts';
import { moveDiagnostic } from './move.ts';
import type { Outcome } from './pass.ts';

export const LONGEST_LINE = 400;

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

export function startOf({ start }: Diagnostic): number {
  return start;
}

function hasErrorOnLine(text: string, errors: Diagnostic[], offset: number): boolean {
  const index = lastStartingBy(errors, offset, startOf);
  return [errors[index], errors[index + 1]].some((error) => {
    if (error === undefined || Math.abs(error.start - offset) > LONGEST_LINE) return false;
    return !hasLineBreak(text, Math.min(error.start, offset), Math.max(error.start, offset));
  });
}

/** The start of the line that a stray `}` would close, going by indentation, but not before `limit`. */
export function headOf(text: string, { start, found }: Hint, limit: number): number {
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

function describe(text: string, { kind, opener, start, end }: Hint): Diagnostic {
  if (WITH_LANGUAGES && text[opener] === '<')
    return createDiagnostic(Code.UnexpectedToken, start, end, quote(text, start, end), 'an opening tag before it');
  // In JavaScript only braces are repaired.
  const [open, close] = (WITH_LANGUAGES && ['()', '[]'].find((pair) => pair[0] === text[opener])) || '{}';
  if (kind === HintKind.Stray)
    return createDiagnostic(Code.UnexpectedToken, start, end, `'${close}'`, `a '${open}' before it`);
  const diagnostic = createDiagnostic(Code.UnclosedBracket, start, end, quote(text, start, end), `'${close}'`);
  return withOpener(diagnostic, text, opener);
}

export function explain(text: string, first: Outcome, best: Outcome): Diagnostic[] {
  let found = sortOut(best.raised.map((diagnostic) => moveDiagnostic(diagnostic, 0)));
  if (best === first) return found;

  // A repair is a mistake of its own unless an error on its lines accounts for it.
  const errors = found.filter(({ source }) => source !== 'early');
  const causes = found.filter(({ start }) => best.repairs.includes(start));
  const echoes = new Set<Diagnostic>();
  let limit = 0;
  for (const hint of best.hints.filter(isRepair)) {
    let isKnown = hasErrorOnLine(text, errors, hint.start);
    if (hint.kind === HintKind.Unclosed) isKnown ||= hasErrorOnLine(text, errors, hint.opener);
    else {
      // What stands in a block that lost its `{` is misread, line after line.
      const from = lastStartingBy(errors, headOf(text, hint, Math.max(limit, hint.opener)), startOf) + 1;
      const inside = errors.slice(from, lastStartingBy(errors, hint.end + 2, startOf) + 1);
      for (const error of inside.slice(1)) echoes.add(error);
      isKnown ||= inside.length > 0;
      limit = hint.end;
    }
    if (!isKnown) causes.push(describe(text, hint));
  }
  found = sortOut([...found.filter((diagnostic) => !echoes.has(diagnostic)), ...causes]);

  // The error that a strict parse throws is always given. It stands for the first repair, and points there.
  const strictError = moveDiagnostic(first.raised[0], 0);
  const same = found.find(({ start }) => start === strictError.start);
  const cause = same && !causes.includes(same) ? undefined : (same ?? sortOut(causes)[0]);
  if (cause && (cause !== same || cause.related) && !duplicateCodes.includes(strictError.code)) {
    strictError.related = cause.related ?? { message: cause.message, start: cause.start, length: cause.length };
  }
  return sortOut([strictError, ...found.filter((diagnostic) => diagnostic !== cause)]);
}
