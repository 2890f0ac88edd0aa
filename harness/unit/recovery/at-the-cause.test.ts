import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, recovery } from '../../../parser/entries/typescript/index.ts';
import { ClueKind } from '../../../parser/recovery/clues.ts';
import { placesForBrace } from '../../../parser/recovery/lost-braces.ts';
import { outline } from './outline.ts';

function strictErrorOf(text) {
  try {
    parseModule(text, { lang: 'tsx' });
  } catch (error) {
    return error;
  }
}

// The `»` closes the `«`, and is deleted.
// biome-ignore format: one text a line
for (const marked of [
  "import «a, b» from 'm';",
  "import «\n  a,\n  b,\n» from 'm';",
  'const « a, ...rest » = b;',
  'const « a, b » = c;',
  'it(() => «\n  a();\n  // b\n»);',
  'function f(a: « b: B ») {\n  c();\n}',
  'x = {\n  a: « b: 1 »,\n  c: 2,\n};',
  'type A = « [K in B]: C »;',
  'x = <a b=«c» d="e" />;',
  'x = <a b=«c»/>;',
  'x = <a «...b» />;',
  'x = (\n  <a b=«f<T>(c > 1, <d></d>, <></>)»>\n    {e.f()}\n  </a>\n);',
  'x = (\n  <a\n    b=«{\n      c: 1,\n    }»\n  >\n    <d />\n  </a>\n);',
  'x = (\n  <a>\n    «b && (\n      <c />\n    )»\n    <d />\n  </a>\n);',
  'class A {\n  f() «\n    b();\n  »\n\n  g() {}\n}',
]) {
  test(`a lost brace is one diagnostic at its opener, and leaves the tree whole: ${marked}`, () => {
    const rest = `${marked.replace('«', '{')}\nexport const after = 1;\n`;
    const text = rest.replace('»', '');
    const { root, diagnostics } = outline(text, 'tsx');
    assert.equal(
      diagnostics.map(({ code, message, start, related }) => [code, message, start, related.start]),
      [['unclosed-bracket', "This '{' is not closed; expected '}'", marked.indexOf('«'), strictErrorOf(text).start]],
    );
    const shape = ({ leafs }) => JSON.stringify(leafs, ['type', 'name', 'leafs', 'expression', 'right', 'children', 'elements']);
    assert.is(shape(root), shape(outline(rest.replace('»', '}'), 'tsx').root));
  });
}

// biome-ignore format: one text a line
for (const [text, line, ...kept] of [
  ['x = (\n  <ul>\n    {items.map(i =>\n    <A />\n    {b}\n  </ul>\n);', 3, '<A />', '{b}'],
  ['x = (\n  <ul>\n    {a.\n    {b}\n  </ul>\n);', 3, '{b}', '</ul>'],
  ['x = (\n  <ul>\n    <A />\n    {f(a +\n  </ul>\n);', 4, '<A />', '</ul>'],
  ['x = (\n  <A\n    b={f(1,\n    c="d"\n    {...e}\n  >\n    <B />\n  </A>\n);', 3, 'c="d"', '{...e}', '<B />'],
  ['x = (\n  <A\n    b={c +\n  />\n);', 3, '<A\n    b={c +\n  />'],
  ['function f(\n  a = g(1,\n  b: T,\n  c: U,\n) {}', 2, 'b: T', 'c: U'],
  ['f(\n  g(1,\n  b,\n  c,\n);\nh();', 2, 'g(1,', 'h();'],
  ['x = {\n  a: f(1,\n  b: 2,\n  c: 3,\n};', 2, 'b: 2', 'c: 3'],
  ['function f() {\n  const { a } =\nfunction g() {}\nexport let b;\nexport let c;', 2, 'function g() {}', 'export let c;'],
  ['x = <a b={<c>d} />;', 1],
  ['a.b = {\n  c: 1,\n  d:\n\na.e = {\n  f: 1,\n};', 3, 'a.e = {\n  f: 1,\n};'],
  ['a.b = {\n  c: d.\n\na.e = {\n  f: 1,\n};', 2, 'a.e = {\n  f: 1,\n};'],
]) {
  test(`what is left open ends with its line: ${text}`, () => {
    const { diagnostics, lineOf, texts } = outline(text, 'tsx');
    assert.equal(diagnostics.map(lineOf), [line]);
    for (const node of kept) assert.ok(texts.includes(node), node);
  });
}

test('a bracket that is closed later is not blamed for a mistake inside it', () => {
  const { diagnostics, lineOf } = outline('f({\n  a: 1;\n  b: 2,\n});', 'js');
  assert.equal(diagnostics.map(lineOf), [2]);
});

test('no pass is spent on the far brace of a wrapper, unless its closer is out of place', () => {
  const text = `(function () {\n${'a();\n'.repeat(100)}const\n})();`;
  const [error] = recovery(text, 'a.js').diagnostics;
  const start = text.indexOf('}');
  const wrapper = { kind: ClueKind.Wrapper, opener: text.indexOf('{'), start, end: start + 1, expected: 0 };
  const placesWith = (found) => placesForBrace(text, error, [{ ...wrapper, found }]);
  assert.equal(placesWith(0), []);
  assert.ok(placesWith(-1).includes(text.indexOf('\n}')));
});

test('the advice for another language names the option', () => {
  for (const [text, lang, advice] of [
    ['x = <a />', 'js', "set the option 'lang' to 'jsx'"],
    ['let a: B', 'js', "set the option 'lang' to 'ts' or 'tsx'"],
    ['let a: B', 'jsx', "set the option 'lang' to 'ts' or 'tsx'"],
  ]) {
    assert.ok(recovery(text, 'a', { lang }).diagnostics[0].message.endsWith(advice));
    assert.throws(
      () => parseModule(text, { lang }),
      ({ message }) => message.includes(advice) && !message.includes('escarp/'),
    );
  }
});

test('nested attempts that fail alike are not read again', () => {
  for (const opener of ['f<{[', 'f<(a = ']) {
    assert.ok(recovery(`x=${opener.repeat(400)}1 1`, 'a.ts').diagnostics.length > 0);
  }
  assert.is(parseModule('f<{[a < b]: 1}>(); f<{[f<{[a < b]: 1}]: 1}').leafs.length, 2);
});

test.run();
