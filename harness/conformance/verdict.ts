import type { Case } from './case.ts';
import type { Core } from './package.ts';

/** Only a `ParseError` is a refusal; anything else that is thrown is a crash, which is never right. */
export interface Verdict {
  outcome: 'accepted' | 'refused' | 'crashed';
  detail: string;
}

export function verdictOf(core: Core, { source, goal, options }: Pick<Case, 'source' | 'goal' | 'options'>): Verdict {
  try {
    (goal === 'module' ? core.parseModule : core.parseScript)(source, options);
    return { outcome: 'accepted', detail: '' };
  } catch (error) {
    if (!(error instanceof core.ParseError)) return { outcome: 'crashed', detail: String(error) };
    return { outcome: 'refused', detail: `${error.code} at ${error.line}:${error.column}: ${error.message}` };
  }
}

export interface Tally {
  total: number;
  right: number;
  wronglyAccepted: number;
  wronglyRefused: number;
  crashed: number;
}

export function emptyTally(): Tally {
  return { total: 0, right: 0, wronglyAccepted: 0, wronglyRefused: 0, crashed: 0 };
}

function isRight(valid: boolean, { outcome }: Pick<Verdict, 'outcome'>): boolean {
  return outcome === (valid ? 'accepted' : 'refused');
}

export function count(tally: Tally, valid: boolean, verdict: Pick<Verdict, 'outcome'>): void {
  tally.total++;
  if (isRight(valid, verdict)) tally.right++;
  else if (verdict.outcome === 'crashed') tally.crashed++;
  else if (valid) tally.wronglyRefused++;
  else tally.wronglyAccepted++;
}

/** What is wrong with a verdict, or `null`. */
export function complaintAbout({ name, valid }: Pick<Case, 'name' | 'valid'>, verdict: Verdict): string | null {
  if (isRight(valid, verdict)) return null;
  if (verdict.outcome === 'accepted') return `${name}: accepted, but it is invalid`;
  return `${name}: ${verdict.outcome}: ${verdict.detail}`;
}
