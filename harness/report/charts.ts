/** The charts of the page and the README. Every bar starts at zero, and the best comes first. */
import type { Table } from '../bench/results.ts';
import { meanOf } from './bench-blocks.ts';
import { type Chart, isEscarp } from './document.ts';
import type { Figures } from './figures.ts';
import { highlightsOf } from './highlights.ts';
import { amount, measured, percent, whole } from './numbers.ts';
import { standardTally, wrongIn } from './test262-blocks.ts';

const estreeParsers: readonly string[] = ['escarp-estree', 'meriyah', 'acorn', 'oxc-parser', 'yuku-parser'];

type Values = [label: string, value: number][];

function chart(
  title: string,
  what: string,
  best: 'higher' | 'lower',
  values: Values,
  write: (value: number) => string,
): Chart {
  const bars = values
    .map(([label, value]) => ({ label, value, text: write(value) }))
    .sort((a, b) => (best === 'lower' ? a.value - b.value : b.value - a.value));
  return { kind: 'chart', title, subtitle: `${what}; ${best} is better`, bars };
}

function means(table: Table | undefined, figure: 'cost' | 'MB/s'): Values {
  if (!table) return [];
  return table.subjects.flatMap((subject): Values => {
    const mean = meanOf(table, subject, figure);
    return mean === undefined ? [] : [[subject, mean]];
  });
}

/** The full names of these two are too long for a label. */
function eslintParsers(table: Table | undefined, figure: 'cost' | 'MB/s'): Values {
  return means(table, figure).map(([subject, mean]) => [isEscarp(subject) ? 'escarp' : subject, mean]);
}

export function chartsOf({ conformance, bench }: Figures): Chart[] {
  const { speed, updates, slips, languageTrees, eslintRun } = highlightsOf(bench);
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
      means(speed.projects, 'MB/s').filter(([subject]) => estreeParsers.includes(subject)),
      (rate) => `${measured(rate)} MB/s`,
    ),
    chart('Typing slips contained', 'In held-out files', 'higher', contained, percent),
    chart('Update after a keystroke', 'Geometric mean of the medians', 'lower', means(updates, 'cost'), (ms) =>
      amount(ms, 'ms'),
    ),
    chart(
      'Parsing TypeScript and JSX for ESLint',
      'With scopes, over real projects',
      'higher',
      eslintParsers(
        languageTrees.find(({ id }) => id === 'typescript-scopes'),
        'MB/s',
      ),
      (rate) => `${measured(rate)} MB/s`,
    ),
    chart(
      'A whole run of ESLint',
      'On a TSX project, rules included',
      'lower',
      eslintParsers(eslintRun, 'cost'),
      (ms) => amount(ms, 'ms'),
    ),
  ].filter(({ bars }) => bars.length > 0);
}
