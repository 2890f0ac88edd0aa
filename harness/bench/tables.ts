import type { Ratio, Spread, Table } from './results.ts';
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

export function findRatio(table: Table | undefined, [subject, peer]: readonly [string, string]): Ratio | undefined {
  return table?.ratios.find((ratio) => ratio.subject === subject && ratio.peer === peer);
}
