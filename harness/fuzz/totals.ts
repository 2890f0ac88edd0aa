import type { GeneratedChain } from './generate.ts';
import type { FuzzResults, FuzzRun, FuzzRuns, FuzzTotals } from './results.ts';
import type { Outcome } from './run-chain.ts';

/** In a shorter text, the statement that was edited may well be most of it. */
const SHORTEST_TEXT_FOR_REUSE: number = 1_000;

/** An updater that always parses afresh gives right trees, and only this catches it. */
export const REUSE_FLOOR: number = 0.4;

export function emptyTotals(): FuzzTotals {
  return {
    chains: 0,
    edits: 0,
    failures: 0,
    validEdits: 0,
    unreadEdits: 0,
    branchEdits: 0,
    editsByKind: {},
    editsBySource: {},
    reuseEdits: 0,
    reuseSum: 0,
  };
}

function add(counts: Record<string, number>, key: string, amount: number): void {
  counts[key] = (counts[key] ?? 0) + amount;
}

export function countChain(totals: FuzzTotals, source: string, generated: GeneratedChain, outcome: Outcome): void {
  totals.chains++;
  totals.edits += outcome.reports.length;
  if (outcome.failure !== null) totals.failures++;
  add(totals.editsBySource, source, outcome.reports.length);
  outcome.reports.forEach(({ length, reparsed, valid }, index) => {
    const step = generated.chain.steps[index];
    add(totals.editsByKind, generated.kinds[index], 1);
    if (valid) totals.validEdits++;
    if (step.read) totals.unreadEdits++;
    if (step.from !== index) totals.branchEdits++;
    if (length >= SHORTEST_TEXT_FOR_REUSE) {
      totals.reuseEdits++;
      totals.reuseSum += 1 - reparsed / length;
    }
  });
}

/** The mean share of the text that an update did not read again; null where no text was long enough to tell. */
function reusedShare({ reuseEdits, reuseSum }: FuzzTotals): number | null {
  return reuseEdits === 0 ? null : reuseSum / reuseEdits;
}

/** A few edits can all be unlucky, so it takes some hundreds to call a collapse. */
export function reuseCollapsed(totals: FuzzTotals): boolean {
  return totals.reuseEdits >= 200 && totals.reuseSum / totals.reuseEdits < REUSE_FLOOR;
}

export function addTotals(sum: FuzzTotals, totals: FuzzTotals): FuzzTotals {
  for (const key of Object.keys(sum) as (keyof FuzzTotals)[]) {
    if (key !== 'editsByKind' && key !== 'editsBySource') sum[key] += totals[key];
    else for (const [name, count] of Object.entries(totals[key])) add(sum[key], name, count);
  }
  return sum;
}

/** A seed counts once, as a second run repeats its chains. The run with more failures is kept, or else the longer. */
function addRun(kept: readonly FuzzRun[], run: FuzzRun): FuzzRuns {
  const [best] = [run, ...kept.filter(({ seed }) => seed === run.seed)].sort(
    (a, b) => b.totals.failures - a.totals.failures || b.totals.edits - a.totals.edits,
  );
  const runs = [...kept.filter(({ seed }) => seed !== run.seed), best].sort((a, b) => a.seed - b.seed);
  return { runs, totals: runs.map(({ totals }) => totals).reduce(addTotals, emptyTotals()) };
}

export function withRun(
  earlier: FuzzResults | null,
  parserHash: string,
  run: FuzzRun,
  isTypeScript = false,
): FuzzResults {
  const kept = earlier?.parserHash === parserHash ? earlier : { parserHash, runs: [], totals: emptyTotals() };
  if (isTypeScript) return { ...kept, typescript: addRun(kept.typescript?.runs ?? [], run) };
  return { ...kept, ...addRun(kept.runs, run) };
}

export function describeTotals(totals: FuzzTotals): string {
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  const ofEdits = (count: number): string => percent(count / Math.max(totals.edits, 1));
  const list = (counts: Record<string, number>): string =>
    Object.entries(counts)
      .sort(([, a], [, b]) => b - a)
      .map(([name, count]) => `${name} ${count}`)
      .join(', ');
  const reused = reusedShare(totals);
  return [
    `By source: ${list(totals.editsBySource)}`,
    `By kind: ${list(totals.editsByKind)}`,
    `Left the text valid: ${ofEdits(totals.validEdits)}`,
    `Left unread until the chain's end: ${ofEdits(totals.unreadEdits)}`,
    `Branched from an older root: ${ofEdits(totals.branchEdits)}`,
    `Text reused: ${reused === null ? 'no text was long enough to tell' : percent(reused)}`,
    `${totals.edits} edits in ${totals.chains} chains, ${totals.failures} failures`,
  ].join('\n');
}
