import { execFileSync, spawn } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { errorsOf, escarp, folderWith, jsonOf } from './terminal.ts';

const typed = (type) => JSON.stringify({ type });
const rootOf = async (args, setting) => (await jsonOf(`parse ${args}`, setting)).type;
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('the goal comes from a flag, the extension, the nearest package.json, then the syntax', async () => {
  const cwd = folderWith({
    'plain.js': 'return',
    'imports.js': 'import "a"',
    'awaits.js': 'await a',
    'meta.js': 'import.meta',
    'a.mjs': '',
    'esm/package.json': `\ufeff${typed('module')}`,
    'esm/deep/a.js': '',
    'esm/bin': '',
    'esm/a.cjs': 'return',
    'esm/inner/package.json': 'null',
    'esm/inner/a.js': '',
    'esm/node_modules/p/a.js': '',
    'cjs/package.json': typed('commonjs'),
    'cjs/a.js': 'export {}',
  });
  symlinkSync('esm/bin', join(cwd, 'link.js'));
  for (const args of [
    'imports.js',
    'awaits.js',
    'meta.js',
    'a.mjs',
    'esm/deep/a.js',
    'esm/bin',
    'link.js',
    '--module cjs/a.js',
  ]) {
    assert.is(await rootOf(args, { cwd }), 'Module', args);
  }
  for (const args of ['plain.js', 'esm/a.cjs', 'esm/inner/a.js', 'esm/node_modules/p/a.js', '--script a.mjs']) {
    assert.is(await rootOf(args, { cwd }), 'Script', args);
  }
  assert.match((await escarp('check cjs', { cwd })).out, '[module-syntax-in-script]');
  assert.is(await rootOf('a.js', { files: { 'package.json': null, 'a.js': 'export {}' } }), 'Module');
});

test('a text that redeclares a CommonJS variable is a module, if it can be one', async () => {
  const roots = {
    'const a = 1, require = 2': 'Module',
    'class module {}': 'Module',
    'using exports = a': 'Module',
    'let [, { a: __dirname = 1 }] = b': 'Module',
    'let [...{ ...__filename }] = b': 'Module',
    'var require; function module() {}': 'Script',
    '{ const require = 1 }': 'Script',
    'let { require: a = (module) => {} } = exports': 'Script',
  };
  for (const [input, root] of Object.entries(roots)) assert.is(await rootOf('-', { input }), root, input);
});

test('a broken file gets the errors of the goal that its syntax shows', async () => {
  const codesOf = async (input) =>
    JSON.parse((await escarp('check --json -', { input })).out).errors.map(({ code }) => code);
  assert.equal(await codesOf('import "a"; with (a); 010'), ['strict-with', 'strict-octal-literal']);
  assert.equal(await codesOf('await a;\nbreak'), ['illegal-break']);
  assert.equal(await codesOf('with (a) return;\nbreak'), ['illegal-break']);
});

test('a broken package.json is named, and matters only where it decides', async () => {
  const files = { 'package.json': '{', 'a.js': '' };
  const { code, err } = await escarp('parse a.js', { files });
  assert.is(code, 2);
  assert.match(err, /^escarp: a\.js: cannot read the "type" of .*package\.json/);
  assert.is(await rootOf('--module a.js', { files }), 'Module');
});

test('files as people save them give the tree of the clean one', async () => {
  const text = 'let café = "変😀";\nfoo(café);\n';
  const expected = await jsonOf('parse --loc', { input: text });
  const marked = `\ufeff${text}`;
  for (const bytes of [marked, utf16(marked), utf16(marked).swap16()]) {
    assert.equal(await jsonOf(['parse', '--loc', 'mes é/a b.js'], { files: { 'mes é/a b.js': bytes } }), expected);
  }
  const script = `\ufeff#!/usr/bin/env node\n${text}`.replaceAll('\n', '\r\n');
  assert.equal(await jsonOf('parse', { input: script }), await jsonOf('parse', { input: text }));
  assert.is((await jsonOf('parse', { input: 'x = "\0\ufffd"' })).leafs[0].expression.right.value, '\0\ufffd');
});

test('a byte that is not UTF-8 is read as Node reads it, with a warning', async () => {
  const cases = [
    [Buffer.from('a\r\n// café', 'latin1'), 'byte 0xE9 on line 2'],
    [Buffer.from('"naïve"', 'latin1'), 'byte 0xEF on line 1'],
    [Buffer.from('\ufeff// €').subarray(0, -1), 'byte 0xE2 on line 1'],
  ];
  for (const [input, place] of cases) {
    const { code, out, err } = await escarp('check --json -', { input });
    const message = `not valid UTF-8 (${place}); as in Node, such bytes are read as U+FFFD; save it with the encoding UTF-8`;
    assert.equal([code, err], [0, `escarp: warning: <stdin>: ${message}\n`]);
    assert.equal(JSON.parse(out), { checked: 1, errors: [], unreadable: [], warnings: [{ file: '<stdin>', message }] });
  }
  const { code, out, err } = await escarp('parse', { input: Buffer.from('x = "café"', 'latin1') });
  assert.equal([code, JSON.parse(out).leafs[0].expression.right.value], [0, 'caf\ufffd']);
  assert.match(err, 'warning: <stdin>: not valid UTF-8');
  assert.is((await escarp('check -', { input: Buffer.from('let café', 'latin1') })).code, 1);
  const files = { 'package.json': Buffer.from('{"author":"René","type":"module"}', 'latin1'), 'a.js': '' };
  assert.is(await rootOf('a.js', { files }), 'Module');
});

test('text with NULs gets one message, which says to save it as UTF-8', async () => {
  const inputs = [
    Buffer.from('\x89PNG\r\n\x1a\n\0', 'latin1'),
    utf16('let café = 1;\n'),
    utf16('// 変\nlet a;').swap16(),
    Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]),
    Buffer.from([0, 0, 0, 0x61]),
  ];
  for (const input of inputs) {
    assert.equal(await escarp('parse', { input }), {
      code: 2,
      out: '',
      err: 'escarp: <stdin>: has NUL characters; if it is text, save it with the encoding UTF-8\n',
    });
  }
});

test('CommonJS cannot declare lexically what Node gives it', async () => {
  const files = {
    'a.cjs': 'var module;\nconst { b: [__dirname] } = c;',
    'b.js': 'class require {}\nreturn',
    'c.js': 'let exports',
  };
  assert.equal(
    (await errorsOf('.', { files })).map(({ file, code, line, column }) => [file, code, line, column]),
    [
      ['a.cjs', 'duplicate-declaration', 2, 13],
      ['b.js', 'duplicate-declaration', 1, 7],
    ],
  );
  assert.is((await escarp('check --script a.cjs', { files })).code, 0);
});

test('a file dense with errors ends with its first ones, or with a refusal to build its tree', async () => {
  for (const text of ['a b;'.repeat(100_000), 'let a;'.repeat(20_000)]) {
    const setting = { cwd: folderWith({ 'a.js': text }), heapLimit: 50 * 2 ** 20 };
    const { code, out, err } = await escarp('check a.js', setting);
    assert.equal([code, err], [1, 'escarp: warning: a.js: has more than 10000 errors; the rest was not read\n']);
    assert.match(out, /^a\.js:1:(3|11): error/);
  }
  const { code, err } = await escarp('parse --recover', { input: 'a b;'.repeat(50_000), heapLimit: 50 * 2 ** 20 });
  assert.is(code, 2);
  assert.match(err, 'its tree may not fit');
});

test('input past the size limit is refused, even if it has no end', async () => {
  const cwd = folderWith({ 'big.js': '' });
  truncateSync(join(cwd, 'big.js'), 64 * 2 ** 20 + 1);
  assert.is((await escarp('parse big.js', { cwd })).err, 'escarp: big.js: larger than the limit of 64 MiB\n');
  const chunk = Buffer.alloc(2 ** 20);
  const stdin = new Readable({ read: () => stdin.push(chunk) });
  assert.is((await escarp('parse', { stdin })).err, 'escarp: <stdin>: larger than the limit of 64 MiB\n');
});

test('a tree that may not fit in the heap is refused, with a size that is enough', async () => {
  const dense = 'a;'.repeat(5000);
  const files = { 'dense.js': dense, 'broken.js': `${dense})`, 'sparse.js': `"${'a'.repeat(100_000)}"` };
  const setting = { cwd: folderWith(files), heapLimit: 2 ** 20 };
  for (const args of ['parse dense.js', 'parse --loc sparse.js']) assert.is((await escarp(args, setting)).code, 0);
  for (const flag of ['--loc', '--cst', '--recover', '--format=babel']) {
    const { code, out, err } = await escarp(`parse ${flag} dense.js`, setting);
    assert.equal([code, out], [2, '']);
    const [, size] = /^escarp: dense\.js: its tree may not fit in Node's heap of 1 MiB; set .*=(\d+)\n$/.exec(err);
    assert.is((await escarp(`parse ${flag} dense.js`, { ...setting, heapLimit: size * 2 ** 20 })).code, 0);
  }
  const { out, err } = await escarp('check .', setting);
  assert.match(err, 'broken.js: its tree may not fit');
  assert.match(out, 'Checked 2 files');
});

test('parse says what is wrong with a path', async () => {
  assert.equal(await escarp('parse gone.js'), {
    code: 2,
    out: '',
    err: 'escarp: gone.js: no such file or directory\n',
  });
  assert.is((await escarp('parse .')).err, 'escarp: .: is a folder; expected a file\n');
});

if (process.platform !== 'win32') {
  test('a pipe is read when it is named, and passed over in a folder', async () => {
    const cwd = folderWith({ 'a.js': '' });
    execFileSync('mkfifo', ['pipe.js'], { cwd });
    assert.is((await jsonOf('check --json .', { cwd })).checked, 1);
    spawn('sh', ['-c', 'echo "export {}" > pipe.js'], { cwd, timeout: 10_000 });
    assert.is((await jsonOf('check --json pipe.js', { cwd })).checked, 1);
  });
}

test.run();
