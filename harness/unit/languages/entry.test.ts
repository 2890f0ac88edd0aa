import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as core from '../../../parser/entries/escarp/index.ts';
import * as typed from '../../../parser/entries/typescript/index.ts';
import * as everyNode from '../custom/every-node.ts';
import { errorOf as coreErrorOf } from '../grammar/helpers.ts';
import { errorOf } from './helpers.ts';

const { languageOf, parseCustomModule, parseCustomScript, parseModule, parseScript, recovery, update } = typed;
const refuses = (call, text) => assert.throws(call, (error) => error instanceof TypeError && text.test(error.message));
const appending = (root, text) => ({ span: { start: root.text.length, length: 0 }, newLength: text.length });

test('it has all that the core has, languageOf and stripTypes', () => {
  assert.equal(Object.keys(typed).sort(), [...Object.keys(core), 'languageOf', 'stripTypes'].sort());
});

test("with lang 'js', the tree is that of the core", () => {
  for (const options of [{ next: true }, { next: true, loc: true, cst: true }]) {
    const js = { ...options, lang: 'js' };
    for (const source of [everyNode.script, everyNode.sloppy, 'a<b>(c); d <!-- e']) {
      deepStrictEqual(parseScript(source, js), core.parseScript(source, options));
      deepStrictEqual(recovery(source, 'a', js), core.recovery(source, 'a', options));
    }
    for (const source of [everyNode.module, everyNode.proposals]) {
      deepStrictEqual(parseModule(source, js), core.parseModule(source, options));
    }
  }
});

test('what ECMAScript reads one way has the same tree in every language', () => {
  for (const lang of ['jsx', 'ts', 'tsx']) {
    deepStrictEqual(
      parseModule(everyNode.module, { lang, loc: true }),
      core.parseModule(everyNode.module, { loc: true }),
    );
  }
});

test("lang is 'ts' unless it is given", () => {
  const custom = (parse) => (source, options) => parse(source, {}, options);
  for (const parse of [parseScript, parseModule, custom(parseCustomScript), custom(parseCustomModule)]) {
    for (const options of [undefined, {}, { lang: undefined }]) {
      assert.is(parse('<A>b', options).leafs[0].expression.type, 'TSTypeAssertion');
    }
    assert.is(parse('<A>b</A>', { lang: 'tsx' }).leafs[0].expression.type, 'JSXElement');
  }
});

test('a wrong lang is a TypeError that names the right ones', () => {
  const message = (found) => new RegExp(`^The option 'lang' must be 'js', 'jsx', 'ts', 'tsx' or 'dts', not ${found}$`);
  refuses(() => parseScript('', { lang: 'TS' }), message('"TS"'));
  refuses(() => parseModule('', { lang: 'constructor' }), message('"constructor"'));
  refuses(() => parseCustomScript('', {}, { lang: '' }), message('""'));
  refuses(() => parseCustomModule('', {}, { lang: null }), message('null'));
  refuses(() => recovery('', 'a.ts', { lang: 1 }), message('(a )?number'));
  refuses(() => parseScript('', { lang: 'x'.repeat(1000) }), message('"x{40}"'));
});

test('other wrong arguments are a TypeError too', () => {
  refuses(() => parseScript(null), /source/);
  refuses(() => parseModule('', { loc: 1 }), /loc/);
  refuses(() => recovery(1, 'a.ts'), /source/);
  refuses(() => recovery('', undefined, { lang: 'ts' }), /file name/);
  refuses(() => recovery('', 'a.ts', { module: 1 }), /module/);
  refuses(() => languageOf(), /file name/);
});

test('languageOf goes by the endings of the last part of a path', () => {
  const names = {
    js: ['a.js', 'a.mjs', 'a.cjs', 'a.d.js', 'a.ts.js'],
    jsx: ['a.jsx', 'A.JSX'],
    ts: ['a.ts', 'a.mts', 'a.cts', '.ts', 'd.ts', 'a.test.ts', 'a.d.b/c.ts', 'C:\\a.d.b\\c.ts', 'a.d.css.mts'],
    tsx: ['a.tsx', 'a.d.tsx'],
    dts: ['a.d.ts', 'a.d.mts', 'a.d.cts', 'a.d.css.ts', 'b/a.b.d.ts', 'A.D.TS'],
  };
  for (const [lang, list] of Object.entries(names)) for (const name of list) assert.is(languageOf(name), lang, name);
  for (const name of ['', 'ts', 'a.json', 'a.ts/', 'a.ts/b', 'a.ts.map', 'a.mtsx'])
    assert.is(languageOf(name), undefined, name);
});

test("a root's lang is the option, or else its file's, or else 'ts'; a root of JavaScript has none", () => {
  const langs = ['a.jsx', 'a.ts', 'a.tsx', 'a.d.ts', 'a.vue'].map((name) => recovery('', name).lang);
  assert.equal(langs, ['jsx', 'ts', 'tsx', 'dts', 'ts']);
  assert.is(recovery('', 'a.js', { lang: 'tsx' }).lang, 'tsx');
  assert.not('lang' in recovery('', 'a.js'));
  assert.not('lang' in recovery('', 'a.ts', { lang: 'js' }));
});

test("a root's context is the same in every language", () => {
  const options = { module: true, loc: true };
  for (const lang of ['js', 'jsx', 'ts', 'tsx', 'dts']) {
    assert.is(recovery('', 'a', { ...options, lang }).context, core.recovery('', 'a', options).context);
  }
});

test('update keeps to the language of the root, stored or not, whatever the new name', () => {
  for (const [lang, added] of Object.entries({
    js: 'b<c>(d)',
    jsx: '<b />',
    ts: '<B>c',
    tsx: '<b<C> />',
    dts: 'const b: C',
  })) {
    const root = recovery('let a;', 'a', { lang, module: false });
    const expected = recovery(root.text + added, 'b.mjs', { lang, module: false });
    assert.equal(expected.diagnostics, []);
    for (const old of [root, JSON.parse(JSON.stringify(root))]) {
      assert.equal(update(old, added, 'b.mjs', appending(old, added)), expected);
    }
  }
});

test('a stored root with an unknown lang is refused', () => {
  const root = { ...recovery('a', 'a.ts'), lang: 'flow' };
  refuses(() => update(root, ';', 'a.ts', appending(root, ';')), /'lang'.*"flow"/);
});

test("the core refuses another language's root and names the entry, but either takes a root of JavaScript", () => {
  const root = recovery('a', 'a.jsx');
  refuses(() => core.update(root, ';', 'a.jsx', appending(root, ';')), /update it with escarp\/typescript/);
  refuses(() => core.convert(root, {}), /convert it with escarp\/typescript/);
  const expected = core.recovery('a;', 'a.js');
  assert.equal(core.update(recovery('a', 'a.js'), ';', 'a.js', appending(root, ';')), expected);
  assert.equal(update(core.recovery('a', 'a.js'), ';', 'a.js', appending(root, ';')), expected);
});

test("the core's messages for TypeScript and JSX name the entry", () => {
  for (const source of ['let a: A', 'interface A {}', 'a = <b />']) {
    assert.match(coreErrorOf(source).message, 'use escarp/typescript');
  }
});

test('an error has the line and column of its cause, and a frame', () => {
  const source = 'f(\n  <a>\n    <b>\n  </a>\n)';
  const { code, line, column } = errorOf(source, { lang: 'jsx' });
  assert.equal([code, line, column], ['unclosed-tag', 3, 4]);
  const root = recovery(source, 'a.jsx');
  assert.match(typed.formatDiagnostic(root.diagnostics[0], source), /<b>\n.*\^/);
});

test.run();
