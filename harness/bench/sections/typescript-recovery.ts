import type { Lang } from '../../../corpora/langs.ts';
import { mapInParallel } from '../../support/processes.ts';
import { DELETIONS_FOR_A_FILE, measureClosers } from '../closer-sets.ts';
import { measureCuts } from '../cut-sets.ts';
import type { Input } from '../inputs.ts';
import type { Findings, SlipSet } from '../results.ts';
import { HELD_OUT } from '../results.ts';
import type { Run } from '../run.ts';
import { typedSlipParsers } from '../slip-parsers.ts';
import { generateTypeScriptSlips, halvesOf } from '../typescript-slips.ts';
import { SEED, score } from './recovery.ts';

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
  const tuned = halves.flatMap(([half]) => half);
  const heldOut = halves.flatMap(([, half]) => half);
  const slipSets = [
    ...(await measureSet(run, 'TypeScript and JSX', tuned)),
    ...(await measureSet(run, 'held-out TypeScript and JSX', heldOut)),
  ];
  const cutSets = await measureCuts(run, 'escarp-typescript', { TSX: tuned, 'held-out TSX': heldOut });
  const closerSets = [...(await measureClosers(run, '', tuned)), ...(await measureClosers(run, HELD_OUT, heldOut))];
  return {
    tables: [],
    slipSets,
    cutSets,
    closerSets,
    notes: [
      'The method is that for JavaScript. Angle brackets and colons are inserted too, and a slip or a cut is kept ' +
        "if TypeScript 6.0's parser refuses the result.",
      `Up to 80 files of each project, with at least four function bodies, get ${SLIPS_FOR_A_FILE} slips each. Every ` +
        'second file is held out: recovery was not tuned on those.',
      'The cuts in TSX are made in the same files, so in `.ts` and `.jsx` files as well as `.tsx`.',
      `In each of those files that has JSX, up to ${DELETIONS_FOR_A_FILE} closing braces and as many closing tags are deleted, ` +
        'one at a time. A parser is at the cause if it gives one diagnostic, on the line of the opener or of the lost ' +
        'closer, whose message has the brace or the name of the tag.',
    ],
  };
}
