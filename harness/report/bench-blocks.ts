/** The benchmark report. */
import type {
  BenchResults,
  Environment,
  Table as Measurements,
  Ratio,
  Section,
  SlipSet,
  SlipTally,
  Spread,
} from '../bench/results.ts';
import { versionsText } from './conformance-blocks.ts';
import { type Block, type Cell, heading, paragraph, table } from './document.ts';
import { sectionsOf } from './figures.ts';
import { isContest } from './highlights.ts';
import { geometricMean, measured, percent, scaleFor, times, whole } from './numbers.ts';
import { targetsTable } from './targets.ts';

type Figure = Exclude<Cell, string>;

const NONE: Cell = { text: '–', tone: 'faint' };

function spreadCell({ median, low, high }: Spread, write: (value: number) => string): Figure {
  return { text: write(median), aside: low === high ? '' : `${write(low)}–${write(high)}` };
}

export function ratioCell(ratio: Spread, marksLoss: boolean): Figure {
  const tone = marksLoss && ratio.median < 1 ? 'bad' : undefined;
  return { ...spreadCell(ratio, measured), text: times(ratio.median), tone };
}

/** The geometric mean of a figure over the inputs; none if the subject could not run on one of them. */
export function meanOf({ rows }: Measurements, subject: string, figure: 'cost' | 'MB/s'): number | undefined {
  if (rows.length === 0 || !rows.every(({ values }) => values[subject]?.median > 0)) return undefined;
  const costs = rows.map(({ values }) => values[subject].median);
  return geometricMean(figure === 'cost' ? costs : costs.map((ms, index) => rows[index].bytes / ms / 1000));
}

function ratioTables({ title, rows, ratios }: Measurements): Block[] {
  if (ratios.length === 0) return [];
  const nameOf = ({ subject, peer }: Ratio): string => `${peer} ÷ ${subject}`;
  const cellOf = (ratio: Ratio, input: string): Figure => ratioCell(ratio.byInput[input], isContest(ratio));
  const inputs = rows.map(({ input }) => input);
  if (inputs.length === 1) {
    return [
      table(
        title,
        ['Costs', inputs[0]],
        ratios.map((ratio) => [nameOf(ratio), cellOf(ratio, inputs[0])]),
      ),
    ];
  }
  const summary = ratios.map((ratio) => {
    const ranked = inputs.toSorted((a, b) => ratio.byInput[a].median - ratio.byInput[b].median);
    const extremes = [ranked[0], ranked[ranked.length - 1]].map((input) => ({ ...cellOf(ratio, input), aside: input }));
    return [nameOf(ratio), ratioCell(ratio.mean, isContest(ratio)), ...extremes];
  });
  const byInput = inputs.map((input) => [input, ...ratios.map((ratio) => cellOf(ratio, input))]);
  return [
    table(title, ['Costs', 'Geometric mean', 'Lowest', 'Highest'], summary),
    table('Ratios by input', ['Input', ...ratios.map(nameOf)], byInput, { folded: true }),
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
  const figures = ['Slips', 'Contained', 'Exactly one diagnostic', 'Mean diagnostics, unless it threw', 'Threw'];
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

export function machineOf({ cpu, cores, memoryBytes, system }: Environment): string {
  return `${cpu}, ${cores} cores, ${Math.round(memoryBytes / 2 ** 30)} GiB, ${system}`;
}

/** What a section was measured with. Each is said once at the top, or under every section where they differ. */
const circumstances: readonly ((section: Section) => string)[] = [
  ({ environment }) => `Machine: ${machineOf(environment)}.`,
  ({ environment }) => `Versions: ${versionsText(environment.versions)}.`,
  ({ parserHash }) => `Build of Escarp: \`${parserHash}\`.`,
];

export function benchBlocks(bench: BenchResults): Block[] {
  const sections = sectionsOf(bench).map(([, section]) => section);
  const shared = circumstances.filter((tell) => new Set(sections.map(tell)).size === 1);
  const differing = circumstances.filter((tell) => !shared.includes(tell));
  const setup = shared.map((tell) => tell(sections[0]));
  if (differing.length > 0)
    setup.push('The sections were not all measured on one build and machine: each names its own.');
  const targets = sections.flatMap((section) => section.targets);
  return [
    paragraph(
      "A ratio divides one cost, in time or bytes, by another, round by round in one run. Where it is a peer's by Escarp's, 2× means that Escarp is twice as fast or half as large. " +
        'Below 1×, in bold, Escarp loses. Each figure is the median of the rounds, followed by the least and the greatest.',
    ),
    paragraph(setup.join(' ')),
    heading('Targets'),
    targetsTable(`${targets.filter(({ met }) => met).length} of ${targets.length} are met`, targets),
    ...sections.flatMap((section) => [
      heading(section.title),
      paragraph(
        [
          `From \`${section.command}\`, on ${section.date.slice(0, 10)}, with Node ${section.environment.node} (V8 ${section.environment.v8}).`,
          ...differing.map((tell) => tell(section)),
        ].join(' '),
      ),
      ...section.notes.map(paragraph),
      ...section.tables.flatMap(measurementBlocks),
      ...(section.slipSets ?? []).flatMap(slipBlocks),
    ]),
  ];
}
