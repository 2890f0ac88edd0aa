/** Hands a corpus to the checks' processes in batches, and shows which of them the run is waiting for. */

import type { Progress } from '../support/progress.ts';
import type { Selection } from './arguments.ts';
import type { Named } from './check-job.ts';
import type { CheckProcess } from './check-process.ts';
import { isInSample, isSampled } from './sample.ts';

export type Cases = Iterable<Named> | AsyncIterable<Named>;

const BATCH_CASES: number = 1000;
/** A thousand large files would hold the count still for a minute. */
const BATCH_CHARACTERS: number = 2_000_000;
/** How far the reader and the quick checks may run ahead of the slowest. */
const BATCHES_AHEAD: number = 4;

async function* batchesOf(cases: Cases, filter: string): AsyncIterable<Named[]> {
  let batch: Named[] = [];
  let characters = 0;
  for await (const input of cases) {
    if (!input.name.includes(filter)) continue;
    characters += input.source.length;
    if (batch.push(input) < BATCH_CASES && characters < BATCH_CHARACTERS) continue;
    yield batch;
    batch = [];
    characters = 0;
  }
  yield batch;
}

/** Gives a function that puts a request to every check, and keeps the names of the busy ones in the progress line. */
export function askingAll(
  checks: CheckProcess[],
  progress: Pick<Progress, 'note'>,
): <Answer>(ask: (check: CheckProcess) => Promise<Answer>) => Promise<Answer[]> {
  const open = checks.map(() => 0);
  function change(index: number, by: number): void {
    open[index] += by;
    const busy = checks.filter((_, at) => open[at] > 0).map(({ name }) => name);
    progress.note(busy.length > 0 ? `waiting for ${busy.join(', ')}` : '');
  }
  return (ask) =>
    Promise.all(
      checks.map((check, index) => {
        change(index, 1);
        return ask(check).finally(() => change(index, -1));
      }),
    );
}

export async function feed(
  corpus: string,
  cases: Cases,
  checks: CheckProcess[],
  { filter, quick }: Selection,
  progress: Pick<Progress, 'note' | 'step'>,
): Promise<void> {
  const askAll = askingAll(checks, progress);
  const underWay: Promise<void>[] = [];
  for await (const batch of batchesOf(cases, filter)) {
    const sample = quick ? batch.filter((input) => isInSample(input, corpus)) : batch;
    const inspected = askAll((check) => check.inspect(isSampled(check.name) ? sample : batch, corpus));
    underWay.push(inspected.then(() => progress.step(batch.length)));
    if (underWay.length > BATCHES_AHEAD) await underWay.shift();
  }
  await Promise.all(underWay);
}
