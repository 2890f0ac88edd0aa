/** Finds the TypeScript inputs: both sets where the user says, and else `ast-spec` in the cache or by a fetch. */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cacheFolder } from '../../../corpora/cache.ts';
import { astSpecPin } from '../../../corpora/typescript-tests.ts';
import type { LocateOptions } from '../locate-test262.ts';
import { fromCommit, fromPath, reasonOf, selfAndChildren } from '../suite-sources.ts';

/** Either may be missing, but not both. */
export interface TestFolders {
  compiler: string | undefined;
  astSpec: string | undefined;
}

function firstThere(directory: string, paths: string[]): string | undefined {
  return selfAndChildren(directory)
    .flatMap((folder) => paths.map((path) => join(folder, path)))
    .find(existsSync);
}

function astSpecIn(directory: string): string | undefined {
  return firstThere(directory, ['ast-spec/src', 'packages/ast-spec/src']);
}

function testsIn(directory: string): TestFolders {
  const compiler =
    basename(directory) === 'conformance'
      ? directory
      : firstThere(directory, ['tests/cases/conformance', 'conformance']);
  const astSpec = astSpecIn(directory);
  if (!compiler && !astSpec) throw new Error('it has no conformance, tests/cases/conformance or ast-spec folder');
  return { compiler, astSpec };
}

/** `given` is a folder or a tar archive. Throws an error that says why it cannot be read. */
export function locateGiven(
  given: string,
  { cache = cacheFolder('typescript-tests'), log = () => {} }: LocateOptions = {},
): TestFolders {
  try {
    return fromPath(given, { name: 'the TypeScript tests', cache, log }, testsIn);
  } catch (error) {
    throw new Error(`Cannot read the TypeScript tests from ${given}: ${reasonOf(error)}`);
  }
}

/** Throws an error that says why it cannot be had. */
export function fetchAstSpec({
  cache = cacheFolder('typescript-tests'),
  pin = astSpecPin,
  log = () => {},
}: LocateOptions = {}): string {
  try {
    return fromCommit(pin, { name: 'ast-spec', cache, log }, (directory) => {
      const folder = astSpecIn(directory);
      if (folder === undefined) throw new Error('it has no packages/ast-spec folder');
      return folder;
    });
  } catch (error) {
    throw new Error(`it is not in the cache, and fetching it failed: ${reasonOf(error)}`);
  }
}
