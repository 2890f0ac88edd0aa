/** Interleaving: the subjects take short turns, so that a slow spell of the machine falls on all of them. */
import type { Input } from './inputs.ts';
import type { Effort } from './jobs/timing.ts';
import { type Call, withProcesses } from './processes.ts';
import type { Run } from './run.ts';
import type { ParserName } from './subjects.ts';
import type { Measurement } from './tables.ts';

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
  use: (calls: Record<string, Call<'parsing'>>) => Promise<Result>,
): Promise<Result> {
  return withProcesses('parsing', names, [], async (calls) => {
    for (const name of names) await calls[name]('load', name);
    return use(calls);
  });
}

/** The first input is also where the compiler first sees the parser. */
const FIRST_WARM_UP: Effort = { milliseconds: 700, iterations: 3 };
const WARM_UP: Effort = { milliseconds: 150, iterations: 1 };

/** Times the chosen ones of these parsers on each input. */
export function timeParsers(
  run: Run,
  names: readonly ParserName[],
  inputs: readonly Input[],
  rounds: number,
  turn: Effort,
): Promise<Measurement[]> {
  const chosen = run.choose(names);
  return withParsers(chosen, async (calls) => {
    const measurements: Measurement[] = [];
    for (const input of inputs) {
      run.show(input.name);
      for (const name of chosen) {
        await calls[name]('open', [input]);
        await calls[name]('time', run.effort(input === inputs[0] ? FIRST_WARM_UP : WARM_UP));
      }
      const times = await interleave(chosen, run.rounds(rounds), (name) => calls[name]('time', run.effort(turn)));
      measurements.push({ input: input.name, bytes: Buffer.byteLength(input.text), rounds: times });
    }
    return measurements;
  });
}
