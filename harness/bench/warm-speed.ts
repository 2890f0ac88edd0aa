/** Times warm parsers on the projects and on the bundles. */
import { type Corpus, type Pair, subjectsOf } from './comparisons.ts';
import { type Batch, readBatch } from './inputs.ts';
import type { Effort } from './jobs/timing.ts';
import type { Table } from './results.ts';
import { timeParsers } from './rounds.ts';
import type { Run } from './run.ts';
import { BASELINE, type ParserName } from './subjects.ts';
import { type Measurement, makeTable } from './tables.ts';

const TURN: Effort = { milliseconds: 100, iterations: 1 };

/** There are fewer projects than bundles to even out the noise. */
const ROUNDS: Record<Corpus, number> = { projects: 11, bundles: 5 };

/** These take several times as long, so they take turns apart: the two sides of a ratio stay close in time. */
const slowGroups: readonly (readonly ParserName[])[] = [
  ['escarp-babel-comments', 'babel-comments', 'escarp-babel', 'babel'],
  ['escarp-eslint', 'espree'],
];

export const corpusTitles: Record<Corpus, string> = { projects: 'Projects', bundles: 'Bundles' };

function readCorpus(run: Run, corpus: Corpus): Batch[] {
  if (corpus === 'projects') return run.projects.map((project) => readBatch(project.name, run.filesOf(project)));
  return run.files.map((file) => readBatch(file.name, [file]));
}

/** Measures each subject of the pairs once, and the baseline if there is one. */
export async function timeWarm(
  run: Run,
  corpus: Corpus,
  pairs: readonly Pair[],
  execPath?: string,
): Promise<Measurement[]> {
  const chosen = run.choose(subjectsOf(pairs));
  if (run.settings.baseline !== undefined && chosen.includes('escarp')) chosen.push(BASELINE);
  const quickGroup = chosen.filter((name) => !slowGroups.flat().includes(name));
  const groups = [quickGroup, ...slowGroups.map((group) => group.filter((name) => chosen.includes(name)))];
  const batches = readCorpus(run, corpus);
  const measurements: Measurement[] = batches.map(({ name, bytes }) => ({ input: name, bytes, rounds: {} }));
  for (const group of groups) {
    const times = await timeParsers(run, group, batches, { rounds: ROUNDS[corpus], turn: TURN, execPath });
    for (const [index, measurement] of measurements.entries()) Object.assign(measurement.rounds, times[index]);
  }
  return measurements;
}

export function speedTable(id: string, title: string, pairs: readonly Pair[], times: Measurement[]): Table {
  return makeTable({ id, title, unit: 'ms', throughput: true, subjects: subjectsOf(pairs), pairs }, times);
}

/** None without `--baseline`. */
export function baselineTables(corpus: Corpus, times: Measurement[]): Table[] {
  const title = `${corpusTitles[corpus]}: the native parse beside the baseline's (above 1×, this build is faster)`;
  const table = speedTable(`baseline-${corpus}`, title, [['escarp', BASELINE]], times);
  return table.ratios.length > 0 ? [table] : [];
}
