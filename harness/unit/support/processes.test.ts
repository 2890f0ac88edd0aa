import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inProcess, launch } from '../../support/processes.ts';

const job = new URL(
  `data:text/javascript,${encodeURIComponent(`
    export const later = (value, delay) => new Promise((resolve) => setTimeout(resolve, delay, value));
    export const fail = () => { throw new Error('no luck'); };
    export const die = () => process.exit(3);
    export const hang = () => new Promise(() => {});`)}`,
);
const failureOf = (call) => call.then(assert.unreachable, ({ message }) => message);

test('calls are answered in order, and one that throws leaves the process alive', async () => {
  const { call, finish } = launch(job, 'A job');
  const calls = [call('later', new Set([1]), 30), failureOf(call('fail')), call('later', 2n, 0)];
  const [first, second, third] = await Promise.all(calls);
  assert.equal([first, third], [new Set([1]), 2n]);
  assert.match(second, 'A job: Error: no luck');
  assert.is(await finish(), 0);
});

test('a process that ends fails the open call and every later one', async () => {
  const { call } = launch(job, 'A job');
  const message = 'A job: its process ended early (exit status 3).';
  assert.is(await failureOf(call('die')), message);
  assert.is(await failureOf(call('later', 1, 0)), message);
  assert.match(await failureOf(inProcess(job, 'A job', (call) => call('hang'))), 'ended early');
});

test.run();
