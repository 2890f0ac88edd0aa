/** Hands batches to worker processes until there are no more. */
import { fork } from 'node:child_process';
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

/** A chain's versions are all alive at its end, and a large young generation spares copying them. */
const WORKER_FLAGS: readonly string[] = ['--min-semi-space-size=64', '--max-semi-space-size=64'];

function runWorker(setup: WorkerSetup, dispatcher: Dispatcher): Promise<void> {
  const worker = fork(new URL('./worker.ts', import.meta.url), [JSON.stringify(setup)], {
    execArgv: [...process.execArgv, ...WORKER_FLAGS],
  });
  let batch: Batch | null = null;
  worker.on('message', (message: BatchResult | 'ready') => {
    if (message !== 'ready') dispatcher.receive(message);
    batch = dispatcher.next();
    if (batch === null) worker.disconnect();
    else worker.send(batch);
  });
  return new Promise((resolve, reject) => {
    worker.on('error', reject);
    worker.on('exit', (code, signal) => {
      if (code === 0) resolve();
      else
        reject(new Error(`A worker died (${signal ?? code}) ${batch ? `in batch ${batch.index}` : 'at its start'}.`));
    });
  });
}

export async function runPool(jobs: number, setup: WorkerSetup, dispatcher: Dispatcher): Promise<void> {
  await Promise.all(Array.from({ length: jobs }, () => runWorker(setup, dispatcher)));
}
