/** The other tests run on the source. These hold the build, which rewrites it, to the same behaviour. */
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import { expandFixtures } from '../../../corpora/fixtures/index.ts';
import { realFiles } from '../../../corpora/real-files.ts';
import { libraryEntries, projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from './installed.ts';

const distFile = async (path) => join(await userProject(), 'node_modules/escarp/dist', path);

async function loadAll(load) {
  const names = Object.keys(libraryEntries);
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await load(name)])));
}

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return { ...error, message: error.message };
  }
}

function resultsOf({ index, estree, babel, eslint }, { source, goal, options }) {
  const everything = { ...options, loc: true, cst: true };
  const root = index.recovery(source, 'a.js', { ...everything, module: goal === 'module' });
  const start = source.length >> 1;
  const updated = index.update(root, '{', 'a.js', { span: { start, length: 0 }, newLength: 1 });
  const heard = [];
  return JSON.stringify(
    [
      outcomeOf(() => index[goal === 'module' ? 'parseModule' : 'parseScript'](source, everything)),
      root,
      updated,
      index.reparsedRanges(updated),
      updated.diagnostics.map((diagnostic) => index.formatDiagnostic(diagnostic, updated.text)),
      index.extractCommentsScript(source, 0, false),
      outcomeOf(() => estree.parse(source, { sourceType: goal, locations: true, onComment: heard })),
      heard,
      outcomeOf(() => babel.parse(source, { sourceType: goal, annexB: !options.disableWebCompat })),
      outcomeOf(() => eslint.parse(source, { sourceType: goal })),
    ],
    (_, value) => (typeof value === 'bigint' ? `${value}n` : value),
  );
}

test('both builds give the results of the source', async () => {
  const source = await loadAll((name) => import(pathToFileURL(join(projectRoot, libraryEntries[name])).href));
  const imported = await loadAll(async (name) => import(pathToFileURL(await distFile(`${name}.js`)).href));
  const required = await loadAll(async (name) => createRequire(import.meta.url)(await distFile(`${name}.cjs`)));
  const truncated = { source: readFileSync(realFiles[0].path, 'utf8').slice(0, 20_000), goal: 'script', options: {} };
  for (const input of [truncated, ...[...expandFixtures()].filter((_, index) => index % 97 === 0)]) {
    const expected = resultsOf(source, input);
    for (const build of [imported, required]) deepStrictEqual(resultsOf(build, input), expected, input.name);
  }
});

test.run();
