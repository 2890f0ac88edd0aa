import { type RealFile, realFiles } from '../../../corpora/real-files.ts';
import { readInput } from '../inputs.ts';
import { withProcess } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { median } from '../statistics.ts';
import { makeTable, makeTarget } from '../tables.ts';
import { Typist } from '../workloads.ts';
import { HEAP_FLAGS } from './memory.ts';

const MEGABYTE_FILE: string = 'react-dom.development.js';
const STRETCHES: number = 10;
const EDITS_IN_A_STRETCH: number = 1_000;

/** What passes for flat, given the noise of a clock and of a heap. */
const TIME_BOUND: number = 1.5;
const HEAP_BOUND: number = 1.25;

export async function measureFlatness(run: Run): Promise<Findings> {
  if (run.choose(['escarp']).length === 0) return { tables: [], targets: [], notes: [] };
  const file = run.settings.files?.[0] ?? (realFiles.find(({ name }) => name === MEGABYTE_FILE) as RealFile);
  const input = readInput(file);
  const typist = new Typist(input, 1);
  const pairs = run.count(EDITS_IN_A_STRETCH / 2);
  const times: number[] = [];
  const heaps: number[] = [];
  await withProcess('editing', 'escarp', HEAP_FLAGS, async (call) => {
    await call('load', 'escarp');
    await call('open', input);
    while (times.length < STRETCHES) {
      run.show(`${times.length * pairs * 2} edits`);
      times.push(median(await call('timeKeystrokes', typist.typeAndDelete(pairs))));
      heaps.push(await call('liveBytes'));
    }
    await call('checkAgainstFullParse');
  });

  const table = (id: string, title: string, unit: Table['unit'], figures: number[]): Table =>
    makeTable(
      { id, title, unit },
      figures.map((figure, index) => ({
        input: `to edit ${((index + 1) * pairs * 2).toLocaleString('en')}`,
        bytes: Buffer.byteLength(input.text),
        rounds: { escarp: [figure] },
      })),
    );
  const slowing = median(times.slice(-3)) / median(times.slice(0, 3));
  return {
    tables: [
      table('flat-time', `Median time of an edit of ${file.name}`, 'ms', times),
      table('flat-heap', 'Heap of the process after a full collection', 'bytes', heaps),
    ],
    targets: [
      makeTarget('Ten thousand edits: time at the end against the start', slowing, 'at most', TIME_BOUND),
      makeTarget(
        'Ten thousand edits: greatest heap against the first',
        Math.max(...heaps) / heaps[0],
        'at most',
        HEAP_BOUND,
      ),
    ],
    notes: [
      'A letter is typed into a random name and deleted again, each edit with a new copy of the text, and only the ' +
        'newest root is kept. The time target compares the last three rows with the first three.',
    ],
  };
}
