/** Starts every process of the harness. A job is a module, whose functions are called in a process of its own. */
import { type ForkOptions, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';

/** The process answers its calls in the order in which they were made. */
export type Call<Job> = <Name extends keyof Job>(
  name: Name,
  ...args: Job[Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<Job[Name] extends (...args: never) => infer Value ? Awaited<Value> : never>;

export interface JobProcess<Job> {
  call: Call<Job>;
  /** Lets the process end by itself, and gives its exit status or signal. */
  finish(): Promise<number | string>;
  kill(): Promise<number | string>;
}

type Reply = { value: unknown } | { error: string };

const WORKER: URL = new URL('./worker.mjs', import.meta.url);

/**
 * For a job that keeps large trees for a short time while other processes fill the cores. A large young generation
 * spares copying the trees, and the collector's threads would only wait for each other.
 */
export const forManyTrees: ForkOptions = {
  execArgv: [...process.execArgv, '--min-semi-space-size=64', '--max-semi-space-size=64', '--single-threaded-gc'],
};

/** A call is rejected if its function throws, or if the process ends first. `label` names the process in that error. */
export function launch<Job>(job: URL, label: string, options: ForkOptions = {}): JobProcess<Job> {
  const child = fork(WORKER, [job.href], { serialization: 'advanced', ...options });
  const waiting: ((reply: Reply) => void)[] = [];
  child.on('message', (reply: Reply) => waiting.shift()?.(reply));
  const ended = new Promise<number | string>((resolve) =>
    child.on('exit', (status, signal) => resolve(signal ?? (status as number))),
  );
  let death: Reply | undefined;
  ended.then((status) => {
    death = { error: `its process ended early (${typeof status === 'number' ? `exit status ${status}` : status}).` };
    for (const answer of waiting.splice(0)) answer(death);
  });

  async function call(name: string, ...args: unknown[]): Promise<unknown> {
    const reply =
      death ??
      (await new Promise<Reply>((resolve) => {
        waiting.push(resolve);
        // A failure to send means that the process has ended, which is answered above.
        child.send({ name, args }, () => {});
      }));
    if ('error' in reply) throw new Error(`${label}: ${reply.error}`);
    return reply.value;
  }

  return {
    call: call as Call<Job>,
    finish(): Promise<number | string> {
      if (child.connected) child.disconnect();
      return ended;
    },
    kill(): Promise<number | string> {
      child.kill();
      return ended;
    },
  };
}

/** Gives `use` a new process, and ends it afterwards. */
export async function inProcess<Job, Result>(
  job: URL,
  label: string,
  use: (call: Call<Job>) => Promise<Result>,
  options?: ForkOptions,
): Promise<Result> {
  const { call, kill } = launch<Job>(job, label, options);
  return use(call).finally(kill);
}

/** Maps on every core at once, so only for work that is not timed. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await map(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}
