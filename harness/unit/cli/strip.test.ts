import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { escarp, sink } from './terminal.ts';

const clean = (out) => ({ code: 0, out, err: '' });

test('prints the JavaScript of a file, or of standard input, which is TypeScript', async () => {
  const files = { 'a.mts': 'export let a: A;\r\n', 'b.tsx': '<a b={c!} />', 'c.js': 'a<b>(c)', 'd.d.ts': 'let a: A' };
  assert.equal(await escarp('strip a.mts', { files }), clean('export let a   ;\r\n'));
  assert.equal(await escarp('strip b.tsx', { files }), clean('<a b={c } />'));
  assert.equal(await escarp('strip c.js', { files }), clean('a<b>(c)'));
  assert.equal(await escarp('strip d.d.ts', { files }), clean('        '));
  assert.equal(await escarp('strip', { input: 'return <A>b' }), clean('return    b'));
  assert.equal(await escarp('strip - --jsx', { input: '<a>{b!}</a>' }), clean('<a>{b }</a>'));
});

test('a byte-order mark and UTF-16 make no difference', async () => {
  for (const encoding of ['utf8', 'utf16le']) {
    const files = { 'a.ts': Buffer.from('\ufefflet é: A', encoding) };
    assert.equal(await escarp('strip a.ts', { files }), clean('let é   '));
  }
});

test('prints no code, but the errors, for a text that is invalid or cannot be erased', async () => {
  for (const [input, message] of [
    ['a;\nenum B {}', /<stdin>:2:1: error: An enum .*\[unerasable-enum\]/],
    ['let a: ;', /<stdin>:1:8: error: .*\[expected-type\]/],
  ]) {
    const { code, out, err } = await escarp('strip', { input });
    assert.equal([code, out], [1, '']);
    assert.match(err, message);
  }
});

test('a pipe gets the very characters, and a terminal none that acts on it', async () => {
  const input = '"\x1b[2J"\r\n\t/*\r*/a!';
  assert.is((await escarp('strip', { input })).out, '"\x1b[2J"\r\n\t/*\r*/a ');
  const { out } = await escarp('strip', { input, stdout: sink({ isTTY: true }) });
  assert.is(out, '"\\u001b[2J"\r\n\t/*\\u000d*/a ');
});

test('wrong use and a missing file end with 2', async () => {
  for (const [args, message] of [
    ['strip a.ts b.ts', "'strip' takes one file"],
    ['strip a.ts --json', "'strip' has no option --json"],
    ['strip a.ts', 'a.ts: '],
  ]) {
    const { code, err } = await escarp(args);
    assert.is(code, 2);
    assert.match(err, message);
  }
});

test.run();
