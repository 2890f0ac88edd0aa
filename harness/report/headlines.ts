/** The few figures at the top of the page and in the README. Each tree stands beside the parser that it replaces. */
import {
  type Comparison,
  comparisons,
  entryPairs,
  eslintPair,
  languageComparisons,
  type Pair,
} from '../bench/comparisons.ts';
import type { SlipSet, Table } from '../bench/results.ts';
import { findRatio } from '../bench/tables.ts';
import { comparisonsIn } from './conformance-blocks.ts';
import { isEscarp } from './document.ts';
import type { ConformanceFigures, Figures } from './figures.ts';
import { contestsIn, type Highlights, highlightsOf, type SpeedTables } from './highlights.ts';
import { counted, percent, times, whole } from './numbers.ts';
import { standardTally, wrongIn } from './test262-blocks.ts';

/** `figure` and `claim` make a sentence. */
export interface Headline {
  topic: string;
  figure: string;
  claim: string;
  detail: string;
}

function test262Headline({ test262: { parsers } }: ConformanceFigures): Headline {
  const [{ all }, ...peers] = parsers;
  const wrong = peers.map((peer) => `${peer.name} ${whole(wrongIn(standardTally(peer)))}`);
  return {
    topic: 'test262',
    figure: whole(all.right),
    claim: `of ${whole(all.total)} scenarios get the right verdict`,
    detail: `Wrong verdicts of peers, proposals aside: ${wrong.join(', ')}.`,
  };
}

/** acorn has no target, as meriyah is quicker, but it is what most users of ESTree come from. */
const shownComparisons: readonly Omit<Comparison, 'bounds'>[] = [
  ...comparisons,
  { tree: 'ESTree', against: 'acorn', pair: ['escarp-estree', 'acorn'] },
];

/** Says a loss in words, as 0.8× is easily read as a gain. */
function slower(speed: number): string {
  return speed < 1 ? ' (slower)' : '';
}

function speedsOf({ projects, bundles }: SpeedTables, pair: Pair): [projects: number, bundles: number] | undefined {
  const [onProjects, onBundles] = [findRatio(projects, pair), findRatio(bundles, pair)];
  return onProjects && onBundles && [onProjects.mean.median, onBundles.mean.median];
}

function speedHeadline(tree: string, { speed, speedOnNode24 }: Highlights): Headline[] {
  const results = shownComparisons.flatMap(({ tree: compared, against, pair }) => {
    const speeds = compared === tree && speedsOf(speed, pair);
    if (!speeds) return [];
    const [projects, bundles] = speeds;
    const onNode24 = speedsOf(speedOnNode24, pair)?.map((each) => times(each) + slower(each));
    const claim =
      `the speed of ${against} on projects${slower(projects)}, and ${times(bundles)} on bundles${slower(bundles)}` +
      (onNode24 ? `; on Node 24, ${onNode24.join(' and ')}` : '');
    return [{ figure: times(projects), claim }];
  });
  if (results.length === 0) return [];
  const [first, ...others] = results;
  return [{ topic: tree, ...first, detail: others.map(({ figure, claim }) => `${figure} ${claim}.`).join(' ') }];
}

function languagesHeadline({ languageTrees, eslintRun }: Highlights): Headline[] {
  const result = (
    table: Table | undefined,
    pair: Pair,
    against: string,
    what: string,
  ): Omit<Headline, 'topic' | 'detail'>[] => {
    const speed = findRatio(table, pair)?.mean.median;
    return speed ? [{ figure: times(speed), claim: `the speed of ${against}${slower(speed)}, for ${what}` }] : [];
  };
  const [first, ...others] = [
    ...languageComparisons.flatMap(({ id, tree, against, pair }) =>
      result(
        languageTrees.find((table) => table.id === id),
        pair,
        against,
        tree,
      ),
    ),
    ...result(eslintRun, eslintPair, '@typescript-eslint/parser', 'a whole run of ESLint'),
  ];
  if (!first) return [];
  return [
    {
      topic: 'TypeScript and JSX',
      ...first,
      detail: others.map(({ figure, claim }) => `${figure} ${claim}.`).join(' '),
    },
  ];
}

function memoryHeadline(heap: Table | undefined): Headline[] {
  const trees = [...entryPairs, { tree: 'the native tree', pair: ['escarp', 'acorn'] as const }];
  const [first, ...others] = trees.flatMap(({ tree, pair }) => {
    const ratio = findRatio(heap, pair);
    if (!ratio) return [];
    const share = 1 / ratio.mean.median;
    return [
      { figure: times(share), claim: `the heap of ${ratio.peer}${share > 1 ? ' (larger)' : ''}, to keep ${tree}` },
    ];
  });
  if (!first) return [];
  return [{ topic: 'Memory', ...first, detail: others.map(({ figure, claim }) => `${figure} ${claim}.`).join(' ') }];
}

/** Against the strongest peer first. */
function updatesHeadline(updates: Table | undefined): Headline[] {
  const [nearest, ...others] = contestsIn(updates);
  if (!updates || !nearest) return [];
  const more = others.map(({ mean, peer }) => `; ${times(mean.median)} ${peer}'s${slower(mean.median)}`);
  return [
    {
      topic: 'Updates',
      figure: times(nearest.mean.median),
      claim: `the speed of ${nearest.peer}${slower(nearest.mean.median)}, for a letter typed into a name`,
      detail: `Geometric mean of ${counted(updates.rows.length, 'real file')}${more.join('')}.`,
    },
  ];
}

function recoveryHeadline(slips: SlipSet | undefined): Headline[] {
  const own = slips?.scores.find(({ subject }) => isEscarp(subject));
  if (!slips || !own) return [];
  const { contained, oneDiagnostic, slips: count } = own.total;
  const peers = slips.scores
    .filter((score) => score !== own)
    .map(({ subject, total }) => `${subject} ${percent(total.contained / total.slips)}`);
  return [
    {
      topic: 'Recovery',
      figure: percent(contained / count),
      claim: 'of typing slips in held-out files leave every other function intact',
      detail: `Peers: ${peers.join(', ')}. For ${percent((oneDiagnostic ?? 0) / count)} Escarp gives exactly one diagnostic.`,
    },
  ];
}

function evidenceHeadline(conformance: ConformanceFigures): Headline {
  const { fuzz, fixtures } = conformance;
  const fuzzed = (key: 'edits' | 'failures'): number => fuzz.totals[key] + (fuzz.typescript?.totals[key] ?? 0);
  const checks = comparisonsIn(conformance);
  const sum = (key: 'compared' | 'failures'): number => checks.reduce((total, [, each]) => total + each[key], 0);
  return {
    topic: 'Testing',
    figure: whole(fuzzed('edits')),
    claim: `fuzzed edits compared with a full parse, with ${counted(fuzzed('failures'), 'failure')}`,
    detail:
      `${whole(fixtures.verdicts.right)} of ${whole(fixtures.verdicts.total)} fixtures right; ` +
      `${whole(sum('compared'))} trees compared with peers', with ${counted(sum('failures'), 'unexplained difference')}.`,
  };
}

export function headlinesOf({ conformance, bench }: Figures): Headline[] {
  const highlights = highlightsOf(bench);
  const trees = [...new Set(comparisons.map(({ tree }) => tree))];
  return [
    test262Headline(conformance),
    ...trees.flatMap((tree) => speedHeadline(tree, highlights)),
    ...languagesHeadline(highlights),
    ...memoryHeadline(highlights.heap),
    ...recoveryHeadline(highlights.slips),
    ...updatesHeadline(highlights.updates),
    evidenceHeadline(conformance),
  ];
}
