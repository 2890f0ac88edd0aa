/** Times the import of each subject and its one pass over some files. */
import { type Pair, subjectsOf } from './comparisons.ts';
import { bytesOf, type FileSet } from './inputs.ts';
import { timeNewProcesses } from './rounds.ts';
import type { Run } from './run.ts';
import type { Measurement } from './tables.ts';

export const NEW_PROCESS_NOTE: string =
  "In a new process, each round is timed from before the import until the last file is done. Node's own start and " +
  'reading the files are left out.';

export function javascriptSets(run: Run): FileSet[] {
  return run.projects.map((project) => ({ name: project.name, files: run.filesOf(project) }));
}

export async function timeFirstPasses(
  run: Run,
  sets: readonly FileSet[],
  pairs: readonly Pair[],
  count: number,
  execPath?: string,
): Promise<Measurement[]> {
  const measurements: Measurement[] = [];
  for (const { name, files } of sets) {
    run.show(name);
    const rounds = await timeNewProcesses(run.choose(subjectsOf(pairs)), files, run.rounds(count), execPath);
    measurements.push({ input: name, bytes: bytesOf(files), rounds });
  }
  return measurements;
}
