/** Hands batches to worker processes until there are no more. */
import { type Call, forManyTrees, inProcess } from '../support/processes.ts';
import type { Batch, BatchResult } from './batch.ts';

export interface WorkerSetup {
  typescript: boolean;
  corpora: string[];
  suite: string | undefined;
}

export interface Dispatcher {
  /** Null once the run is over. */
  next(): Batch | null;
  receive(result: BatchResult): void;
}

function runWorker(setup: WorkerSetup, dispatcher: Dispatcher): Promise<void> {
  async function work(call: Call<typeof import('./job.ts')>): Promise<void> {
    await call('load', setup);
    for (let batch = dispatcher.next(); batch !== null; batch = dispatcher.next()) {
      const where = `In batch ${batch.index}`;
      dispatcher.receive(await call('run', batch).catch((cause) => Promise.reject(new Error(where, { cause }))));
    }
  }
  return inProcess(new URL('./job.ts', import.meta.url), 'The fuzzer', work, forManyTrees);
}

export async function runPool(jobs: number, setup: WorkerSetup, dispatcher: Dispatcher): Promise<void> {
  await Promise.all(Array.from({ length: jobs }, () => runWorker(setup, dispatcher)));
}
