/** Like with like: subjects that refuse different files are timed on those that all of them accept. */
import { counted, inProse, whole } from '../report/numbers.ts';
import { type FileSet, readText } from './inputs.ts';
import { nameOf } from './names.ts';
import { withParsers } from './rounds.ts';
import type { ParserName } from './subjects.ts';

/** By subject, the paths of the files that it refuses. */
export type Refusals = Record<string, string[]>;

/** In processes that are not timed afterwards, so that no error leaves a trace in a measured one. */
export function findRefusals(
  names: readonly ParserName[],
  sets: readonly FileSet[],
  execPath?: string,
): Promise<Refusals> {
  const files = sets.flatMap((set) => set.files);
  const texts = files.map(readText);
  return withParsers(names, { execPath }, async (calls) => {
    const refusals: Refusals = {};
    for (const name of names) {
      await calls[name]('open', texts);
      const verdicts = await calls[name]('accepts');
      refusals[name] = files.filter((_, index) => !verdicts[index]).map(({ path }) => path);
    }
    return refusals;
  });
}

/** The note says how many files are left out, and who refuses them. Throws if that is most, as a subject is broken then. */
export function commonFiles(sets: readonly FileSet[], refusals: Refusals): { sets: FileSet[]; note: string } {
  const refused = new Set(Object.values(refusals).flat());
  const total = sets.reduce((sum, { files }) => sum + files.length, 0);
  const counts = Object.entries(refusals).map(([name, paths]) => `${nameOf(name)} ${whole(paths.length)}`);
  const note = `${whole(refused.size)} of ${counted(total, 'file')} are left out, since not all accept them. Refusals: ${inProse(counts)}.`;
  if (refused.size > total / 2) throw new Error(note);
  const kept = sets.map(({ name, files }) => ({ name, files: files.filter(({ path }) => !refused.has(path)) }));
  return { sets: kept.filter(({ files }) => files.length > 0), note };
}
