import { editFiles } from '../edited-files.ts';
import { readInput } from '../inputs.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { ratioTarget } from '../tables.ts';
import { updateFindings } from '../update-findings.ts';
import { LONGEST_VIEW } from '../view.ts';
import { workloads, workloadTitles } from '../workloads.ts';

export async function measureUpdates(run: Run): Promise<Findings> {
  if (run.files.length === 0) return { tables: [], targets: [], notes: [] };
  const files = await editFiles(run, run.files.map(readInput));
  const { tables, targets, medians, meanSteps } = updateFindings('update', '', files);
  const { name, statement } = medians;
  return {
    tables,
    targets: [
      ...ratioTarget('Update of a name: speed against Lezer', name, 'lezer', 'at least', 2),
      ...ratioTarget('Update of a name: speed against Lezer, on the worst file', name, 'lezer', 'at least', 1, 'least'),
      ...ratioTarget('Typing a statement: speed against Lezer', statement, 'lezer', 'at least', 1),
      ...workloads.flatMap((workload) =>
        ratioTarget(
          `Full parses for ${workloadTitles[workload]}, on the worst file`,
          meanSteps,
          `escarp-${workload}`,
          'at most',
          1.5,
          'greatest',
        ),
      ),
      ...targets,
    ],
    notes: [
      'The timed step is the update, reading the diagnostics, and finding the node at the edit: `nodesAt`, or ' +
        '`resolveInner` for Lezer, which has no diagnostics. TypeScript does not parse JSDoc here, and checks no early error.',
      'All three get the same seeded edits, each made to the result of the one before. An unmatched `{` is deleted again ' +
        'outside the timed step. The 95th percentile is of all rounds together.',
      'An outer function is a statement that holds at least half of the file, or else the longest one.',
      'The first edits are letters typed into names, in a new process for each round that has only opened the file. ' +
        'All other rows are warm.',
      'An updated tree of Escarp moves its later nodes only when they are read, so two rows time a walk too. That of ' +
        "the lines around the edit is `walk` with a range, Lezer's `iterate`, or a descent by `forEachChild`, over at " +
        `most ${LONGEST_VIEW.toLocaleString('en')} characters, since a minified file has few lines.`,
      'Making the new text is not timed, except where `update` gets only the inserted text and must make it itself. ' +
        'There a letter is typed into a name and deleted again.',
    ],
  };
}
