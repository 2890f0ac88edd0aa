import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as babel from '../../../parser/entries/babel/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';
import { parseModule } from '../../../parser/entries/typescript/index.ts';
import { errorsOf, escarp, folderWith, jsonOf } from './terminal.ts';

/** Each is valid in its own language, and in no earlier one. */
const SAMPLES = { js: 'a', jsx: '<a />', ts: '<A>b', tsx: '<a b={c!} />', dts: 'const a: A' };
const asJson = (value) => JSON.parse(JSON.stringify(value));

test('the extension gives the language, in any letter case', async () => {
  const extensions = { js: 'js MJS cjs', jsx: 'jsx JSX', ts: 'ts Ts mts CTS', tsx: 'tsx TSX', dts: 'd.ts D.TS d.mts' };
  const entries = Object.entries(extensions).flatMap(([lang, list]) => list.split(' ').map((end) => [lang, end]));
  const cwd = folderWith(Object.fromEntries(entries.map(([lang, end], at) => [`${at}.${end}`, SAMPLES[lang]])));
  assert.is((await jsonOf('check --json .', { cwd })).checked, entries.length);
  for (const [at, [lang, end]] of entries.entries()) {
    assert.is((await jsonOf(`parse --recover ${at}.${end}`, { cwd })).lang ?? 'js', lang, end);
  }
});

test("a link has the language of its own name, or else of its target's", async () => {
  const cwd = folderWith({ 'main.ts': SAMPLES.ts, blob: SAMPLES.tsx });
  symlinkSync('main.ts', join(cwd, 'bin'));
  symlinkSync('blob', join(cwd, 'view.tsx'));
  assert.is((await jsonOf('check --json bin view.tsx', { cwd })).checked, 2);
});

test('--lang overrides the extension, and --jsx adds JSX where a name does not forbid it', async () => {
  const langOf = async (args, files = {}) => (await jsonOf(`parse --recover ${args}`, { files })).lang ?? 'js';
  for (const [lang, text] of Object.entries(SAMPLES)) {
    assert.is(await langOf(`--lang ${lang} a.ts`, { 'a.ts': text }), lang);
    assert.is((await escarp(`check --lang=${lang} -`, { input: text })).code, 0);
  }
  assert.is(await langOf('-'), 'js');
  assert.is(await langOf('--jsx -'), 'jsx');
  assert.is(await langOf('--jsx a.js', { 'a.js': SAMPLES.jsx }), 'jsx');
  assert.is(await langOf('--jsx a.ts', { 'a.ts': SAMPLES.ts }), 'ts');
  assert.is(await langOf('--jsx --lang ts -'), 'tsx');
  assert.is(await langOf('--jsx --lang dts -'), 'dts');
});

test('parse prints each format of each language as its entry gives it', async () => {
  const plugins = {
    jsx: ['jsx'],
    ts: ['typescript'],
    tsx: ['typescript', 'jsx'],
    dts: [['typescript', { dts: true }]],
  };
  for (const lang of Object.keys(plugins)) {
    const input = `export default 1;\n${SAMPLES[lang]}`;
    const trees = {
      native: parseModule(input, { lang }),
      estree: estree.parse(input, { lang, sourceType: 'module' }),
      babel: babel.parse(input, { plugins: plugins[lang], sourceType: 'module' }),
    };
    for (const [format, tree] of Object.entries(trees)) {
      assert.equal(await jsonOf(`parse --lang ${lang} --format ${format}`, { input }), asJson(tree), lang + format);
    }
  }
  for (const format of ['native', 'estree', 'babel']) {
    const { code, out } = await escarp(`parse --recover --lang ts --format ${format}`, { input: 'enum A { b, ' });
    assert.is(code, 1);
    assert.match(out, '"TSEnumDeclaration"');
  }
});

test('what is compiled before it runs may import, whatever its package says', async () => {
  const roots = {
    'cjs/a.ts': ['import "a"', 'Module'],
    'cjs/a.jsx': ['import "a"', 'Module'],
    'cjs/b.ts': ['declare const require: A; import a = B.c', 'Script'],
    'cjs/c.ts': ['export = a', 'Module'],
    'cjs/d.ts': ['import a = require("a")', 'Module'],
    'cjs/a.MTS': ['', 'Module'],
    'cjs/a.MJS': ['', 'Module'],
    'esm/a.ts': ['', 'Module'],
    'esm/a.d.ts': ['declare var a', 'Script'],
    'esm/a.cts': ['export const a = 1', 'Module'],
    'esm/b.cts': ['', 'Script'],
    'esm/a.CJS': ['', 'Script'],
  };
  const cwd = folderWith({
    'cjs/package.json': '{ "type": "commonjs" }',
    'esm/package.json': '{ "type": "module" }',
    ...Object.fromEntries(Object.entries(roots).map(([name, [text]]) => [name, text])),
  });
  for (const [name, [, root]] of Object.entries(roots)) {
    assert.is((await jsonOf(['parse', name], { cwd })).type, root, name);
  }
  const codes = (await errorsOf('--lang ts -', { input: 'import "a"; let b: ;' })).map(({ code }) => code);
  assert.is(codes.length, 1);
  assert.is.not(codes[0], 'module-syntax-in-script');
});

test.run();
