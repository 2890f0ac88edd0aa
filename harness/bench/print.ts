/** The results as plain text. Unlike the report, it has each input, under the column names that `--parsers` takes. */

import type { Cell } from '../report/document.ts';
import { amount, measured } from '../report/numbers.ts';
import { recoveryTables } from '../report/recovery-blocks.ts';
import { targetWords } from '../report/targets.ts';
import type { Findings, Section, Spread, Table, Target } from './results.ts';

function textOf(cell: Cell): string {
  return typeof cell === 'string' ? cell : cell.text;
}

function times({ median, low, high }: Spread): string {
  return `${measured(median)}×${low === high ? '' : ` (${measured(low)}-${measured(high)})`}`;
}

const LINE_WIDTH: number = 120;
const GAP: string = '   ';

/** The first column to the left, and the others to the right. Columns that do not fit go on below. */
function columns(rows: string[][], lineWidth: number = LINE_WIDTH): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const labels = rows.map((row) => `  ${row[0].padEnd(widths[0])}`);
  const blocks: string[][] = [[...labels]];
  for (let column = 1; column < widths.length; column++) {
    if (column > 1 && blocks[blocks.length - 1][0].length + GAP.length + widths[column] > lineWidth)
      blocks.push([...labels]);
    const lines = blocks[blocks.length - 1];
    for (const [index, row] of rows.entries()) lines[index] += GAP + row[column].padStart(widths[column]);
  }
  return blocks.map((lines) => lines.map((line) => line.trimEnd()).join('\n')).join('\n\n');
}

function formatTable({ title, unit, throughput, subjects, rows, ratios }: Table): string {
  const cell = (value: number, size: number): string =>
    amount(value, unit) + (throughput ? `, ${measured(size / 1000 / value)} MB/s` : '');
  const values = columns([
    ['', ...subjects],
    ...rows.map((row) => [row.input, ...subjects.map((subject) => cell(row.values[subject].median, row.bytes))]),
  ]);
  if (ratios.length === 0) return `${title}\n${values}`;
  const compared = columns([
    ['', ...ratios.map(({ subject, peer }) => `${peer} / ${subject}`)],
    ...rows.map(({ input }) => [input, ...ratios.map(({ byInput }) => times(byInput[input]))]),
    ...(rows.length > 1 ? [['geometric mean', ...ratios.map(({ mean }) => times(mean))]] : []),
  ]);
  return `${title}\n${values}\n\n${compared}`;
}

export function formatTargets(targets: readonly Target[]): string {
  const rows = targets.map((target) => [...targetWords(target), target.met ? 'met' : 'MISSED']);
  return columns(rows, Number.POSITIVE_INFINITY);
}

export function formatFindings(findings: Findings & Pick<Section, 'targets'>): string {
  const { tables, unpublished = [], targets } = findings;
  const parts = [...tables, ...unpublished].map(formatTable);
  for (const { title, columns: heading, rows } of recoveryTables(findings)) {
    parts.push(`${title}\n${columns([heading, ...rows.map((row) => row.map(textOf))], Number.POSITIVE_INFINITY)}`);
  }
  if (targets.length > 0) parts.push(`Targets\n${formatTargets(targets)}`);
  return parts.join('\n\n') || 'None of the chosen files and parsers belongs here.';
}
