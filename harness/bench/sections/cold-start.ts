import { entryPairs, nativePairs, type Pair, subjectsOf } from '../comparisons.ts';
import { bytesOf } from '../inputs.ts';
import { nameOf } from '../names.ts';
import type { Findings, Table, Target } from '../results.ts';
import { timeNewProcesses } from '../rounds.ts';
import type { Run } from '../run.ts';
import { type Measurement, makeTable, pairTarget } from '../tables.ts';

/** On a larger file the parse far outlasts the start, and takes seconds without a compiler. */
const LARGEST_FOR_MANY_ROUNDS: number = 600_000;

async function timeStarts(
  run: Run,
  id: string,
  title: string,
  pairs: readonly Pair[],
  flags: string[],
): Promise<Table> {
  const subjects = subjectsOf(pairs);
  const measurements: Measurement[] = [];
  for (const file of run.files) {
    run.show(`${file.name} ${flags}`);
    const bytes = bytesOf([file]);
    const count = run.rounds(bytes > LARGEST_FOR_MANY_ROUNDS ? 1 : 3);
    const rounds = await timeNewProcesses(run.choose(subjects), [file], count, flags);
    measurements.push({ input: file.name, bytes, rounds });
  }
  return makeTable({ id, title, unit: 'ms', subjects, pairs }, measurements);
}

export async function measureColdStart(run: Run): Promise<Findings> {
  const title = 'Import and first parse';
  const usual = await timeStarts(run, 'cold-start', title, [...nativePairs, ...entryPairs.map(({ pair }) => pair)], []);
  // Without the second flag, V8 warns that it is turning WebAssembly off.
  const flags = ['--jitless', '--no-expose-wasm'];
  const jitless = await timeStarts(run, 'cold-start-jitless', `${title} under \`--jitless\``, nativePairs, flags);
  const nativeTargets = (label: string, table: Table): Target[] =>
    nativePairs.flatMap((pair) =>
      pairTarget(`${label}: speed against ${nameOf(pair[1])}`, table, pair, 'more than', 1),
    );
  return {
    tables: [usual, jitless],
    targets: [
      ...nativeTargets('Cold start', usual),
      ...entryPairs.flatMap(({ tree, pair }) =>
        pairTarget(`Cold start, ${tree}: speed against ${nameOf(pair[1])}`, usual, pair, 'more than', 1),
      ),
      ...nativeTargets('Cold start under --jitless', jitless),
    ],
    notes: [
      "Each round is a new process, timed from before the parser's import until it has given the tree. Node's own " +
        'start and reading the file are left out. Babel, which is CommonJS, is loaded with `require`.',
      `Files of more than ${LARGEST_FOR_MANY_ROUNDS / 1000} kB get fewer rounds than the others.`,
    ],
  };
}
