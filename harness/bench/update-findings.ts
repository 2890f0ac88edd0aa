/** From the times of keystrokes to the tables, and to the targets that hold in every language. */
import { type EditedFile, FIRST_EDITS, type Samples } from './edited-files.ts';
import type { Findings, Table } from './results.ts';
import { mean, median, quantile } from './statistics.ts';
import { makeTable, type Rounds, ratioTarget } from './tables.ts';
import { LINES_IN_VIEW } from './view.ts';
import { type Workload, workloads, workloadTitles } from './workloads.ts';

interface UpdateFindings extends Pick<Findings, 'tables' | 'targets'> {
  /** The tables on which a section sets targets of its own. */
  medians: Record<Workload, Table>;
  meanSteps: Table;
}

/** A subject's figures, from its times by round. */
type Summary = (rounds: number[][]) => number[];

const medians: Summary = (rounds) => rounds.map(median);
const means: Summary = (rounds) => rounds.map(mean);
const percentile: Summary = (rounds) => [quantile(rounds.flat(), 0.95)];

const braces: readonly Workload[] = ['brace', 'outer-brace'];

function summarize(samples: Samples, summary: Summary): Rounds {
  return Object.fromEntries(Object.entries(samples).map(([subject, rounds]) => [subject, summary(rounds)]));
}

function besideFullParse({ samples, fullParses }: EditedFile, chosen: readonly Workload[], summary: Summary): Rounds {
  if (fullParses.length === 0) return {};
  const steps = chosen.map((workload) => [`escarp-${workload}`, summary(samples[workload].escarp)]);
  // A percentile is one figure for all rounds, so its yardstick is too.
  const yardstick = summary === percentile ? [median(fullParses)] : fullParses;
  return { 'escarp-full-parse': yardstick, ...Object.fromEntries(steps) };
}

/** `prefix` starts the id of each table, and `aside` ends the label of each target. */
export function updateFindings(prefix: string, aside: string, files: EditedFile[]): UpdateFindings {
  const tableOf = (id: string, title: string, roundsOf: (file: EditedFile) => Rounds): Table =>
    makeTable(
      { id: `${prefix}-${id}`, title, unit: 'ms' },
      files.map((file) => ({ input: file.input, bytes: file.bytes, rounds: roundsOf(file) })),
    );
  const timesOf = (id: string, title: string, step: keyof EditedFile['samples'], summary: Summary = medians): Table =>
    tableOf(id, title, ({ samples }) => summarize(samples[step], summary));

  const latencies = workloads.map((workload) => [
    timesOf(`${workload}-median`, `After ${workloadTitles[workload]}: median`, workload),
    timesOf(`${workload}-p95`, `After ${workloadTitles[workload]}: 95th percentile`, workload, percentile),
  ]);
  const opening = `The first ${FIRST_EDITS} edits after opening a file`;
  const first = timesOf('first', `${opening}: median`, 'first');
  const firstSlow = timesOf('first-p95', `${opening}: 95th percentile`, 'first', percentile);
  const letter = `After ${workloadTitles.name}, with a walk of`;
  const view = timesOf('view', `${letter} the ${LINES_IN_VIEW} lines around it`, 'view');
  const walk = timesOf('walk', `${letter} the whole tree`, 'walk');
  const inserted = timesOf('inserted', 'The two forms of `update`', 'inserted');
  const meanSteps = tableOf('full-parse', 'The mean step of each workload, beside a full parse', (file) =>
    besideFullParse(file, workloads, means),
  );
  const slowBraces = tableOf('brace-full-parse', 'The 95th percentile of a brace, beside a full parse', (file) =>
    besideFullParse(file, braces, percentile),
  );
  const braceLabel = (workload: Workload): string =>
    `After ${workloadTitles[workload]}: 95th percentile against a full parse, on the worst file${aside}`;
  return {
    tables: [...latencies.flat(), first, firstSlow, view, walk, inserted, meanSteps, slowBraces],
    targets: [
      ...ratioTarget(`${opening}: speed against Lezer${aside}`, first, 'lezer', 'at least', 2.5),
      ...ratioTarget(`${view.title}: speed against Lezer${aside}`, view, 'lezer', 'more than', 1),
      ...ratioTarget(`${walk.title}: speed against TypeScript${aside}`, walk, 'typescript', 'at least', 1),
      ...braces.flatMap((workload) =>
        ratioTarget(braceLabel(workload), slowBraces, `escarp-${workload}`, 'less than', 0.1, 'greatest'),
      ),
    ],
    medians: Object.fromEntries(workloads.map((name, index) => [name, latencies[index][0]])) as Record<Workload, Table>,
    meanSteps,
  };
}
