/** The other tests run on the source. These hold the build, which rewrites it, to the same behaviour. */
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { expandFixtures } from '../../../corpora/fixtures/index.ts';
import { realFiles } from '../../../corpora/real-files.ts';
import { libraryEntries, projectRoot } from '../../../scripts/build/entries.ts';
import { privateProperties } from '../../../scripts/build/private-properties.ts';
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

test('no public type has a property that the build renames', () => {
  const entries = Object.values(libraryEntries).map((path) => join(projectRoot, path));
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [], strict: true };
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations }) => declarations?.some((node) => node.getSourceFile().fileName.includes('/parser/'));
  const names = new Set();
  const types = new Set();
  for (const entry of entries) {
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
      types.add(checker.getTypeOfSymbol(symbol)).add(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  for (const type of types) {
    const parts = type.isUnionOrIntersection() ? [...type.types] : [type.getNumberIndexType()];
    for (const property of type.getProperties().filter(isOwn)) {
      names.add(property.name);
      parts.push(checker.getTypeOfSymbol(property));
    }
    for (const signature of type.getCallSignatures()) {
      parts.push(signature.getReturnType(), ...signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol)));
    }
    for (const part of parts) if (part) types.add(part);
  }
  for (const name of ['leafs', 'newLength', 'related', 'annexB', 'onComment']) assert.ok(names.has(name), name);
  assert.equal(
    privateProperties.filter((name) => names.has(name)),
    [],
  );
});

test.run();
