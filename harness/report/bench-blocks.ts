/** The benchmark report. */
import type {
  BenchResults,
  Environment,
  Table as Measurements,
  Section,
  SlipSet,
  SlipTally,
  Spread,
} from '../bench/results.ts';
import { versionsText } from './conformance-blocks.ts';
import { type Block, type Cell, heading, paragraph, table } from './document.ts';
import { sectionsOf } from './figures.ts';
import { geometricMean, measured, percent, scaleFor, times, whole } from './numbers.ts';
import { targetsTable } from './targets.ts';

const NONE: Cell = { text: '–', tone: 'faint' };

function spreadCell({ median, low, high }: Spread, write: (value: number) => string): Exclude<Cell, string> {
  return { text: write(median), aside: low === high ? '' : `${write(low)}–${write(high)}` };
}

export function ratioCell(ratio: Spread | undefined): Cell {
  if (!ratio) return NONE;
  return { ...spreadCell(ratio, measured), text: times(ratio.median), tone: ratio.median < 1 ? 'bad' : undefined };
}

/** The geometric mean of a figure over the inputs; none if the subject could not run on one of them. */
export function meanOf({ rows }: Measurements, subject: string, figure: 'cost' | 'MB/s'): number | undefined {
  if (rows.length === 0 || !rows.every(({ values }) => values[subject]?.median > 0)) return undefined;
  const costs = rows.map(({ values }) => values[subject].median);
  return geometricMean(figure === 'cost' ? costs : costs.map((ms, index) => rows[index].bytes / ms / 1000));
}

function ratioTables({ title, rows, ratios }: Measurements): Block[] {
  if (ratios.length === 0) return [];
  const inputs = rows.map(({ input }) => input);
  if (inputs.length === 1) {
    const lines = ratios.map(({ subject, peer, mean }) => [`${subject} against ${peer}`, ratioCell(mean)]);
    return [table(title, ['Comparison', 'Ratio'], lines)];
  }
  const summary = ratios.map(({ subject, peer, byInput, mean }) => {
    const [[input, worst]] = Object.entries(byInput).sort(([, a], [, b]) => a.median - b.median);
    return [`${subject} against ${peer}`, ratioCell(mean), ratioCell(worst), input];
  });
  const columns = ['Input', ...ratios.map(({ subject, peer }) => `${subject} against ${peer}`)];
  const byInput = inputs.map((input) => [input, ...ratios.map((ratio) => ratioCell(ratio.byInput[input]))]);
  return [
    table(title, ['Comparison', 'Geometric mean', 'Lowest', 'on'], summary),
    table('Ratios by input', columns, byInput, { folded: true }),
  ];
}

function measurementBlocks(measurements: Measurements): Block[] {
  const { title, unit, throughput, subjects, rows, ratios } = measurements;
  const medians = rows.flatMap(({ values }) => Object.values(values).map(({ median }) => median));
  const [write, unitName] = scaleFor(unit, Math.max(...medians));
  const lines = rows.map(({ input, values }) => [
    input,
    ...subjects.map((subject) => (values[subject] ? spreadCell(values[subject], write) : NONE)),
  ]);
  if (throughput) {
    const speeds = subjects.map((subject) => meanOf(measurements, subject, 'MB/s'));
    lines.push(['MB/s, geometric mean', ...speeds.map((speed) => (speed ? measured(speed) : NONE))]);
  }
  const folded = ratios.length > 0;
  const values = table(`${folded ? 'Measured' : title}, in ${unitName}`, ['Input', ...subjects], lines, { folded });
  return [...ratioTables(measurements), values];
}

function slipCells({ slips, contained, oneDiagnostic, diagnostics, threw }: SlipTally): Cell[] {
  return [
    whole(slips),
    percent(contained / slips),
    oneDiagnostic === null ? NONE : percent(oneDiagnostic / slips),
    diagnostics === null || threw === slips ? NONE : measured(diagnostics / (slips - threw)),
    percent(threw / slips),
  ];
}

function slipBlocks({ name, files, scores }: SlipSet): Block[] {
  const figures = ['Slips', 'Contained', 'Exactly one diagnostic', 'Diagnostics for a slip', 'Threw'];
  const breakDown = (title: string, column: string, key: 'byKind' | 'byFile'): Block => {
    const rows = Object.keys(scores[0][key]).flatMap((group) =>
      scores.map((score) => [group, score.subject, ...slipCells(score[key][group])]),
    );
    return table(title, [column, 'Parser', ...figures], rows, { wordColumns: 2, folded: true });
  };
  const totals = scores.map(({ subject, total }) => [subject, ...slipCells(total)]);
  return [
    table(`Slips in the ${name} files (${files.join(', ')})`, ['Parser', ...figures], totals),
    breakDown('By kind of slip', 'Kind', 'byKind'),
    breakDown('By file', 'File', 'byFile'),
  ];
}

export function machineOf({ cpu, cores, memoryBytes, system, node, v8 }: Environment): string {
  return `${cpu}, ${cores} cores, ${Math.round(memoryBytes / 2 ** 30)} GiB, ${system}, Node ${node} (V8 ${v8})`;
}

function setupOf({ environment }: Section): string {
  return `Machine: ${machineOf(environment)}. Versions: ${versionsText(environment.versions)}.`;
}

export function benchBlocks(bench: BenchResults): Block[] {
  const sections = sectionsOf(bench).map(([, section]) => section);
  const setups = [...new Set(sections.map(setupOf))];
  const targets = sections.flatMap((section) => section.targets);
  return [
    paragraph(
      "A ratio is the peer's cost divided by Escarp's, round by round in one run: 2× is twice as fast, or half as large. " +
        'Below 1×, in bold, Escarp loses. Each figure is the median of the rounds, followed by the least and the greatest.',
    ),
    ...(setups.length === 1 ? setups.map(paragraph) : []),
    heading('Targets'),
    targetsTable(`${targets.filter(({ met }) => met).length} of ${targets.length} are met`, targets),
    ...sections.flatMap((section) => [
      heading(section.title),
      paragraph(
        `From \`${section.command}\`, on ${section.date.slice(0, 10)}.${setups.length > 1 ? ` ${setupOf(section)}` : ''}`,
      ),
      ...section.notes.map(paragraph),
      ...section.tables.flatMap(measurementBlocks),
      ...(section.slipSets ?? []).flatMap(slipBlocks),
    ]),
  ];
}
