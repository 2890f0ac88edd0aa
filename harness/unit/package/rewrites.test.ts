import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { translateToCommonJs } from '../../../scripts/build/commonjs.ts';
import { withConstantBindings } from '../../../scripts/build/constants.ts';
import { libraryEntries, projectRoot } from '../../../scripts/build/entries.ts';
import { settleFlags } from '../../../scripts/build/flags.ts';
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

const imported = 'import { makeNode as node } from "escarp:make-node";';

test('each call that makes a node gets one literal with all the keys, and the module means the same', async () => {
  const code = `${layout}
export function build(isPlain, type, start) {
  const layout = new Layout(isPlain);
  const others = [{ make: (...values) => values }.make(1, { type }), ((node) => node(2))(String)];
  return node(layout, start++, { type: "A", static: !0, index: start++, others, body: node(layout, start, { type, kind: "b" }) });
}`;
  const rewritten = withNodeLiterals(imported + code);
  assert.match(rewritten, '{ type: "A", loc: [start], static: !0, index: $index, others: $others, body: $body }');
  const [before, after] = [
    await load(`const node = (layout, ...values) => layout.make(...values); ${code}`),
    await load(rewritten),
  ];
  for (const isPlain of [true, false]) {
    assert.is(JSON.stringify(after.build(isPlain, 'B', 1)), JSON.stringify(before.build(isPlain, 'B', 1)));
  }
});

test("in a layout's method, only the parameter is the node's type", async () => {
  const code = `${imported} class L { make({ type, ...fields }) { return { type, other: [{ type: 1 }].map(({ type }) => type)[0] + this.type, ...fields }; } type = 1 }
export const made = node(new L(), { type: "A" });`;
  assert.equal((await load(withNodeLiterals(code))).made, { type: 'A', other: 2 });
});

test('a call that cannot become one literal stops the build', () => {
  const rewrite = (code) => () => withNodeLiterals(`${imported} ${layout} ${code}`);
  assert.throws(rewrite('node(layout, 0, fields)'), /takes a literal/);
  assert.throws(rewrite('node(layout, 0, { type, ...more })'), /cannot be spread/);
  assert.throws(rewrite('node(layout, 0, { body, type })'), /The type comes first/);
  assert.throws(rewrite('[].map(node)'), /can only be called/);
  assert.throws(rewrite(`(${layout})`), /needs one layout/);
});

test('a flag is settled by its binding, and not by its spelling', () => {
  const head = "import { readsTypes as typed, WITH_TYPES } from './build-flags.ts';";
  const settle = (code, reach) =>
    settleFlags(join(projectRoot, 'parser/a.ts'), head + code, reach, false).slice(head.length);
  const code = "typed(q) && WITH_TYPES && a.WITH_TYPES && p.hasTypes && 'typed(q)'";
  assert.is(settle(code, 'TypeScript'), "q.hasTypes && true && a.WITH_TYPES && p.hasTypes && 'typed(q)'");
  assert.is(settle(code, 'JSX'), "false && false && a.WITH_TYPES && p.hasTypes && 'typed(q)'");
  assert.throws(() => settle('(WITH_TYPES) => 1', 'JSX'), /cannot settle/);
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
