import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import { codesOf, edit, lengthRead } from './edits.ts';

function typesOf(root) {
  return root.leafs.map(({ type }) => type);
}

test('an unfinished line leaves the next statement its keyword', () => {
  for (const [text, type] of [
    ['user.\nconst a = 1;', 'LexicalDeclaration'],
    ['user?.\nif (a) b;', 'IfStatement'],
    ['user.\nfunction f() {}', 'FunctionDeclaration'],
    ['user.\nclass A {}', 'ClassDeclaration'],
    ['user =\nlet a = 1;', 'LexicalDeclaration'],
  ]) {
    const root = recovery(text, '');
    assert.equal(typesOf(root), ['ExpressionStatement', type]);
    assert.is(root.diagnostics.length, 1);
    assert.is(root.diagnostics[0].start, text.indexOf('\n'));
  }
});

test('a keyword that is a good property name stays one beside an error', () => {
  const root = recovery('a.\nreturn(1);\nb c;', '');
  assert.is(root.leafs[0].expression.expression.expression.name, 'return');
  assert.equal(codesOf(root), ['missing-semicolon']);
});

test('each function left open is closed by indentation, and reported', () => {
  const text = 'function f() {\n  a;\n\nfunction g() {\n  b;\n\nfunction h() {}\n';
  const { leafs, diagnostics } = recovery(text, '');
  assert.equal(
    leafs.map(({ name }) => name.name),
    ['f', 'g', 'h'],
  );
  assert.equal(
    diagnostics.map(({ start }) => start),
    [text.indexOf('{'), text.indexOf('{\n  b')],
  );
});

test('a stray brace or backtick is blamed, and the code after it keeps its place', () => {
  const valid = 'function f() {\n  if (a) {\n    b();\n  }\n  c();\n}\n// `d`\nfunction g() {}\n';
  for (const stray of ['}', '`']) {
    const root = edit(recovery(valid, ''), 'b()', 0, stray);
    assert.equal(typesOf(root), ['FunctionDeclaration', 'FunctionDeclaration']);
    assert.is(root.leafs[0].contents.leafs.length, 2);
    assert.equal(
      root.diagnostics.map(({ start }) => start),
      [valid.indexOf('b()')],
    );
    assert.equal(codesOf(edit(root, stray, 1, '')), []);
  }
});

test('where every bracket has its match, an early error tries no repair of an oddly indented one', () => {
  const text = `function f() {\n  a(${'b, '.repeat(50)});\n    }\nlet c;\nlet d;`;
  const root = edit(recovery(text, ''), 'd;', 1, 'c');
  assert.equal(codesOf(root), ['duplicate-declaration']);
  assert.ok(lengthRead(root) < 16, `${lengthRead(root)} characters were read`);
});

test.run();
