import { findSuite } from '../command-line.ts';
import { listTest262, readTest262 } from '../inputs.ts';
import type { Findings } from '../results.ts';
import { interleave, withParsers } from '../rounds.ts';
import type { Run } from '../run.ts';
import { mainParsers } from '../subjects.ts';
import { aheadOf, makeTable } from '../tables.ts';

export async function measureSmallInputs(run: Run): Promise<Findings> {
  const suite = findSuite(run.settings.test262);
  if (suite === undefined) throw new Error('This section needs test262.');
  const paths = listTest262(suite, 'test');
  const texts = paths.slice(0, run.count(paths.length)).map(readTest262);
  const subjects = run.choose(mainParsers);
  const refused = new Set<number>();

  const rounds = await withParsers(subjects, {}, async (calls) => {
    // This pass is the warm-up too.
    for (const name of subjects) {
      await calls[name]('open', texts);
      for (const index of await calls[name]('findRefused')) refused.add(index);
    }
    for (const name of subjects) await calls[name]('leaveOut', refused);
    return interleave(subjects, run.rounds(3), (name) => calls[name]('time', { milliseconds: 0, iterations: 1 }));
  });

  const kept = texts.filter((_, index) => !refused.has(index));
  const bytes = kept.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
  const table = makeTable(
    { id: 'small-inputs', title: 'One parse of each file', unit: 'ms', throughput: true, subjects: mainParsers },
    [{ input: `${kept.length.toLocaleString('en')} files of test262`, bytes, rounds }],
  );
  return {
    tables: [table],
    targets: aheadOf('Many small inputs', table, mainParsers.slice(1)),
    notes: [
      `The files are parsed as they stand, comments included. The ${refused.size.toLocaleString('en')} that any of ` +
        'the parsers refuses are left out for all, so that none is timed on less work.',
    ],
  };
}
