import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { transformSync } from 'esbuild';
import { analyze } from 'eslint-scope';
import ts from 'typescript5';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { projectRoot } from '../../../scripts/build/entries.ts';

const layers = `text diagnostics ast lexer regexp early grammar recovery incremental walk analysis tools
  trees/dictionary trees/shared trees/tokens trees/estree trees/eslint trees/typescript-estree trees/babel
  entries/shared entries/escarp entries/typescript entries/acorn entries/estree entries/babel entries/babel8
  entries/eslint entries/typescript-eslint entries/codemirror cli`.split(/\s+/);
const typePackages = ['estree', '@babel/types', '@typescript-eslint/types'];
const bundledIntoCommand = ['ignore', 'picomatch', '@exodus/bytes/encoding-lite.js'];
const { peerDependencies } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const isOptionalPeer = (file, name) =>
  (file.startsWith('entries/typescript-eslint/') && name === '@typescript-eslint/scope-manager') ||
  (file.startsWith('entries/codemirror/') && name.startsWith('@codemirror/') && name in peerDependencies);
const languageGlobals = runInNewContext('Object.getOwnPropertyNames(globalThis)').filter(
  (name) => name !== 'console' && name !== 'globalThis',
);

/** The two files directly in `parser/` hold constants, and are below everything. */
function heightOf(file) {
  if (file === 'version.ts' || file === 'build-flags.ts') return -1;
  const height = layers.findIndex((layer) => file.startsWith(`${layer}/`));
  if (height === -1) throw new Error(`${file} is in no layer`);
  return height;
}

function importFaults(file, source) {
  const specifiers = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((specifier) => {
    if (specifier.startsWith('.')) return heightOf(posix.join(posix.dirname(file), specifier)) > heightOf(file);
    if (isOptionalPeer(file, specifier)) return false;
    if (file.startsWith('cli/')) return !specifier.startsWith('node:') && !bundledIntoCommand.includes(specifier);
    return !typePackages.includes(specifier);
  });
}

/** What the code takes from its host at run time, with the types gone. */
function hostFaults(file, source) {
  // The second asks for Node's API only where there is one, and only when ESLint calls it.
  if (file.startsWith('cli/') || file.endsWith('/own-parser.ts')) return [];
  const faults = [];
  const mayUseRegExp = /^(trees|entries|diagnostics)\//.test(file);
  const onToken = ({ type }) => type.label === 'regexp' && !mayUseRegExp && faults.push('RegExp literal');
  const options = { ecmaVersion: 2025, sourceType: 'module' };
  const tree = parse(transformSync(source, { loader: 'ts' }).code, { ...options, ranges: true, onToken });
  for (const { identifier } of analyze(tree, options).globalScope.through) {
    const { name } = identifier;
    if (name === 'RegExp' ? !mayUseRegExp : !languageGlobals.includes(name)) faults.push(name);
  }
  for (const { source: from } of tree.body) {
    if (from && !from.value.startsWith('.') && !isOptionalPeer(file, from.value)) faults.push(from.value);
  }
  return faults;
}

function faultsInParser(find) {
  return readdirSync(join(projectRoot, 'parser'), { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => find(file, readFileSync(join(projectRoot, 'parser', file), 'utf8')).map((f) => `${file}: ${f}`));
}

test('the rules catch what they are for', () => {
  assert.equal(importFaults('lexer/a.ts', "import type { A } from '../early/a.ts'; import '../ast/a.ts'"), [
    '../early/a.ts',
  ]);
  assert.equal(importFaults('grammar/a.ts', "export * from '../entries/escarp/index.ts'; import 'node:fs'"), [
    '../entries/escarp/index.ts',
    'node:fs',
  ]);
  assert.equal(importFaults('trees/estree/a.ts', "import '../typescript-estree/a.ts'; import '../shared/a.ts'"), [
    '../typescript-estree/a.ts',
  ]);
  assert.equal(importFaults('cli/a.ts', "import 'acorn'; import 'node:fs'"), ['acorn']);
  assert.equal(hostFaults('lexer/a.ts', 'process.exit(/a/, RegExp, Map)'), ['RegExp literal', 'process', 'RegExp']);
  assert.equal(hostFaults('trees/a.ts', "import { a } from '@babel/types'; a(/a/, Buffer)"), [
    'Buffer',
    '@babel/types',
  ]);
});

test('imports in parser/ point down', () => {
  assert.equal(faultsInParser(importFaults), []);
});

test('generated files, and only those, stand in generated/ folders', () => {
  const misplaced = (file, source) => (source.startsWith('// Generated') === file.includes('/generated/') ? [] : ['']);
  assert.equal(faultsInParser(misplaced), []);
});

test('only the command line uses Node, and no verdict depends on the host’s RegExp', () => {
  assert.equal(faultsInParser(hostFaults), []);
});

test('no file in parser/ hides from coverage', () => {
  assert.equal(
    faultsInParser((_, source) => source.match(/(c8|v8|istanbul|node:coverage) (ignore|disable)/g) ?? []),
    [],
  );
});

test.run();
