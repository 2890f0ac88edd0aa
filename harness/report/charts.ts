/** The charts of the page and the README. Every bar starts at zero, and the best comes first. */
import { nameOf } from '../bench/names.ts';
import type { Table } from '../bench/results.ts';
import type { Chart } from './document.ts';
import type { Figures } from './figures.ts';
import { amount, measured, percent, whole } from './numbers.ts';
import { findTable, meanOf } from './ratios.ts';
import { standardTally, wrongIn } from './test262-blocks.ts';

const estreeParsers: readonly string[] = ['escarp-estree', 'meriyah', 'acorn', 'oxc-parser', 'yuku-parser'];

type Values = [subject: string, value: number][];

function chart(
  title: string,
  what: string,
  best: 'higher' | 'lower',
  values: Values,
  write: (value: number) => string,
): Chart {
  const bars = values
    .map(([subject, value]) => ({ label: nameOf(subject), value, text: write(value) }))
    .sort((a, b) => (best === 'lower' ? a.value - b.value : b.value - a.value));
  return { title, subtitle: `${what}; ${best} is better`, bars };
}

function means(table: Table | undefined, figure: 'cost' | 'MB/s'): Values {
  if (!table) return [];
  return table.subjects.flatMap((subject): Values => {
    const mean = meanOf(table, subject, figure);
    return mean === undefined ? [] : [[subject, mean]];
  });
}

export function chartsOf({ conformance, bench }: Figures): Chart[] {
  const slips = bench.sections.recovery?.slipSets?.find(({ name }) => name === 'held-out');
  const { parsers } = conformance.test262;
  const standard = whole(standardTally(parsers[0]).total);
  const wrong: Values = parsers.map((parser) => [parser.name, wrongIn(standardTally(parser))]);
  const contained: Values = (slips?.scores ?? []).map(({ subject, total }) => [subject, total.contained / total.slips]);
  return [
    chart('Wrong verdicts on test262', `Of ${standard} scenarios without proposals`, 'lower', wrong, whole),
    chart(
      'Speed of parsers that give ESTree',
      'Geometric mean over whole projects',
      'higher',
      means(findTable(bench, 'projects'), 'MB/s').filter(([subject]) => estreeParsers.includes(subject)),
      (rate) => `${measured(rate)} MB/s`,
    ),
    chart('Typing slips contained', 'In held-out files', 'higher', contained, percent),
    chart(
      'Update after a keystroke',
      'With the 100 lines around it read',
      'lower',
      means(findTable(bench, 'update-view'), 'cost'),
      (ms) => amount(ms, 'ms'),
    ),
  ].filter(({ bars }) => bars.length > 0);
}
