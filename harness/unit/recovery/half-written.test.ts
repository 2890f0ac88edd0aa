import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, recovery } from '../../../parser/entries/escarp/index.ts';
import { NESTING_LIMIT, Weight } from '../../../parser/grammar/nesting.ts';
import { edit, lengthRead, lines } from '../incremental/edits.ts';
import { langs, outline } from './outline.ts';

const sound = ['const b = { c: 1 };', 'function g() {\n  return 1;\n}', 'if (b) {\n  g();\n}', 'class H {}', 'g(b);'];
const indented = (text, by) => text.replace(/^/gm, by);
const places = [
  ['', '', ''],
  ['function outer() {\n', '  ', '\n}'],
  ['run(function () {\n', '', '\n});'],
  ['class Outer {\n  method() {\n', '    ', '\n  }\n}'],
];

/** Above sound statements, at each place, it gives one diagnostic and takes none of them. */
function checkAlone(typed, allowed = places) {
  for (const lang of langs) {
    for (const [open, indent, close] of allowed) {
      const text = `${open}${indented([typed, ...sound].join('\n'), indent)}${close}\nlast();`;
      const { codes, texts, topLevel } = outline(text, lang);
      assert.is(codes.length, 1, `${lang}: ${codes}\n${text}`);
      for (const statement of sound) assert.ok(texts.includes(indented(statement, indent).trim()), `${lang}\n${text}`);
      assert.is(topLevel.length, open === '' ? sound.length + 2 : 2, `${lang}\n${text}`);
    }
  }
}

test('an unclosed list takes nothing after it', () => {
  for (const typed of ['const {', 'const o = {', 'const o = { a: [1,', 'f(a,', 'f(a, {', 'class A {', 'switch (a) {']) {
    checkAlone(typed);
  }
  for (const typed of ['import {', 'import a, { d,', 'export {']) checkAlone(typed, places.slice(0, 1));
});

test('an unfinished line takes nothing after it', () => {
  for (const typed of [
    'a &&',
    'x.',
    'x?.',
    'if',
    'if (a',
    'while (',
    'a ? d :',
    'new',
    'for (let i = 0;',
    'd = (e) =>',
  ]) {
    checkAlone(typed);
  }
  const { codes, texts } = outline('class A extends B {\n  constructor() {\n    super(\n    this.a = 1;\n  }\n}', 'js');
  assert.is(codes.length, 1);
  assert.ok(texts.includes('this.a = 1;'));
});

test('a literal with no end leaves its line the closers', () => {
  const typed = ['f("a);', "f([a, 'b]);", 'f(`a);', 'f(`a${d}e);', 'f(/a\\));', 'if (/[a]+.test(d)) {\n  e();\n}'];
  for (const text of typed) checkAlone(text);
  assert.is(outline('f("a (b) c);', 'js').root.leafs[0].expression.arguments[0].value, 'a (b) c');
});

test('an open brace in an unindented wrapper leaves it whole, and is quick to update', () => {
  const body = lines(200, (index) => `function f${index}() {\n\tif (a) {\n\t\tb();\n\t}\n}`);
  const valid = `(function (global) {\n"use strict";\n${body}\n})(this);\n`;
  const root = edit(recovery(valid, ''), valid.indexOf('b();', valid.indexOf('f20(')), 0, '{');
  assert.is(root.diagnostics.length, 1);
  assert.is(root.leafs[0].expression.expression.expression.contents.leafs.length, 200);
  assert.ok(lengthRead(root) < 300, `${lengthRead(root)} characters were read`);
});

test('an open brace above many exports is quick to update', () => {
  const exported = lines(200, (index) => `export const a${index} = f(${index});`);
  const valid = `export const first = run(() => {\n  if (a) {\n    b();\n  }\n});\nfunction g() {\n  c();\n}\n${exported}`;
  const options = { module: true };
  for (const place of ['b();', 'c();', 'function g', 'export const a0']) {
    const root = edit(recovery(valid, '', options), place, 0, '{', options);
    assert.is(root.diagnostics.length, 1, place);
    assert.is(root.leafs.filter(({ type }) => type === 'ExportDeclaration').length, 201, place);
    assert.ok(lengthRead(root) < 300, `${lengthRead(root)} characters were read after a brace before ${place}`);
  }
});

test('an export ends a block only if it is indented less than its statements', () => {
  for (const lang of langs) {
    const ended = outline('function f() {\n  a();\nexport let b;\n', lang);
    assert.equal(ended.codes, ['unclosed-bracket']);
    assert.equal(ended.topLevel, ['function f() {\n  a();', 'export let b;']);
    for (const text of ['function f() {\n  a();\n  export let b;\n}', '(function () {\na();\nexport let b;\n})();']) {
      const { codes, topLevel } = outline(text, lang, true);
      assert.equal(codes, ['module-item-not-top-level']);
      assert.equal(topLevel, [text]);
    }
    assert.equal(outline('function f() {\n  a();\nexport let b;\n}', lang).codes, ['module-item-not-top-level']);
  }
  assert.equal(outline('namespace A {\n  a();\nexport let b;\n}', 'ts').codes, []);
});

test('at the limit of nesting, an export that ends its block has the error of a strict parse', () => {
  const codes = new Set();
  const mostBlocks = Math.floor(NESTING_LIMIT / Weight.Statements);
  for (let depth = mostBlocks - 7; depth < mostBlocks + 3; depth++) {
    const text = `${'{'.repeat(depth)}\n  ;\nexport {};`;
    const { diagnostics } = recovery(text, '', { module: true });
    assert.throws(
      () => parseModule(text),
      ({ code, start }) => {
        if (start === text.indexOf('export')) codes.add(code);
        return diagnostics.some(
          (found) => (found.code === code && found.start === start) || found.related?.start === start,
        );
      },
    );
  }
  assert.equal([...codes], ['module-item-not-top-level', 'nested-too-deeply']);
});

test('a missing name takes no other word', () => {
  for (const lang of langs) {
    for (const head of ['function', 'async function', 'function*']) {
      const { root, codes } = outline(`${head} (title, author) {}`, lang);
      const [{ name, params }] = root.leafs;
      assert.equal([codes.length, name.name, ...params.map(({ name }) => name)], [1, '', 'title', 'author']);
    }
    const { root, codes } = outline('class extends B { constructor() { super(); } }', lang);
    const [{ name, heritage, elements }] = root.leafs;
    assert.equal([codes.length, name.name, heritage.name, elements.length], [1, '', 'B', 1]);
    assert.is(outline('const = a;', lang).typeOf('a'), 'IdentifierReference');
  }
  assert.is(outline('function <A>(b) {}', 'ts').root.leafs[0].name.name, '');
});

test('a method with no body leaves the next member whole', () => {
  const stop = 'stop() {\n  }';
  const texts = [`o = {\n  run(job),\n  ${stop}\n};`, `o = { run(job), ${stop} };`, `class A { run(job); ${stop} }`];
  for (const text of [
    ...texts,
    `class A {\n  run(job)\n  ${stop}\n}`,
    'class A { run(job) stop() {} }',
    'o = { stop() {}, run() }',
  ]) {
    const { codes, texts, topLevel } = outline(`${text}\nlast();`, 'js');
    assert.equal([codes.length, topLevel], [1, [text, 'last();']], text);
    assert.ok(texts.includes(stop) || texts.includes('stop() {}'), text);
  }
});

test('a closer at the end of a line elsewhere does not mislead the repair', () => {
  const text = 'function f() {\n  if (a) {\n    b();\n  c(\n    d);\n  e = {\n    g: 1 };\n}\nh(\n  i);\nlast();';
  const { diagnostics, topLevel } = outline(text, 'js');
  assert.equal([diagnostics.length, topLevel.length], [1, 3]);
  assert.is(diagnostics[0].start, text.indexOf('{\n    b'));
});

test.run();
