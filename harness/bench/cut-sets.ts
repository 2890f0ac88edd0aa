/** Cuts statements off in a set of files, and scores each parser on them. */
import { mapInParallel } from '../support/processes.ts';
import { type Cut, type CutVerdict, scoreCuts } from './cuts.ts';
import type { Input } from './inputs.ts';
import { withProcess } from './processes.ts';
import type { CutScore, CutSet } from './results.ts';
import type { Run } from './run.ts';

const SEED: number = 1;
const CUTS_IN_A_SET: number = 1_000;
/** Every cut costs each parser a whole parse, so a file gets no more than make up this many characters. */
const CHARACTERS_FOR_A_FILE: number = 32_000_000;

/** For one file of this length, in a set of that many. */
export function countCuts(length: number, files: number): number {
  return Math.max(1, Math.min(Math.ceil(CUTS_IN_A_SET / files), Math.floor(CHARACTERS_FOR_A_FILE / length)));
}

function generate(run: Run, files: Input[]): Promise<Cut[][]> {
  return withProcess('cuts', 'the generator of cuts', {}, async (call) => {
    const cuts: Cut[][] = [];
    for (const file of files) {
      run.show(`cutting ${file.name}`);
      cuts.push(await call('generateCuts', file, run.count(countCuts(file.text.length, files.length)), SEED));
    }
    return cuts;
  });
}

function score(run: Run, subject: string, files: Input[], cuts: Cut[][]): Promise<CutScore> {
  return withProcess('cuts', subject, {}, async (call) => {
    const verdicts: CutVerdict[] = [];
    for (const [index, file] of files.entries()) {
      run.show(`${subject} on cuts of ${file.name}`);
      verdicts.push(...(await call('judge', subject, file, cuts[index])));
    }
    return scoreCuts(subject, verdicts);
  });
}

/** A set for each name that has files. `own` is the subject that is set beside TypeScript. */
export async function measureCuts(run: Run, own: string, filesByName: Record<string, Input[]>): Promise<CutSet[]> {
  const subjects = run.choose([own, 'typescript-6']);
  const sets = Object.entries(filesByName).filter(([, files]) => files.length > 0 && subjects.length > 0);
  return mapInParallel(sets, async ([name, files]) => {
    const cuts = await generate(run, files);
    const scores = await mapInParallel(subjects, (subject) => score(run, subject, files, cuts));
    return { name, files: [...new Set(files.map((file) => file.name))], scores };
  });
}
