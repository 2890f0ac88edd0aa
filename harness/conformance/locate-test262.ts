/** Finds test262: where the user says, then in the cache, then by a shallow fetch of the pinned commit. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../../corpora/cache.ts';
import { test262Pin } from '../../corpora/test262.ts';
import { type CommitPin, fromCommit, fromPath, reasonOf, selfAndChildren } from './suite-sources.ts';

export type Test262Location = { directory: string; problem?: undefined } | { directory?: undefined; problem: string };

export interface LocateOptions {
  cache?: string;
  pin?: CommitPin;
  log?: (message: string) => void;
}

function suiteIn(directory: string): string {
  const suite = selfAndChildren(directory).find((folder) => existsSync(join(folder, 'test', 'language')));
  if (suite === undefined) throw new Error('it has no test/language folder');
  return suite;
}

/** `given` is a folder or a tar archive, by default the variable `TEST262`. A wrong one is not made up for by a fetch. */
export function locateTest262(
  given: string | undefined = process.env.TEST262,
  { cache = cacheFolder('test262'), pin = test262Pin, log = () => {} }: LocateOptions = {},
): Test262Location {
  const source = { name: 'test262', cache, log };
  try {
    return { directory: given ? fromPath(given, source, suiteIn) : fromCommit(pin, source, suiteIn) };
  } catch (error) {
    const attempt = given ? `Cannot read test262 from ${given}` : 'test262 is not in the cache, and fetching it failed';
    return { problem: `${attempt}: ${reasonOf(error)}` };
  }
}
