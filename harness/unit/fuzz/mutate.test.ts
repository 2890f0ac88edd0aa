/** `npm run mutate` must be able to fail. */
import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import { checkOf, shortRun } from '../../mutate/checks.ts';
import { whyUncaught } from '../../mutate/verdict.ts';

const judge = (code, check = checkOf('the next line continues a batch')) =>
  whyUncaught({ file: 'incremental/batches.ts', code }, check, escarp);

test('a mutant is caught by a case that only it fails', async () => {
  assert.is(await judge('item.«reach→end» +'), null);
  assert.match(await judge('item.«reach→end» +', checkOf('a label is removed')), 'survives');
  assert.match(await judge('item.«reach→end» +', () => 'wrong'), 'also fails with no mutation');
});

test('a mutation that does not apply is not caught', async () => {
  assert.match(await judge('item.«gone→end» +'), '0 times');
  assert.match(await judge('«const→let» '), 'times, not once');
  assert.match(await judge('item.reach +'), 'marks no change');
  assert.match(await judge('item.«reach→)» +'), 'does not apply');
  assert.match(await judge('«item→gone».reach +'), 'does not apply: ReferenceError');
});

test('the short fuzz run is the one in CI', () => {
  const script = readFileSync(new URL('../../../.ci/run', import.meta.url), 'utf8');
  assert.match(script, `fuzz -- --seed ${shortRun.seed} --edits ${shortRun.edits}\n`);
});

test.run();
