/** The one table of the README, which also leads the page. Its rows are chosen by their topic, won or lost. */
import { eslintPair, oxcTypeScriptPair, strippingPairs } from '../bench/comparisons.ts';
import { nameOf } from '../bench/names.ts';
import { type BenchResults, HELD_OUT } from '../bench/results.ts';
import { findRatio } from '../bench/tables.ts';
import { type Block, type Cell, type Figure, isEscarp, NONE, paragraph, table } from './document.ts';
import { type ConformanceFigures, type Figures, sectionsOf } from './figures.ts';
import { percent, whole } from './numbers.ts';
import { findTable, standingCell } from './ratios.ts';
import { trialsIn } from './recovery-blocks.ts';
import { TERMS } from './terms.ts';

type Pair = readonly [subject: string, peer: string];

/** `warm` and `first` are the ids of tables. `aside` says where the new process does more than the warm one. */
interface Contest {
  task: string;
  pair: Pair;
  warm: string;
  first?: string;
  aside?: string;
}

const peerNames: Record<string, string> = {
  'oxc-parser': 'oxc-parser, raw transfer',
  'oxc-typescript': 'oxc-parser, raw transfer',
  'babel-comments': '@babel/parser',
};

/** amaro, and whichever other peer is quickest when warm. */
function strippingContests(bench: BenchResults): Contest[] {
  const lead = (pair: Pair): number => speedIn(bench, 'stripping', pair) ?? 0;
  const [amaro, ...others] = strippingPairs;
  const [closest] = others.sort((a, b) => lead(a) - lead(b));
  return [amaro, closest].map((pair) => ({
    task: 'Stripping types',
    pair,
    warm: 'stripping',
    first: 'first-stripping',
  }));
}

// biome-ignore format: a table
function contestsOf(bench: BenchResults): Contest[] {
  const javascript = { warm: 'projects', first: 'cold-projects' };
  return [
    { task: 'ESTree of JavaScript', pair: ['escarp-estree', 'acorn'], ...javascript },
    { task: 'ESTree of JavaScript', pair: ['escarp-estree', 'meriyah'], ...javascript },
    { task: 'ESTree of JavaScript', pair: ['escarp-estree', 'oxc-parser'], ...javascript },
    { task: 'ESTree of TypeScript', pair: oxcTypeScriptPair, warm: 'typescript-oxc', first: 'cold-typescript' },
    { task: "Babel's tree of JavaScript", pair: ['escarp-babel-comments', 'babel-comments'], ...javascript },
    { task: "ESLint's tree of TypeScript", pair: eslintPair, warm: 'typescript-scopes', first: 'eslint-run', aside: 'whole lint run' },
    { task: 'Scopes and references', pair: ['escarp-typescript-analysis', 'yuku-analyzer'], warm: 'analysis-typescript', first: 'first-analysis' },
    ...strippingContests(bench),
    { task: 'A keystroke, 100 lines read', pair: ['escarp', 'lezer'], warm: 'update-view', first: 'update-first', aside: 'with first edits' },
    { task: 'A keystroke, all lines read', pair: ['escarp', 'lezer'], warm: 'update-walk' },
  ];
}

function speedIn(bench: BenchResults, id: string | undefined, pair: Pair): number | undefined {
  return id === undefined ? id : findRatio(findTable(bench, id), pair)?.mean.median;
}

function speedCell(speed: number | undefined, aside?: string): Figure {
  return speed === undefined ? NONE : { ...standingCell(speed, 'ms'), aside };
}

/** Raw transfer takes time to set up, so in a new process oxc-parser is given whichever mode is quicker. */
function firstCell(bench: BenchResults, { pair, first, aside }: Contest): Figure {
  const speed = speedIn(bench, first, pair);
  const byDefault = pair[1].startsWith('oxc-') ? speedIn(bench, first, [pair[0], 'oxc-json']) : undefined;
  return speed && byDefault && byDefault < speed ? speedCell(byDefault, 'its default mode') : speedCell(speed, aside);
}

function contestRows(bench: BenchResults): Cell[][] {
  return contestsOf(bench).flatMap((contest) => {
    const { task, pair, warm } = contest;
    const cells = [speedCell(speedIn(bench, warm, pair)), firstCell(bench, contest)];
    return cells.every((each) => each === NONE) ? [] : [[task, peerNames[pair[1]] ?? nameOf(pair[1]), ...cells]];
  });
}

/** That of the entry which reads only what acorn does, where there is one. */
function sizeRows(bench: BenchResults): Cell[][] {
  const found = findTable(bench, 'bundle-size');
  const ratio = findRatio(found, ['escarp-acorn', 'acorn']) ?? findRatio(found, ['escarp-estree', 'acorn']);
  const size = ratio?.byInput['minified and gzipped'];
  return size ? [[`${nameOf(ratio.subject)}, gzipped`, 'acorn', standingCell(size.median, 'bytes'), NONE]] : [];
}

function slipRows(bench: BenchResults): Cell[][] {
  const trials = sectionsOf(bench).flatMap(([, section]) => trialsIn(section));
  // The last is that in TypeScript and JSX.
  const scores = trials.findLast(({ kind, files }) => kind === 'slips' && files.startsWith(HELD_OUT))?.scores ?? [];
  const own = scores.find(({ subject }) => isEscarp(subject));
  const [best] = scores.filter((score) => score !== own).sort((a, b) => b.intact - a.intact);
  if (!own || !best) return [];
  const result: Figure = { text: percent(own.intact), tone: own.intact < best.intact ? 'bad' : undefined };
  return [['Held-out typing slips contained', `${nameOf(best.subject)}: ${percent(best.intact)}`, result, NONE]];
}

function test262Row({ test262 }: ConformanceFigures): Cell[] {
  const { right, total } = test262.parsers[0].all;
  const result: Figure = { text: `${whole(right)} of ${whole(total)}`, tone: right < total ? 'bad' : undefined };
  return ['test262 scenarios right', NONE, result, NONE];
}

export function headlineBlocks({ conformance, bench }: Figures): Block[] {
  const rows = [...contestRows(bench), ...sizeRows(bench), ...slipRows(bench), test262Row(conformance)];
  const node = bench.sections.speed?.environment.node;
  return [
    table('', ['Measure', 'Beside', 'Escarp', 'In a new process'], rows, { wordColumns: 2 }),
    paragraph(
      `Times are geometric means over real code${node ? `, on Node ${node}` : ''}. They are warm, but for the last column, ` +
        'which counts the import and the first use. A slip is contained if every other function stays intact. ' +
        TERMS,
    ),
  ];
}
