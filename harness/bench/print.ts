/** The results as plain text. */
import type { Findings, SlipSet, Spread, Table, Target } from './results.ts';

function number(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function bytes(value: number): string {
  return value >= 2 ** 20 ? `${number(value / 2 ** 20)} MiB` : `${Math.round(value).toLocaleString('en')} bytes`;
}

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

function times({ median, low, high }: Spread): string {
  return `${number(median)}×${low === high ? '' : ` (${number(low)}-${number(high)})`}`;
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
  const cell = (value: number, size: number): string => {
    if (unit === 'bytes') return bytes(value);
    return `${number(value)} ms${throughput ? `, ${number(size / 1000 / value)} MB/s` : ''}`;
  };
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

function formatSlips({ name, files, scores }: SlipSet): string {
  const rows = scores.map(({ subject, total: { slips, contained, threw, oneDiagnostic, diagnostics } }) => [
    subject,
    percent(contained / slips),
    oneDiagnostic === null ? 'gives none' : percent(oneDiagnostic / slips),
    diagnostics === null ? '' : number(diagnostics / slips),
    percent(threw / slips),
  ]);
  const heading = ['', 'contained', 'one diagnostic', 'diagnostics for a slip', 'threw'];
  return `${scores[0].total.slips} slips in ${files.length} files (${name})\n${columns([heading, ...rows])}`;
}

export function formatTargets(targets: readonly Target[]): string {
  const formats = { times: (value: number) => `${number(value)}×`, share: percent, bytes };
  return columns(
    targets.map(({ label, figure, unit, relation, bound, met }) => [
      label,
      formats[unit](figure),
      `${relation} ${formats[unit](bound)}`,
      met ? 'met' : 'MISSED',
    ]),
    Number.POSITIVE_INFINITY,
  );
}

export function formatFindings({ tables, unpublished = [], slipSets = [], targets }: Findings): string {
  const parts = [...[...tables, ...unpublished].map(formatTable), ...slipSets.map(formatSlips)];
  if (targets.length > 0) parts.push(`Targets\n${formatTargets(targets)}`);
  return parts.join('\n\n') || 'None of the chosen files and parsers belongs here.';
}
