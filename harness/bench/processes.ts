/** The measured processes run bundled files on plain Node, so that no TypeScript loader is in them. */
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { type Call as CallOf, launch } from '../support/processes.ts';
import { projectUrl } from './packages.ts';

interface Jobs {
  parsing: typeof import('./jobs/parsing.ts');
  'first-parse': typeof import('./jobs/first-parse.ts');
  editing: typeof import('./jobs/editing.ts');
  navigating: typeof import('./jobs/navigating.ts');
  slips: typeof import('./jobs/slips.ts');
  cuts: typeof import('./jobs/cuts.ts');
  closers: typeof import('./jobs/closers.ts');
  cursors: typeof import('./jobs/cursors.ts');
}

export type Call<Job extends keyof Jobs> = CallOf<Jobs[Job]>;

const bundled: Set<string> = new Set();

function bundle(job: keyof Jobs): URL {
  const target = new URL(`.cache/bench/${job}.mjs`, projectUrl);
  if (bundled.has(job)) return target;
  buildSync({
    entryPoints: [fileURLToPath(new URL(`./jobs/${job}.ts`, import.meta.url))],
    outfile: fileURLToPath(target),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  bundled.add(job);
  return target;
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
  const options = { execPath, execArgv: [...flags, '--no-warnings'] };
  const processes = subjects.map((subject) => launch<Jobs[Job]>(bundle(job), subject, options));
  const calls = Object.fromEntries(subjects.map((subject, index) => [subject, processes[index].call]));
  return use(calls).finally(() => Promise.all(processes.map(({ kill }) => kill())));
}

export function withProcess<Job extends keyof Jobs, Result>(
  job: Job,
  subject: string,
  how: Launch,
  use: (call: Call<Job>) => Promise<Result>,
): Promise<Result> {
  return withProcesses(job, [subject], how, (calls) => use(calls[subject]));
}
