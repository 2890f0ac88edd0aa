/** From each round's figures to a table with ratios, and from ratios to targets. */
import { nameOf } from './names.ts';
import type { Ratio, Spread, Table, Target } from './results.ts';
import { geometricMean, median, spreadOf } from './statistics.ts';

/** By subject, then by round. */
export type Rounds = Record<string, number[]>;

export interface Measurement {
  input: string;
  bytes: number;
  rounds: Rounds;
}

export interface Heading extends Pick<Table, 'id' | 'title' | 'unit'> {
  throughput?: boolean;
  /** The columns; by default all that were measured. */
  subjects?: readonly string[];
  /** What to give ratios for; by default the first subject against each other. */
  pairs?: readonly (readonly [subject: string, peer: string])[];
}

/** An input with fewer rounds than the others goes through its own again. */
function meanOverInputs(inputs: number[][]): Spread {
  const length = Math.max(...inputs.map((rounds) => rounds.length));
  const byRound = Array.from({ length }, (_, round) => geometricMean(inputs.map((all) => all[round % all.length])));
  const middle = geometricMean(inputs.map(median));
  return { median: middle, low: Math.min(middle, ...byRound), high: Math.max(middle, ...byRound) };
}

function ratioOf(measurements: readonly Measurement[], subject: string, peer: string): Ratio {
  const ratios = measurements.map(({ rounds }) => rounds[subject].map((cost, round) => rounds[peer][round] / cost));
  const byInput = Object.fromEntries(measurements.map(({ input }, index) => [input, spreadOf(ratios[index])]));
  return { subject, peer, byInput, mean: meanOverInputs(ratios) };
}

/** Leaves out the subjects that were not measured, and their ratios. */
export function makeTable(heading: Heading, measurements: readonly Measurement[]): Table {
  const measured = Object.keys(measurements[0]?.rounds ?? {});
  const { id, title, unit, throughput = false, subjects: wanted = measured } = heading;
  const { pairs = wanted.slice(1).map((peer) => [wanted[0], peer] as const) } = heading;
  const subjects = wanted.filter((subject) => measured.includes(subject));
  const rows = measurements.map(({ input, bytes, rounds }) => ({
    input,
    bytes,
    values: Object.fromEntries(subjects.map((subject) => [subject, spreadOf(rounds[subject])])),
  }));
  const ratios = pairs
    .filter((pair) => pair.every((subject) => subjects.includes(subject)))
    .map(([subject, peer]) => ratioOf(measurements, subject, peer));
  return { id, title, unit, throughput, subjects, rows, ratios };
}

export function makeTarget(
  label: string,
  figure: number,
  relation: Target['relation'],
  bound: number,
  unit: Target['unit'] = 'times',
): Target {
  const met = {
    'at least': figure >= bound,
    'more than': figure > bound,
    'at most': figure <= bound,
    'less than': figure < bound,
  }[relation];
  return { label, figure, unit, relation, bound, met };
}

export function findRatio(table: Table | undefined, [subject, peer]: readonly [string, string]): Ratio | undefined {
  return table?.ratios.find((ratio) => ratio.subject === subject && ratio.peer === peer);
}

/** Ways to read one figure from a ratio. */
export const readings = {
  mean: ({ mean }) => mean.median,
  /** The subject's cost as a multiple of the peer's. */
  inverseMean: ({ mean }) => 1 / mean.median,
  least: ({ byInput }) => Math.min(...Object.values(byInput).map((spread) => spread.median)),
  greatest: ({ byInput }) => Math.max(...Object.values(byInput).map((spread) => spread.median)),
} satisfies Record<string, (ratio: Ratio) => number>;

/** A target on one ratio of the table, or none if that was not measured. */
export function pairTarget(
  label: string,
  table: Table,
  pair: readonly [subject: string, peer: string],
  relation: Target['relation'],
  bound: number,
  reading: keyof typeof readings = 'mean',
): Target[] {
  const ratio = findRatio(table, pair);
  return ratio ? [makeTarget(label, readings[reading](ratio), relation, bound)] : [];
}

/** A target on the table's first ratio of Escarp against `peer`, or none if that was not measured. */
export function ratioTarget(
  label: string,
  table: Table,
  peer: string,
  relation: Target['relation'],
  bound: number,
  reading: keyof typeof readings = 'mean',
): Target[] {
  const ratio = table.ratios.find((candidate) => candidate.peer === peer && candidate.subject.startsWith('escarp'));
  return ratio ? pairTarget(label, table, [ratio.subject, peer], relation, bound, reading) : [];
}

export function aheadOf(label: string, table: Table, peers: readonly string[]): Target[] {
  return peers.flatMap((peer) => ratioTarget(`${label}: speed against ${nameOf(peer)}`, table, peer, 'more than', 1));
}
