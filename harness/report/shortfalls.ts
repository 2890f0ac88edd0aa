/** Gathers in one place every target that Escarp misses, and every comparison that it loses. */
import type { Section } from '../bench/results.ts';
import { ratioCell } from './bench-blocks.ts';
import { type Block, type Cell, isEscarp, paragraph, table } from './document.ts';
import { type ConformanceFigures, type Figures, sectionsOf } from './figures.ts';
import { isContest } from './highlights.ts';
import { FUZZ_TARGET } from './inputs.ts';
import { counted, percent, whole } from './numbers.ts';
import { targetRow } from './targets.ts';
import { wrongIn } from './test262-blocks.ts';

export const SHORTFALLS: string = 'Where Escarp falls short';

const FIXTURE_TARGET: number = 67_000;
const COVERAGE_TARGETS = { lines: 100, branches: 99 } as const;

function missedInConformance({
  test262,
  fixtures,
  realFiles,
  checks,
  coverage,
  fuzz,
  eslint,
}: ConformanceFigures): Cell[][] {
  const atLeast = (label: string, figure: number, bound: number, unit = ''): Cell[][] =>
    figure >= bound ? [] : [[label, whole(figure) + unit, `at least ${whole(bound)}${unit}`]];
  const none = (label: string, count: number): Cell[][] => (count === 0 ? [] : [[label, whole(count), 'none']]);
  return [
    ...none('Wrong verdicts on test262', wrongIn(test262.parsers[0].all)),
    ...none('Wrong verdicts on fixtures and real files', wrongIn(fixtures.verdicts) + wrongIn(realFiles)),
    ...Object.entries(checks).flatMap(([name, { failures }]) => none(`Failures of the check \`${name}\``, failures)),
    ...none('Failures found by the fuzzer', fuzz.totals.failures + (fuzz.typescript?.totals.failures ?? 0)),
    ...none('Texts on which ESLint says something else', eslint?.rows.flatMap((row) => row.failures).length ?? 0),
    ...atLeast('Fuzzed edits', fuzz.totals.edits, FUZZ_TARGET),
    ...atLeast('Fuzzed edits of TypeScript and JSX', fuzz.typescript?.totals.edits ?? 0, FUZZ_TARGET),
    ...atLeast('Fixtures', fixtures.verdicts.total, FIXTURE_TARGET),
    ...atLeast('Lines covered', coverage.lines, COVERAGE_TARGETS.lines, '%'),
    ...atLeast('Branches covered', coverage.branches, COVERAGE_TARGETS.branches, '%'),
  ];
}

function* lossesIn({ tables, slipSets = [] }: Section): Iterable<Cell[]> {
  for (const { title, ratios } of tables) {
    for (const { subject, peer, byInput, mean } of ratios.filter(isContest)) {
      const inputs = Object.values(byInput);
      const lost = inputs.filter(({ median }) => median < 1).length;
      if (lost === 0) continue;
      yield [title, `${subject} against ${peer}`, `${lost} of ${inputs.length}`, ratioCell(mean, true)];
    }
  }
  for (const { name, scores } of slipSets) {
    const own = scores.find(({ subject }) => isEscarp(subject));
    for (const [key, title] of [
      ['contained', 'contained'],
      ['oneDiagnostic', 'with one diagnostic'],
    ] as const) {
      for (const peer of scores) {
        const [ours, theirs] = [own, peer].map((score) => (score?.total[key] ?? 0) / peer.total.slips);
        if (!own || ours >= theirs) continue;
        const figure: Cell = { text: percent(ours), aside: `against ${percent(theirs)}`, tone: 'bad' };
        yield [`Slips ${title}, ${name} files`, `${own.subject} against ${peer.subject}`, 'the total', figure];
      }
    }
  }
}

export function shortfallsOf({ conformance, bench }: Figures): { summary: string; blocks: Block[] } {
  const sections = sectionsOf(bench).map(([, section]) => section);
  const missedInBench = sections.flatMap(({ targets }) => targets.filter(({ met }) => !met));
  const missed = [
    ...missedInConformance(conformance),
    ...missedInBench.map((target) => targetRow(target).slice(0, -1)),
  ];
  const losses = sections.flatMap((section) => [...lossesIn(section)]);
  const targets = missed.length === 0 ? 'meets all of its targets' : `misses ${missed.length} of its targets`;
  const peers =
    losses.length === 0
      ? 'no peer beats it on any input'
      : `a peer beats it on at least one input in ${counted(losses.length, 'comparison')}`;
  const summary = `Escarp ${targets}, and ${peers}.`;
  const tables = [
    table('Missed targets', ['Target', 'Measured', 'Bound'], missed),
    table('Lost comparisons', ['Measure', 'Comparison', 'Inputs lost', 'Over all inputs'], losses, { wordColumns: 2 }),
  ];
  return { summary, blocks: [paragraph(summary), ...tables.filter(({ rows }) => rows.length > 0)] };
}
