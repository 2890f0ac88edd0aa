/** From the times of keystrokes to tables. */
import { type EditedFile, FIRST_EDITS } from './edited-files.ts';
import type { Table } from './results.ts';
import { median, quantile } from './statistics.ts';
import { makeTable } from './tables.ts';
import { LINES_IN_VIEW } from './view.ts';
import { workloads, workloadTitles } from './workloads.ts';

/** A subject's figures, from its times by round. */
type Summary = (rounds: number[][]) => number[];

const medians: Summary = (rounds) => rounds.map(median);
const totals: Summary = (rounds) => rounds.map((times) => times.reduce((sum, time) => sum + time));
const percentile: Summary = (rounds) => [quantile(rounds.flat(), 0.95)];

/** `prefix` starts the id of each table. */
export function updateTables(prefix: string, files: EditedFile[]): Table[] {
  const tableOf = (id: string, title: string, step: keyof EditedFile['samples'], summary: Summary): Table =>
    makeTable(
      { id: `${prefix}-${id}`, title, unit: 'ms' },
      files.map(({ input, bytes, samples }) => ({
        input,
        bytes,
        rounds: Object.fromEntries(Object.entries(samples[step]).map(([subject, times]) => [subject, summary(times)])),
      })),
    );
  const letter = `After ${workloadTitles.name}, with a walk of`;
  return [
    ...workloads.flatMap((workload) => [
      tableOf(`${workload}-median`, `After ${workloadTitles[workload]}: median`, workload, medians),
      tableOf(`${workload}-p95`, `After ${workloadTitles[workload]}: 95th percentile`, workload, percentile),
    ]),
    tableOf('first', `Opening a file, and its first ${FIRST_EDITS} edits`, 'first', totals),
    tableOf('view', `${letter} the ${LINES_IN_VIEW} lines around it`, 'view', medians),
    tableOf('walk', `${letter} the whole tree`, 'walk', medians),
  ];
}
