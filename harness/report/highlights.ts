/** The benchmark's tables that the headlines and charts are made of. */
import type { BenchResults, Ratio, SlipSet, Table } from '../bench/results.ts';
import { isEscarp } from './document.ts';
import { sectionsOf } from './figures.ts';

export interface Highlights {
  speed?: Table;
  heap?: Table;
  updates?: Table;
  slips?: SlipSet;
}

/** Only a draft lacks any of them. */
export function highlightsOf(bench: BenchResults): Highlights {
  const tables = sectionsOf(bench).flatMap(([, section]) => section.tables);
  const withId = (id: string): Table | undefined => tables.find((table) => table.id === id);
  return {
    speed: withId('native'),
    heap: withId('retained-heap'),
    updates: withId('update-name-median'),
    slips: bench.sections.recovery?.slipSets?.find(({ name }) => name === 'held-out'),
  };
}

/** Not Escarp in another mode, and not the floor, which parses nothing. */
export function isRival(subject: string): boolean {
  return !isEscarp(subject) && !subject.includes('floor');
}

/** The ratios of the table's first subject to other parsers, the least favourable first. */
export function rivalries({ subjects, ratios }: Table): Ratio[] {
  return ratios
    .filter(({ subject, peer }) => subject === subjects.find(isEscarp) && isRival(peer))
    .sort((a, b) => a.mean.median - b.mean.median);
}
