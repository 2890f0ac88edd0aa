import type { RealFile } from '../../../corpora/real-files.ts';
import { mapInParallel } from '../../support/processes.ts';
import { entryPairs, nativePairs, type Pair, subjectsOf } from '../comparisons.ts';
import { bytesOf } from '../inputs.ts';
import { withProcess } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import type { ParserName } from '../subjects.ts';
import { makeTable } from '../tables.ts';

type Figures = Record<'peak' | 'retained', number>;

/** Code that is flushed or compiled between two readings of the heap would pass for a part of the tree. */
export const HEAP_FLAGS: string[] = ['--expose-gc', '--no-flush-bytecode', '--no-concurrent-recompilation'];

function measureOne(name: ParserName, file: RealFile): Promise<Figures> {
  return withProcess('first-parse', name, { flags: HEAP_FLAGS }, (call) => call('measureFootprint', name, file));
}

export async function measureMemory(run: Run): Promise<Findings> {
  const heapPairs = [...nativePairs, ...entryPairs];
  const subjects = run.choose(subjectsOf(heapPairs));
  const byFile: Figures[][] = [];
  for (const file of run.files) {
    run.show(file.name);
    byFile.push(await mapInParallel(subjects, (name) => measureOne(name, file)));
  }
  const table = (id: string, title: string, figure: keyof Figures, pairs: readonly Pair[]): Table =>
    makeTable(
      { id, title, unit: 'bytes', subjects: subjectsOf(pairs), pairs },
      run.files.map((file, index) => ({
        input: file.name,
        bytes: bytesOf([file]),
        rounds: Object.fromEntries(subjects.map((subject, column) => [subject, [byFile[index][column][figure]]])),
      })),
    );
  const retained = table('retained-heap', 'Heap retained by the tree', 'retained', heapPairs);
  return {
    tables: [retained, table('peak-memory', 'Peak memory of the process', 'peak', nativePairs)],
    notes: [
      'Each figure comes from a new process, with the options of the speed section. Retained heap is what a full ' +
        'collection frees once the tree is dropped; the source text stays alive, and is not counted.',
      'Peak memory is the greatest resident size after the import and one parse, Node itself included. The ' +
        'compiler is kept off other threads, so that the readings repeat.',
    ],
  };
}
