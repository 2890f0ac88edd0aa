import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { startCheck } from '../../conformance/check-process.ts';

const sourcePackage = new URL('./source-package.ts', import.meta.url);
const script = (name, source, valid) => ({ name, source, goal: 'script', options: {}, valid });

test('a check sees every batch in its own process', async () => {
  const check = startCheck('verdicts', sourcePackage);
  check.inspect([script('right', 'a', true), script('wrong', 'a', false)], 'fixtures');
  check.inspect([script('large', 'a;'.repeat(100_000), true), script('no path', 'a', true)], 'real');
  check.inspect([script('no file', 'a', true)], 'test262');
  const { failures, summary } = await check.finish(false);
  assert.equal([summary.fixtures.total, summary.real.right, failures.length], [2, 2, 2]);
  assert.match(failures[0], 'no file: the check threw TypeError');
  assert.is(failures[1], 'wrong: accepted, but it is invalid');
});

test('a process that dies fails its check', async () => {
  const check = startCheck('any', sourcePackage, new URL('./dying-job.ts', import.meta.url));
  await check.inspect([script('fatal', 'a', true)], 'fixtures');
  assert.equal((await check.finish(true)).failures, ['The check: its process ended early (exit status 3).']);
});

test.run();
