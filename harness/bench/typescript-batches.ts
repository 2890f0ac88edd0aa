/** The projects in TypeScript and JSX, as what one timed pass parses. */
import type { Lang } from '../../corpora/langs.ts';
import { type SourceFile, sourceFilesOf } from '../../corpora/typescript-projects.ts';
import { type Pair, subjectsOf } from './comparisons.ts';
import { type Batch, bytesOf, type FileSet, readText } from './inputs.ts';
import { timeParsers } from './rounds.ts';
import type { Run } from './run.ts';
import type { Measurement } from './tables.ts';

/** Every file, or every second, third, … so that about `mostBytes` remain. */
function thinned<File extends Pick<SourceFile, 'path'>>(files: File[], mostBytes: number): File[] {
  const step = Math.max(1, Math.ceil(bytesOf(files) / mostBytes));
  return files.filter((_, index) => index % step === 0);
}

function setOf(run: Run, name: string, files: SourceFile[]): FileSet {
  return {
    name,
    files: files.slice(0, run.count(files.length)).map(({ path, lang }) => ({ path, lang, goal: 'module' })),
  };
}

/** With `langs`, only the files in those, and the projects that have any. */
export function typescriptSets(run: Run, langs?: readonly Lang[]): FileSet[] {
  const isWanted = ({ lang }: SourceFile): boolean => langs?.includes(lang) ?? true;
  return run.typescriptProjects
    .map((project) => setOf(run, project.name, sourceFilesOf(project).filter(isWanted)))
    .filter(({ files }) => files.length > 0);
}

/** The smallest comes first, as the first also serves for the long warm-up. */
export function readSets(sets: readonly FileSet[]): Batch[] {
  const batches = sets.map(({ name, files }) => ({ name, bytes: bytesOf(files), texts: files.map(readText) }));
  return batches.sort((a, b) => a.bytes - b.bytes);
}

export function readProjects(run: Run, mostBytes: number = Number.POSITIVE_INFINITY): Batch[] {
  return readSets(
    run.typescriptProjects.map((project) => setOf(run, project.name, thinned(sourceFilesOf(project), mostBytes))),
  );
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
