/** Recovery in TypeScript and JSX. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { checkRecovered } from '../../conformance/recovery-promises.ts';

function recover(text, lang = 'tsx') {
  const options = { lang, module: true };
  const root = languages.recovery(text, '', options);
  assert.is(checkRecovered(languages, root, text, options), null);
  return root;
}

/** The text of each node of a type. */
function textsOf(root, type) {
  const texts = [];
  languages.walk(root, {
    enter(node) {
      if (node.type === type) texts.push(root.text.slice(node.start, node.end).trim());
    },
  });
  return texts;
}

const codesOf = (text, lang?) => recover(text, lang).diagnostics.map(({ code }) => code);

/** Each line is unfinished, and is held to give one diagnostic, a node of this type, and the next statement whole. */
const unfinished = {
  TSDeclareFunction: [
    'function f(a: ',
    'function f(a: A, b',
    'function f<T',
    'function f<T extends',
    'function f(a): ',
  ],
  ArrowFunction: [
    'x = (a: A',
    'x = (a: A): ',
    'x = <T,>',
    'x = <T,>(a: T)',
    'x = => a',
    'x = () { a }',
    'x = (...a: A, b',
  ],
  TSTypeParameterInstantiation: ['let a: Map<A, ', 'let a: Map<A', 'let a: Map<A B>', 'f<A>(', 'a?.<A>'],
  TSTypeAliasDeclaration: ['type A = ', 'type A', 'type A<', 'type A = B extends', 'type A = B.', 'type A = (b: '],
  TSInterfaceDeclaration: ['interface A', 'interface A extends', 'interface {}'],
  TSEnumDeclaration: ['enum A', 'enum A { a = '],
  TSModuleDeclaration: ['namespace A', 'namespace A.'],
  JSXOpeningElement: [
    'x = <a',
    'x = <a b',
    'x = <a b=',
    'x = <a b="',
    'x = <a b={',
    'x = <a>',
    'x = <a b"c" />',
    'x = <a % />',
  ],
  JSXClosingElement: ['x = <a></', 'x = <a></a', 'x = <a</a>', 'x = <a>b > c</a>'],
};

for (const [type, lines] of Object.entries(unfinished)) {
  for (const line of lines) {
    test(`${line} leaves the next statement alone`, () => {
      const root = recover(`${line}\nconst z = 1;\n`);
      assert.is(root.diagnostics.length, 1);
      assert.is(textsOf(root, type).length, 1);
      assert.is(root.leafs.length, 2);
      assert.is(textsOf(root, 'LexicalDeclaration').at(-1), 'const z = 1;');
    });
  }
}

for (const child of [
  '<',
  '<b',
  '<b>',
  '<b c=',
  '<b c="',
  '<b c={',
  '<b c={d',
  '{',
  '{b',
  '{b.',
  '</b>',
  '<b></',
  '<b %>',
]) {
  for (const lang of ['tsx', 'jsx']) {
    test(`the child ${child} leaves its neighbours alone in ${lang}`, () => {
      const element = `<a>\n    ${child}\n    <e />\n  </a>`;
      const root = recover(`x = (\n  ${element}\n);\nz;`, lang);
      assert.is(root.diagnostics.length, 1);
      assert.is(textsOf(root, 'JSXElement')[0], element);
      assert.ok(textsOf(root, 'JSXElement').includes('<e />'));
      assert.is(root.leafs.length, 2);
    });
  }
}

test('braces that are left open end at the closing tag', () => {
  assert.equal(codesOf('<a>{b</a>'), ['unclosed-bracket']);
  for (const child of ['{', '{b', '{b &&', '{f(b,']) {
    const root = recover(`x = <a>\n  ${child}\n</a>;\nz;`);
    assert.is(root.diagnostics.length, 1, child);
    assert.equal(textsOf(root, 'JSXClosingElement'), ['</a>']);
  }
});

test('an unclosed tag is reported at its opener, and a wrong closing tag points there', () => {
  const [unclosed, ...rest] = recover('x = <a>\n  <b c>\n  <d />\n</a>;').diagnostics;
  assert.equal([unclosed.code, unclosed.start, unclosed.length, rest], ['unclosed-tag', 10, 5, []]);
  const [{ code, start, related }] = recover('x = <a></b>;').diagnostics;
  assert.equal([code, start, related.start], ['mismatched-tag', 7, 4]);
});

test('a closing tag that has lost its opener is skipped, even if its parent has that name', () => {
  const element = '<a>\n    b\n  </a>\n  <c />\n</a>';
  const root = recover(`x = ${element};`);
  assert.is(root.diagnostics.length, 1);
  assert.equal(textsOf(root, 'JSXElement'), [element, '<c />']);
  assert.match(recover('x = </a>;').diagnostics[0].message, 'not a closing tag');
});

test('a member with no type leaves the next member alone', () => {
  assert.equal(textsOf(recover('interface A {\n  a:\n  b: B;\n}'), 'TSPropertySignature'), ['a:', 'b: B;']);
  assert.equal(textsOf(recover('interface A {\n  a: B<C\n  d, e\n}'), 'TSPropertySignature'), ['a: B<C', 'd,', 'e']);
  assert.equal(textsOf(recover('class A {\n  m(a:\n  n() {}\n}'), 'ClassElement'), ['m(a:', 'n() {}']);
});

test('an unfinished qualified name leaves a deeper statement alone', () => {
  const root = recover('let a: B.\n  const c = 1;');
  assert.equal(textsOf(root, 'LexicalDeclaration'), ['let a: B.', 'const c = 1;']);
  assert.is(root.diagnostics.length, 1);
});

test('a function whose head is cut short keeps its body', () => {
  const heads = [
    ['function f(a): A', '}'],
    ['function f(a: ', '}'],
    ['f(a =>', '});'],
    ['f((a, b', '});'],
    ['f(()', '});'],
    ['f() => {', '});'],
  ];
  for (const [head, end] of heads) {
    const root = recover(`${head}\n  let c;\n  return c;\n${end}\nz;`);
    assert.is(root.diagnostics.length, 1, head);
    assert.match(textsOf(root, 'FunctionBody')[0], /let c;\n {2}return c;\n}$/, head);
  }
});

test('a list with one item a line ends by indentation', () => {
  const root = recover('function f(\n  a: b: B) => C,\n  d: D,\n) {}');
  assert.is(root.diagnostics.length, 1);
  assert.equal(textsOf(root, 'FunctionDeclaration'), [root.text]);
  assert.is(recover('f(\na;\nb;\nc;').leafs.length, 4);
  const [{ start }] = recover('f(\n  a,\n  g(\n    b,\n  c,\n);').diagnostics;
  assert.is(start, 'f(\n  a,\n  g'.length);
});

test('what only follows from a lost bracket is not reported', () => {
  assert.equal(codesOf('a.\n  b: 1,\n  c: {\n    d: 2, e: 3\n  },\n});'), ['missing-semicolon']);
  assert.equal(codesOf('x = {\n  a: f("),\n  b: 1,\n};'), ['unterminated-string']);
  assert.equal(codesOf('f(g({ a: b\n  c: d\n;\nz;'), ['unclosed-bracket']);
});

test('a bracket is reported as unclosed unless its own line has an error', () => {
  assert.equal(codesOf('f(a b,\n  c,\n  d\nconst z = 1;'), ['unexpected-token']);
  assert.equal(codesOf('f(a,\n  b c,\n  d\nconst z = 1;'), ['unclosed-bracket', 'unexpected-token']);
});

test('blocks that have lost their heads get one diagnostic each, unless one holds the other', () => {
  const block = 'a.\n  b: 1,\n  c: 2,\n});\n';
  assert.is(codesOf(`${block}z;\n${block}`).length, 2);
  assert.is(codesOf('a\n  b: 1,\n  c\n    d: 2,\n  ],\n  e: 3,\n);').length, 1);
});

test('mistakes that have nothing to do with each other are each reported', () => {
  const text = 'function f() {\n  a b;\n  let c: ;\n  g(d;\n  <e></h>;\n  i.\n}\nl;\n)\nj k;';
  const lines = recover(text).diagnostics.map(({ start }) => text.slice(0, start).split('\n').length);
  assert.equal(lines, [2, 3, 4, 5, 7, 9, 10]);
});

test('valid text is never repaired, however it is indented', () => {
  const texts = [
    'let a:\nA',
    'function f()\n  g()',
    '<a\n<T> c />',
    '<a\nb=\n<c /> />',
    'a\n<b',
    'a </b>/',
    'f(\n  a)',
  ];
  for (const text of texts) assert.equal(codesOf(text), [], text);
});

test('a long chain of comparisons does not hide an unclosed tag', () => {
  assert.equal(codesOf(`<b>{${'a < '.repeat(2000)}a}`), ['unclosed-tag']);
});

test.run();
