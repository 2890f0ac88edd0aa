import { comparedPairs, type Pair } from '../comparisons.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { baselineTables, corpusTitles, speedTable, timeWarm } from '../warm-speed.ts';

const pairs: readonly Pair[] = [
  ...comparedPairs,
  ['escarp-estree', 'acorn'],
  ['escarp-estree', 'yuku-parser'],
  ['escarp', 'acorn'],
];
const recoveryPair: Pair = ['escarp', 'escarp-recovery'];
const editionPair: Pair = ['escarp-estree-2022', 'escarp-estree'];

export async function measureSpeed(run: Run): Promise<Findings> {
  const projectTimes = await timeWarm(run, 'projects', pairs);
  const bundleTimes = await timeWarm(run, 'bundles', [...pairs, recoveryPair, editionPair]);
  return {
    tables: [
      speedTable('projects', corpusTitles.projects, pairs, projectTimes),
      speedTable('bundles', corpusTitles.bundles, pairs, bundleTimes),
      speedTable('valid-recovery', '`recovery` on valid text', [recoveryPair], bundleTimes),
      speedTable('editions', 'With an edition enforced', [editionPair], bundleTimes),
    ],
    unpublished: [...baselineTables('projects', projectTimes), ...baselineTables('bundles', bundleTimes)],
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
    ],
  };
}
