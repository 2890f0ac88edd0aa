import { editFiles, fullParseTable, latencyTables, walkTable, workloads } from '../edited-files.ts';
import { readInput } from '../inputs.ts';
import type { Findings } from '../results.ts';
import type { Run } from '../run.ts';
import { ratioTarget } from '../tables.ts';
import { workloadTitles } from '../workloads.ts';

export async function measureUpdates(run: Run): Promise<Findings> {
  if (run.files.length === 0) return { tables: [], targets: [], notes: [] };
  const files = await editFiles(run, run.files.map(readInput));
  const latencies = workloads.map((workload) => latencyTables('update', workload, files));
  const [[name], [statement]] = latencies;
  const walk = walkTable('update', files);
  const full = fullParseTable('update', files);
  return {
    tables: [...latencies.flat(), walk, full],
    targets: [
      ...ratioTarget('Update of a name: speed against Lezer', name, 'lezer', 'at least', 2),
      ...ratioTarget('Update of a name: speed against Lezer, on the worst file', name, 'lezer', 'at least', 1, 'least'),
      ...ratioTarget('Typing a statement: speed against Lezer', statement, 'lezer', 'at least', 1),
      ...workloads.flatMap((workload) =>
        ratioTarget(
          `Full parses for ${workloadTitles[workload]}, on the worst file`,
          full,
          `escarp-${workload}`,
          'at most',
          1.5,
          'greatest',
        ),
      ),
    ],
    notes: [
      'The timed step is the update, reading the diagnostics, and finding the node at the edit: `nodesAt`, or ' +
        '`resolveInner` for Lezer, which has no diagnostics. TypeScript does not parse JSDoc here, and checks no early error.',
      'All three get the same seeded edits, each made to the result of the one before. An unmatched `{` is deleted again ' +
        'outside the timed step. The 95th percentile is of all rounds together.',
      'An updated tree of Escarp moves its later nodes only when they are read, so one table times a walk of every node too.',
    ],
  };
}
