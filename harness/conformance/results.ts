import { mkdirSync, writeFileSync } from 'node:fs';
import type { CheckResult } from './case.ts';

/** What a run leaves in `.cache/results/conformance.json`. */
export interface ConformanceResults {
  /** Every check saw every case of every corpus. */
  complete: boolean;
  /** The pinned commit, where the whole suite ran. */
  test262Commit: string | null;
  /** How many cases each corpus gave. */
  cases: Record<string, number>;
  /** By the check's name. `verdicts` has a `VerdictSummary`. */
  checks: Record<string, CheckResult>;
}

/** A partial run gets a file of its own, so that it never replaces the figures of a complete one. */
export function writeResults(results: ConformanceResults): void {
  const folder = new URL('../../.cache/results/', import.meta.url);
  mkdirSync(folder, { recursive: true });
  const name = results.complete ? 'conformance.json' : 'conformance-partial.json';
  writeFileSync(new URL(name, folder), `${JSON.stringify(results, null, 2)}\n`);
}
