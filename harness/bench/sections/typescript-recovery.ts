import type { Lang } from '../../../corpora/langs.ts';
import type { Input } from '../inputs.ts';
import { mapInParallel } from '../processes.ts';
import type { Findings, SlipSet } from '../results.ts';
import type { Run } from '../run.ts';
import { typedSlipParsers } from '../slip-parsers.ts';
import { generateTypeScriptSlips, halvesOf } from '../typescript-slips.ts';
import { SEED, score, targetsOf } from './recovery.ts';

const SLIPS_FOR_A_FILE: number = 15;

/** Each file has its project's name, so that the figures are by project. */
async function measureSet(run: Run, name: SlipSet['name'], files: Input[]): Promise<SlipSet[]> {
  const subjects = run.choose(Object.keys(typedSlipParsers));
  if (files.length === 0 || subjects.length === 0) return [];
  const count = run.count(SLIPS_FOR_A_FILE);
  const slipped = files.map((file) => ({
    ...file,
    slips: generateTypeScriptSlips(file.text, file.lang as Lang, count, SEED),
  }));
  const scores = await mapInParallel(subjects, (subject) => score(run, subject, slipped));
  return [{ name, files: [...new Set(files.map((file) => file.name))], scores }];
}

export async function measureTypeScriptRecovery(run: Run): Promise<Findings> {
  const halves = run.typescriptProjects.map((project) =>
    halvesOf(project).map((half) => half.map((file) => ({ ...file, name: project.name }))),
  );
  const slipSets = [
    ...(await measureSet(
      run,
      'TypeScript and JSX',
      halves.flatMap(([tuned]) => tuned),
    )),
    ...(await measureSet(
      run,
      'held-out TypeScript and JSX',
      halves.flatMap(([, heldOut]) => heldOut),
    )),
  ];
  return {
    tables: [],
    slipSets,
    targets: slipSets.flatMap((set) => targetsOf(set, 'escarp-typescript', 0.97, 0.85)),
    notes: [
      'The method is that of the section on typing slips. Angle brackets and colons are inserted too, and a slip is kept ' +
        "if TypeScript 6.0's parser refuses the result.",
      `Up to 80 files of each project, with at least four function bodies, get ${SLIPS_FOR_A_FILE} slips each. Every ` +
        'second file is held out: recovery was not tuned on those.',
    ],
  };
}
