/** The projects in TypeScript and JSX, as what one timed pass parses. */
import { type SourceFile, sourceFilesOf } from '../../corpora/typescript-projects.ts';
import { type Pair, subjectsOf } from './comparisons.ts';
import { type Batch, bytesOf, readSource } from './inputs.ts';
import { timeParsers } from './rounds.ts';
import type { Run } from './run.ts';
import type { Measurement } from './tables.ts';

/** Every file, or every second, third, … so that about `mostBytes` remain. */
function thinned<File extends Pick<SourceFile, 'path'>>(files: File[], mostBytes: number): File[] {
  const step = Math.max(1, Math.ceil(bytesOf(files) / mostBytes));
  return files.filter((_, index) => index % step === 0);
}

/** The smallest comes first, as the first also serves for the long warm-up. */
export function readProjects(run: Run, mostBytes: number = Number.POSITIVE_INFINITY): Batch[] {
  const batches = run.typescriptProjects.map((project) => {
    const all = thinned(sourceFilesOf(project), mostBytes);
    const files = all.slice(0, run.count(all.length));
    return { name: project.name, bytes: bytesOf(files), texts: files.map(readSource) };
  });
  return batches.sort((a, b) => a.bytes - b.bytes);
}

export async function timeProjects(
  run: Run,
  batches: readonly Batch[],
  pairs: readonly Pair[],
  rounds: number,
  execPath?: string,
): Promise<Measurement[]> {
  const turn = { milliseconds: 100, iterations: 1 };
  const times = await timeParsers(run, run.choose(subjectsOf(pairs)), batches, { rounds, turn, execPath });
  return batches.map(({ name, bytes }, index) => ({ input: name, bytes, rounds: times[index] }));
}
