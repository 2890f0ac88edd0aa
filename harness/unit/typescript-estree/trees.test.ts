import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as core from '../../../parser/entries/escarp/index.ts';
import { estree, parse } from '../../../parser/entries/estree/index.ts';
import { convert, parseCustomModule, parseModule, recovery } from '../../../parser/entries/typescript/index.ts';
import * as forEslint from '../../../parser/entries/typescript-eslint/index.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';
import * as everyNode from '../custom/every-node.ts';
import { assertSame, thrownBy } from '../estree/same.ts';
import { assertNone } from '../languages/helpers.ts';
import { fileNameOf, fixtures, peerTree, withOffsets } from './peers.ts';

function differenceOf(actual, expected) {
  const difference = firstDifference(actual, expected);
  return difference && describeDifference(difference);
}

const more = [
  ['ts', everyNode.script, 'script'],
  ['ts', 'let a = `b\r\n${c}\r`, \\u0064 = class { #\\u0065; static { "f"; ("g"); "h" } }; namespace i { "j"; 1 }'],
  [
    'ts',
    'export { "a", b } from "c"; import.defer("d"); (this: A) => this; (this) => this; let e: typeof this.f, g: typeof this',
  ],
  ['ts', '#!a\nlet yield_: import("a", { with: { b: "c" } }); a?.b!; (a?.b)!; a?.b!?.c; function f(a): a is (B) {}'],
  [
    'tsx',
    '<a.b c:d="e" this={f.g + (h).i + j?.k + l?.[m] + n[o] + p?.q!.r + import.meta.s}><this.this /><this /></a.b>',
  ],
  ['tsx', 'class A extends B { m() { return <>{super.a}{b?.()}{(c)?.d}</> } }'],
].map(([lang, source, goal = 'module']) => ({ name: source, source, lang, goal, valid: true }));

const cases = [...fixtures, ...more].map((one) => ({ ...one, expected: peerTree(one.source, one.lang, one.goal) }));
const accepted = cases.filter(({ expected }) => expected !== null);
const valid = accepted.filter((one) => one.valid && one.lang.includes('ts'));

test('the peer accepts most of the cases, and among them text that is no valid TypeScript', () => {
  assert.ok(valid.length > 3000 && accepted.length - valid.length > 100);
  assert.ok(more.every(({ source }) => valid.some((one) => one.source === source)));
});

test('escarp/typescript-eslint gives the tree, tokens and comments of the peer for all that it accepts', () => {
  assertNone(accepted, ({ source, lang, goal, expected }) =>
    differenceOf(forEslint.parse(source, { filePath: fileNameOf(lang), sourceType: goal }), expected),
  );
});

test('escarp/estree gives that tree with offsets', () => {
  assertNone(valid, ({ source, lang, goal, expected: { comments, ...program } }) => {
    const onComment = [];
    const actual = parse(source, { lang, sourceType: goal, ranges: true, locations: true, tokens: true, onComment });
    const listed = onComment.filter(({ start }) => !source.startsWith('#!', start));
    return differenceOf([actual, listed], withOffsets([program, comments]));
  });
});

test('the dictionaries give the same trees from a recovered one', () => {
  assertNone(valid, ({ source, lang, goal, expected }) => {
    const root = recovery(source, fileNameOf(lang), { module: goal === 'module' });
    return (
      differenceOf(convert(root, estree), parse(source, { lang, sourceType: goal })) ??
      differenceOf(convert(root, forEslint.typescriptEslint), expected)
    );
  });
});

test('a dictionary knows the language from the parse, from the tree, or from its nodes', () => {
  const source = 'let a = b;';
  const typed = parse(source, { lang: 'ts', sourceType: 'module' });
  assertSame(parseCustomModule(source, estree), typed);
  assertSame(convert(parseModule(source, { offsets: true }), estree, source), typed);
  const plain = parse(source, { sourceType: 'module' });
  assertSame(convert(parseModule(source, { lang: 'js', offsets: true }), estree, source), plain);
  for (const [text, lang] of [
    ['let a: A', 'ts'],
    ['f<A>(<b />)', 'tsx'],
    ['function f(a?) {}', 'ts'],
    ['<a />', 'jsx'],
    ['a', 'js'],
  ]) {
    const stored = JSON.parse(JSON.stringify(parseModule(text, { lang, offsets: true })));
    assertSame(convert(stored, estree, text), parse(text, { lang, sourceType: 'module' }), text);
  }
  const languageOf = (lang) =>
    parseCustomModule(
      '',
      {
        Module() {
          return this.lang;
        },
      },
      { lang },
    );
  assert.equal(['js', 'jsx', 'dts'].map(languageOf), [undefined, 'jsx', 'dts']);
});

test("the convert of escarp refuses another language's root", () => {
  assert.match(thrownBy(() => core.convert(recovery('let a: A', 'a.ts'), estree)).message, 'escarp/typescript');
});

test('a tree without offsets converts to one without positions or raw text', () => {
  const strip = (key, value) =>
    ['start', 'end', 'raw', 'directive'].includes(key) || typeof value === 'bigint' ? undefined : value;
  assertNone(
    valid.filter(({ goal, uncommented }) => goal === 'module' && !uncommented),
    ({ source, lang }) =>
      JSON.stringify(convert(parseModule(source, { lang }), estree), strip) !==
        JSON.stringify(parse(source, { lang, sourceType: 'module' }), strip) && 'differs',
  );
});

test('broken text converts to nodes that lie in their text, with tokens and comments that cover it', () => {
  const pieces = valid
    .filter((_, index) => index % 7 === 0)
    .flatMap(({ source, lang }) =>
      [0.4, 0.8].map((share) => ({ name: source, lang, text: source.slice(0, source.length * share) })),
    );
  assertNone(
    [
      ...pieces,
      ...['a /* b', '"a', '`a${', '({ 1 = 2 })', 'a ¬ \\ 😀'].map((text) => ({ name: text, lang: 'ts', text })),
    ],
    ({ text, lang }) => {
      const ast = convert(recovery(text, fileNameOf(lang), { module: true }), forEslint.typescriptEslint);
      let offset = 0;
      for (const { range } of [...ast.tokens, ...ast.comments].sort((one, other) => one.range[0] - other.range[0])) {
        if (range[0] < offset || range[1] <= range[0] || text.slice(offset, range[0]).trim() !== '')
          return `${text}: token at ${range}`;
        offset = range[1];
      }
      const isOutside = (node) =>
        node?.type &&
        (!(node.range[0] <= node.range[1] && node.range[1] <= text.length) ||
          Object.values(node).flat().some(isOutside));
      return (text.slice(offset).trim() !== '' || isOutside(ast)) && text;
    },
  );
});

test('without sourceType, TypeScript is a module if it imports or exports', () => {
  const goalOf = (source, options) => parse(source, { lang: 'ts', ...options }).sourceType;
  for (const options of [{}, { onInsertedSemicolon() {} }]) {
    for (const source of ['export {}', 'import.meta', 'import a = require("a")', 'export = a']) {
      assert.is(goalOf(source, options), 'module', source);
    }
    for (const source of ['', 'import a = b.c', 'await (a)', 'await a', 'var await', 'with (a);'])
      assert.is(goalOf(source, options), 'script', source);
  }
  assert.is(parse('await (a)', { lang: 'ts' }).body[0].expression.type, 'CallExpression');
  assert.is(thrownBy(() => goalOf('export {}; a b')).code, 'missing-semicolon');
  assert.is(thrownBy(() => goalOf('with (a); b c')).code, 'missing-semicolon');
  assert.is(thrownBy(() => goalOf('export {}', { sourceType: 'script' })).code, 'module-syntax-in-script');
});

test('no callback runs twice, whichever goal it turns out to be', () => {
  const onComment = [];
  parse('/* a */ var await; f</* b */ A>(/* c */)', { lang: 'ts', onComment });
  assert.equal(
    onComment.map(({ value }) => value),
    [' a ', ' b ', ' c '],
  );
});

test('preserveParens keeps the parentheses of types too', () => {
  const [{ expression }] = parse('(a as (B))', { lang: 'ts', preserveParens: true }).body;
  assert.equal(
    [expression.type, expression.expression.typeAnnotation.type],
    ['ParenthesizedExpression', 'TSParenthesizedType'],
  );
});

test('parentheses that only an attempt saw do not count', () => {
  assert.is(thrownBy(() => parse('a ? (b) : c => ([d]) = (e)', { lang: 'ts' })).code, 'invalid-assignment-target');
  assert.ok(parse('(z); a ? (b) : c => (d) ?? (e || f) : g', { lang: 'ts' }));
});

test('an unknown language is a TypeError, and the errors name the option', () => {
  assert.match(thrownBy(() => parse('', { lang: 'flow' })).message, "The option 'lang'");
  assert.match(thrownBy(() => parse('a = <b />')).message, "set the option 'lang' to 'jsx' (1:4)");
  assert.match(thrownBy(() => parse('let a: A', { lang: 'jsx' })).message, "set the option 'lang' to 'ts' or 'tsx'");
});

test.run();
