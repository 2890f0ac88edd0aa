import type { Pair } from '../comparisons.ts';
import type { Findings, Table } from '../results.ts';
import type { Run } from '../run.ts';
import { readProjects, timeProjects } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';

const pairs: readonly Pair[] = [
  ['escarp-typescript', 'typescript-6'],
  ['escarp-typescript', 'babel-typescript'],
  ['escarp-typescript', 'oxc-typescript'],
];
/** It takes many times as long as the others, so it has a table and fewer rounds of its own. */
const slowPairs: readonly Pair[] = [['escarp-typescript', 'typescript-estree']];

export async function measureTypeScriptSpeed(run: Run): Promise<Findings> {
  const batches = readProjects(run);

  async function measure(id: string, title: string, chosen: readonly Pair[], rounds: number): Promise<Table> {
    return speedTable(id, title, chosen, await timeProjects(run, batches, chosen, rounds));
  }

  const projects = await measure('typescript-projects', 'Projects in TypeScript and JSX', pairs, 7);
  const slow = await measure('typescript-estree', 'The same, beside typescript-estree', slowPairs, 2);
  return {
    tables: [projects, slow],
    notes: [
      'The method is that of the section on speed. A pass parses the files of one project, each as a module and in the ' +
        'language that its name gives. Escarp makes its native tree, with offsets.',
      "TypeScript 6.0's `createSourceFile` skips JSDoc, sets no parents, and checks no early error. Babel attaches no " +
        'comments. oxc-parser has all early errors on and uses `rawTransfer`. typescript-estree gives ranges, and skips JSDoc.',
    ],
  };
}
