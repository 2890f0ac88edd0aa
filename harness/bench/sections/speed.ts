import { type Corpus, comparedPairs, comparisons, type Pair } from '../comparisons.ts';
import type { Findings, Table, Target } from '../results.ts';
import type { Run } from '../run.ts';
import { pairTarget } from '../tables.ts';
import { baselineTables, corpusTitles, speedTable, timeWarm } from '../warm-speed.ts';

const pairs: readonly Pair[] = [
  ...comparedPairs,
  ['escarp-estree', 'acorn'],
  ['escarp-estree', 'yuku-parser'],
  ['escarp', 'acorn'],
];
const recoveryPair: Pair = ['escarp', 'escarp-recovery'];
const ownPairs: readonly Pair[] = [recoveryPair, ['floor', 'escarp'], ['floor', 'meriyah']];

function likeForLikeTargets(corpus: Corpus, table: Table): Target[] {
  return comparisons.flatMap(({ tree, against, pair, bounds }) =>
    pairTarget(`${tree}, ${corpus}: speed against ${against}`, table, pair, 'at least', bounds[corpus]),
  );
}

export async function measureSpeed(run: Run): Promise<Findings> {
  const projectTimes = await timeWarm(run, 'projects', pairs);
  const bundleTimes = await timeWarm(run, 'bundles', [...pairs, ...ownPairs]);
  const projects = speedTable('projects', corpusTitles.projects, pairs, projectTimes);
  const bundles = speedTable('bundles', corpusTitles.bundles, pairs, bundleTimes);
  const own = speedTable('recovery-and-floor', '`recovery` on valid text, and the floor', ownPairs, bundleTimes);
  return {
    tables: [projects, bundles, own],
    unpublished: [...baselineTables('projects', projectTimes), ...baselineTables('bundles', bundleTimes)],
    targets: [
      ...likeForLikeTargets('projects', projects),
      ...likeForLikeTargets('bundles', bundles),
      ...pairTarget('Native tree, bundles: speed against acorn', bundles, ['escarp', 'acorn'], 'at least', 2.5),
      ...['meriyah', 'acorn'].flatMap((peer) =>
        pairTarget(
          `Native tree, worst bundle: speed against ${peer}`,
          bundles,
          ['escarp', peer],
          'more than',
          1,
          'least',
        ),
      ),
      ...pairTarget('Recovery of valid text: time against the strict parse', own, recoveryPair, 'at most', 1.5),
    ],
    notes: [
      'Each parser has a process of its own. After a warm-up they take turns on an input, and a round gives the mean ' +
        'time of a pass, collections included. A pass over a project parses its files one after another.',
      'Escarp runs with offsets; meriyah with `lexical`, `webcompat`, and start and end; acorn with its defaults. ' +
        'Escarp and acorn give each literal its `raw` text; meriyah is not asked to. ' +
        'For Babel\'s tree both parsers have the same `attachComment`, which is off unless the name says "with comments". ' +
        'espree runs with `range`, `loc`, `tokens` and `comment`, as ESLint calls it.',
      'The native add-ons, oxc-parser and yuku-parser, are timed until `program` has been read, with all early errors ' +
        'on and without nodes for parentheses. oxc-parser uses `rawTransfer`, its quickest way: each of its ' +
        'processes checks that the option took effect.',
      "The floor is no parser: it is one table-driven pass over the characters, plus allocating Escarp's finished tree " +
        'from a recording, with its strings ready made.',
    ],
  };
}
