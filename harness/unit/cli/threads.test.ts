import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readArguments } from '../../../parser/cli/arguments.ts';
import { screen, startHelpers } from '../../../parser/cli/screening.ts';
import { projectRoot } from '../../../scripts/build/entries.ts';
import { userProject } from '../package/installed.ts';
import { escarp, folderWith } from './terminal.ts';

const COUNT = 300;
const contentsOf = (index) => (index % 40 === 39 ? `let a${index}, a${index};` : `export const a = ${index};`);
const cwd = folderWith({
  ...Object.fromEntries(Array.from({ length: COUNT }, (_, index) => [`src/${index}.js`, contentsOf(index)])),
  'z/latin.js': Buffer.from([0x2f, 0x2f, 0xe9]),
  'z/large.js': `/*${' '.repeat(2 ** 22)}*/`,
  'z/typed/package.json': '{',
  'z/typed/a.js': 'a',
});

const builtCommand = async () => join(await userProject(), 'node_modules/escarp/dist/cli.js');

/** Each worker does all its work before the main thread starts. */
async function withWorkers(args, overrides) {
  const log = [];
  const startWorker = (screening) => {
    screen(screening);
    log.push(screening.claims.filter((claim) => claim === 2).length);
    return () => log.push('stopped');
  };
  return { log, result: await escarp(args, { cwd, startWorker, ...overrides }) };
}

test('workers clear the clean files, and the output is that of one thread', async () => {
  for (const args of ['check . - --threads 2', 'check --json . - --threads 2']) {
    const { log, result } = await withWorkers(args, { cores: 2, input: 'a b' });
    assert.equal(log, [COUNT - 7, 'stopped']);
    assert.equal(result, await escarp(args, { cwd, input: 'a b' }));
    assert.is(result.code, 2);
  }
});

test('a thread starts only where there is a core for it, and files enough or --threads', async () => {
  const workers = (files, cores, threads) => {
    let count = 0;
    startHelpers(new Array(files), { threads }, { cores, startWorker: () => count++ });
    return count;
  };
  assert.equal([workers(4999, 64), workers(5000, 64), workers(1e6, 64), workers(1e6, 2)], [0, 1, 7, 1]);
  assert.equal([workers(1e6, 64, 1), workers(9, 64, 3), workers(9, 2, 3)], [0, 2, 1]);
  assert.match((await escarp('check . --threads 0')).err, '--threads must be a number from 1 up');
});

test('real threads change nothing', async () => {
  // Under coverage, Node complains of a worker that is ended.
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const outcome = (program, threads) => {
    const args = [program, 'check', cwd, '-', '--threads', threads];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: 'a b', encoding: 'utf8', env });
    return { status, stdout, stderr: stderr.replace(/^Checking .*\n/gm, '') };
  };
  const built = await builtCommand();
  const alone = outcome(built, '1');
  assert.match(alone.stdout, `Checked ${COUNT + 3} files: 8 syntax errors in 8 files.`);
  assert.equal(outcome(built, '3'), alone);
});

test('the built command serves as its own worker', async () => {
  const claims = new Uint8Array(new SharedArrayBuffer(2));
  const files = ['src/0.js', 'src/39.js'];
  const workerData = { files, claims, cwd, heapLimit: 2 ** 32, request: readArguments(['check', '.']) };
  await once(new Worker(await builtCommand(), { workerData, execArgv: [] }), 'exit');
  assert.equal([...claims], [2, 1]);
});

test('a worker that fails leaves its files to the main thread', () => {
  // Under tsx, a worker cannot load the source.
  const args = ['--import', 'tsx', 'parser/cli/main.ts', 'check', join(cwd, 'src'), '--threads', '2'];
  const { stdout } = spawnSync(process.execPath, args, { cwd: projectRoot, encoding: 'utf8' });
  assert.match(stdout, `Checked ${COUNT} files: 7 syntax errors in 7 files.`);
});

test.run();
