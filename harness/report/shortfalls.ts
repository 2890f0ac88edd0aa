/** Gathers in one place every target that Escarp misses, and every comparison that it loses. */
import { nameOf } from '../bench/names.ts';
import type { Section } from '../bench/results.ts';
import { aims } from '../bench/targets.ts';
import { type Block, isEscarp, paragraph, table } from './document.ts';
import { type ConformanceFigures, type Figures, sectionsOf } from './figures.ts';
import { FUZZ_TARGET } from './inputs.ts';
import { counted, percent, whole } from './numbers.ts';
import { contestsIn, standingsText } from './ratios.ts';
import { mistakes, trialsIn } from './recovery-blocks.ts';
import { type TargetWords, targetWords } from './targets.ts';
import { wrongIn } from './test262-blocks.ts';

const FIXTURE_TARGET: number = 67_000;
const COVERAGE_TARGETS = { lines: 100, branches: 99 } as const;

function missedInConformance(figures: ConformanceFigures): TargetWords[] {
  const { test262, fixtures, realFiles, checks, coverage, fuzz, eslint } = figures;
  const atLeast = (label: string, figure: number, bound: number, unit = ''): TargetWords[] =>
    figure >= bound ? [] : [[label, whole(figure) + unit, `at least ${whole(bound)}${unit}`]];
  const none = (label: string, count: number): TargetWords[] => (count === 0 ? [] : [[label, whole(count), 'none']]);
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

/** A sentence for each table or set of mistakes on which a peer is ahead over all inputs. */
function* lossesIn(section: Section): Iterable<string> {
  for (const { title, unit, ratios } of section.tables.flatMap(contestsIn)) {
    const lost = ratios.filter((ratio) => ratio.mean.median < 1);
    if (lost.length > 0) yield `${title.replace(': ', ', ')}: ${standingsText(lost, unit)}.`;
  }
  for (const { kind, files, scores } of trialsIn(section)) {
    const own = scores.find(({ subject }) => isEscarp(subject));
    if (!own) continue;
    const outcomes = { intact: mistakes[kind].intact, oneDiagnostic: 'give one diagnostic' };
    for (const key of ['intact', 'oneDiagnostic'] as const) {
      const ours = own[key] ?? 0;
      const ahead = scores.filter((peer) => (peer[key] ?? 0) > ours);
      const theirs = ahead.map((peer) => `${nameOf(peer.subject)}'s ${percent(peer[key] ?? 0)}`).join(', ');
      if (theirs)
        yield `${mistakes[kind].noun} in ${files} that ${outcomes[key]}: ${percent(ours)}, fewer than ${theirs}.`;
    }
  }
}

export function shortfallsOf({ conformance, bench }: Figures): { summary: string; blocks: Block[] } {
  const sections = sectionsOf(bench).map(([, section]) => section);
  const missedInBench = sections.flatMap(({ targets }) => targets.filter(({ met }) => !met));
  const missed = [...missedInConformance(conformance), ...missedInBench.map(targetWords)];
  const losses = sections.map((each) => [each.title, [...lossesIn(each)].join(' ')]).filter(([, text]) => text);
  const contests = sections.flatMap(({ tables }) => tables.flatMap(contestsIn)).flatMap(({ ratios }) => ratios);
  const won = contests.filter(({ mean }) => mean.median >= 1);
  const mixed = won.filter(({ byInput }) => Object.values(byInput).some(({ median }) => median < 1));
  const unmeasured = aims.length - sections.flatMap(({ targets }) => targets).length;
  const aside = unmeasured > 0 ? `, leaving aside ${unmeasured} that this run did not measure` : '';
  const summary =
    `Escarp ${missed.length === 0 ? 'meets all' : `misses ${missed.length}`} of its targets${aside}. Of ` +
    `${counted(contests.length, 'comparison')} of time or size with a peer it loses ${contests.length - won.length}, ` +
    `and in ${mixed.length} more it loses on at least one input.`;
  const tables = [
    table('Where Escarp falls short', ['Where', 'How'], losses, { wordColumns: 2 }),
    table('Missed targets', ['Target', 'Measured', 'Bound'], missed, { folded: true }),
  ];
  return { summary, blocks: [...tables.filter(({ rows }) => rows.length > 0), paragraph(summary)] };
}
