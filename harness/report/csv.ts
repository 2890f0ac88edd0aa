/** The two CSV files, each with one figure or tally to a row. */
import { stringify } from 'csv-stringify/sync';
import type { Section, Spread } from '../bench/results.ts';
import { type Figures, sectionsOf } from './figures.ts';
import { groupsOf } from './test262-blocks.ts';

type Field = string | number | null;

/** Text that a spreadsheet would run as a formula gets a `'` before it. */
export function toCsv(columns: string[], rows: Field[][]): string {
  return stringify(rows, { header: true, columns, escape_formulas: true });
}

export function conformanceCsv({ conformance }: Figures): string {
  const { parsers, commit } = conformance.test262;
  const rows = groupsOf(parsers).flatMap(({ kind, name, tallies }) =>
    tallies.map(({ total, right, wronglyAccepted, wronglyRefused, crashed }, index) => {
      const parser = parsers[index];
      return [kind, name, parser.name, parser.version, total, right, wronglyAccepted, wronglyRefused, crashed, commit];
    }),
  );
  const counts = ['scenarios', 'right', 'wrongly_accepted', 'wrongly_refused', 'crashed_or_hung'];
  return toCsv(['group', 'name', 'parser', 'version', ...counts, 'test262_commit'], rows);
}

function* benchRows({ tables, slipSets = [], cutSets = [], closerSets = [], targets }: Section): Iterable<Field[]> {
  const spread = ({ median, low, high }: Spread): Field[] => [median, low, high];
  for (const { id, unit, rows, ratios } of tables) {
    for (const { input, values } of rows) {
      for (const [subject, value] of Object.entries(values)) yield [id, input, subject, null, unit, ...spread(value)];
    }
    for (const { subject, peer, byInput, mean } of ratios) {
      for (const [input, ratio] of Object.entries({ ...byInput, 'geometric mean': mean })) {
        yield [id, input, subject, peer, 'ratio', ...spread(ratio)];
      }
    }
  }
  for (const { name, scores } of slipSets) {
    for (const { subject, total, byKind, byFile } of scores) {
      for (const [input, tally] of Object.entries({ all: total, ...byKind, ...byFile })) {
        for (const [unit, count] of Object.entries(tally)) yield [`slips-${name}`, input, subject, null, unit, count];
      }
    }
  }
  for (const [kind, sets] of Object.entries({ cuts: cutSets, closers: closerSets })) {
    for (const { name, scores } of sets) {
      for (const { subject, ...tally } of scores) {
        for (const [unit, count] of Object.entries(tally)) yield [`${kind}-${name}`, 'all', subject, null, unit, count];
      }
    }
  }
  for (const { label, unit, figure, relation, bound, met } of targets) {
    yield [met ? 'target-met' : 'target-missed', `${label}: ${relation} ${bound}`, 'escarp', null, unit, figure];
  }
}

export function benchCsv({ bench }: Figures): string {
  const rows = sectionsOf(bench).flatMap(([name, section]) => Array.from(benchRows(section), (row) => [name, ...row]));
  return toCsv(['section', 'table', 'input', 'subject', 'peer', 'unit', 'value', 'low', 'high'], rows);
}
