import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { writeJson } from '../../../parser/cli/json.ts';
import { Output } from '../../../parser/cli/output.ts';
import { parseModule, parseScript } from '../../../parser/entries/escarp/index.ts';
import { escarp, jsonOf, sink } from './terminal.ts';

const longSum = `a${'+a'.repeat(99_999)}`;

async function written(value, pretty) {
  const stream = sink();
  await writeJson(new Output(stream, {}), value, pretty);
  return stream.chunks.join('');
}

test('prints the tree that the library gives, from a file or standard input', async () => {
  const input = 'let a = [1, , "x\\n"];';
  assert.equal(await jsonOf('parse', { input }), parseScript(input));
  assert.equal(await jsonOf('parse - --module --offsets', { input }), parseModule(input, { offsets: true }));
  const files = { 'a.js': input };
  assert.equal(await jsonOf('parse a.js --loc --cst', { files }), parseScript(input, { loc: true, cst: true }));
});

test('each language flag changes the verdict', async () => {
  const cases = [
    ['--next', '@a class B {}', 1, 0],
    ['--disable-web-compat', '/]/', 0, 1],
    ['--implied-strict', 'with (a);', 0, 1],
    ['--script', 'return', 0, 1],
    ['--commonjs', 'export {}', 0, 1],
    ['--module', '010', 0, 1],
  ];
  for (const [flag, input, without, withFlag] of cases) {
    assert.is((await escarp('parse', { input })).code, without, flag);
    assert.is((await escarp(`parse ${flag}`, { input })).code, withFlag, flag);
  }
});

test('prints ESTree and Babel trees, with values that JSON lacks', async () => {
  const input = 'export default [1n, /a/g, 1e999]';
  const program = await jsonOf('parse --format estree', { input });
  assert.equal([program.type, program.sourceType], ['Program', 'module']);
  const [bigint, regexp, huge] = program.body[0].declaration.elements;
  assert.equal([bigint.value, bigint.bigint], [null, '1']);
  assert.equal([regexp.value, regexp.regex], [null, { pattern: 'a', flags: 'g' }]);
  assert.is(huge.value, Number.POSITIVE_INFINITY);
  const file = await jsonOf('parse --format=babel', { input: '1n' });
  assert.equal([file.type, file.program.body[0].expression.type], ['File', 'BigIntLiteral']);
});

test('syntax errors go to standard error, and only --recover still prints a tree', async () => {
  const input = 'let a, a;\nfoo.';
  const strict = await escarp('parse', { input });
  assert.equal([strict.code, strict.out], [1, '']);
  assert.equal(strict.err.match(/^.*error:/gm), ['<stdin>:1:8: error:', '<stdin>:2:5: error:']);
  for (const [format, type] of Object.entries({ native: 'RootNode', estree: 'Program', babel: 'File' })) {
    const { code, out, err } = await escarp(`parse --recover --format ${format}`, { input });
    assert.equal([code, JSON.parse(out).type, err], [1, type, strict.err]);
  }
  assert.equal((await jsonOf('parse --recover', { input: 'a' })).diagnostics, []);
});

test('a sum of 100,000 terms comes out in pieces', async () => {
  const stdout = sink();
  let node = (await jsonOf('parse', { input: longSum, stdout })).leafs[0].expression;
  let terms = 1;
  for (; node.left; node = node.left) terms++;
  assert.is(terms, 100_000);
  assert.ok(stdout.chunks.every((chunk) => chunk.length < 70_000));
});

test('JSON is as JSON.stringify writes it, but for what a terminal must not get', async () => {
  const value = { a: [], b: {}, c: [null, true, -1.5, { d: 'é"\\\n😀\ud800' }], skipped: undefined };
  assert.is(await written(value, false), `${JSON.stringify(value)}\n`);
  assert.is(await written(value, true), `${JSON.stringify(value, null, 2)}\n`);
  assert.is(await written('\x1b\x7f\x9b\u202e', false), '"\\u001b\\u007f\\u009b\\u202e"\n');
});

test('indents on request and on a terminal, to a limited depth', async () => {
  const input = `a${'+a'.repeat(100)}`;
  const { out } = await escarp('parse --pretty', { input });
  assert.is(Math.max(...out.match(/^ +/gm).map((indent) => indent.length)), 80);
  assert.is((await escarp('parse', { input, stdout: sink({ isTTY: true }) })).out, out);
});

test('a closed pipe ends it quietly, and a full disk does not', async () => {
  const input = 'a;'.repeat(5000);
  const stdout = sink({ errorCode: 'EPIPE' });
  const { code, err } = await escarp('parse', { input, stdout });
  assert.equal([code, err, stdout.chunks.length], [0, '', 1]);
  const full = await escarp('parse', { input, stdout: sink({ errorCode: 'ENOSPC' }) });
  assert.equal([full.code, full.err], [2, 'escarp: cannot write the output: ENOSPC\n']);
  assert.is((await escarp('parse gone.js', { stderr: sink({ errorCode: 'ENOSPC' }) })).code, 2);
});

test.run();
