import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { langs, outline } from './outline.ts';

const conflict = (ours, theirs, base) =>
  `<<<<<<< HEAD\n${ours}\n${base ? `||||||| base\n${base}\n` : ''}=======\n${theirs}\n>>>>>>> branch\n`;

function checkConflict(text, lang, markers, kept) {
  const { diagnostics, codes, texts, topLevel } = outline(`${text}\nlast();`, lang);
  assert.equal(codes, Array(markers.length).fill('merge-conflict'), text);
  assert.is(diagnostics.map(({ start }) => text[start]).join(''), markers);
  assert.equal(topLevel, [text, 'last();']);
  assert.ok(texts.includes(kept), text);
}

test('each marker of a conflict is one diagnostic, and the first side is the code', () => {
  for (const lang of langs) {
    checkConflict(`function f() {\n${conflict('  let a = 1;', '  let a = 2;')}}`, lang, '<=>', 'let a = 1;');
    checkConflict(`f(\n${conflict('  a,', '  (b', '  c')}  d);`, lang, '<|=>', 'a');
    checkConflict(`x = {\n${conflict('', '  a: 1,')}  b: 2,\n};`, lang, '<=>', 'b: 2');
    checkConflict(
      `class A {\n${conflict('  m() {', '  m(a) {')}    b;\n  }\n}`.replaceAll('\n', '\r\n'),
      lang,
      '<=>',
      'b;',
    );
  }
  checkConflict(`interface A {\n${conflict('  a: B;', '  a: C;')}}`, 'ts', '<=>', 'a: B;');
  checkConflict(`x = <ul>\n${conflict('  <A />', '  <B>')}</ul>;`, 'tsx', '<=>', '<A />');
  checkConflict(`x = <p>\n${conflict('  one', '  two')}  <b />\n</p>;`, 'jsx', '<=>', '<b />');
});

test('a line of equals signs is text in JSX, unless a conflict is open', () => {
  assert.equal(outline('x = <p>\n=======\n||||||| a\n</p>;', 'jsx').codes, []);
});

test('a marker with no partner hides no code', () => {
  const { codes, topLevel } = outline(`a;\n=======\nb;\n${conflict('c;', 'd;')}`, 'js');
  assert.equal([codes.length, topLevel], [4, ['a;', 'b;', 'c;']]);
});

test('a misspelt keyword is named, and read as the keyword', () => {
  const cases = [
    ['fucntion area(w, h) {\n  return w * h;\n}', 'function', 'FunctionDeclaration'],
    ['export fucntion f() {\n  return 1;\n}', 'function', 'ExportDeclaration'],
    ['async functoin f() {\n  await a;\n}', 'function', 'FunctionDeclaration'],
    ['x = funtion (a) {\n  return a;\n};', 'function', 'ExpressionStatement'],
    ['whiel (a) {\n  break;\n}', 'while', 'WhileStatement'],
    ['Switch (a) {\n  case 1:\n}', 'switch', 'SwitchStatement'],
    ['if (a) {\n} esle {\n}', 'else', 'IfStatement'],
    ['try {\n} cathc (e) {\n}', 'catch', 'TryStatement'],
    ['cosnt { a } = b;', 'const', 'LexicalDeclaration'],
    ['clas A {\n  m() {}\n}', 'class', 'ClassDeclaration'],
  ];
  for (const lang of langs) {
    for (const [text, keyword, type] of cases) {
      const { diagnostics, typeOf } = outline(`${text}\nlast();`, lang);
      assert.is(diagnostics.length, 1, `${lang}: ${text}`);
      assert.match(diagnostics[0].message, `did you mean '${keyword}'?`, text);
      assert.is(typeOf(text), type, `${lang}: ${text}`);
    }
  }
  assert.is(outline('interfcae A {\n  b: C;\n}', 'ts').root.leafs[0].type, 'TSInterfaceDeclaration');
  assert.equal(outline('cosnt a = 1;\nwhiel (a) {}\n', 'js').codes, ['misspelt-keyword', 'misspelt-keyword']);
});

test('a name that is like a keyword stays a name beside another mistake', () => {
  const { diagnostics, typeOf } = outline('f(cost, a b);', 'js');
  assert.equal([diagnostics.length, diagnostics[0].related, typeOf('cost')], [1, undefined, 'IdentifierReference']);
});

test('a name that is like a keyword is not respelt to hide that it is declared twice', () => {
  for (const text of ['const asxync = 0; function asxync() {} )', 'let awiat;\nlet awiat; ]']) {
    assert.equal(outline(text, 'js').codes, ['duplicate-declaration', 'unexpected-token'], text);
  }
});

test('curly quotes are named, and enclose a string', () => {
  for (const lang of langs) {
    const { root, codes } = outline('f(“a, b)”, ‘it’s’);\ng(“c");\nh(“);', lang);
    assert.equal(codes, ['curly-quote', 'curly-quote', 'curly-quote']);
    const values = root.leafs.map(({ expression }) => expression.arguments.map(({ value }) => value));
    assert.equal(values, [['a, b)', 'it’s'], ['c'], []]);
  }
});

test('an `else` with a condition is read as `else if`', () => {
  for (const lang of langs) {
    const { root, codes } = outline('if (a) {\n} else (b) {\n  c;\n} else {\n  d;\n}', lang);
    assert.equal([codes, root.leafs.length], [['else-with-condition'], 1]);
    const { type, consequent, alternate } = root.leafs[0].alternate;
    assert.equal([type, consequent.leafs.length, alternate.leafs.length], ['IfStatement', 1, 1]);
  }
});

test('a long chain of `else (a) {` does not exhaust the stack', () => {
  const { codes, root } = outline(`if (a) {}${' else (b) {}'.repeat(20_000)}`, 'js');
  assert.equal([codes, root.leafs[0].type], [['else-with-condition'], 'IfStatement']);
});

test('a declaration in a class is read as a member', () => {
  for (const lang of langs) {
    const { root, codes } = outline('class A {\n  const a = 1;\n  function m() {\n    return 1;\n  }\n}', lang);
    assert.equal(codes, ['declaration-in-class', 'declaration-in-class']);
    const [field, { method }] = root.leafs[0].elements;
    assert.equal([field.name.name, method.name.name], ['a', 'm']);
  }
});

test('a text in another language gets one diagnostic', () => {
  for (const lang of langs) {
    assert.equal(outline('{\n  "a": 1,\n  "b": { "c": [] }\n}\n', lang).codes, ['json-syntax']);
    assert.equal(outline("<!doctype html>\n<p>It's<br>\n<p>more", lang).codes, ['html-syntax']);
  }
  const flow = "// @flow\nimport typeof A from 'a';\nfunction f(a: ?A): {| b: 1 |} {}\ntype B = 1;";
  assert.equal(outline(flow, 'jsx').codes, ['flow-syntax']);
  assert.equal(outline('// @flow\nlet a: ?A;', 'ts').codes, ['expected-type']);
  assert.equal(outline('<html><br></html>', 'jsx').codes, ['unclosed-tag']);
});

test.run();
