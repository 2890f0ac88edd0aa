import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { create } from 'tar';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isCounted, locateTest262, streamTest262 } from '../../conformance/test262.ts';

const root = mkdtempSync(join(tmpdir(), 'escarp-suite-'));
const suite = join(root, 'test262');
const tests = {
  'language/a/both.js': 'description: plain',
  'language/a/early.js': 'flags: [onlyStrict]\nnegative: { phase: parse }',
  'language/a/late.js': 'flags: [module, raw]\nnegative: { phase: resolution }',
  'language/b/proposal.js': 'flags: [noStrict]\nfeatures: [class, decorators]',
  'language/b/dotlessjs': 'flags: [noStrict]',
  'language/b/a_FIXTURE.js': 'description: no test',
};
for (const [file, frontMatter] of Object.entries(tests)) {
  mkdirSync(dirname(join(suite, 'test', file)), { recursive: true });
  writeFileSync(join(suite, 'test', file), `/*---\n${frontMatter}\n---*/\n`);
}

/** No test may reach the real repository. */
const local = (commit = 'f'.repeat(40), repository = join(root, 'absent')) => ({
  cache: mkdtempSync(join(root, 'cache-')),
  pin: { repository: pathToFileURL(repository).href, commit },
});

async function scenariosOf(directory, filter) {
  const found = [];
  for await (const scenario of streamTest262(directory, filter)) found.push(scenario);
  return found.sort((a, b) => (a.name < b.name ? -1 : 1));
}

test.after(() => rmSync(root, { recursive: true, force: true }));

test('front matter decides the goal, the options and the verdict', async () => {
  const scenarios = await scenariosOf(suite);
  assert.equal(
    scenarios.map((found) => [found.name, found.goal, found.options, found.valid, isCounted(found)]),
    [
      ['test/language/a/both.js (default)', 'script', {}, true, true],
      ['test/language/a/both.js (strict mode)', 'script', {}, true, true],
      ['test/language/a/early.js (strict mode)', 'script', {}, false, true],
      ['test/language/a/late.js (default)', 'module', {}, true, true],
      ['test/language/b/dotlessjs (default)', 'script', {}, true, false],
      ['test/language/b/proposal.js (default)', 'script', { next: true }, true, true],
    ],
  );
  assert.ok(scenarios[1].source.startsWith('"use strict";'));
});

test('a filter chooses files by their path', async () => {
  assert.is((await scenariosOf(suite, 'a/both')).length, 2);
  assert.is((await scenariosOf(suite, 'nothing')).length, 0);
});

test('a folder is used where it is', () => {
  assert.equal(locateTest262(suite, local()), { directory: suite });
});

test('an archive is unpacked once', async () => {
  const file = join(root, 'suite.tar.gz');
  create({ file, cwd: root, gzip: true, sync: true }, ['test262']);
  const messages = [];
  const options = { ...local(), log: (message) => messages.push(message) };
  const { directory } = locateTest262(file, options);
  assert.is((await scenariosOf(directory)).length, 6);
  assert.equal(locateTest262(file, options), { directory });
  assert.is(messages.length, 1);
});

test('a wrong path is explained, and leaves nothing in the cache', () => {
  const options = local();
  assert.match(locateTest262(join(root, 'absent'), options).problem, 'no such file or folder');
  assert.match(locateTest262(join(suite, 'test/language'), options).problem, 'no test/language folder');
  assert.match(locateTest262(join(suite, 'test/language/a/both.js'), options).problem, 'Cannot read test262 from');
  assert.match(locateTest262('', options).problem, 'not in the cache, and fetching it failed');
  assert.equal(readdirSync(options.cache), []);
});

test('the pinned commit is fetched without its history, and then found in the cache', async () => {
  const env = { PATH: process.env.PATH };
  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd, env, encoding: 'utf8' }).trim();
  git(suite, 'init', '--quiet');
  git(suite, 'commit', '--allow-empty', '-m', 'before');
  git(suite, 'add', '.');
  git(suite, 'commit', '-m', 'pinned');
  const options = local(git(suite, 'rev-parse', 'HEAD'), suite);
  git(suite, 'rm', 'test/language/a/both.js');
  git(suite, 'commit', '-m', 'after');

  const { directory } = locateTest262('', options);
  assert.is((await scenariosOf(directory)).length, 6);
  assert.is(git(directory, 'log', '--format=%s'), 'pinned');
  rmSync(join(suite, '.git'), { recursive: true });
  assert.equal(locateTest262('', options), { directory });
});

test.run();
