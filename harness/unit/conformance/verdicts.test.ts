import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkNames, corpusNames, readSettings } from '../../conformance/arguments.ts';
import { compareInstalledFiles } from '../../conformance/installed-files.ts';
import { formatCheck, formatVerdictTable } from '../../conformance/print.ts';
import { createVerdictCheck } from '../../conformance/verdict-check.ts';
import { escarp } from './source-package.ts';

test('each kind of wrong verdict is counted apart, and only a ParseError is a refusal', () => {
  const check = createVerdictCheck(escarp.core);
  const inspect = (file, source, valid, more) =>
    check.inspect({ name: file, file, source, goal: 'script', options: {}, valid, features: [], ...more }, 'test262');
  inspect('test/built-ins/Map/right.js', 'a', true, { features: ['Map', 'Map'], options: { next: true } });
  inspect('test/language/asi/right.js', 'a b', false);
  inspect('test/language/asi/accepted.js', 'a', false);
  inspect('test/language/asi/refused.js', 'a b', true);
  inspect('test/language/asi/crashed.js', null, false);
  inspect('test/language/asi/dotlessjs', 'a', true);
  const { failures, summary } = check.finish(false);
  assert.is(failures.length, 3);
  assert.equal(summary.test262, { total: 5, right: 2, wronglyAccepted: 1, wronglyRefused: 1, crashed: 1 });
  assert.equal([summary.test262Uncounted.right, summary.test262Proposals.total], [1, 1]);
  assert.equal(summary.test262ByFeature, { Map: summary.test262Proposals });
  assert.equal(Object.keys(summary.test262ByDirectory), ['built-ins', 'language/asi']);
  assert.match(formatVerdictTable(summary), /language\/asi +4 +1 +1 +1 +1\n/);
});

test('installed files are judged under the goals that their names allow', async () => {
  const root = mkdtempSync(join(tmpdir(), 'escarp-installed-'));
  mkdirSync(join(root, 'folder.js'));
  const files = { 'a.cjs': 'return', 'b.mjs': 'with (a);', 'folder.js/c.js': 'export {}', 'd.json': '{', 'e.js': '@' };
  for (const [name, source] of Object.entries(files)) writeFileSync(join(root, name), source);
  const result = await compareInstalledFiles(escarp.core, root, { filter: '', quick: false }, () => {});
  rmSync(root, { recursive: true });
  assert.equal(result, { failures: [], summary: { files: 4, characters: 25, verdicts: 6, refusals: 4 } });
});

test('--only narrows corpora and checks apart', () => {
  const { corpora, checks } = readSettings(['--only', 'real,test262']);
  assert.equal([corpora, checks], [['test262', 'real'], checkNames]);
  assert.equal(readSettings(['--only', 'tree']).corpora, corpusNames);
  assert.equal(readSettings(['--only', 'real', '--only', 'tree']).checks, ['tree']);
  assert.throws(() => readSettings(['--only', 'trees']), /no corpus or check named 'trees'/);
  assert.throws(() => readSettings(['--show', 'all']), /whole number/);
});

test('failures are printed as plain text, up to a limit', () => {
  assert.is(
    formatCheck('tree', { failures: ['a\x1b[2J', 'b', 'c'], summary: { trees: 1200 } }, 1),
    'tree: 3 FAILED (trees 1,200)\n  a\\u{1b}[2J\n  … and 2 more (see --show)',
  );
});

test.run();
