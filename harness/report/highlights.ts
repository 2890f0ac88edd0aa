/** The benchmark's tables that the headlines and charts are made of. */
import type { Corpus } from '../bench/comparisons.ts';
import type { BenchResults, Ratio, SlipSet, Table } from '../bench/results.ts';
import { isEscarp } from './document.ts';
import { sectionsOf } from './figures.ts';

export type SpeedTables = Record<Corpus, Table | undefined>;

export interface Highlights {
  speed: SpeedTables;
  speedOnNode24: SpeedTables;
  languageTrees: Table[];
  eslintRun?: Table;
  heap?: Table;
  updates?: Table;
  slips?: SlipSet;
}

/** Only a draft lacks any of them. */
export function highlightsOf(bench: BenchResults): Highlights {
  const tables = sectionsOf(bench).flatMap(([, section]) => section.tables);
  const withId = (id: string): Table | undefined => tables.find((table) => table.id === id);
  return {
    speed: { projects: withId('projects'), bundles: withId('bundles') },
    speedOnNode24: { projects: withId('projects-node24'), bundles: withId('bundles-node24') },
    languageTrees: bench.sections['typescript-trees']?.tables ?? [],
    eslintRun: withId('eslint-run'),
    heap: withId('retained-heap'),
    updates: withId('update-name-median'),
    slips: bench.sections.recovery?.slipSets?.find(({ name }) => name === 'held-out'),
  };
}

/** Not Escarp in another mode or at another size, nor the floor, which parses nothing. */
export function isContest({ subject, peer }: Ratio): boolean {
  return isEscarp(subject) && !isEscarp(peer);
}

/** Escarp's ratios to other parsers, the least favourable first. */
export function contestsIn(table: Table | undefined): Ratio[] {
  return (table?.ratios ?? []).filter(isContest).sort((a, b) => a.mean.median - b.mean.median);
}
