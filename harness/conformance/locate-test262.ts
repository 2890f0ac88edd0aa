/** Finds test262: where the user says, then in the cache, then by a shallow fetch of the pinned commit. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extract } from 'tar';
import { type Test262Pin, test262Pin } from '../../corpora/test262.ts';

export type Test262Location = { directory: string; problem?: undefined } | { directory?: undefined; problem: string };

export interface LocateOptions {
  cache?: string;
  pin?: Pick<Test262Pin, 'repository' | 'commit'>;
  log?: (message: string) => void;
}

const DEFAULT_CACHE: string = fileURLToPath(new URL('../../.cache/test262', import.meta.url));
const FETCH_TIMEOUT_MS: number = 10 * 60 * 1000;

function isSuite(directory: string): boolean {
  return existsSync(join(directory, 'test', 'language'));
}

/** An archive usually wraps the suite in one folder. */
function suiteIn(directory: string): string {
  const suite = [directory, ...readdirSync(directory).map((name) => join(directory, name))].find(isSuite);
  if (suite === undefined) throw new Error('it has no test/language folder');
  return suite;
}

/** Fills a cache entry under another name first, so that an interrupted run never leaves half a suite. */
function cached(cache: string, key: string, fill: (directory: string) => void): string {
  const entry = join(cache, key);
  if (!existsSync(entry)) {
    mkdirSync(cache, { recursive: true });
    const staging = mkdtempSync(join(cache, 'partial-'));
    try {
      fill(staging);
      suiteIn(staging);
      if (!existsSync(entry)) renameSync(staging, entry);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return suiteIn(entry);
}

function fetchCommit(directory: string, repository: string, commit: string): void {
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

function reasonOf(error: unknown): string {
  const { stderr, message } = error as Error & { stderr?: Buffer };
  return (stderr?.toString().trim() || message).split('\n')[0];
}

/** `given` is a folder or a tar archive, by default the variable `TEST262`. A wrong one is not made up for by a fetch. */
export function locateTest262(
  given: string | undefined = process.env.TEST262,
  { cache = DEFAULT_CACHE, pin = test262Pin, log = () => {} }: LocateOptions = {},
): Test262Location {
  try {
    if (!given) {
      const directory = cached(cache, pin.commit, (staging) => {
        log(`Fetching test262 from ${pin.repository} (once)…`);
        fetchCommit(staging, pin.repository, pin.commit);
      });
      return { directory };
    }
    const path = resolve(given);
    if (!existsSync(path)) throw new Error('there is no such file or folder');
    if (statSync(path).isDirectory()) return { directory: suiteIn(path) };
    const digest = createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 16);
    const directory = cached(cache, `archive-${digest}`, (staging) => {
      log(`Unpacking ${given} (once)…`);
      extract({ file: path, cwd: staging, sync: true, strict: true, preserveOwner: false });
    });
    return { directory };
  } catch (error) {
    const attempt = given ? `Cannot read test262 from ${given}` : 'test262 is not in the cache, and fetching it failed';
    return { problem: `${attempt}: ${reasonOf(error)}` };
  }
}
