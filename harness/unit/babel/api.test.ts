import * as babel from '@babel/parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import fallback, * as escarp from '../../../parser/entries/babel/index.ts';
import { withTypeNames } from '../../differential/peer-api/variant.ts';
import * as everyNode from '../custom/every-node.ts';
import { thrownBy } from '../estree/same.ts';
import { commented } from './commented.ts';
import { assertSameAsBabel, assertSameTree, plugins } from './same-tree.ts';

function likeBabel(use, label = '') {
  assertSameTree(use(escarp), use(babel), label);
}

test("the token types are Babel's, and the default export has all three names", () => {
  likeBabel(({ tokTypes }) =>
    Object.entries(tokTypes)
      .map(([name, { updateContext, ...fields }]) => [name, fields])
      .sort(),
  );
  assert.equal(fallback, { parse: escarp.parse, parseExpression: escarp.parseExpression, tokTypes: escarp.tokTypes });
});

test('tokens has every token and comment, where the start options put them', () => {
  for (const [source, options] of [
    [everyNode.script, { plugins }],
    [
      '#!a\n/* b */ c.if ^= d?.as % 0x1_0n >> `e${f}` ?? g`\\u`; @h class I { #j } // k',
      { plugins, startLine: 2, startColumn: 3, startIndex: 9 },
    ],
    ['x = <a.b c-d="&amp;" {...e}>f {g}</a.b>', { plugins: ['jsx'], ranges: true }],
    ['type A<B extends C<D>> = keyof B | null; x = a as const', { plugins: ['typescript'] }],
  ]) {
    likeBabel(
      ({ parse, tokTypes }) => withTypeNames(parse(source, { ...options, tokens: true }).tokens, tokTypes),
      source,
    );
  }
});

test('parseExpression takes a text that is one expression', () => {
  for (const [source, options] of [
    ['/* a */ (b /* c */, d) // e', { ranges: true, startColumn: 4 }],
    ['{ a: await b }', { sourceType: 'module', attachComment: 0 }],
    ['<A>(b: A) => c', { plugins: ['typescript'], sourceType: 'unambiguous' }],
  ]) {
    likeBabel(({ parseExpression }) => parseExpression(source, options), source);
  }
  for (const source of ['', 'a;', 'a b', '{ a = 1 }', 'a.#b']) {
    likeBabel(({ parseExpression }) => thrownBy(() => parseExpression(source), source) instanceof SyntaxError);
  }
  const { tokens } = escarp.parseExpression('a + 1', { tokens: true });
  assert.equal(
    tokens.map(({ type }) => type.label),
    ['name', '+/-', 'num'],
  );
});

test('each allow option lifts its errors and no others', () => {
  for (const [options, accepted, refused] of [
    [{ allowImportExportEverywhere: true }, 'if (a) { import "b" } export { c }', 'import.meta'],
    [{ allowImportExportEverywhere: true, sourceType: 'module' }, '{ export default 1 }', 'export { a }'],
    [{ allowSuperOutsideMethod: 1 }, 'super.a; super()', 'new.target'],
    [{ allowUndeclaredExports: 'yes', sourceType: 'module' }, 'export { a }', 'export { a, a }'],
  ]) {
    thrownBy(() => escarp.parse(accepted, { sourceType: options.sourceType }), accepted);
    assertSameAsBabel(accepted, options);
    likeBabel(({ parse }) => thrownBy(() => parse(refused, options), refused) instanceof SyntaxError);
  }
});

test("errorRecovery lists the errors with Babel's names, beside Babel's tree", () => {
  for (const source of [
    'a',
    'let a; let a; return',
    'a b\nconst c;',
    '"use strict"; with (a) delete b; 010',
    '-a ** b; try {} break',
    'import "a"; import.meta',
    'class A { constructor() { super() } constructor() {} b() { this.#c } }',
  ]) {
    likeBabel(({ parse }) => {
      const { errors, program } = parse(source, { errorRecovery: true });
      return [program, errors.map((error) => [error instanceof SyntaxError, error.reasonCode]).sort()];
    }, source);
  }
  const [error] = escarp.parse('let a;\nlet a', { errorRecovery: true, startLine: 5 }).errors;
  assert.equal(
    [error.code, error.pos, error.line, error.message],
    ['duplicate-declaration', 11, 2, "'a' is already declared (6:4)"],
  );
});

test('with errorRecovery, a text with no reading still throws, also just after a listed error', () => {
  for (const source of ['a = ;', '"a', 'const a )', 'a = 1_ 2_ )', 'var if )', 'for (a i\\u006e b);', 'const a "b']) {
    assert.instance(
      thrownBy(() => escarp.parse(source, { errorRecovery: true }), source),
      SyntaxError,
    );
  }
});

test('module syntax in a script has the code that @babel/core looks for', () => {
  for (const source of ['import "a"', 'export {}', 'import.meta']) {
    likeBabel(({ parse }) => {
      const { code, reasonCode } = thrownBy(() => parse(source));
      return [code, reasonCode];
    });
  }
});

test('a call may follow a decorator in parentheses, unless the plugin says no', () => {
  const source = '@(a)(b) @(c(d)) @e(f) class G {}';
  assertSameAsBabel(source, { plugins: ['decorators'] });
  const options = { plugins: [['decorators', { allowCallParenthesized: false }]] };
  likeBabel(({ parse }) => thrownBy(() => parse(source, options)) instanceof SyntaxError);
  assertSameAsBabel(source.slice('@(a)(b)'.length), options);
});

test('each plugin for assert gives its own tree', () => {
  const source =
    'import "a" assert { b: "c" }; import "d"; import "e" with {}; export { f } from "g" with {}; export * from "h" assert {}; export let i; export { j } from "k"';
  for (const plugin of [
    'importAssertions',
    'deprecatedImportAssert',
    ['importAttributes', { deprecatedAssertSyntax: true }],
  ]) {
    assertSameAsBabel(source, { sourceType: 'module', plugins: [plugin] });
  }
  const { code, missingPlugin, reasonCode } = thrownBy(() => escarp.parse(source, { sourceType: 'module' }));
  assert.equal([code, missingPlugin, reasonCode], ['proposal-disabled', ['deprecatedImportAssert'], undefined]);
  assertSameAsBabel('import "a"\nassert(b)', { sourceType: 'module' });
});

test("the plugin estree gives Babel's ESTree, comments in every gap included", () => {
  const more = `"use strict"; (a?.b(c,))?.d; (1n); import(a, b); ({ async *[a](b) {}, get c() {} }); /a/g; null;
    @a.b() class A { #a; static #b() {} accessor c; d = this.#a }`;
  for (const classFeatures of [false, true]) {
    for (const [source, options] of [
      [everyNode.script, { plugins }],
      [more, { plugins }],
      [
        'export * from "a"; export * as b from "c"; @d export class E {} <f>g</f>; import.meta',
        { sourceType: 'module', plugins: ['jsx', 'decorators'] },
      ],
      [
        'abstract class A<B> { abstract accessor c; d?<E>(f): void } a?.b!!; (a?.b)!!.c; import.meta',
        { sourceType: 'module', plugins: ['typescript', ...plugins] },
      ],
    ]) {
      const all = { ...options, plugins: [...options.plugins, ['estree', { classFeatures }]] };
      assertSameAsBabel(source, { ...all, ranges: true });
      assertSameAsBabel(commented(source, options), all);
    }
  }
  likeBabel(({ parse }) => parse('1.5n', { plugins: ['estree'], errorRecovery: true }).program);
  likeBabel(({ parse }) => parse('a', { plugins: ['estree'], tokens: true }).tokens.map(({ loc }) => loc));
});

test('a source may be a Buffer', () => {
  assertSameTree(escarp.parse(Buffer.from('"é"'), { ranges: 1, plugins: false }), babel.parse('"é"', { ranges: 1 }));
});

test.run();
