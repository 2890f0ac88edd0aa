/** On Node 24, where most tools meet a parser: in a process that starts, reads its files once, and ends. */

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Pair } from '../comparisons.ts';
import type { FileToParse } from '../inputs.ts';
import { javascriptSets, timeFirstPasses } from '../new-processes.ts';
import { requireNode24 } from '../node24.ts';
import { projectUrl } from '../packages.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { makeTable } from '../tables.ts';
import { readProjects, timeProjects, typescriptSets } from '../typescript-batches.ts';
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
  const line = await timeFirstPasses(run, [{ name: 'one line', files: [oneLine()] }], linePairs, 21, execPath);
  const projects = await timeFirstPasses(run, javascriptSets(run), projectPairs, 5, execPath);
  const typed = await timeFirstPasses(run, typescriptSets(run), typedPairs, 3, execPath);
  const warm = await timeProjects(run, readProjects(run), typedPairs, 5, execPath);
  return {
    tables: [
      makeTable({ id: 'first-parse', title: 'Import and a first parse', unit: 'ms', pairs: linePairs }, line),
      speedTable('first-project', 'Import and one pass over a project', projectPairs, projects),
      speedTable('first-typescript', 'Import and the ESTree of a TypeScript project', typedPairs, typed),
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
