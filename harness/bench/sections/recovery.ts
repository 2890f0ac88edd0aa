import { heldOutFiles } from '../../../corpora/held-out-files.ts';
import type { RealFile } from '../../../corpora/real-files.ts';
import { mapInParallel } from '../../support/processes.ts';
import { measureCuts } from '../cut-sets.ts';
import { MOST_TOKENS_LEFT } from '../cuts.ts';
import { type Input, readInput } from '../inputs.ts';
import { withProcess } from '../processes.ts';
import type { Findings, SlipScore, SlipSet } from '../results.ts';
import type { Run } from '../run.ts';
import { slipParsers } from '../slip-parsers.ts';
import { type Slip, type SlipVerdict, slipKinds, tallySlips } from '../slips.ts';

interface SlippedFile extends Input {
  slips: Slip[];
}

export const SEED: number = 1;

/** Every slip costs each parser a whole parse, so a file gets as many as make up this many characters. */
const CHARACTERS_FOR_A_FILE: number = 20_000_000;
const FEWEST_SLIPS: number = 3;
const MOST_SLIPS: number = 60;

async function addSlips(run: Run, file: RealFile): Promise<SlippedFile> {
  const input = readInput(file);
  const usual = Math.min(MOST_SLIPS, Math.max(FEWEST_SLIPS, Math.round(CHARACTERS_FOR_A_FILE / input.text.length)));
  const slips = await withProcess('slips', 'acorn', {}, (call) =>
    call('generateSlips', input.text, input.goal, run.count(usual), SEED),
  );
  return { ...input, slips };
}

/** Files of one name are tallied together. */
export function score(run: Run, subject: string, files: SlippedFile[]): Promise<SlipScore> {
  return withProcess('slips', subject, {}, async (call) => {
    const byFile: SlipVerdict[][] = [];
    for (const file of files) {
      run.show(`${subject} on ${file.name}`);
      byFile.push(await call('judge', subject, file, file.slips));
    }
    const kinds = files.flatMap(({ slips }) => slips.map(({ kind }) => kind));
    const names = files.flatMap(({ name, slips }) => slips.map(() => name));
    const all = byFile.flat();
    return {
      subject,
      total: tallySlips(all),
      byKind: Object.fromEntries(
        slipKinds.map((kind) => [kind, tallySlips(all.filter((_, index) => kinds[index] === kind))]),
      ),
      byFile: Object.fromEntries(
        [...new Set(names)].map((name) => [name, tallySlips(all.filter((_, index) => names[index] === name))]),
      ),
    };
  });
}

async function measureSet(run: Run, name: SlipSet['name'], files: readonly RealFile[]): Promise<SlipSet[]> {
  const subjects = run.choose(Object.keys(slipParsers));
  if (files.length === 0 || subjects.length === 0) return [];
  const slipped = await mapInParallel(files, (file) => addSlips(run, file));
  const scores = await mapInParallel(subjects, (subject) => score(run, subject, slipped));
  return [{ name, files: files.map((file) => file.name), scores }];
}

export async function measureRecovery(run: Run): Promise<Findings> {
  const tuned = run.files.filter(({ minified }) => !minified);
  const heldOut = run.settings.files ? [] : heldOutFiles;
  const slipSets = [...(await measureSet(run, 'corpus', tuned)), ...(await measureSet(run, 'held-out', heldOut))];
  const cutSets = await measureCuts(run, 'escarp', {
    JavaScript: tuned.map(readInput),
    'held-out JavaScript': heldOut.map(readInput),
  });
  return {
    tables: [],
    slipSets,
    cutSets,
    notes: [
      'A slip deletes a token, inserts a bracket, quote, backtick, dot, comma or equals sign before one, or cuts a line ' +
        'short at one. The three kinds are tried equally often, and a slip is kept if acorn refuses the result. Larger ' +
        'files get fewer slips, and all parsers get the same ones.',
      "A slip is contained if every function body wholly outside the slip's lines keeps its end offset and its depth " +
        'among functions. Each parser is held to its own reading of the intact file, even where that is wrong.',
      'Lezer has no messages, so its error nodes are counted. Babel runs with `errorRecovery`; where it throws, the ' +
        'slip is not contained and has no diagnostic.',
      `A cut ends a random statement after one of its first ${MOST_TOKENS_LEFT} tokens and adds no closer, and counts if ` +
        'acorn refuses the result. Every statement before, around and after it has to keep its start, its end and its ' +
        'depth. The peer for cuts is TypeScript 6.0.',
      'Recovery was not tuned on the held-out files.',
    ],
  };
}
