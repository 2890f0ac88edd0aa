import * as acorn from 'acorn';
import * as espree from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as eslint from '../../../parser/entries/eslint/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';
import { attempt } from '../../differential/languages/comparison.ts';
import { editions } from '../../differential/peer-api/acorn-variants.ts';
import { assertSame, thrownBy } from './same.ts';

const { parse } = estree;

/** By the edition that brought it: a text, and words of the message. */
// biome-ignore format: a table
const syntax = {
  5: [['({ get a() {} })', 'getter'], ['({ a: 1, })', 'last property']],
  2015: [
    ['let a', "'let'"], ['const a = 1', "'const'"], ['class A {}', 'class'], ['a => b', 'arrow'], ['`a`', 'template'],
    ['var [a] = b', 'Destructuring'], ['function a(b = 1) {}', 'default'], ['a(...b)', 'spread'], ['for (a of b);', 'for-of'],
    ['function* a() { yield b }', 'generator'], ['({ a })', 'shorthand'], ['({ [a]: 1 })', 'computed'], ['({ a() {} })', 'method'],
    ['0b1', '0b'], ['"\\u{61}"', '\\u{'], ['var 𐐀', 'astral'], ['/a/u', "'u'"], ['function a() { new.target }', 'new.target'],
    ['do ; while (a) b', 'do-while'], ['({ get a() {}, a: 1 })', 'repeated'], ['[...[a]] = b', 'spread'],
  ],
  2016: [['a ** b', '**'], ['function a(...[b]) {}', 'rest']],
  2017: [['async function a() { await b }', 'async'], ['a((b),)', 'argument'], ['(a,) => b', 'parameter'], ['for (var a = 1 in b);', 'for-in']],
  2018: [
    ['({ ...a })', 'object'], ['({ async *a() {} })', 'async generator'], ['async () => { for await (a of b); }', 'for await'],
    ['/(?<a>.)/', 'named'], ['/(?<=a)/', 'lookbehind'], ['/[\\p{L}]/u', 'property'], ['/./s', "'s'"], ['a`\\u`', 'escape'],
  ],
  2019: [['try {} catch {}', 'catch'], ['"\u2028"', 'separator'], ['/\\p{sc=Dogra}/u', 'Dogra']],
  2020: [['a?.b', '?.'], ['a ?? b', '??'], ['1n', 'BigInt'], ['/(?<𐐀>.)/', 'astral'], ['export * as a from "b"', '* as'], ['import.meta; export {}', 'import.meta']],
  2021: [['a ||= b', '||='], ['1_0', "'_'"]],
  2022: [
    ['class A { b }', 'field'], ['class A { #b() {} }', 'private'], ['class A { static {} }', 'static'], ['/a/d', "'d'"],
    ['await a; export {}', 'top level'], ['import { "a" as b } from "c"', 'string'], ['export { a as "b" } from "c"', 'string'],
  ],
  2023: [['#!a', '#!']],
  2024: [['/[[a]--b]/v', "'v'"]],
  2025: [['/(?i:a)/', 'modifiers'], ['/(?<a>.)|(?<a>.)/', 'alternatives'], ['import "a" with {}', 'attributes'], ['import("a", b)', 'import()']],
  2026: [['{ using a = b }', 'using']],
};

function optionsFor(source, ecmaVersion, more = {}) {
  return {
    ecmaVersion,
    sourceType: /^import |export /.test(source) ? 'module' : 'script',
    ...more,
  };
}

function assertLikePeer(own, peer, source, options) {
  const [actual, expected] = [own, peer].map((read) => attempt(() => read(source, options)));
  const label = `${source} in ${options.ecmaVersion}: ${actual.message ?? expected.message}`;
  assert.is(actual instanceof Error, expected instanceof Error, label);
  if (!(actual instanceof Error)) assertSame(actual, expected, label);
}

function assertLikePeers(source, more = {}) {
  for (const edition of editions) {
    assertLikePeer(parse, acorn.parse, source, optionsFor(source, edition, more));
    if ('allowReserved' in more && (edition !== 3 || more.allowReserved === 'never')) continue;
    const asInEslint = { loc: true, range: true, tokens: true, comment: true, ...more };
    assertLikePeer(eslint.parse, espree.parse, source, optionsFor(source, edition, asInEslint));
  }
}

test('the edition before names the syntax, and the edition that it needs', () => {
  for (const [edition, rows] of Object.entries(syntax)) {
    const before = editions[editions.indexOf(Number(edition)) - 1];
    for (const [source, words] of rows) {
      const { message } = thrownBy(() => parse(source, optionsFor(source, before)), source);
      assert.ok(
        message.includes(words) && message.includes(`needs ES${edition}, and ecmaVersion is ES${before}`),
        message,
      );
    }
  }
});

test('each edition has the verdicts and the trees of acorn and espree', () => {
  for (const [source] of Object.values(syntax).flat()) assertLikePeers(source);
});

test('what an older edition allowed, it still does', () => {
  for (const source of [
    'let[a] = b; let\nc; var yield, async, await, of',
    'while (a) function b() {}',
    '"use strict"; with (a); "\\01"',
    '"\\01"; "use strict"',
    'function a(b = 1) { "use strict" }',
    '({ __proto__: 1, "__proto__": 2 })',
    '"use strict"; ({ a: 1, a: 2 })',
    '({ get a() {}, set a(b) {} }); do ; while (a)\nb; { do ; while (a) }',
    'for (async of a);',
    'var cl\\u0061ss',
    'import("a")',
    'import a from "b"; export default function () {}',
    '/[(?<a>]\\(?<b>\\p{L}/; a((b)); f((a), b); (function () {}), c',
  ]) {
    assertLikePeers(source);
  }
});

test('only the latest edition lets sloppy code assign to a call', () => {
  for (const source of ['a() = 1', '(a())++', 'for (a() in b);']) {
    assertLikePeer(parse, acorn.parse, source, optionsFor(source, 2025, { preserveParens: true }));
    assert.is(parse(source, optionsFor(source, 2026)).body.length, 1);
  }
});

test('allowReserved goes by the edition', () => {
  for (const source of [
    'var char',
    'var class',
    'a.char',
    'a.if',
    '({ class: 1 })',
    '"use strict"; var static',
    'var await; export {}',
  ]) {
    for (const more of [{}, { allowReserved: true }, { allowReserved: false }, { allowReserved: 'never' }])
      assertLikePeers(source, more);
  }
});

test('before ES2015, an escape frees a word that is only reserved, and only in sloppy code', () => {
  for (const source of [
    'var \\u0065num',
    '(function (\\u0065num) { "use strict" })',
    '({ \\u0063ase: 1 })',
    'a.\\u0069f',
  ])
    for (const more of [{}, { allowReserved: 'never' }]) assertLikePeers(source, more);
});

test('the first fault in the text is the one named', () => {
  const faultOf = (source) => thrownBy(() => parse(source, optionsFor('', 5)));
  assert.equal(faultOf('a;\nb(() => 1, `c`)').loc, { line: 2, column: 2 });
  assert.is(faultOf('var class; a ** b').code, 'reserved-word');
  assert.is(faultOf('let a; )').pos, 0);
  assert.is(faultOf('let\na; )').pos, 7);
  assert.is(faultOf('import "a"').code, 'module-syntax-in-script');
});

test('the values that es-check passes are editions', () => {
  for (const ecmaVersion of ['3', '4', 4, 5]) {
    assertLikePeer(parse, acorn.parse, 'var a = { b: 1 }, char', { ecmaVersion });
    assert.match(thrownBy(() => parse('const f = (a) => a?.b ?? 1n', { ecmaVersion })).message, 'needs ES2015');
  }
});

test('a tokenizer reads a newer punctuator as older ones, and refuses a newer literal', () => {
  const tokensOf = (library) => (source, options) =>
    Array.from(library.tokenizer(source, options), ({ type, start, end }) => [type.label, start, end]);
  for (const source of ['a?.b ?? c ??= d &&= e ||= f ** g **= h => i ... j', '1n', '`a`', '/a/s', '#a', '1_0'])
    for (const ecmaVersion of editions) assertLikePeer(tokensOf(estree), tokensOf(acorn), source, { ecmaVersion });
});

test('no callback runs twice, and other options still hold', () => {
  const onComment = [];
  thrownBy(() => parse('/* a */ let b', optionsFor('', 5, { onComment })));
  assert.is(onComment.length, 1);
  assertLikePeer(
    parse,
    acorn.parse,
    '#!a\nawait b',
    optionsFor('', 2017, { allowHashBang: true, allowAwaitOutsideFunction: true }),
  );
  assert.is(parse('<a b="\\u{\u2028" />', optionsFor('', 5, { lang: 'jsx' })).body.length, 1);
});

test('with no edition, and for TypeScript, the syntax and the tree are the latest', () => {
  assertSame(parse('async () => a?.b'), acorn.parse('async () => a?.b', { ecmaVersion: 'latest' }));
  assert.is(eslint.parse('a?.b').body[0].expression.type, 'ChainExpression');
  assert.is(parse('a?.b as C', { ecmaVersion: 5, lang: 'ts' }).body.length, 1);
  assertLikePeer(parse, acorn.parse, 'a?.b; import("c")', {
    ecmaVersion: Number.POSITIVE_INFINITY,
  });
});

test('a long chain takes no stack', () => {
  assert.is(parse(`a${'+a'.repeat(50000)}`, optionsFor('', 5, { onToken: [] })).body.length, 1);
});

test.run();
