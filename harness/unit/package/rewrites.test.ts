import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translateToCommonJs } from '../../../scripts/build/commonjs.ts';
import { withConstantBindings } from '../../../scripts/build/constants.ts';
import { libraryEntries } from '../../../scripts/build/entries.ts';
import { withoutInlining } from '../../../scripts/build/inlining.ts';
import { withNodeLiterals } from '../../../scripts/build/node-literals.ts';

const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

test('functions and unchanging variables become constants, and the module means the same', async () => {
  const code = withConstantBindings(`#!/usr/bin/env node
// parser/a.ts
var table = make(), count = 0, unset, Kind = ((kind) => kind)(Kind || { a: 1 });
function make() { return [...pieces(), second(0, 2), own.call(3)]; }
function second() { return arguments[1]; }
function own() { return this; }
function* pieces() { yield 7; }
async function bump() { return ++count + table.reduce((a, b) => a + b) + Kind.a; }
export { bump, bump as default, count, unset };`);
  assert.ok(code.startsWith('#!'));
  assert.equal(code.match(/^(const|var) [\w$]+/gm), [
    'const make',
    'const second',
    'const own',
    'const pieces',
    'const bump',
    'const table',
    'var count',
    'var unset',
    'var Kind',
    'const bump$exported',
  ]);
  const module = await load(code);
  assert.equal([await module.bump(), module.count, module.default.name], [14, 1, 'bump']);
});

const layout = `class Layout {
  constructor(isPlain) { this.isPlain = isPlain; }
  make(start, { type, ...fields }) { return this.isPlain ? { type, start, ...fields } : this.locate(start, { type, ...fields }); }
  locate(start, { type, ...fields }) { return { type, loc: [start], ...fields }; }
}`;

test('each call that makes a node gets one literal with all the keys, and the module means the same', async () => {
  const code = `${layout}
export function build(isPlain, type, start) {
  const layout = new Layout(isPlain);
  return layout.make(start++, { type: "A", static: !0, index: start++, body: layout.make(start, { type, kind: "b" }) });
}`;
  const rewritten = withNodeLiterals(code);
  assert.match(rewritten, '{ type: "A", loc: [start], static: !0, index: $index, body: $body }');
  assert.not.match(rewritten.slice(layout.length), /\.\.\.|\.make\(|\.locate\(/);
  const [before, after] = [await load(code), await load(rewritten)];
  for (const isPlain of [true, false]) {
    assert.is(JSON.stringify(after.build(isPlain, 'B', 1)), JSON.stringify(before.build(isPlain, 'B', 1)));
  }
});

test('a call that cannot become one literal stops the build', () => {
  assert.throws(() => withNodeLiterals(`${layout} layout.make(0, fields)`), /make takes a literal/);
  assert.throws(() => withNodeLiterals(`${layout} layout.make(0, { type, ...more })`), /cannot be spread/);
  assert.throws(() => withNodeLiterals(`${layout} layout.make(0, { body, type })`), /The type comes first/);
  assert.throws(() => withNodeLiterals(`${layout} (${layout})`), /Two classes/);
});

test('a function with the note gets more bytecode than V8 inlines, and means the same', () => {
  const code = withoutInlining(
    'function marked(a) {\n  //! Not inlined: a test.\n  return a + 1;\n}\nconsole.log(marked(1));',
  );
  const run = (...flags) => execFileSync(process.execPath, flags, { input: code, encoding: 'utf8' });
  assert.is(run().trim(), '2');
  const [, length] = /Bytecode length: (\d+)/.exec(run('--print-bytecode', '--print-bytecode-filter=marked'));
  assert.ok(Number(length) > 460);
  assert.is(withoutInlining('a;'), 'a;');
});

test('CommonJS is made of what the entries reach', () => {
  const output = translateToCommonJs(
    new Map([
      ['cli.js', 'await 0;'],
      ['shared-A.js', 'var a = 1, b = 2; export { a, b as c };'],
      ...Object.keys(libraryEntries).map((name) => [
        `${name}.js`,
        'import "./shared-A.js"; import { a, c as d } from "./shared-A.js"; export { a, d as default };',
      ]),
    ]),
  );
  const require = (path) => {
    const exports = {};
    new Function('exports', 'require', output.get(path.slice(2)))(exports, require);
    return exports;
  };
  assert.equal(require('./index.cjs'), { a: 1, default: 2 });
  assert.not.ok(output.has('cli.cjs'));
  assert.throws(() => translateToCommonJs(new Map([['index.js', 'export * from "./a.js"']])), /Cannot translate/);
});

test.run();
