import generator from '@babel/generator';
import { parse as parseWithBabel } from '@babel/parser';
import { traverseFast } from '@babel/types';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { babel, parse } from '../../../parser/entries/babel/index.ts';
import {
  convert,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  recovery,
} from '../../../parser/entries/typescript/index.ts';
import { withoutNullPhases } from '../../differential/babel-check.ts';
import { babelOptionsFor } from '../../differential/babel-language-check.ts';
import { commented } from './commented.ts';
import { languageSamples } from './language-samples.ts';
import { assertSameAsBabel, assertSameTree } from './same-tree.ts';

const variations = [
  {},
  { attachComment: false, sourceType: 'unambiguous' },
  { ranges: true, sourceFilename: 'a.ts', startLine: 2, startColumn: 3, startIndex: 4 },
  { createParenthesizedExpressions: true, createImportExpressions: true },
];

/** The source as it is, with comments between all tokens, and with comments between some. */
function versionsOf(source, options) {
  const some = [0, 1, 2, 3, 4].map((phase) => commented(source, options, (index) => index % 5 === phase));
  return [source, commented(source, options), ...some];
}

test("every sample has Babel's tree, with comments between any tokens", () => {
  for (const sample of languageSamples) {
    const options = babelOptionsFor(sample);
    for (const source of versionsOf(sample.source, options)) {
      for (const more of variations) assertSameAsBabel(source, { ...options, ...more });
    }
  }
});

test('the dictionary gives the same, while parsing and from a finished or recovered tree', () => {
  for (const sample of languageSamples) {
    const { lang } = sample;
    const options = babelOptionsFor(sample);
    for (const source of [sample.source, commented(sample.source, options)]) {
      const expected = withoutNullPhases(parseWithBabel(source, options));
      assertSameTree(parseCustomModule(source, babel, { lang }), expected, source);
      assertSameTree(convert(parseModule(source, { lang, offsets: true }), babel, source), expected, source);
      assertSameTree(convert(recovery(source, 'a', { lang, module: true }), babel), expected, source);
    }
  }
});

test('decorators of each style, in JavaScript and in TypeScript', () => {
  const shared = '@a @b.c(d,) @(e, f) class A { @g h; @i j() {} } @k export class B {}';
  for (const [source, plugins] of [
    [shared, ['decorators-legacy']],
    [shared, ['decorators-legacy', 'jsx']],
    [shared, ['decorators', 'typescript']],
    ['export @a abstract class A { @b<C>(d,) e } export default @f class {}', ['decorators', 'typescript']],
    ['@a()() @b().c @d[e] @f?.g @new H class A { @(i)(j) k() {} }', ['decorators-legacy']],
    ['class A { a(@b c, d, @e @f g = 1, @h { i },) {} } function j(@k { l }) {}', ['decorators-legacy']],
  ]) {
    const options = { sourceType: 'module', plugins };
    for (const text of versionsOf(source, options)) {
      for (const more of variations) assertSameAsBabel(text, { ...options, ...more });
    }
  }
});

test('unambiguous takes TypeScript for a module where Babel does', () => {
  const typeOf = (source) => {
    const options = { sourceType: 'unambiguous', plugins: ['typescript'] };
    assertSameAsBabel(source, options);
    return parse(source, options).program.sourceType;
  };
  for (const source of ['import a = require("a")', 'export = a', 'namespace A { export let a }', 'export type A = B']) {
    assert.is(typeOf(source), 'module');
  }
  for (const source of ['let a: A', 'import a = b', 'export import a = b', 'export as namespace A']) {
    assert.is(typeOf(source), 'script');
  }
});

test('a script in TypeScript has no HTML-like comments, and one in JSX has', () => {
  assert.equal(parseCustomScript('a<!--b', babel).comments, []);
  assertSameTree(
    parseCustomScript('<a/>;<!--b', babel, { lang: 'jsx' }),
    parseWithBabel('<a/>;<!--b', { plugins: ['jsx'] }),
  );
});

test('without offsets or source there is no loc, and the tree still prints as the same program', () => {
  const generate = (tree) => generator.default(tree, { comments: false, importAttributesKeyword: 'with' }).code;
  for (const sample of languageSamples.filter(({ lang }) => !lang.endsWith('x'))) {
    const { source, lang } = sample;
    const meaningOf = (file) => JSON.stringify(parseModule(generate(file), { lang }));
    for (const offsets of [false, true]) {
      const file = convert(parseModule(source, { lang, offsets }), babel);
      assert.is(meaningOf(file), meaningOf(parseWithBabel(source, babelOptionsFor(sample))), source);
      traverseFast(file, (node) => {
        assert.is(node.loc, null);
        assert.ok(offsets ? node.start <= node.end : node.start === undefined && node.end === undefined, node.type);
      });
    }
  }
});

test('each sample, cut short or with a character left out, converts to nodes that nest', () => {
  for (const sample of languageSamples) {
    const source = commented(sample.source, babelOptionsFor(sample), (index) => index % 5 === 0);
    for (let offset = 0; offset < source.length; offset += 5) {
      for (const text of [source.slice(0, offset), source.slice(0, offset) + source.slice(offset + 1)]) {
        const check = (node, parent) => {
          // A parameter does not span its decorators.
          assert.ok(node.type === 'Decorator' || parent.start <= node.start, text);
          assert.ok(node.start <= node.end && node.end <= parent.end, text);
          assert.ok(node.loc.start.index === node.start && node.loc.end.index === node.end, text);
          for (const [field, value] of Object.entries(node)) {
            if (!field.endsWith('Comments')) for (const child of [value].flat()) if (child?.type) check(child, node);
          }
        };
        const file = convert(recovery(text, 'a', { lang: sample.lang, module: true }), babel);
        check(file.program, file);
      }
    }
  }
});

test('what TypeScript allows and Babel refuses has a tree in its style', () => {
  const first = (source) => parse(source, { plugins: ['typescript'] }).program.body[0];
  assert.is(first('enum A { ["b"] }').members[0].id.value, 'b');
  assert.is(first('(this: A) => 1').expression.params[0].name, 'this');
});

test('long names and chains need no deep stack', () => {
  const links = 50_000;
  const options = { plugins: ['typescript'], ranges: true };
  for (const source of [
    `namespace A${'./**/A'.repeat(links)} {}`,
    `interface A extends B${'./**/B'.repeat(links)} {}`,
    `a?.b${'!./**/c'.repeat(links)}`,
    `(${'{}/**/: A,'.repeat(links)}) => 1`,
  ]) {
    assert.is(parse(source, options).comments.length, links);
  }
});

test.run();
