import { parse as parseWithBabel } from '@babel/parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ParseError } from '../../../parser/diagnostics/parse-error.ts';
import { parse } from '../../../parser/entries/babel/index.ts';
import { assertSameAsBabel } from './same-tree.ts';

/** Escarp's error for a text that Babel refuses too. */
function refusalOf(source, plugins) {
  const options = { sourceType: 'module', plugins };
  assert.throws(
    () => parseWithBabel(source, options),
    (error) => error instanceof SyntaxError,
    source,
  );
  try {
    parse(source, options);
  } catch (error) {
    assert.instance(error, ParseError);
    return error;
  }
  assert.unreachable(`${source} was accepted`);
}

test('syntax without its plugin names the plugin, and parses with it', () => {
  for (const [source, plugins, missing] of [
    ['a = <b />', [], 'jsx'],
    ['a = <b c="d">e</b>', ['typescript'], 'jsx'],
    ['let a: A', [], 'typescript'],
    ['interface A {}', [], 'typescript'],
    ['<a b={c as D} />', ['jsx'], 'typescript'],
    ['@a class A {}', ['typescript'], 'decorators'],
    ['class A { b(@c d) {} }', [], 'decorators-legacy'],
    ['class A { accessor b }', ['typescript'], 'decoratorAutoAccessors'],
    ['import defer * as a from "a"', ['typescript'], 'deferredImportEvaluation'],
    ['import "a" assert {}', ['typescript'], 'deprecatedImportAssert'],
  ]) {
    const { missingPlugin, message, loc } = refusalOf(source, plugins);
    assert.equal(missingPlugin, [missing]);
    assert.ok(message.endsWith(`it needs the '${missing}' plugin (${loc.line}:${loc.column})`), message);
    assert.not.match(message, 'escarp/');
    assertSameAsBabel(source, { sourceType: 'module', plugins: [...plugins, missing] });
  }
});

test('an error that JSX would not mend blames no plugin', () => {
  assert.is(refusalOf('a = "</"; let let', ['typescript']).missingPlugin, undefined);
  assert.is(refusalOf('<a></b>', ['typescript', 'jsx']).missingPlugin, undefined);
});

test("a parameter's decorator needs decorators-legacy, and cannot stand before a rest", () => {
  for (const source of ['class A { b(@c d) {} }', 'class A { constructor(@b private c) {} }']) {
    assert.equal(refusalOf(source, ['typescript', 'decorators']).missingPlugin, ['decorators-legacy']);
  }
  assert.is(refusalOf('function a(@b ...c) {}', ['decorators-legacy']).code, 'misplaced-decorator');
});

test("a decorator may stand where only TypeScript's compiler objects", () => {
  const options = { plugins: ['typescript', 'decorators-legacy'] };
  for (const source of [
    'function a(@b c) {}',
    'function a(@b c: C = 1) {}',
    '(class { #a(@b c) {} })',
    '(class { ; a() {} @b c })',
  ]) {
    assertSameAsBabel(source, options);
  }
});

test('deprecatedAssertSyntax allows assert too', () => {
  const plugins = ['typescript', ['importAttributes', { deprecatedAssertSyntax: true }]];
  assertSameAsBabel('import "a" assert { b: "c" }', { sourceType: 'module', plugins });
});

test('dts makes every declaration ambient, and the first mention of the plugin has the options', () => {
  assert.is(refusalOf('const a: A', ['typescript', ['typescript', { dts: true }]]).code, 'missing-initializer');
  assertSameAsBabel('const a: A', { plugins: [['typescript', { dts: true }], 'typescript'] });
});

test('disallowAmbiguousJSXLike refuses what could be a tag', () => {
  const plugins = [['typescript', { disallowAmbiguousJSXLike: true }]];
  for (const [source, advice] of [
    ['a = <A>b', "'a as T'"],
    ['a = <A>(b) => c', "'<T,>'"],
    ['a = <A = B>(b) => c', "'<T,>'"],
  ]) {
    const { message, pos } = refusalOf(source, plugins);
    assert.match(message, advice);
    assert.is(pos, 4);
  }
  assertSameAsBabel('<A,>() => 1; <A extends B>() => 1; <A, B>() => 1; async <A>() => 1; a<B>()', { plugins });
});

test.run();
