import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runFiles } from './pool.ts';

const uvu = JSON.stringify(createRequire(import.meta.url).resolve('uvu'));
const file = (body) => `const { test } = require(${uvu}); ${body}; test.run();`;
const passing = file(`test('a', () => console.log('process', process.pid)); test('b', () => {})`);

async function run(texts, processes) {
  const folder = mkdtempSync(join(tmpdir(), 'escarp-pool-'));
  const names = texts.map((_, index) => `${index}.cjs`);
  for (const [index, name] of names.entries()) writeFileSync(join(folder, name), texts[index]);
  const printed = [];
  const counts = await runFiles(pathToFileURL(`${folder}/`), names, processes, (text) => printed.push(text));
  rmSync(folder, { recursive: true });
  return { counts, printed };
}

test('processes share the files, and the output of each is one piece', async () => {
  const { counts, printed } = await run([passing, passing, passing], 2);
  assert.equal(counts, { passed: 6, failed: 0 });
  const pieces = printed.map((text) => text.match(/^(\d)\.cjs\n.*process (\d+)/s));
  assert.equal(pieces.map(([, name]) => name).sort(), ['0', '1', '2']);
  assert.is(new Set(pieces.map(([, , pid]) => pid)).size, 2);
});

test('every way to fail is counted, and the files after it still run', async () => {
  const faults = [
    [file(`test('a', () => { throw new Error('wrong sum'); })`), 'wrong sum'],
    [file(`test.skip('a', () => {})`), 'skips tests'],
    ['', 'never calls test.run()'],
    [file(`test('a', () => process.exit(0))`), 'ended while 3.cjs was running'],
    [file(`test('a', () => new Promise(() => {}))`), 'ended while 4.cjs was running'],
  ];
  const late = file(`test('a', () => { process.on('disconnect', () => { throw new Error('late'); }); })`);
  const { counts, printed } = await run([...faults.map(([text]) => text), passing, late], 1);
  assert.equal(counts, { passed: 3, failed: 6 });
  for (const [index, [, message]] of faults.entries()) assert.match(printed[index], message);
  assert.match(printed.at(-1), 'an error after its last file');
});

test.run();
