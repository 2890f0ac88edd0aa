import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import { codesOf, edit, lengthRead, lines } from '../incremental/edits.ts';
import { langs, outline } from './outline.ts';

/** Types a brace at the «. It is the one blamed, and the texts in `kept` stay nodes. */
function checkBrace(marked, kept, allowed = langs) {
  const text = marked.replace('«', '{');
  const line = marked.slice(0, marked.indexOf('«')).split('\n').length;
  for (const lang of allowed) {
    const { diagnostics, lineOf, texts } = outline(text, lang);
    const blamed = diagnostics.map((diagnostic) => lineOf(diagnostic));
    assert.equal(blamed, [line], `${lang}\n${text}`);
    for (const node of kept) assert.ok(texts.includes(node), `${lang}: ${node}\n${text}`);
  }
}

/** Its last statement has slipped to the left, and its closer fits. */
const odd = 'if (c) {\n    d();\ne();\n  }';

test('an oddly indented block further on is not blamed for an open brace', () => {
  checkBrace(`function f() {\n  «a();\n  b();\n}\nfunction g() {\n  ${odd}\n}\nlast();`, [odd, 'last();']);
  checkBrace(`«function f() {\n  ${odd}\n}\nlast();`, [odd, 'last();']);
});

test('nor in a wrapper, where the function that lost its closer takes one that is indented as that block is', () => {
  const body = `function f() {\n  «a();\n  b();\n}\nfunction g() {\n  ${odd}\n}`;
  checkBrace(`if (z) {\n  (function () {\n${body}\n  })();\n}\nlast();`, [odd, 'last();']);
});

test('an open brace among the statements of an unindented wrapper leaves the wrapper whole', () => {
  const wrapper = '(function () {\n\nvar a;\n«var b;\n\nvar c;\n\n})();';
  checkBrace(`${wrapper}\nlast();`, [wrapper.replace('«', '{'), 'var c;', 'last();']);
});

test('an oddly indented block far before an error is not tried as its cause', () => {
  const valid = `function f() {\n  ${odd}\n}\n${lines(100, (index) => `g(${index});`)}\nh(a, b);`;
  const root = edit(recovery(valid, ''), ', b', 1, '');
  assert.is(root.diagnostics.length, 1);
  assert.ok(lengthRead(root) < 20, `${lengthRead(root)} characters were read`);
});

const methods = Array.from({ length: 40 }, (_, index) => `m${index}(a){return a+${index}}`);

test('in minified code, a method that has lost its end takes only the next one', () => {
  for (const lang of langs) {
    for (const [open, comma] of [
      ['class A{', ''],
      ['a={', ','],
    ]) {
      const text = `${open}${['f(){{b()}', ...methods].join(comma)}};last();`;
      const { codes, texts, topLevel } = outline(text, lang);
      assert.is(codes.length, 1, `${lang}: ${codes}`);
      for (const method of methods.slice(1)) assert.ok(texts.includes(method), `${lang}: ${method}`);
      assert.is(topLevel.at(-1), 'last();');
    }
  }
});

test('with indentation it takes none, however the next one starts', () => {
  const members = (next) => `class A {\n  f() {\n    «a();\n    b();\n  }\n  ${next}\n  h() {}\n}\nlast();`;
  for (const next of ['g() {\n    c();\n  }', 'static async g() {}', 'get g() {}'])
    checkBrace(members(next), [next, 'h() {}']);
  for (const next of ['private g() {}', 'g(a: A): { b: B } {\n    c();\n  }'])
    checkBrace(members(next), [next, 'h() {}'], ['ts', 'tsx']);
});

test('a faulty head among the statements of a method does not end it', () => {
  const method = 'f() {\n    (a) {\n      b();\n    }\n    c();\n  }';
  const { codes, texts } = outline(`class A {\n  ${method}\n  g() {}\n}`, 'js');
  assert.equal(codes, ['missing-semicolon']);
  assert.ok(texts.includes(method));
});

test('an open brace in a method leaves the members after the next one unread', () => {
  for (const gap of ['', '\n  ']) {
    const root = edit(recovery(`class A{${gap}${methods.join(gap)}${gap.trimEnd()}}`, ''), 'return a+3', 0, '{');
    assert.is(root.diagnostics.length, 1);
    assert.ok(lengthRead(root) < 100, `${lengthRead(root)} characters were read`);
  }
});

test('an error in a long chain does not quieten the rest of it, which updates then reuse', () => {
  const valid = `${Array.from({ length: 400 }, (_, index) => `a.b${index}=c`).join()};`;
  const once = edit(recovery(valid, ''), 'b50=c', 5, 'b50=');
  assert.ok(lengthRead(once) < 700, `${lengthRead(once)} characters were read`);
  assert.equal(codesOf(edit(once, 'b300=c', 6, 'b300=')), ['expected-expression', 'expected-expression']);
});

test('the rest of a long array that closes too soon is not reported as so many declarators', () => {
  const { codes } = outline(`const a = [[0]], ${'[1, "b"], '.repeat(100)}[2]];`, 'js');
  assert.is(codes.length, 1);
});

test.run();
