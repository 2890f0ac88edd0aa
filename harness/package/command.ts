import { spawnSync } from 'node:child_process';

const TIMEOUT_MS: number = 15 * 60 * 1000;
const MOST_OUTPUT: number = 2 ** 26;

/** Runs a command as a user's shell would, and returns what it prints. Any other exit status than `status` throws. */
export function run(directory: string, [program, ...args]: string[], status = 0): string {
  // `npm run` describes this project in its variables, which would steer an npm that runs elsewhere.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
  );
  const result = spawnSync(program, args, {
    cwd: directory,
    env,
    encoding: 'utf8',
    timeout: TIMEOUT_MS,
    maxBuffer: MOST_OUTPUT,
  });
  if (result.error) throw result.error;
  if (result.status === status) return result.stdout;
  throw new Error(`${[program, ...args].join(' ')} exited with ${result.status}:\n${result.stdout}${result.stderr}`);
}
