/** A run is cut into batches that depend only on the seed and their number, so any process can take any of them. */
import { generateChain } from './generate.ts';
import { Random } from './random.ts';
import type { FuzzTotals } from './results.ts';
import { runChain, type Updater } from './run-chain.ts';
import { type Find, shrink } from './shrink.ts';
import type { Source } from './sources.ts';
import { countChain, emptyTotals } from './totals.ts';

export interface Batch {
  seed: number;
  index: number;
  edits: number;
}

export interface BatchResult {
  totals: FuzzTotals;
  /** Shrunk. The batch stops there. */
  find: Find | null;
}

export const BATCH_EDITS: number = 1_000;

/** Recovery's promises and the second comparison cost more than the step itself, so one version in this many gets them. */
const STRIDE: number = 6;

export function runBatch(updater: Updater, sources: readonly Source[], { seed, index, edits }: Batch): BatchResult {
  const totals = emptyTotals();
  while (totals.edits < edits) {
    const random = new Random(seed, index * BATCH_EDITS + totals.chains);
    const source = random.pickWeighted(sources);
    const generated = generateChain(source.pick(random), Math.min(source.chainLength, edits - totals.edits), random);
    const { chain } = generated;
    const outcome = runChain(updater, chain, { stride: STRIDE });
    countChain(totals, source.name, generated, outcome);
    if (outcome.failure !== null) return { totals, find: shrink(updater, { chain, failure: outcome.failure }) };
  }
  return { totals, find: null };
}
