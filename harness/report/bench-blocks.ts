/** The benchmark report: a row for each comparison. The figures of each input are left to the CSV file. */
import { nameOf } from '../bench/names.ts';
import type { BenchResults, Environment, Table as Measurements, Ratio, Section, Spread } from '../bench/results.ts';
import { versionsText } from './conformance-blocks.ts';
import { type Block, type Cell, heading, NONE, paragraph, table } from './document.ts';
import { sectionsOf } from './figures.ts';
import { amount, measured } from './numbers.ts';
import { hasMean, isContest, meanOf, standingCell } from './ratios.ts';
import { recoveryTables } from './recovery-blocks.ts';
import { targetsTable } from './targets.ts';

function costOf(measurements: Measurements, subject: string): string {
  const isRate = measurements.throughput && measurements.rows.length > 1;
  const mean = meanOf(measurements, subject, isRate ? 'MB/s' : 'cost');
  if (mean === undefined) return '';
  return isRate ? `${measured(mean)} MB/s` : amount(mean, measurements.unit);
}

function inverse({ median, low, high }: Spread): Spread {
  return { median: 1 / median, low: 1 / high, high: 1 / low };
}

function comparisonCells(measurements: Measurements, ratio: Ratio): Cell[] {
  // Outside a contest the ratio's subject is the yardstick, such as a full parse, and its peer is what is measured.
  const contest = isContest(ratio);
  const sides = contest ? [ratio.subject, ratio.peer] : [ratio.peer, ratio.subject];
  const turned = (spread: Spread): Spread => (contest ? spread : inverse(spread));
  const mean = turned(ratio.mean);
  // The spread of a loss is turned over with its figure.
  const { low, high } = mean.median < 1 ? inverse(mean) : mean;
  const [worst, ...others] = Object.entries(ratio.byInput)
    .map(([input, spread]) => ({ input, figure: turned(spread).median }))
    .sort((a, b) => a.figure - b.figure);
  const cell = (figure: number, aside: string): Cell => ({
    ...standingCell(figure, measurements.unit, contest),
    aside,
  });
  return [
    ...sides.map((subject) => ({ text: nameOf(subject), aside: costOf(measurements, subject) })),
    cell(mean.median, low === high ? '' : `${measured(low)}–${measured(high)}`),
    others.length > 0 ? cell(worst.figure, worst.input) : NONE,
  ];
}

function isComparison(measurements: Measurements): boolean {
  return measurements.ratios.length > 0 && hasMean(measurements);
}

function plainTable({ title, unit, subjects, rows }: Measurements): Block {
  const lines = rows.map(({ input, values }) => [
    input,
    ...subjects.map((subject) => (values[subject] ? amount(values[subject].median, unit) : NONE)),
  ]);
  return table(title, ['Input', ...subjects.map(nameOf)], lines);
}

function figureBlocks(section: Section): Block[] {
  const { tables, targets } = section;
  const rows = tables
    .filter(isComparison)
    .flatMap((each) =>
      each.ratios.map((ratio, index) => [index === 0 ? each.title : '', ...comparisonCells(each, ratio)]),
    );
  const columns = ['Measure', 'Subject', 'Beside', 'Result', 'Worst input'];
  return [
    ...(rows.length > 0 ? [table('', columns, rows, { wordColumns: 3, stacks: true })] : []),
    ...tables.filter((each) => !isComparison(each)).map(plainTable),
    ...recoveryTables(section),
    ...(targets.length > 0 ? [targetsTable(targets)] : []),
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
  const method = (section: Section): string[] => [
    ...section.notes,
    `From \`${section.command}\`, on ${section.date.slice(0, 10)}, with Node ${section.environment.node} (V8 ${section.environment.v8}).`,
    ...differing.map((tell) => tell(section)),
  ];
  return [
    paragraph(
      'A result compares two costs round by round in one run: 2× faster is half the time, and 2× slower twice. It is ' +
        'the median of the rounds, with the least and the greatest, and the geometric mean of the inputs, as is the cost ' +
        'beside each name. A loss to a peer is in bold. Escarp, without the name of an entry, makes its native tree.',
    ),
    paragraph(setup.join(' ')),
    ...sections.flatMap((section) => [
      heading(section.title),
      ...figureBlocks(section),
      paragraph(method(section).join(' ')),
    ]),
  ];
}
