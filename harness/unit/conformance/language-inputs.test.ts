import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { create } from 'tar';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { unpackedPackage } from '../../../corpora/npm-pack.ts';
import { readLanguageCorpora, unpinnedCorpora } from '../../conformance/languages/corpora.ts';

const root = mkdtempSync(join(tmpdir(), 'escarp-languages-'));
const files = {
  'both/conformance/one.ts': '// @target: es5\r\nlet a;\r\n',
  'both/conformance/many.ts':
    '// dropped\n// @Filename: a.d.mts\nexport {};\n//@filename: b.json\n{}\n// @filename: /c.tsx\n// @jsx: react\n<a />',
  'both/conformance/wide.ts': Buffer.from('\ufefflet é;', 'utf16le').swap16(),
  'both/ast-spec/src/A/fixtures/b/fixture.ts': 'type A = 1;',
  'both/ast-spec/src/A/spec.ts': 'no fixture',
  'compiler/tests/cases/conformance/a.ts': 'a;',
  'repository/packages/ast-spec/src/A/fixtures/c/fixture.tsx': '<></>',
  'package/package.json': '{ "name": "mock", "version": "1.0.0" }',
  'package/src/a.ts': 'let a: 1;',
};
for (const [file, text] of Object.entries(files)) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

/** No test may reach the real repository. */
const local = (commit = 'f'.repeat(40), repository = join(root, 'absent')) => ({
  cache: mkdtempSync(join(root, 'cache-')),
  pin: { repository: pathToFileURL(repository).href, commit },
});
const read = (given, options = local()) => readLanguageCorpora(['typescript-tests', 'ast-spec'], given, options);

test.after(() => rmSync(root, { recursive: true, force: true }));

test('a test is split into its TypeScript files, each with its language and goal', () => {
  const { cases, missing } = read(join(root, 'both'));
  assert.equal(cases['typescript-tests'], [
    { name: 'many.ts (a.d.mts)', source: 'export {};', lang: 'dts', goal: 'module' },
    { name: 'many.ts (/c.tsx)', source: '<a />', lang: 'tsx', goal: 'script' },
    { name: 'one.ts', source: 'let a;\n', lang: 'ts', goal: 'script' },
    { name: 'wide.ts', source: 'let é;', lang: 'ts', goal: 'script' },
  ]);
  assert.equal(cases['ast-spec'], [
    { name: 'A/fixtures/b/fixture.ts', source: 'type A = 1;', lang: 'ts', goal: 'script' },
  ]);
  assert.equal(missing, {});
  assert.match(unpinnedCorpora(cases).join(' '), /typescript-tests has 4 units .* ast-spec has 1 units/);
});

test('an archive gives what its folder does', () => {
  const file = join(root, 'both.tar.gz');
  create({ file, cwd: root, gzip: true, sync: true }, ['both']);
  assert.equal(read(file), read(join(root, 'both')));
});

test('what cannot be had is named, and a wrong path is an error', () => {
  const options = local();
  for (const folder of ['compiler', 'compiler/tests/cases/conformance']) {
    const { cases, missing } = read(join(root, folder), options);
    assert.is(cases['typescript-tests'].length, 1);
    assert.match(missing['ast-spec'], 'not in the cache, and fetching it failed');
  }
  assert.match(read(undefined, options).missing['typescript-tests'], '--typescript-tests <path>');
  assert.throws(() => read(join(root, 'absent'), options), /no such file or folder/);
  assert.throws(() => read(join(root, 'package'), options), /it has no conformance/);
  assert.equal(readdirSync(options.cache), []);
});

test('ast-spec is fetched at its pinned commit, and then found in the cache', () => {
  const cwd = join(root, 'repository');
  const env = { PATH: process.env.PATH };
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd, env, encoding: 'utf8' }).trim();
  git('init', '--quiet');
  git('add', '.');
  git('commit', '-m', 'pinned');
  const options = local(git('rev-parse', 'HEAD'), cwd);
  git('rm', '-r', 'packages');
  git('commit', '-m', 'after');

  const fetched = read(undefined, options).cases;
  assert.is(fetched['ast-spec'][0].source, '<></>');
  rmSync(join(cwd, '.git'), { recursive: true });
  assert.equal(read(undefined, options).cases, fetched);
});

test('a package is unpacked only if its hash is the pinned one', () => {
  const spec = join(root, 'mock.tgz');
  create({ file: spec, cwd: root, gzip: true, sync: true }, ['package']);
  const integrity = `sha512-${createHash('sha512').update(readFileSync(spec)).digest('base64')}`;
  const { cache } = local();
  assert.throws(() => unpackedPackage({ spec, integrity: 'sha512-other' }, cache), /is not the pinned one/);
  assert.equal(readdirSync(cache), []);
  const folder = unpackedPackage({ spec, integrity }, cache);
  assert.is(readFileSync(join(folder, 'src/a.ts'), 'utf8'), 'let a: 1;');
  rmSync(spec);
  assert.is(unpackedPackage({ spec, integrity }, cache), folder);
});

test.run();
