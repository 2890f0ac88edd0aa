/** Types the workloads into files, and takes the time of each keystroke. */
import { type EditorName, editors } from './editors.ts';
import type { Input } from './inputs.ts';
import type { Step } from './jobs/editing.ts';
import { type Call, withProcess, withProcesses } from './processes.ts';
import { interleave } from './rounds.ts';
import type { Run } from './run.ts';
import type { Measurement } from './tables.ts';
import { Typist, type Workload, workloads, workloadTitles } from './workloads.ts';

type Calls = Record<string, Call<'editing'>>;

/** Milliseconds by subject, then by round, then by keystroke. */
export type Samples = Record<string, number[][]>;

export interface EditedFile extends Omit<Measurement, 'rounds'> {
  samples: Record<Workload | 'first' | 'view' | 'walk', Samples>;
}

const editorNames = Object.keys(editors) as EditorName[];

export const FIRST_EDITS: number = 60;
const SEED: number = 1;
const ROUNDS: number = 3;
const PLACES_IN_A_ROUND: Record<Workload | 'view' | 'walk', number> = {
  name: 20,
  statement: 2,
  brace: 20,
  view: 10,
  walk: 6,
};
/** A file past this length is edited at half as many places. */
const LARGE_FILE: number = 3_000_000;

async function editFile(run: Run, calls: Calls, input: Input, seed: number): Promise<EditedFile> {
  const subjects = Object.keys(calls);
  const rounds = run.rounds(ROUNDS);
  const typist = new Typist(input, seed);
  const scaled = (places: number): number => Math.ceil(run.count(places) / (input.text.length > LARGE_FILE ? 2 : 1));
  for (const subject of subjects) await calls[subject]('open', input);

  function time(workload: Workload, places: number, step: Step): Promise<Samples> {
    run.show(`${input.name}: ${workloadTitles[workload]}`);
    const keystrokes = Array.from({ length: rounds }, () => typist.type(workload, scaled(places)));
    return interleave(subjects, rounds, (subject, round) => calls[subject]('timeKeystrokes', keystrokes[round], step));
  }

  const samples = {} as EditedFile['samples'];
  for (const workload of workloads) samples[workload] = await time(workload, PLACES_IN_A_ROUND[workload], 'edit');
  samples.view = await time('name', PLACES_IN_A_ROUND.view, 'view');
  // The check also reads the tree, so that the first timed walk does not pay for all the edits above.
  await calls.escarp?.('checkAgainstFullParse');
  samples.walk = await time('name', PLACES_IN_A_ROUND.walk, 'walk');
  return { input: input.name, bytes: Buffer.byteLength(input.text), samples };
}

/** Each turn is a new process. Its times are those of the opening, import included, and of each edit. */
function timeFirstEdits(run: Run, input: Input): Promise<Samples> {
  run.show(`${input.name}: the first edits`);
  const keystrokes = new Typist(input, SEED).type('name', run.count(FIRST_EDITS));
  return interleave(run.choose<EditorName>(['escarp', 'lezer']), run.rounds(ROUNDS), (subject) =>
    withProcess('editing', subject, {}, async (call) => [
      await call('timeOpening', subject, input),
      ...(await call('timeKeystrokes', keystrokes)),
    ]),
  );
}

/** Edits each input in each chosen editor. */
export async function editFiles(run: Run, inputs: Input[]): Promise<EditedFile[]> {
  const subjects = run.choose(editorNames);
  const edited: EditedFile[] = [];
  await withProcesses('editing', subjects, {}, async (calls) => {
    for (const subject of subjects) await calls[subject]('load', subject, inputs[0].lang !== undefined);
    // The warm-up.
    await editFile(run, calls, inputs[0], SEED + 1);
    for (const input of inputs) edited.push(await editFile(run, calls, input, SEED));
  });
  for (const [index, input] of inputs.entries()) edited[index].samples.first = await timeFirstEdits(run, input);
  return edited;
}
