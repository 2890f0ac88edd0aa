import { statSync } from 'node:fs';
import { withProcess } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import { interleave } from '../rounds.ts';
import type { Run } from '../run.ts';
import { mainParsers } from '../subjects.ts';
import { aheadOf, type Measurement, makeTable } from '../tables.ts';

/** On a larger file the parse far outlasts the start, and takes seconds without a compiler. */
const LARGEST_FOR_MANY_ROUNDS: number = 600_000;

async function timeStarts(run: Run, id: string, title: string, flags: string[]): Promise<Table> {
  const measurements: Measurement[] = [];
  for (const file of run.files) {
    run.show(`${file.name} ${flags}`);
    const bytes = statSync(file.path).size;
    const rounds = await interleave(
      run.choose(mainParsers),
      run.rounds(bytes > LARGEST_FOR_MANY_ROUNDS ? 1 : 3),
      (name) => withProcess('first-parse', name, flags, (call) => call('timeColdStart', name, file)),
    );
    measurements.push({ input: file.name, bytes, rounds });
  }
  return makeTable({ id, title, unit: 'ms', subjects: mainParsers }, measurements);
}

export async function measureColdStart(run: Run): Promise<Findings> {
  const usual = await timeStarts(run, 'cold-start', 'Import and first parse', []);
  // Without the second flag, V8 warns that it is turning WebAssembly off.
  const flags = ['--jitless', '--no-expose-wasm'];
  const jitless = await timeStarts(run, 'cold-start-jitless', 'Import and first parse under `--jitless`', flags);
  const peers = mainParsers.slice(1);
  return {
    tables: [usual, jitless],
    targets: [...aheadOf('Cold start', usual, peers), ...aheadOf('Cold start under --jitless', jitless, peers)],
    notes: [
      "Each round is a new process, timed from before the parser's import until it has given the tree. Node's own " +
        'start and reading the file are left out. Babel, which is CommonJS, is loaded with `require`.',
      `Files of more than ${LARGEST_FOR_MANY_ROUNDS / 1000} kB get fewer rounds than the others.`,
    ],
  };
}
