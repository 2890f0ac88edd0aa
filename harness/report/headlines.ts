/** The few figures at the top of the page and in the README. Each ratio is given against the strongest peer first. */
import type { Ratio, SlipSet, Table } from '../bench/results.ts';
import { comparisonsIn } from './conformance-blocks.ts';
import { isEscarp } from './document.ts';
import type { ConformanceFigures, Figures } from './figures.ts';
import { contestsIn, highlightsOf } from './highlights.ts';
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

/** A time as Escarp's speed in multiples of the peer's, and a size as Escarp's share of the peer's. */
function multiple({ mean }: Ratio, { unit }: Table): string {
  return times(unit === 'ms' ? mean.median : 1 / mean.median);
}

function against(table: Table): string[] {
  return contestsIn(table).map((ratio) => `${multiple(ratio, table)} ${ratio.peer}'s`);
}

function ratioHeadline(
  topic: string,
  table: Table | undefined,
  claim: (peer: string) => string,
  more = '',
): Headline[] {
  const [nearest] = contestsIn(table);
  if (!table || !nearest) return [];
  const detail = [`Geometric mean of ${counted(table.rows.length, 'real file')}`, ...against(table).slice(1)].join(
    '; ',
  );
  return [{ topic, figure: multiple(nearest, table), claim: claim(nearest.peer), detail: `${detail}.${more}` }];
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
  const comparisons = comparisonsIn(conformance);
  const sum = (key: 'compared' | 'failures'): number => comparisons.reduce((total, [, each]) => total + each[key], 0);
  return {
    topic: 'Testing',
    figure: whole(fuzz.totals.edits),
    claim: `fuzzed edits compared with a full parse, with ${counted(fuzz.totals.failures, 'failure')}`,
    detail:
      `${whole(fixtures.verdicts.right)} of ${whole(fixtures.verdicts.total)} fixtures right; ` +
      `${whole(sum('compared'))} trees compared with peers', with ${counted(sum('failures'), 'unexplained difference')}.`,
  };
}

export function headlinesOf({ conformance, bench }: Figures): Headline[] {
  const { speed, addons, heap, updates, slips } = highlightsOf(bench);
  const natives = addons ? ` ESTree, beside native add-ons: ${against(addons).join(', ')}.` : '';
  return [
    test262Headline(conformance),
    ...ratioHeadline('Speed', speed, (peer) => `the speed of ${peer}, for a native tree with offsets`, natives),
    ...ratioHeadline('Memory', heap, (peer) => `the heap of ${peer}, to keep the tree`),
    ...recoveryHeadline(slips),
    ...ratioHeadline('Updates', updates, (peer) => `the speed of ${peer}, for a letter typed into a name`),
    evidenceHeadline(conformance),
  ];
}
