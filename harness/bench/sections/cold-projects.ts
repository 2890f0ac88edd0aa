import { comparedPairs, oxcTypeScriptPair, type Pair } from '../comparisons.ts';
import { javascriptSets, NEW_PROCESS_NOTE, timeFirstPasses } from '../new-processes.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { typescriptSets } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';

const ROUNDS: number = 3;
const pairs: readonly Pair[] = [...comparedPairs, ['escarp-estree', 'acorn'], ['escarp-estree', 'oxc-json']];
const typedPairs: readonly Pair[] = [oxcTypeScriptPair, ['escarp-estree-typescript', 'oxc-json']];

export async function measureColdProjects(run: Run): Promise<Findings> {
  const javascript = await timeFirstPasses(run, javascriptSets(run), pairs, ROUNDS);
  const typescript = await timeFirstPasses(run, typescriptSets(run), typedPairs, ROUNDS);
  return {
    tables: [
      speedTable('cold-projects', 'Import and one pass over a project', pairs, javascript),
      speedTable('cold-typescript', 'Import and the ESTree of a TypeScript project', typedPairs, typescript),
    ],
    notes: [
      NEW_PROCESS_NOTE,
      'oxc-parser runs with raw transfer, and also as it does by default, which can be quicker at first.',
    ],
  };
}
