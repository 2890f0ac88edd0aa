/** Starts the measured processes. They run bundled files on plain Node, so that no TypeScript loader is in them. */
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { projectUrl } from './packages.ts';
import type { Reply, Request } from './worker.ts';

interface Jobs {
  parsing: typeof import('./jobs/parsing.ts');
  'first-parse': typeof import('./jobs/first-parse.ts');
  editing: typeof import('./jobs/editing.ts');
  slips: typeof import('./jobs/slips.ts');
  cuts: typeof import('./jobs/cuts.ts');
}

/** Calls a function of the job in its process. One call at a time. */
export type Call<Job extends keyof Jobs> = <Name extends keyof Jobs[Job]>(
  name: Name,
  ...args: Jobs[Job][Name] extends (...args: infer Args) => unknown ? Args : never
) => Promise<Jobs[Job][Name] extends (...args: never) => infer Value ? Awaited<Value> : never>;

const folder: URL = new URL('.cache/bench/', projectUrl);
const bundled: Set<string> = new Set();

function bundle(source: string): URL {
  const target = new URL(`${source.replace('/', '-')}.mjs`, folder);
  if (bundled.has(source)) return target;
  const entryPoints = [fileURLToPath(new URL(`./${source}.ts`, import.meta.url))];
  buildSync({
    entryPoints,
    outfile: fileURLToPath(target),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  bundled.add(source);
  return target;
}

function ask(child: ChildProcess, label: string, request: Request): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const died = (code: number, signal: string): void => reject(new Error(`${label} died (${signal ?? code}).`));
    child.once('exit', died);
    child.once('message', (reply: Reply) => {
      child.off('exit', died);
      if ('error' in reply) reject(new Error(`${label} failed: ${reply.error}`));
      else resolve(reply.value);
    });
    child.send(request, (error) => error && reject(error));
  });
}

/** Node's flags, and its binary if that is not the one that runs the harness. */
export interface Launch {
  flags?: string[];
  execPath?: string;
}

/** Gives `use` a new process for each subject, and ends them all afterwards. */
export async function withProcesses<Job extends keyof Jobs, Result>(
  job: Job,
  subjects: readonly string[],
  { flags = [], execPath }: Launch,
  use: (calls: Record<string, Call<Job>>) => Promise<Result>,
): Promise<Result> {
  const children = subjects.map(() =>
    fork(bundle('worker'), [bundle(`jobs/${job}`).href], {
      execPath,
      execArgv: [...flags, '--no-warnings'],
      serialization: 'advanced',
    }),
  );
  const exits = children.map((child) => once(child, 'exit'));
  const calls = subjects.map((subject, index) => [
    subject,
    (name: string, ...args: unknown[]) => ask(children[index], subject, { name, args }),
  ]);
  try {
    return await use(Object.fromEntries(calls));
  } finally {
    for (const child of children) child.kill();
    await Promise.all(exits);
  }
}

export function withProcess<Job extends keyof Jobs, Result>(
  job: Job,
  subject: string,
  flags: string[],
  use: (call: Call<Job>) => Promise<Result>,
): Promise<Result> {
  return withProcesses(job, [subject], { flags }, (calls) => use(calls[subject]));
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
