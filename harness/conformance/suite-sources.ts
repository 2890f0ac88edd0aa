/** The two ways in which an outside suite comes into the cache: from an archive, and by a fetch of one commit. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { extract } from 'tar';
import { cached } from '../../corpora/cache.ts';

export interface CommitPin {
  repository: string;
  commit: string;
}

export interface SuiteSource {
  name: string;
  cache: string;
  log(message: string): void;
}

/** Finds the suite in a folder, or throws. What it refuses is not cached. */
export type Recognize<Found> = (directory: string) => Found;

const FETCH_TIMEOUT_MS: number = 10 * 60 * 1000;

/** An archive usually wraps a suite in one folder. */
export function selfAndChildren(directory: string): string[] {
  return [directory, ...readdirSync(directory).map((name) => join(directory, name))];
}

function fetchCommit(directory: string, { repository, commit }: CommitPin): void {
  // A hook's GIT_DIR and the like would point these commands at the project's own repository.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...inherited } = process.env;
  const env = { ...inherited, GIT_TERMINAL_PROMPT: '0' };
  const git = (...command: string[]): void => {
    execFileSync('git', command, { cwd: directory, env, stdio: 'pipe', timeout: FETCH_TIMEOUT_MS });
  };
  git('init', '--quiet');
  git('fetch', '--quiet', '--depth=1', repository, commit);
  // Some tests are about their line terminators, which Git must leave alone.
  git('-c', 'core.autocrlf=false', 'checkout', '--quiet', 'FETCH_HEAD');
}

export function fromCommit<Found>(
  pin: CommitPin,
  { name, cache, log }: SuiteSource,
  recognize: Recognize<Found>,
): Found {
  const entry = cached(cache, pin.commit, (staging) => {
    log(`Fetching ${name} from ${pin.repository} (once)…`);
    fetchCommit(staging, pin);
    recognize(staging);
  });
  return recognize(entry);
}

/** `given` is a folder, which is used where it is, or a tar archive. */
export function fromPath<Found>(given: string, { cache, log }: SuiteSource, recognize: Recognize<Found>): Found {
  const path = resolve(given);
  if (!existsSync(path)) throw new Error('there is no such file or folder');
  if (statSync(path).isDirectory()) return recognize(path);
  const digest = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16);
  const entry = cached(cache, `archive-${digest}`, (staging) => {
    log(`Unpacking ${given} (once)…`);
    extract({ file: path, cwd: staging, sync: true, strict: true, preserveOwner: false });
    recognize(staging);
  });
  return recognize(entry);
}

/** The first line of what a failed command or call had to say. */
export function reasonOf(error: unknown): string {
  const { stderr, message } = error as Error & { stderr?: Buffer };
  return (stderr?.toString().trim() || message).split('\n')[0];
}
