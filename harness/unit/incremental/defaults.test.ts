import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { babel } from '../../../parser/entries/babel/index.ts';
import * as core from '../../../parser/entries/escarp/index.ts';
import { estree } from '../../../parser/entries/estree/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';

const MODULE = 1;
const COMMONJS = 16;

test('with no option for it, the file name and the language tell the goal', () => {
  const goalOf = (entry, name, options) => entry.recovery('a', name, options).context & (MODULE | COMMONJS);
  for (const entry of [core, languages]) {
    for (const name of ['a.mjs', 'A.MJS', 'App.tsx', 'a.jsx', 'a.ts', 'a.cts', 'a.d.ts'])
      assert.is(goalOf(entry, name), MODULE, name);
    assert.equal([goalOf(entry, 'a.js'), goalOf(entry, 'a.cjs')], [0, COMMONJS]);
    assert.equal(
      [{ module: false }, { commonjs: true }].map((options) => goalOf(entry, 'a.mjs', options)),
      [0, COMMONJS],
    );
    assert.is(goalOf(entry, 'a.cjs', { commonjs: false }), 0);
  }
  assert.equal(
    [goalOf(core, 'a'), goalOf(languages, 'a'), goalOf(languages, 'a.js', { lang: 'jsx' })],
    [0, MODULE, MODULE],
  );
  assert.equal(languages.recovery('import a from "a"; <a />', 'App.tsx').diagnostics, []);
});

test('fields that a user adds to nodes do no harm to an update', () => {
  const text = `a;\nb;\nfunction f() { c(d); { e } }\n${'g(h);\n'.repeat(600)}`;
  for (const options of [{}, { loc: true, cst: true }]) {
    let root = core.recovery(text, 'a.js', options);
    for (const start of [0, text.indexOf('e }'), 0]) {
      core.walk(root, { enter: (node, parent) => Object.assign(node, { parent, all: [root], range: [0, 1] }) });
      root = core.update(root, 'x', 'a.js', { span: { start, length: 0 }, newLength: 1 });
      const withoutAdded = (key, value) => (['parent', 'all', 'range'].includes(key) ? undefined : value);
      assert.is(JSON.stringify(root, withoutAdded), JSON.stringify(core.recovery(root.text, 'a.js', options)));
      assert.not('parent' in root.leafs.at(-1));
    }
  }
});

test('a whole text that differs far from the span is refused', () => {
  const text = `a;${' '.repeat(20_000)}b;`;
  const change = { span: { start: 0, length: 1 }, newLength: 1 };
  assert.throws(() => core.update(core.recovery(text, 'a.js'), text.replace('b', 'c'), 'a.js', change), /differs/);
});

test('a stored number that is too large for JSON is converted as Infinity, at any depth', () => {
  for (const source of ['1e999', `1e999${'+a'.repeat(200)}`]) {
    const tree = core.parseScript(source, { offsets: true });
    for (const dictionary of [{}, estree, babel]) {
      deepStrictEqual(
        core.convert(JSON.parse(JSON.stringify(tree)), dictionary, source),
        core.convert(tree, dictionary, source),
      );
    }
  }
});

test('the members of a recovered class lie in its body', () => {
  const root = languages.recovery('class K<T>\n  a = 1;\n  c() {}\n}', 'a.ts');
  for (const { body } of [languages.convert(root, estree).body[0], languages.convert(root, babel).program.body[0]]) {
    assert.equal(
      body.body.map(({ start }) => start >= body.start),
      [true, true],
    );
  }
});

test.run();
