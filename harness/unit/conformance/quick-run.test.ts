import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSettings } from '../../conformance/arguments.ts';
import { feed } from '../../conformance/feed.ts';
import { formatLastLine } from '../../conformance/print.ts';

const cases = Array.from({ length: 3200 }, (_, index) => ({ name: `case ${index}`, source: 'a' }));

/** The names that `verdicts` and `acorn` are given, and what the progress line is told. */
async function fed(corpus, inputs, quick) {
  const seen = { verdicts: [], acorn: [], steps: [], notes: [] };
  const checks = ['verdicts', 'acorn'].map((name) => ({
    name,
    inspect: async (batch) => seen[name].push(...batch.map((input) => input.name)),
  }));
  const progress = { step: (count) => seen.steps.push(count), note: (text) => seen.notes.push(text) };
  await feed(corpus, inputs, checks, { filter: '', quick }, progress);
  return seen;
}

test('a run is quick unless it is full or names what it wants', () => {
  const quick = (...args) => readSettings(args).quick;
  assert.equal([quick(), quick('--require-test262')], [true, true]);
  assert.equal([quick('--full'), quick('--only', 'acorn'), quick('--filter', 'asi')], [false, false, false]);
});

test('CI asks for the full run', () => {
  assert.match(readFileSync(new URL('../../../.ci/run', import.meta.url), 'utf8'), /run -s conformance -- --full /);
});

test('a full run gives every case to every check', async () => {
  const { verdicts, acorn } = await fed('test262', cases, false);
  assert.equal([verdicts.length, acorn.length], [3200, 3200]);
});

test('a quick run gives all verdicts, and the same sample in any order', async () => {
  const { verdicts, acorn } = await fed('test262', cases, true);
  assert.is(verdicts.length, 3200);
  assert.ok(acorn.length > 150 && acorn.length < 250, String(acorn.length));
  assert.equal((await fed('test262', cases.toReversed(), true)).acorn.reverse(), acorn);
});

test('of a small corpus, the sample lacks only the long texts', async () => {
  const inputs = [...cases.slice(0, 3), { name: 'long', source: ' '.repeat(300_001) }];
  const { verdicts, acorn } = await fed('real', inputs, true);
  assert.equal([verdicts.length, acorn], [4, ['case 0', 'case 1', 'case 2']]);
});

test('the count moves with each large text, and the line names the checks that are behind', async () => {
  const large = ['a', 'b'].map((name) => ({ name, source: ' '.repeat(2_000_000) }));
  const { steps, notes } = await fed('real', large, false);
  assert.equal(steps.slice(0, 2), [1, 1]);
  assert.equal(notes.slice(-2), ['waiting for acorn', '']);
});

test('the last line says that a run was quick, and names the suites that were not run', () => {
  assert.is(formatLastLine(9, 0, false, []), '9 cases, 0 failures');
  assert.is(
    formatLastLine(9, 2, true, ['test262', 'ast-spec']),
    '9 cases, 2 failures in a quick run; NOT run: test262, ast-spec',
  );
});

test.run();
