import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { nodesAt, parseScript, recovery } from '../../../parser/entries/escarp/index.ts';
import { Random } from '../../fuzz/random.ts';

const recover = (text, options?) => recovery(text, 'a.js', options);
const codesOf = (text, options?) => recover(text, options).diagnostics.map(({ code }) => code);

/** Statements with one mistake each. `N` becomes a number, so that names do not clash between them. */
const mistakes = [
  ['a = ;', 'expected-expression'],
  ['a = 1 + * 2;', 'expected-expression'],
  ['a b;', 'missing-semicolon'],
  ['a = "b;', 'unterminated-string'],
  ['a = "\\x";', 'invalid-escape'],
  ['a = 1__0;', 'invalid-numeric-separator'],
  ['const aN;', 'missing-initializer'],
  ['try {}', 'missing-catch-or-finally'],
  ['a ?? b || c;', 'mixed-coalesce'],
  ['1 = a;', 'invalid-assignment-target'],
  ['let aN, aN;', 'duplicate-declaration'],
  ['break nowhere;', 'undeclared-label'],
  ['a.#b;', 'undeclared-private-name'],
  ['a = { b = 1 };', 'shorthand-initializer'],
  ['class CN { constructor() {} constructor() {} }', 'duplicate-constructor'],
];
const sound = ['f(a, b);', 'if (a) { b; }', 'function gN() { return 1; }', 'var v = [1, { a }];'];
const wrappers = [
  ['', ''],
  ['function outer() {', '}'],
  ['run(() => {', '});'],
  ['class Outer { method() {', '} }'],
];

test('each independent mistake gets one diagnostic, on its own line', () => {
  const random = new Random(1);
  for (let round = 0; round < 400; round++) {
    const lines = Array.from({ length: random.between(1, 6) }, () =>
      random.chance(0.6) ? random.pick(mistakes) : [random.pick(sound)],
    );
    const [open, close] = random.pick(wrappers);
    const body = lines.map(([line], index) => `${open && '  '}${line.replaceAll('N', index)}`);
    const text = [open, ...body, close].join('\n');
    const found = recover(text).diagnostics.map(({ code, start }) => [text.slice(0, start).split('\n').length, code]);
    const expected = lines.flatMap(([, code], index) => (code ? [[index + 2, code]] : []));
    assert.equal(found, expected, text);
  }
});

test('the tree keeps what was being typed', () => {
  assert.is(recover('try').leafs[0].type, 'TryStatement');

  const { type, member, expression } = recover('foo.').leafs[0].expression;
  assert.equal([type, member.name], ['MemberExpression', 'foo']);
  assert.equal(expression, { type: 'IdentifierName', name: '', start: 4, end: 4 });

  const call = recover('f(a,').leafs[0].expression;
  assert.equal([call.type, call.arguments[0].name], ['CallExpression', 'a']);
});

test('a statement keeps its type from its keyword on, with one diagnostic at most', () => {
  const statements = {
    IfStatement: 'if (a) { b; } else { c; }',
    ForStatement: 'for (var a = 0; a < b; a++) {}',
    WhileStatement: 'while (a[0]) b();',
    DoWhileStatement: 'do { a; } while (b);',
    SwitchStatement: 'switch (a) { case 1: b; default: c; }',
    TryStatement: 'try { a; } catch (b) {} finally {}',
    FunctionDeclaration: 'function a(b, c = 1) { return { d: [e] }; }',
    ClassDeclaration: 'class A extends B { c = 1; d() {} }',
    LexicalDeclaration: 'const { a, b: [c] } = d ? e : f;',
    ThrowStatement: 'throw new A(b);',
  };
  for (const [type, statement] of Object.entries(statements)) {
    for (const { index, 0: token } of statement.matchAll(/\w+|\S/g)) {
      const typed = statement.slice(0, index + token.length);
      const { leafs, diagnostics } = recover(typed);
      assert.equal([leafs.length, leafs[0].type], [1, type], typed);
      assert.ok(diagnostics.length <= 1, `${typed}: ${diagnostics.map(({ message }) => message).join('; ')}`);
    }
  }
});

test('the cursor after a dot is in the member expression', () => {
  const types = nodesAt(recover('a(foo.);'), 6).map(({ type }) => type);
  assert.equal(types.slice(-3), ['CallExpression', 'MemberExpression', 'IdentifierName']);
});

test('an early error leaves the tree whole', () => {
  // Each pair differs in one name alone.
  for (const template of [
    'let a; let ?; f();',
    'a: { ?: f(); }',
    'f((a, ?) => 1);',
    'class C { #a; #?() {} }',
    'f({ __proto__: 1 }, function (a, ?) { "use strict"; });',
  ]) {
    const root = recover(template.replace('?', 'a'));
    const whole = parseScript(template.replace('?', 'Z'), { offsets: true }).leafs;
    assert.equal(
      root.diagnostics.map(({ source }) => source),
      ['early'],
      template,
    );
    assert.equal(root.leafs, JSON.parse(JSON.stringify(whole).replace('"Z"', '"a"')), template);
  }
});

test('a duplicate names the first declaration', () => {
  for (const text of ['let q; var q;', 'function f(q) { let q; }', 'class C { #q; #q; }', 'q: q: ;']) {
    const [{ start, length, related }] = recover(text).diagnostics;
    assert.equal(
      [related.start + related.length, start + length],
      [text.indexOf('q') + 1, text.lastIndexOf('q') + 1],
      text,
    );
  }
});

test('an unclosed bracket names its opener', () => {
  for (const text of ['f(a', 'a = [1, 2', 'a = { b: 1', 'a[b', 'do { a;', 'class A {', 'a = (b;\nc;']) {
    const found = recover(text).diagnostics.map(({ code, related }) => [code, related?.start, related?.length]);
    assert.equal(found, [['unclosed-bracket', text.search(/[([{]/), 1]], text);
  }
});

test('JSX, TypeScript and a module read as a script are named as the cause', () => {
  for (const [text, code] of [
    ['const a = <div>{b}</div>;', 'jsx-syntax'],
    ['let a: number = 1;', 'typescript-syntax'],
    ['function f(a: string) {}', 'typescript-syntax'],
    ['interface A { b: string }', 'typescript-syntax'],
    ['a = b as C;', 'typescript-syntax'],
  ]) {
    assert.is(codesOf(text)[0], code, text);
  }
  assert.equal(codesOf('import a from "a"; a();'), ['module-syntax-in-script']);
  assert.equal(codesOf('export const a = 1;'), ['module-syntax-in-script']);
});

test.run();
