/** On Node 24, where most tools meet a parser: in a process that starts, reads its files once, and ends. */

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sourceFilesOf } from '../../../corpora/typescript-projects.ts';
import { type Pair, subjectsOf } from '../comparisons.ts';
import { bytesOf, type FileToParse } from '../inputs.ts';
import { requireNode24 } from '../node24.ts';
import { projectUrl } from '../packages.ts';
import type { Findings } from '../results.ts';
import { timeNewProcesses } from '../rounds.ts';
import type { Run } from '../run.ts';
import { type Measurement, makeTable } from '../tables.ts';
import { readProjects, timeProjects } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';

const ONE_LINE: string = 'export const area = (radius) => Math.PI * radius ** 2;\n';

const linePairs: Pair[] = (['acorn', 'meriyah'] as const).map((peer) => ['escarp-acorn', peer]);
const projectPairs: Pair[] = [...linePairs, ['escarp-acorn', 'oxc-parser'], ['escarp-acorn', 'oxc-json']];
const typedPairs: Pair[] = (['oxc-typescript', 'oxc-json', 'yuku-parser'] as const).map((peer) => [
  'escarp-estree-typescript',
  peer,
]);

function oneLine(): FileToParse {
  const path = fileURLToPath(new URL('.cache/bench/one-line.js', projectUrl));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, ONE_LINE);
  return { path, goal: 'module' };
}

export async function measureFirstUse(run: Run): Promise<Findings> {
  const { execPath, runtime } = requireNode24();
  async function timeEach(inputs: [string, FileToParse[]][], pairs: Pair[], count: number): Promise<Measurement[]> {
    const measurements: Measurement[] = [];
    for (const [input, files] of inputs) {
      run.show(input);
      const rounds = await timeNewProcesses(run.choose(subjectsOf(pairs)), files, run.rounds(count), execPath);
      measurements.push({ input, bytes: bytesOf(files), rounds });
    }
    return measurements;
  }
  const typedProjects = run.typescriptProjects.map((project): [string, FileToParse[]] => {
    const files = sourceFilesOf(project).map((file) => ({ ...file, goal: 'module' as const }));
    return [project.name, files.slice(0, run.count(files.length))];
  });

  const line = await timeEach([['one line', [oneLine()]]], linePairs, 21);
  const projects = await timeEach(
    run.projects.map((project) => [project.name, run.filesOf(project)]),
    projectPairs,
    5,
  );
  const typed = await timeEach(typedProjects, typedPairs, 3);
  const warm = await timeProjects(run, readProjects(run), typedPairs, 5, execPath);
  return {
    tables: [
      makeTable({ id: 'first-parse', title: 'Import and a first parse', unit: 'ms', pairs: linePairs }, line),
      speedTable('first-project', 'Import and one pass over a project', projectPairs, projects),
      speedTable('first-typescript', 'The same for the ESTree of TypeScript', typedPairs, typed),
      speedTable('typescript-node24', 'The ESTree of TypeScript, warm', typedPairs, warm),
    ],
    notes: [
      "But for the last table, each round is a new process, timed from before the parser's import until it has parsed the " +
        "last file. Node's own start and reading the files are left out.",
      'oxc-parser runs once with `rawTransfer`, which reads its tree from shared memory, and once as it does by default, ' +
        'through JSON. Both, and yuku-parser, have all early errors on, and make no nodes for parentheses.',
    ],
    runtime,
  };
}
