import type { CheckResult } from './case.ts';
import { standingsOf, type VerdictRow } from './languages/standings.ts';
import type { Tally } from './verdict.ts';
import type { VerdictSummary } from './verdict-check.ts';

const LONGEST_LINE: number = 300;

/** Failures quote their input, whose control characters must not act on the terminal. */
function printable(text: string): string {
  const short = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
  return short.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

function aligned(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}

export function formatVerdictTable(summary: VerdictSummary): string {
  const tallies: [string, Tally][] = [
    ...Object.entries(summary.test262ByDirectory).map(([name, tally]): [string, Tally] => [`  ${name}`, tally]),
    ['test262', summary.test262],
    ['test262, name without a dot', summary.test262Uncounted],
    ['fixtures', summary.fixtures],
    ['real files', summary.real],
  ];
  const rows = [['', 'cases', 'right', 'wrongly accepted', 'wrongly refused', 'crashed']];
  for (const [name, { total, right, wronglyAccepted, wronglyRefused, crashed }] of tallies) {
    const figures = [total, right, wronglyAccepted, wronglyRefused, crashed];
    if (total > 0) rows.push([name, ...figures.map((figure) => figure.toLocaleString('en'))]);
  }
  return aligned(rows);
}

export function formatLanguageTable(rows: VerdictRow[]): string {
  const lines = standingsOf(rows).map(({ corpus, standing, total, accepted, refused, wrong }) => [
    `${corpus}: ${standing}`,
    ...[total, accepted, refused, wrong].map((figure) => figure.toLocaleString('en')),
  ]);
  return aligned([['', 'cases', 'rightly accepted', 'rightly refused', 'wrong'], ...lines]);
}

export function formatCheck(name: string, { failures, summary }: CheckResult, shownFailures: number): string {
  const figures = Object.entries(summary)
    .filter(([, value]) => typeof value === 'number')
    .map(([key, value]) => `${key} ${(value as number).toLocaleString('en')}`);
  const status = failures.length === 0 ? 'ok' : `${failures.length.toLocaleString('en')} FAILED`;
  const lines = [`${name}: ${status}${figures.length > 0 ? ` (${figures.join(', ')})` : ''}`];
  for (const failure of failures.slice(0, shownFailures)) lines.push(`  ${printable(failure)}`);
  if (failures.length > shownFailures) lines.push(`  … and ${failures.length - shownFailures} more (see --show)`);
  return lines.join('\n');
}

export function formatNotRun(suites: string[]): string {
  return suites.length > 0 ? `NOT run: ${suites.join(', ')}` : '';
}

/** Whoever reads only this line must not take a part for the whole. */
export function formatLastLine(cases: number, failures: number, quick: boolean, notRun: string[]): string {
  const total = `${cases} cases, ${failures} failures${quick ? ' in a quick run' : ''}`;
  return notRun.length > 0 ? `${total}; ${formatNotRun(notRun)}` : total;
}
