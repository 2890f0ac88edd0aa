/** A process of the pool: it answers each batch that it is sent. */

import { loadBuilt } from '../bench/packages.ts';
import type { BatchResult } from './batch.ts';
import { type Batch, runBatch } from './batch.ts';
import type { WorkerSetup } from './pool.ts';
import type { Updater } from './run-chain.ts';
import { loadSources, type Source } from './sources.ts';
import { loadTypedSources } from './typed-sources.ts';

let updater: Updater;
let sources: Source[];

export async function load({ typescript, corpora, suite }: WorkerSetup): Promise<void> {
  updater = await loadBuilt(typescript ? 'typescript' : 'index');
  sources = typescript ? loadTypedSources(corpora) : loadSources(corpora, suite);
}

export function run(batch: Batch): BatchResult {
  return runBatch(updater, sources, batch);
}
