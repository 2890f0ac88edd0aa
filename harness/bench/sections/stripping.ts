/** `stripTypes` beside the other ways to turn TypeScript into JavaScript without checking it. */
import type { Lang } from '../../../corpora/langs.ts';
import { commonFiles, findRefusals } from '../common-files.ts';
import { type Pair, strippingPairs, subjectsOf } from '../comparisons.ts';
import type { FileSet } from '../inputs.ts';
import { NEW_PROCESS_NOTE, timeFirstPasses } from '../new-processes.ts';
import { requireNode24 } from '../node24.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { readSets, timeProjects, typescriptSets } from '../typescript-batches.ts';
import { speedTable } from '../warm-speed.ts';

const WARM_ROUNDS: number = 7;
const NEW_ROUNDS: number = 3;

const builtInPairs: readonly Pair[] = [['escarp-strip', 'node-strip']];

/** `suffix` ends the ids of its tables. */
async function contest(
  run: Run,
  suffix: string,
  pairs: readonly Pair[],
  langs: readonly Lang[],
  execPath?: string,
): Promise<Findings> {
  const offered: FileSet[] = typescriptSets(run, langs);
  const { sets, note } = commonFiles(offered, await findRefusals(run.choose(subjectsOf(pairs)), offered, execPath));
  const warm = await timeProjects(run, readSets(sets), pairs, WARM_ROUNDS, execPath);
  const first = await timeFirstPasses(run, sets, pairs, NEW_ROUNDS, execPath);
  return {
    tables: [
      speedTable(`stripping${suffix}`, 'Stripping a project, warm', pairs, warm),
      speedTable(`first-stripping${suffix}`, 'Import and stripping a project, in a new process', pairs, first),
    ],
    notes: [`All read the same files. ${note}`, NEW_PROCESS_NOTE],
  };
}

export async function measureStripping(run: Run): Promise<Findings> {
  const { tables, notes } = await contest(run, '', strippingPairs, ['ts', 'tsx']);
  const method = [
    'A pass strips the `.ts` and `.tsx` files of one project, without its declaration files, by the method of the ' +
      'section on speed. Each keeps JSX and the imports of values, makes no source map, and has its result read.',
    'amaro runs in `strip-only` mode, and the next section has the copy inside Node 24. sucrase ' +
      'and oxc-transform also compile enums and the like, and oxc-transform prints the code anew.',
  ];
  return { tables, notes: [...method, ...notes] };
}

export async function measureBuiltInStripping(run: Run): Promise<Findings> {
  const { execPath, runtime } = requireNode24();
  const { tables, notes } = await contest(run, '-node24', builtInPairs, ['ts'], execPath);
  const method =
    "Node's `stripTypeScriptTypes` is the amaro that comes with it. It reads no JSX, so both get only `.ts` files.";
  return { tables, notes: [method, ...notes], runtime };
}
