/** Types the workloads into files, and makes tables of the times. */
import { type EditorName, editors } from './editors.ts';
import type { Input } from './inputs.ts';
import { type Call, withProcesses } from './processes.ts';
import type { Table } from './results.ts';
import { interleave } from './rounds.ts';
import type { Run } from './run.ts';
import { mean, median, quantile } from './statistics.ts';
import { type Measurement, makeTable, type Rounds } from './tables.ts';
import { Typist, type Workload, workloadTitles } from './workloads.ts';

type Calls = Record<string, Call<'editing'>>;

/** Milliseconds by subject, then by round, then by keystroke. */
type Samples = Record<string, number[][]>;

interface EditedFile extends Omit<Measurement, 'rounds'> {
  samples: Record<Workload | 'walk', Samples>;
  /** Escarp's, by round. */
  fullParses: number[];
}

const editorNames = Object.keys(editors) as EditorName[];
export const workloads = Object.keys(workloadTitles) as Workload[];

const SEED: number = 1;
const ROUNDS: number = 3;
const PLACES_IN_A_ROUND: Record<Workload, number> = { name: 20, statement: 2, 'top-level': 8, brace: 8 };
/** A file past this length is edited at half as many places. */
const LARGE_FILE: number = 3_000_000;
const FULL_PARSE: string = 'escarp-full-parse';

async function editFile(run: Run, calls: Calls, input: Input, seed: number): Promise<EditedFile> {
  const subjects = Object.keys(calls);
  const rounds = run.rounds(ROUNDS);
  const typist = new Typist(input, seed);
  for (const subject of subjects) await calls[subject]('open', input);

  function time(workload: Workload, places: number, thenWalk: boolean): Promise<Samples> {
    run.show(`${input.name}: ${workloadTitles[workload]}`);
    const count = Math.ceil(run.count(places) / (input.text.length > LARGE_FILE ? 2 : 1));
    const keystrokes = Array.from({ length: rounds }, () => typist.type(workload, count));
    return interleave(subjects, rounds, (subject, round) =>
      calls[subject]('timeKeystrokes', keystrokes[round], thenWalk),
    );
  }

  const samples = {} as EditedFile['samples'];
  for (const workload of workloads) samples[workload] = await time(workload, PLACES_IN_A_ROUND[workload], false);
  // The check also reads the tree, so that the first timed walk does not pay for all the edits above.
  await calls.escarp?.('checkAgainstFullParse');
  samples.walk = await time('name', 2, true);
  const { escarp: fullParses = [] } = await interleave(calls.escarp ? ['escarp'] : [], rounds, (subject) =>
    calls[subject]('timeFullParse', run.effort({ milliseconds: 50, iterations: 1 })),
  );
  return { input: input.name, bytes: Buffer.byteLength(input.text), samples, fullParses };
}

function tableOf(id: string, title: string, files: EditedFile[], roundsOf: (file: EditedFile) => Rounds): Table {
  const measurements = files.map((file) => ({ input: file.input, bytes: file.bytes, rounds: roundsOf(file) }));
  return makeTable({ id, title, unit: 'ms' }, measurements);
}

function summarize(samples: Samples, figures: (rounds: number[][]) => number[]): Rounds {
  return Object.fromEntries(Object.entries(samples).map(([subject, rounds]) => [subject, figures(rounds)]));
}

function mediansOf(samples: Samples): Rounds {
  return summarize(samples, (rounds) => rounds.map(median));
}

export function latencyTables(prefix: string, workload: Workload, files: EditedFile[]): Table[] {
  const title = `After ${workloadTitles[workload]}`;
  return [
    tableOf(`${prefix}-${workload}-median`, `${title}: median`, files, ({ samples }) => mediansOf(samples[workload])),
    tableOf(`${prefix}-${workload}-p95`, `${title}: 95th percentile`, files, ({ samples }) =>
      summarize(samples[workload], (rounds) => [quantile(rounds.flat(), 0.95)]),
    ),
  ];
}

function againstFullParse({ samples, fullParses }: EditedFile): Rounds {
  if (fullParses.length === 0) return {};
  const means = workloads.map((workload) => [`escarp-${workload}`, samples[workload].escarp.map(mean)]);
  return { [FULL_PARSE]: fullParses, ...Object.fromEntries(means) };
}

/** Edits each input in each chosen editor. */
export function editFiles(run: Run, inputs: Input[]): Promise<EditedFile[]> {
  const subjects = run.choose(editorNames);
  return withProcesses('editing', subjects, {}, async (calls) => {
    for (const subject of subjects) await calls[subject]('load', subject, inputs[0].lang !== undefined);
    // The warm-up.
    await editFile(run, calls, inputs[0], SEED + 1);
    const edited: EditedFile[] = [];
    for (const input of inputs) edited.push(await editFile(run, calls, input, SEED));
    return edited;
  });
}

export function walkTable(prefix: string, files: EditedFile[]): Table {
  const title = `After ${workloadTitles.name}, with a walk of the whole tree`;
  return tableOf(`${prefix}-walk`, title, files, ({ samples }) => mediansOf(samples.walk));
}

export function fullParseTable(prefix: string, files: EditedFile[]): Table {
  return tableOf(
    `${prefix}-full-parse`,
    'The mean step of each workload, beside a full parse',
    files,
    againstFullParse,
  );
}
