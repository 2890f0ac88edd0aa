/** Finds the benchmark's ratios, and says them in words. */
import { nameOf } from '../bench/names.ts';
import type { BenchResults, Ratio, Table } from '../bench/results.ts';
import { geometricMean } from '../bench/statistics.ts';
import { type Figure, isEscarp } from './document.ts';
import { sectionsOf } from './figures.ts';
import { inProse, times } from './numbers.ts';

export function findTable(bench: BenchResults, id: string): Table | undefined {
  return sectionsOf(bench)
    .flatMap(([, { tables }]) => tables)
    .find((table) => table.id === id);
}

/** Not Escarp beside itself in another mode. */
export function isContest({ subject, peer }: Ratio): boolean {
  return isEscarp(subject) && !isEscarp(peer);
}

/** 0.8× is easily read as a gain, so a loss is turned over and called one: 1.25× slower. */
export function standing(ratio: number, unit: Table['unit']): string {
  const [better, worse] = unit === 'ms' ? ['faster', 'slower'] : ['smaller', 'larger'];
  return ratio < 1 ? `${times(1 / ratio)} ${worse}` : `${times(ratio)} ${better}`;
}

export function standingCell(ratio: number, unit: Table['unit'], marksLoss = true): Figure {
  return { text: standing(ratio, unit), tone: marksLoss && ratio < 1 ? 'bad' : undefined };
}

/** "escarp/estree is 2.00× faster than acorn and 1.25× slower than oxc-parser", and so on for each subject. */
export function standingsText(ratios: Ratio[], unit: Table['unit']): string {
  const subjects = [...new Set(ratios.map(({ subject }) => subject))];
  const clauses = subjects.map((subject) => {
    const own = ratios.filter((ratio) => ratio.subject === subject);
    const parts = own.map(({ mean, peer }) => `${standing(mean.median, unit)} than ${nameOf(peer)}`);
    return `${nameOf(subject)} is ${inProse(parts)}`;
  });
  return clauses.join('; ');
}

/** The geometric mean of a figure over the inputs; none if the subject could not run on one of them. */
export function meanOf({ rows }: Table, subject: string, figure: 'cost' | 'MB/s'): number | undefined {
  if (rows.length === 0 || !rows.every(({ values }) => values[subject]?.median > 0)) return undefined;
  const costs = rows.map(({ values }) => values[subject].median);
  return geometricMean(figure === 'cost' ? costs : costs.map((ms, index) => rows[index].bytes / ms / 1000));
}

/** Rows that are no texts, such as a bundle's size minified and gzipped, are measures of their own. */
export function hasMean({ rows }: Table): boolean {
  return rows.every(({ bytes }) => bytes > 0);
}

/** The table's contests: over all inputs, or row by row where a mean would say nothing. */
export function contestsIn(table: Table): Pick<Table, 'title' | 'unit' | 'ratios'>[] {
  const { title, unit, rows } = table;
  const ratios = table.ratios.filter(isContest);
  if (hasMean(table)) return [{ title, unit, ratios }];
  return rows.map(({ input }) => ({
    title: `${title}, ${input}`,
    unit,
    ratios: ratios.map((ratio) => ({ ...ratio, mean: ratio.byInput[input], byInput: {} })),
  }));
}
