/** What a person choosing a parser asks after its speed, in a sentence or two each. What was not measured is left out. */
import { entryPairs, type Pair } from '../bench/comparisons.ts';
import { nameOf } from '../bench/names.ts';
import { type BenchResults, HELD_OUT } from '../bench/results.ts';
import { findRatio } from '../bench/tables.ts';
import { comparisonsIn } from './conformance-blocks.ts';
import { isEscarp, type Table, table } from './document.ts';
import { type ConformanceFigures, type Figures, sectionsOf } from './figures.ts';
import { counted, percent, whole } from './numbers.ts';
import { findTable, isContest, standingsText } from './ratios.ts';
import { mistakes, trialsIn } from './recovery-blocks.ts';
import { hostNotes, standardTally, wrongIn } from './test262-blocks.ts';

function test262({ test262: suite }: ConformanceFigures): string[] {
  const [{ all }, ...peers] = suite.parsers;
  const wrong = peers.map((peer) => `${peer.name} ${whole(wrongIn(standardTally(peer)))}`);
  return [
    `Escarp gets ${whole(all.right)} of ${whole(all.total)} scenarios right.`,
    `Wrong verdicts, proposals aside: ${wrong.join(', ')}.`,
    ...hostNotes(suite),
  ];
}

/** A sentence on the given pairs of a table, or by default on all of Escarp's contests there. */
function compared(bench: BenchResults, id: string, opening: string, pairs?: readonly Pair[]): string[] {
  const found = findTable(bench, id);
  const ratios = pairs?.flatMap((pair) => findRatio(found, pair) ?? []) ?? found?.ratios.filter(isContest) ?? [];
  return found && ratios.length > 0 ? [`${opening}, ${standingsText(ratios, found.unit)}.`] : [];
}

function recovery(bench: BenchResults): string[] {
  const trials = sectionsOf(bench).flatMap(([, section]) => trialsIn(section));
  return Object.entries(mistakes).flatMap(([kind, { noun, intact }]) => {
    const results = trials.flatMap(({ kind: itsKind, files, scores }) => {
      const own = scores.find(({ subject }) => isEscarp(subject));
      if (itsKind !== kind || !files.startsWith(HELD_OUT) || !own) return [];
      const [best] = scores.filter((score) => score !== own).sort((a, b) => b.intact - a.intact);
      const beside = best ? ` (best peer: ${nameOf(best.subject)}, ${percent(best.intact)})` : '';
      return [`${percent(own.intact)} in ${files.slice(HELD_OUT.length)}${beside}`];
    });
    return results.length === 0 ? [] : [`${noun} in held-out files that ${intact}: ${results.join('; ')}.`];
  });
}

/** An updated tree does much of its work when it is read, so each figure says how much of it is. */
function updates(bench: BenchResults): string[] {
  return [
    ...compared(bench, 'update-name-median', 'After a letter is typed, with the tree unread but for one node'),
    ...compared(bench, 'update-first', 'Over opening a file and its first edits, in a new process'),
    ...compared(bench, 'update-view', 'With the 100 lines around the edit read'),
    ...compared(bench, 'update-walk', 'With the whole tree read'),
  ];
}

function testing(conformance: ConformanceFigures): string[] {
  const { fuzz, fixtures } = conformance;
  const fuzzed = (key: 'edits' | 'failures'): number => fuzz.totals[key] + (fuzz.typescript?.totals[key] ?? 0);
  const checks = comparisonsIn(conformance);
  const sum = (key: 'compared' | 'failures'): number => checks.reduce((total, [, each]) => total + each[key], 0);
  return [
    `${whole(fixtures.snippets)} model-labelled snippets, expanded into ${whole(fixtures.verdicts.total)} cases: ` +
      `${whole(wrongIn(fixtures.verdicts))} wrong.`,
    `${whole(sum('compared'))} trees compared with peers': ${counted(sum('failures'), 'unexplained difference')}.`,
    `${whole(fuzzed('edits'))} fuzzed edits compared with a full parse: ${counted(fuzzed('failures'), 'failure')}.`,
  ];
}

export function topicsOf({ conformance, bench }: Figures): Table {
  const topics: Record<string, string[]> = {
    test262: test262(conformance),
    Linting: compared(bench, 'eslint-run', 'Over a whole run of ESLint on a TSX project'),
    Memory: compared(bench, 'retained-heap', 'By the heap that its tree keeps', entryPairs),
    Analysis: [
      ...compared(bench, 'analysis-typescript', 'From the text of a TypeScript project to the binding of each use'),
      ...compared(bench, 'keystroke-definition', 'From a keystroke to a definition'),
    ],
    Stripping: [
      ...compared(bench, 'stripping', 'Warm'),
      ...compared(bench, 'first-stripping', 'In a new process'),
      ...compared(bench, 'stripping-node24', 'Warm on Node 24'),
    ],
    Recovery: recovery(bench),
    Updates: updates(bench),
    Testing: testing(conformance),
  };
  const rows = Object.entries(topics).flatMap(([topic, sentences]) =>
    sentences.length === 0 ? [] : [[topic, sentences.join(' ')]],
  );
  return table('Beyond the speed of a parse', ['Topic', 'Result'], rows, { wordColumns: 2, folded: true });
}
