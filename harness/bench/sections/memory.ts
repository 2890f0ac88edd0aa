import { statSync } from 'node:fs';
import type { RealFile } from '../../../corpora/real-files.ts';
import { mapInParallel, withProcess } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { mainParsers, type ParserName } from '../subjects.ts';
import { makeTable, ratioTarget } from '../tables.ts';

type Figures = Record<'peak' | 'retained' | 'json', number>;

/** Code that is flushed or compiled between two readings of the heap would pass for a part of the tree. */
export const HEAP_FLAGS: string[] = ['--expose-gc', '--no-flush-bytecode', '--no-concurrent-recompilation'];

function measureOne(name: ParserName, file: RealFile): Promise<Figures> {
  return withProcess('first-parse', name, HEAP_FLAGS, async (call) => ({
    ...(await call('measureFootprint', name, file)),
    json: await call('measureJson', name, file),
  }));
}

export async function measureMemory(run: Run): Promise<Findings> {
  const subjects = run.choose(mainParsers);
  const byFile: Figures[][] = [];
  for (const file of run.files) {
    run.show(file.name);
    byFile.push(await mapInParallel(subjects, (name) => measureOne(name, file)));
  }
  const table = (id: string, title: string, figure: keyof Figures): Table =>
    makeTable(
      { id, title, unit: 'bytes', subjects: mainParsers },
      run.files.map(({ name, path }, index) => ({
        input: name,
        bytes: statSync(path).size,
        rounds: Object.fromEntries(subjects.map((subject, column) => [subject, [byFile[index][column][figure]]])),
      })),
    );
  const retained = table('retained-heap', 'Heap retained by the tree', 'retained');
  return {
    tables: [
      retained,
      table('peak-memory', 'Peak memory of the process', 'peak'),
      table('json-size', 'The tree as JSON', 'json'),
    ],
    targets: ratioTarget("Retained heap: against acorn's", retained, 'acorn', 'at most', 0.65, 'inverseMean'),
    notes: [
      'Each figure comes from a new process, with the options of the speed section. Retained heap is what a full ' +
        'collection frees once the tree is dropped; the source text stays alive, and is not counted.',
      'Peak memory is the greatest resident size after the import and one parse, Node itself included. The ' +
        'compiler is kept off other threads, so that the readings repeat.',
    ],
  };
}
