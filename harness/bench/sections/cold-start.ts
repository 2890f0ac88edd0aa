import { entryPairs, nativePairs, subjectsOf } from '../comparisons.ts';
import { bytesOf } from '../inputs.ts';
import type { Findings } from '../results.ts';
import { timeNewProcesses } from '../rounds.ts';
import type { Run } from '../run.ts';
import { type Measurement, makeTable } from '../tables.ts';

/** On a larger file the parse far outlasts the start. */
const LARGEST_FOR_MANY_ROUNDS: number = 600_000;

export async function measureColdStart(run: Run): Promise<Findings> {
  const pairs = [...nativePairs, ...entryPairs];
  const subjects = subjectsOf(pairs);
  const measurements: Measurement[] = [];
  for (const file of run.files) {
    run.show(file.name);
    const bytes = bytesOf([file]);
    const count = run.rounds(bytes > LARGEST_FOR_MANY_ROUNDS ? 1 : 3);
    measurements.push({ input: file.name, bytes, rounds: await timeNewProcesses(run.choose(subjects), [file], count) });
  }
  return {
    tables: [
      makeTable({ id: 'cold-start', title: 'Import and first parse', unit: 'ms', subjects, pairs }, measurements),
    ],
    notes: [
      "Each round is a new process, timed from before the parser's import until it has given the tree. Node's own " +
        'start and reading the file are left out. Babel, which is CommonJS, is loaded with `require`.',
      `Files of more than ${LARGEST_FOR_MANY_ROUNDS / 1000} kB get fewer rounds than the others.`,
    ],
  };
}
