import { Bench, type FnOptions, type Statistics } from 'tinybench';

/** A task is repeated until both are reached. */
export interface Effort {
  milliseconds: number;
  iterations: number;
}

export function timeTask(task: () => void, { milliseconds, iterations }: Effort, hooks: FnOptions = {}): Statistics {
  const bench = new Bench({ time: milliseconds, iterations, warmup: false, throws: true, retainSamples: true });
  // Unless told, tinybench calls the task once more to learn whether it is async.
  const [{ result }] = bench.add('task', task, { ...hooks, async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`The timed task ended as ${result.state}.`);
  return result.latency;
}
