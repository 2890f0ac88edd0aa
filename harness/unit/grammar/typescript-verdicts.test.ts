/** Verdicts that TypeScript's compiler settles, and not its parser. Each test asks the compiler too. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseModule, parseScript } from '../../../parser/entries/typescript/index.ts';
import { compile, readWithParser } from '../../conformance/languages/compiler.ts';

const UNKNOWN_MODULE = 2307;

function verdicts(source) {
  const unit = { source, lang: 'ts' };
  const { goal, errors } = readWithParser(unit);
  const isValid = [...errors, ...compile(unit).certain].every(({ code }) => code === UNKNOWN_MODULE);
  try {
    (goal === 'module' ? parseModule : parseScript)(source);
    return [isValid, 'valid'];
  } catch (error) {
    return [isValid, error.code];
  }
}

function expect(rule, verdict, sources) {
  test(`${rule}: ${verdict}`, () => {
    for (const source of sources) assert.equal(verdicts(source), [verdict === 'valid', verdict], source);
  });
}

expect('what is hoisted out of a block', 'valid', [
  '{ class A {} var A; }',
  '{ enum A {} { var A; } }',
  '{ var f; function f() {} } export {};',
  'switch (1) { case 1: class A {} default: var A; }',
  '{ let f; function f() {} }',
  '{ async function f(); async function f() {} class f {} }',
]);
expect('what is hoisted out of a block', 'duplicate-declaration', [
  '{ let a; { var a; } }',
  'class A {} { var A; }',
  '{ let f; function f() {} } export {};',
  '{ class A {} function A() {} } export {};',
  '{ function f() {} async function f() {} }',
  'function f(A) { class A {} }',
]);

expect('the names of a `catch`', 'valid', [
  'try {} catch ({ a }) { var a; }',
  'try {} catch ([a]) { function a() {} } export {};',
  'try {} catch (A) { class A {} }',
]);
expect('the names of a `catch`', 'duplicate-declaration', [
  'try {} catch (a) { let a; }',
  'try {} catch ({ a }) { const a = 1; }',
  'try {} catch ([a, a]) {}',
]);

expect('a declaration with a label', 'valid', ['a: let b;', 'a: b: const c = 1;', 'a: class B {}']);
expect('a declaration with a label', 'declaration-not-allowed', [
  'if (1) a: let b;',
  'a: let b; export {};',
  'a: class B {} export {};',
  '"use strict"; a: function f() {}',
]);

expect('exports', 'valid', [
  'declare global { var a: 1; } export { a };',
  'declare global { interface A {} } type A = 1; export {};',
  'export type A = 1; export const A = 1;',
]);
expect('exports', 'undeclared-export', ['namespace A { export var b; } export { b };']);
expect('exports', 'duplicate-export', [
  'export const A = 1; export type { A } from "a";',
  'type B = 1; export const A = 1; export type { B as A };',
]);

expect('`implements` as a name', 'valid', [
  'interface implements {} interface B {} interface A extends implements, B {}',
  'namespace implements { export interface B {} } interface A extends implements.B {}',
]);
expect('`implements` as a name', 'unexpected-token', ['interface implements {} interface A extends implements {}']);

expect('an operator after `@`', 'expected-expression', ['@-a class A {}', '@typeof a class A {}', '@--a class A {}']);

expect('`async` as a name before a word', 'valid', [
  'declare var async: any; class A { @async b; @async static c() {} }',
  'class async {} class A extends async implements async {}',
]);

test.run();
