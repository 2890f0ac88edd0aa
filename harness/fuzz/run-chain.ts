/** Runs a chain through `update`, and holds every step to the promises. */
import type { RootNode } from '../../parser/ast/generated/nodes.ts';
import type { Escarp } from '../bench/packages.ts';
import { checkRecovered, type StrictParser } from '../conformance/recovery-promises.ts';
import { describeAnalysis, describeCursor } from './analyses.ts';
import { applyEdit, type Chain, type Step } from './chain.ts';
import { changesOf } from './changes.ts';
import { describeDifference } from './difference.ts';
import { endsWithin } from './time-limit.ts';

export type Updater = StrictParser & Pick<Escarp, 'recovery' | 'update' | 'nodesAt' | 'reparsedRanges' | 'analyze'>;

export interface Failure {
  promise: 'returns' | 'ends' | 'equal' | 'unchanged' | 'recovery' | 'cursor' | 'shared' | 'ranges' | 'names';
  /** The version at fault: 0 is the first parse, and `n` the result of step `n`. */
  version: number;
  detail: string;
}

export interface StepReport {
  length: number;
  reparsed: number;
  valid: boolean;
}

export interface Outcome {
  failure: Failure | null;
  reports: StepReport[];
}

export interface Rigour {
  /** One version in this many is also held to recovery's promises, and compared again at the chain's end. */
  stride?: number;
  /** The milliseconds after which a short chain counts as hung. A long one gets more. */
  patience?: number;
}

interface Version {
  text: string;
  root: RootNode;
  /** A full parse of the same text. */
  expected: RootNode;
  compared: boolean;
}

const FILE_NAME: string = 'fuzz.js';

class BrokenPromise extends Error {
  readonly promise: Failure['promise'];

  constructor(promise: Failure['promise'], detail: string) {
    super(detail);
    this.promise = promise;
  }
}

function demand(promise: Failure['promise'], problem: string | null): void {
  if (problem !== null) throw new BrokenPromise(promise, problem);
}

function countReparsed(updater: Updater, root: RootNode): number {
  let total = 0;
  let previousEnd = 0;
  const ranges = updater.reparsedRanges(root);
  for (const { start, end } of ranges) {
    if (!(previousEnd <= start && start <= end && end <= root.text.length)) {
      demand('ranges', `${JSON.stringify(ranges)} are not in order within the text`);
    }
    total += end - start;
    previousEnd = end;
  }
  return total;
}

/** Compares only where each node lies, as reading more would unfold the lists that `nodesAt` leaves folded. */
function checkCursor(updater: Updater, { root, expected }: Version, offset: number): void {
  const [found, wanted] = [root, expected].map((tree) =>
    updater.nodesAt(tree, offset).map(({ type, start, end, loc }) => ({ type, start, end, loc })),
  );
  demand('cursor', describeDifference(found, wanted));
  demand('equal', describeDifference({ diagnostics: root.diagnostics }, { diagnostics: expected.diagnostics }));
}

/** A copy has no records, so its analysis is one pass over the whole tree, and remembers nothing. */
function compareNames(updater: Updater, { root, expected }: Version, offset: number, isWhole: boolean): string | null {
  const [found, wanted] = [root, { ...expected }].map((tree) => {
    const analysis = updater.analyze(tree);
    return { cursor: describeCursor(analysis, offset), whole: isWhole && describeAnalysis(analysis) };
  });
  return describeDifference(found, wanted);
}

/** In valid text, a statement is out of an edit's reach once the whole of the next one lies before the edit. */
function checkShared(old: RootNode, root: RootNode, step: Step): void {
  if (old.diagnostics.length > 0 || root.diagnostics.length > 0) return;
  const { leafs } = old;
  for (let index = 0; index + 1 < leafs.length && (leafs[index + 1].end as number) < step.start; index++) {
    if (root.leafs[index] !== leafs[index])
      demand('shared', `leafs[${index}] lies before the edit, but is a new object`);
  }
}

function takeStep(updater: Updater, chain: Chain, old: Version, step: Step): Version {
  const text = applyEdit(old.text, step);
  const oldRoot = step.revive ? JSON.parse(JSON.stringify(old.root)) : old.root;
  const root = updater.update(oldRoot, step.insertedOnly ? step.insert : text, FILE_NAME, changesOf(old.text, step));
  const version = { text, root, expected: updater.recovery(text, FILE_NAME, chain.options), compared: !step.read };
  if (step.read === 'cursor') checkCursor(updater, version, step.start);
  // Before the trees are compared, while their long lists are still folded.
  const names = step.read === 'nothing' ? null : compareNames(updater, version, step.start, version.compared);
  if (version.compared) {
    demand('equal', describeDifference(root, version.expected));
    if (old.compared && !step.revive && step.changes !== 'none') checkShared(old.root, root, step);
  }
  demand('names', names);
  return version;
}

/** Compares each step with a full parse: at once, or at the chain's end if its tree is to stay unread until then. */
export function runChain(updater: Updater, chain: Chain, { stride = 1, patience = 5_000 }: Rigour = {}): Outcome {
  const reports: StepReport[] = [];
  let at = 0;

  function run(): void {
    const parse = (): RootNode => updater.recovery(chain.text, FILE_NAME, chain.options);
    const versions: Version[] = [{ text: chain.text, root: parse(), expected: parse(), compared: true }];
    demand('names', compareNames(updater, versions[0], 0, false));
    for (const step of chain.steps) {
      at++;
      const version = takeStep(updater, chain, versions[step.from], step);
      versions.push(version);
      const valid = version.expected.diagnostics.length === 0;
      reports.push({ length: version.text.length, reparsed: countReparsed(updater, version.root), valid });
    }
    for (let index = 0; index < versions.length; index++) {
      at = chain.newestFirst ? versions.length - 1 - index : index;
      const { text, root, expected, compared } = versions[at];
      const sampled = at % stride === 0;
      if (sampled || !compared) demand(compared ? 'unchanged' : 'equal', describeDifference(root, expected));
      if (!compared) demand('names', compareNames(updater, versions[at], text.length, true));
      if (sampled) demand('recovery', checkRecovered(updater, expected, text, chain.options));
    }
  }

  const broken = (promise: Failure['promise'], detail: string): Outcome => ({
    failure: { promise, version: at, detail },
    reports,
  });
  try {
    const limit = patience * (1 + (chain.text.length * (chain.steps.length + 1)) / 100_000);
    return endsWithin(limit, run) ? { failure: null, reports } : broken('ends', 'the parser did not come back');
  } catch (error) {
    if (error instanceof BrokenPromise) return broken(error.promise, error.message);
    return broken('returns', (error as Error).stack ?? String(error));
  }
}
