import { mapInParallel } from '../../support/processes.ts';
import { type Pair, subjectsOf } from '../comparisons.ts';
import { type Batch, bytesOf, readBatch } from '../inputs.ts';
import { navigationTables } from '../navigation.ts';
import { NEW_PROCESS_NOTE, timeFirstPasses } from '../new-processes.ts';
import { withProcess } from '../processes.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { type Measurement, makeTable } from '../tables.ts';
import { readProjects, timeProjects, typescriptSets } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';
import { HEAP_FLAGS } from './memory.ts';

const typescriptPairs: readonly Pair[] = [['escarp-typescript-analysis', 'yuku-analyzer']];
/** These take many times as long, so they read only a part of each project. */
const slowPairs: readonly Pair[] = [
  ['escarp-typescript-analysis', 'babel-traverse'],
  ['escarp-typescript-analysis', 'scope-manager'],
];
const javaScriptPairs: readonly Pair[] = [
  ['escarp-analysis', 'yuku-analyzer'],
  ['escarp-analysis', 'eslint-scope'],
  ['escarp-analysis', 'babel-traverse'],
];

const SAMPLE_BYTES: number = 300_000;
const HEAP_FILES: readonly string[] = ['jquery.js', 'react-dom.development.js', 'three.module.js'];

async function heapTable(run: Run): Promise<Table> {
  const subjects = run.choose(subjectsOf(javaScriptPairs));
  const rows: Measurement[] = [];
  for (const file of run.files.filter(({ name }) => HEAP_FILES.includes(name))) {
    run.show(`the heap for ${file.name}`);
    const figures = await mapInParallel(subjects, (name) =>
      withProcess('first-parse', name, { flags: HEAP_FLAGS }, (call) => call('measureFootprint', name, file)),
    );
    const rounds = Object.fromEntries(subjects.map((subject, index) => [subject, [figures[index].retained]]));
    rows.push({ input: file.name, bytes: bytesOf([file]), rounds });
  }
  const title = 'Heap retained by the tree and its analysis';
  return makeTable({ id: 'analysis-heap', title, unit: 'bytes', pairs: javaScriptPairs }, rows);
}

export async function measureAnalysis(run: Run): Promise<Findings> {
  async function time(
    id: string,
    title: string,
    pairs: readonly Pair[],
    batches: Batch[],
    rounds: number,
  ): Promise<Table> {
    return speedTable(id, title, pairs, await timeProjects(run, batches, pairs, rounds));
  }

  const javaScript = run.projects.map((project) => readBatch(project.name, run.filesOf(project)));
  return {
    tables: [
      await time(
        'analysis-typescript',
        'Parse, analyse and read each use: TypeScript and JSX',
        typescriptPairs,
        readProjects(run),
        5,
      ),
      speedTable(
        'first-analysis',
        'Import and the analysis of a TypeScript project, in a new process',
        typescriptPairs,
        await timeFirstPasses(run, typescriptSets(run), typescriptPairs, 3),
      ),
      await time(
        'analysis-sampled',
        'Parse, analyse and read each use: a part of each TypeScript project',
        slowPairs,
        readProjects(run, SAMPLE_BYTES),
        3,
      ),
      await time('analysis-projects', 'Parse, analyse and read each use: JavaScript', javaScriptPairs, javaScript, 3),
      ...(await navigationTables(run)),
      await heapTable(run),
    ],
    notes: [
      'A pass parses each file of a project, resolves its names, and reads the start, the end and the binding of ' +
        "every use, by the method of the section on speed. eslint-scope gets acorn's tree, and scope-manager " +
        "typescript-estree's. Babel's traverse binds no types, and passes over what is only assigned to. " +
        'yuku-analyzer decodes only the nodes that are read, so its heap holds the rest as one buffer.',
      NEW_PROCESS_NOTE,
      "The keystrokes are typed into about 400 KB of react-admin's components, joined into one module. Each is " +
        "followed by a question about a random use, and a round's figure is the mean. TypeScript 6.0's language " +
        'service has `noLib` and `noResolve`, skips JSDoc, and is told what changed. The other peers parse again.',
    ],
  };
}
