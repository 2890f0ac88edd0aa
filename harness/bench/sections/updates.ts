import { editFiles } from '../edited-files.ts';
import { readInput } from '../inputs.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { updateTables } from '../update-findings.ts';
import { LONGEST_VIEW } from '../view.ts';

export async function measureUpdates(run: Run): Promise<Findings> {
  if (run.files.length === 0) return { tables: [], notes: [] };
  return {
    tables: updateTables('update', await editFiles(run, run.files.map(readInput))),
    notes: [
      'The timed step is the update, reading the diagnostics, and finding the node at the edit: `nodesAt`, or ' +
        '`resolveInner` for Lezer, which has no diagnostics. TypeScript does not parse JSDoc here, and checks no early error.',
      'All three get the same seeded edits, each made to the result of the one before. An unmatched `{` is deleted again ' +
        'outside the timed step. The 95th percentile is of all rounds together.',
      'The row on opening a file is a new process for each round, timed over the import, the first parse and the first ' +
        'letters typed into names. All other rows are warm.',
      'An updated tree of Escarp moves its later nodes only when they are read, so two rows time a walk too. That of ' +
        "the lines around the edit is `walk` with a range, Lezer's `iterate`, or a descent by `forEachChild`, over at " +
        `most ${LONGEST_VIEW.toLocaleString('en')} characters, since a minified file has few lines.`,
      'Making the new text is not timed.',
    ],
  };
}
