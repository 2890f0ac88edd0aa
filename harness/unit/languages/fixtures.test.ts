import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { languageMessages } from '../../../parser/diagnostics/language-messages.ts';
import { parse as parseEstree } from '../../../parser/entries/estree/index.ts';
import { ParseError, recovery } from '../../../parser/entries/typescript/index.ts';
import { assertNone, parse } from './helpers.ts';

function verdictOf({ source, lang, goal }, options) {
  try {
    parse(source, { ...options, lang }, goal);
    return 'valid';
  } catch (error) {
    if (!(error instanceof ParseError)) return String(error);
    const { code, start, length, message } = error;
    if (start < 0 || length < 0 || start + length > source.length) return `${code}, outside the source`;
    return /undefined|%[01]| ''(?!')| $/.test(message) ? `${code}, saying "${message}"` : code;
  }
}

test('there are at least 7,000 cases, each with a name of its own', () => {
  assert.ok(languageFixtures.length >= 7000, `only ${languageFixtures.length}`);
  const seen = new Set();
  assertNone(languageFixtures, ({ name }) => seen.size === seen.add(name).size && 'stands twice');
});

test('every code is the verdict of some case', () => {
  const used = new Set(languageFixtures.map(({ code }) => code));
  assert.equal(
    Object.keys(languageMessages).filter((code) => !used.has(code)),
    [],
  );
});

for (const offsets of [false, true]) {
  test(`every case gets its verdict, and every refusal its code, ${offsets ? 'with' : 'without'} offsets`, () => {
    assertNone(languageFixtures, (fixture) => {
      const [actual, expected] = [verdictOf(fixture, { offsets }), fixture.code ?? 'valid'];
      return actual !== expected && `expected ${expected}, got ${actual}`;
    });
  });
}

test('recovery has diagnostics for the invalid cases, and for no others', () => {
  assertNone(languageFixtures, ({ source, lang, goal, valid }) => {
    const { diagnostics } = recovery(source, 'a', { lang, module: goal === 'module' });
    return valid !== (diagnostics.length === 0) && (diagnostics[0]?.message ?? 'no diagnostic');
  });
});

test("ESTree's builders lead the grammar to the same refusals", () => {
  const invalid = languageFixtures.filter(({ valid }) => !valid);
  assertNone(invalid, ({ source, lang, goal, code }) => {
    try {
      parseEstree(source, { lang, sourceType: goal });
      return 'is accepted';
    } catch (error) {
      return error.code !== code && error.message;
    }
  });
});

test('comments change nothing in a tree', () => {
  const commented = languageFixtures.filter(({ uncommented }) => uncommented !== undefined);
  assert.ok(commented.length > 900);
  assertNone(commented, ({ source, uncommented, lang, goal }) => {
    const [one, other] = [source, uncommented].map((text) => JSON.stringify(parse(text, { lang }, goal)));
    return one !== other && 'has another tree';
  });
});

test.run();
