/** A peer may differ only where it breaks the specification or its own format, and each such place is listed. */
import type { Case } from '../conformance/case.ts';
import { type Difference, nodeAround } from './compare.ts';

/** A wrong value in one field of one type of node. */
export interface AllowedDifference {
  /** The rule that the peer breaks. */
  reason: string;
  /** The `type` of the peer's innermost node, comment or token around the difference. Any, if left out. */
  type?: string;
  /** The field that differs. */
  key: string;
  /** Recognises the peer's fault, and should check that Escarp's value is the right one. */
  applies(difference: Difference, input: Case): boolean;
}

/** A valid program that the peer refuses. */
export interface AllowedRefusal {
  reason: string;
  /** Matches the peer's error message. */
  message: RegExp;
  applies(input: Case, error: Error): boolean;
}

/** Another answer than the peer's to a call with options, in the cases that are named. */
export interface AllowedAnswer {
  reason: string;
  /** The rows of the report in which it occurs. */
  parts: readonly string[];
  /** The description of the difference holds one of these. */
  outcomes: readonly string[];
  /** The cases, by their whole text. */
  texts?: readonly string[];
  /** Or by the name of their family of fixtures, or of their file. */
  groups?: readonly string[];
  /** Narrows the groups to the texts that hold this. */
  containing?: string;
}

export type Allowance = AllowedDifference | AllowedRefusal | AllowedAnswer;

function names(
  { texts = [], groups = [], containing = '' }: AllowedAnswer,
  { name, source }: Pick<Case, 'name' | 'source'>,
): boolean {
  if (texts.includes(source)) return true;
  return source.includes(containing) && groups.some((group) => name === group || name.startsWith(`${group} (`));
}

/** Counts how often each entry excuses something. */
export class ReasonList<Entry extends { reason: string }> {
  private readonly uses: Map<Entry, number> = new Map();

  constructor(allowances: readonly Entry[]) {
    for (const allowance of allowances) {
      if (allowance.reason.trim() === '') throw new Error('An allowed difference needs a reason.');
      this.uses.set(allowance, 0);
    }
  }

  /** How often each reason applied. */
  counts(): { reason: string; count: number }[] {
    const byReason = new Map<string, number>();
    for (const [{ reason }, count] of this.uses) byReason.set(reason, (byReason.get(reason) ?? 0) + count);
    return Array.from(byReason, ([reason, count]) => ({ reason, count }));
  }

  /** A failure for each entry that excused nothing. */
  staleEntries(): string[] {
    return [...this.uses].filter(([, count]) => count === 0).map(([{ reason }]) => `no longer occurs: ${reason}`);
  }

  /** Counts the first entry that matches, and says whether there is one. */
  use(matches: (entry: Entry) => boolean): boolean {
    for (const [entry, count] of this.uses) {
      if (!matches(entry)) continue;
      this.uses.set(entry, count + 1);
      return true;
    }
    return false;
  }
}

export class AllowList extends ReasonList<Allowance> {
  allowsDifference(difference: Difference, input: Case): boolean {
    const type = nodeAround(difference)?.type;
    return this.use((entry) => {
      if (!('key' in entry) || entry.key !== difference.key) return false;
      return (entry.type ?? type) === type && entry.applies(difference, input);
    });
  }

  allowsRefusal(error: Error, input: Case): boolean {
    return this.use((entry) => 'message' in entry && entry.message.test(error.message) && entry.applies(input, error));
  }

  allowsAnswer(part: string, outcome: string, input: Pick<Case, 'name' | 'source'>): boolean {
    return this.use(
      (entry) =>
        'parts' in entry &&
        entry.parts.includes(part) &&
        entry.outcomes.some((text) => outcome.includes(text)) &&
        names(entry, input),
    );
  }
}
