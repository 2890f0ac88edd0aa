/** The results as plain text. */
import type { Findings, SlipSet, Spread, Table, Target } from './results.ts';

function number(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

function bytes(value: number): string {
  return value >= 2 ** 20 ? `${number(value / 2 ** 20)} MiB` : `${number(value / 1024)} KiB`;
}

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

function times({ median, low, high }: Spread): string {
  return `${number(median)}×${low === high ? '' : ` (${number(low)}-${number(high)})`}`;
}

/** The first column to the left, and the others to the right. */
function columns(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join('   ')}`.trimEnd()).join('\n');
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
  );
}

export function formatFindings({ tables, slipSets = [], targets }: Findings): string {
  const parts = [...tables.map(formatTable), ...slipSets.map(formatSlips)];
  if (targets.length > 0) parts.push(`Targets\n${formatTargets(targets)}`);
  return parts.join('\n\n') || 'None of the chosen files and parsers belongs here.';
}
