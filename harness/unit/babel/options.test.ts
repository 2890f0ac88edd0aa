import { parse as parseWithBabel } from '@babel/parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ParseError } from '../../../parser/diagnostics/parse-error.ts';
import { parse } from '../../../parser/entries/babel/index.ts';
import { assertSameAsBabel, plugins } from './same-tree.ts';

function errorOf(source, options = undefined, parser = parse) {
  try {
    parser(source, options);
  } catch (error) {
    return error;
  }
  assert.unreachable(`${source} was accepted`);
}

function assertBothRefuse(source, options) {
  assert.instance(errorOf(source, options, parseWithBabel), SyntaxError);
  assert.instance(errorOf(source, options), ParseError);
}

test('each allowance lets in what is refused without it', () => {
  for (const [source, options] of [
    ['return a', { allowReturnOutsideFunction: true }],
    ['await a; for await (b of c);', { allowAwaitOutsideFunction: true }],
    ['new.target; () => new.target', { allowNewTargetOutsideFunction: true }],
    ['yield a', { allowYieldOutsideFunction: true }],
    ['using a = b; return new.target', { sourceType: 'commonjs' }],
  ]) {
    assertBothRefuse(source, {});
    assertSameAsBabel(source, options);
  }
  assertSameAsBabel('return', { sourceType: 'module', allowReturnOutsideFunction: true });
});

test('strictMode and annexB', () => {
  assertBothRefuse('with (a);', { strictMode: true });
  assertSameAsBabel('with (a);', { strictMode: false });
  for (const sourceType of ['module', 'unambiguous']) {
    assertSameAsBabel('import a from "a"; with (a) 010; await a', { sourceType, strictMode: false });
    assertBothRefuse('"use strict"; with (a);', { sourceType, strictMode: false });
  }
  assertBothRefuse('if (a) function b() {}', { annexB: false });
  assertSameAsBabel('a<!--b', { annexB: false });
});

test('unambiguous', () => {
  const operands = ['a', '(a)', '[a]', '`a`', '+a', '-a', '++a', '--a', '/a/g', '/=/', '\na', 'offer', 'of', '/a/'];
  for (const source of [
    ...operands.map((operand) => `await ${operand}`),
    ...['a', 'import "a"', 'export {}', 'import("a")', 'function a() { import.meta }', 'with (a);', 'var await'],
    ...['await (a); await b', 'for await (a of b);', 'async () => await a', '<!-- a', 'await (a); using b = c'],
  ]) {
    assertSameAsBabel(source, { sourceType: 'unambiguous' });
  }
  assertSameAsBabel('await a', { sourceType: 'unambiguous', allowAwaitOutsideFunction: true });
  assert.is(errorOf('import "a"; with (a);', { sourceType: 'unambiguous' }).code, 'strict-with');
});

test('startLine, startColumn and startIndex', () => {
  for (const options of [
    { startLine: 5 },
    { startColumn: 3 },
    { startIndex: 7 },
    { startLine: 0, startColumn: 2, startIndex: 40, ranges: true },
  ]) {
    assertSameAsBabel('({ a, }) /* b */;\nc(/* d */)', options);
    const { pos, loc } = errorOf('let a, a', options, parseWithBabel);
    const error = errorOf('let a, a', options);
    assert.equal([error.pos, error.loc], [pos, { ...loc }]);
  }
});

test('each proposal needs its own plugin', () => {
  for (const [source, plugin] of [
    ['@a class A {}', 'decorators'],
    ['class A { accessor b }', 'decoratorAutoAccessors'],
    ['import source a from "a"', 'sourcePhaseImports'],
    ['import.source(a)', 'sourcePhaseImports'],
    ['import defer * as a from "a"', 'deferredImportEvaluation'],
    ['import.defer(a)', 'deferredImportEvaluation'],
  ]) {
    assertSameAsBabel(`${source}; import z from "z"`, { sourceType: 'module', plugins: [plugin] });
    const options = { sourceType: 'module', plugins: plugins.filter((other) => other !== plugin) };
    assertBothRefuse(source, options);
    assert.equal(errorOf(source, options).missingPlugin, [plugin]);
    assert.match(errorOf(source, options).message, `'${plugin}' plugin`);
  }
});

test('decoratorsBeforeExport chooses a side', () => {
  const before = ['@a export class A {}', '@a export default class {}'];
  const after = ['export @a class A {}', 'export default @a class {}'];
  for (const decoratorsBeforeExport of [true, false]) {
    const options = { sourceType: 'module', plugins: [['decorators', { decoratorsBeforeExport }]] };
    for (const source of decoratorsBeforeExport ? before : after) assertSameAsBabel(source, options);
    for (const source of decoratorsBeforeExport ? after : before) assertBothRefuse(source, options);
    assertSameAsBabel('export class A {} export default (@a class {})', options);
  }
});

test('what changes nothing is accepted', () => {
  const options = { tokens: false, errorRecovery: false, sourceFilename: null, unknown: 1, sourceType: 'module' };
  assertSameAsBabel('import "a"', { ...options, plugins: ['bigInt', 'importAttributes', ['importAttributes', {}]] });
  assertSameAsBabel('a', null);
});

test('an option that is wrong is a TypeError that names it', () => {
  for (const [options, name] of [
    [{ plugins: ['flow', 'typescript'] }, 'flow'],
    [{ plugins: ['decorators', 'decorators-legacy'] }, 'decorators-legacy'],
    [{ plugins: [1] }, 'plugin'],
    [{ plugins: 'jsx' }, 'plugins'],
    [{ sourceType: 'commonjs', allowAwaitOutsideFunction: true }, 'allowAwaitOutsideFunction'],
    [{ sourceType: 'esm' }, 'sourceType'],
    [{ sourceFilename: 1 }, 'sourceFilename'],
    [{ startLine: 1.5 }, 'startLine'],
    ['module', 'options'],
  ]) {
    const error = errorOf('a', options);
    assert.instance(error, TypeError);
    assert.match(error.message, name);
  }
  assert.instance(errorOf(1), TypeError);
});

test("a syntax error has Babel's pos and loc, and the place at the end of its message", () => {
  const source = 'let a;\n let a;';
  const error = errorOf(source);
  const expected = errorOf(source, {}, parseWithBabel);
  assert.instance(error, SyntaxError);
  assert.equal([error.pos, error.loc], [expected.pos, { ...expected.loc }]);
  assert.is(error.message, "'a' is already declared (2:5)");
});

test.run();
