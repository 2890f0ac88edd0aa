import type { Batch, FileToParse } from './inputs.ts';
import type { Effort } from './jobs/timing.ts';
import { type Call, withProcess, withProcesses } from './processes.ts';
import type { Run } from './run.ts';
import type { ParserName } from './subjects.ts';
import type { Rounds } from './tables.ts';

/** Each round starts with another subject. Gives what `measure` returned, by subject and then by round. */
export async function interleave<Subject extends string, Value>(
  subjects: readonly Subject[],
  rounds: number,
  measure: (subject: Subject, round: number) => Promise<Value>,
): Promise<Record<string, Value[]>> {
  const values: Record<string, Value[]> = Object.fromEntries(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < subjects.length; turn++) {
      const subject = subjects[(round + turn) % subjects.length];
      values[subject].push(await measure(subject, round));
    }
  }
  return values;
}

export function withParsers<Result>(
  names: readonly ParserName[],
  { execPath, baseline }: { execPath?: string; baseline?: string },
  use: (calls: Record<string, Call<'parsing'>>) => Promise<Result>,
): Promise<Result> {
  return withProcesses('parsing', names, { execPath }, async (calls) => {
    for (const name of names) await calls[name]('load', name, baseline);
    return use(calls);
  });
}

/** The first input is also where the compiler first sees the parser. */
const FIRST_WARM_UP: Effort = { milliseconds: 700, iterations: 3 };
const WARM_UP: Effort = { milliseconds: 150, iterations: 1 };

/** A larger input takes seconds, and meets a parser that the earlier inputs have warmed. */
const LARGEST_TO_WARM_UP: number = 5_000_000;

export interface Turns {
  rounds: number;
  turn: Effort;
  execPath?: string;
}

/** Times warm parsers, and gives the rounds of each batch. */
export function timeParsers(
  run: Run,
  names: readonly ParserName[],
  batches: readonly Batch[],
  { rounds, turn, execPath }: Turns,
): Promise<Rounds[]> {
  return withParsers(names, { execPath, baseline: run.settings.baseline }, async (calls) => {
    const times: Rounds[] = [];
    for (const batch of batches) {
      run.show(`${batch.name} ${names[0]}`);
      for (const name of names) {
        await calls[name]('open', batch.texts);
        if (batch === batches[0]) await calls[name]('time', run.effort(FIRST_WARM_UP));
        else if (batch.bytes <= LARGEST_TO_WARM_UP) await calls[name]('time', run.effort(WARM_UP));
      }
      times.push(await interleave(names, run.rounds(rounds), (name) => calls[name]('time', run.effort(turn))));
    }
    return times;
  });
}

/** Times the import and one pass over the files, with a new process for each turn. */
export function timeNewProcesses(
  names: readonly ParserName[],
  files: readonly FileToParse[],
  rounds: number,
  execPath?: string,
): Promise<Rounds> {
  return interleave(names, rounds, (name) =>
    withProcess('first-parse', name, { execPath }, (call) => call('timeColdStart', name, files)),
  );
}
