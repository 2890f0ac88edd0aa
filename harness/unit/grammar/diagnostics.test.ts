import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnosticExamples, unmark } from '../../../corpora/fixtures/diagnostic-examples.ts';
import { earlyMessages, lexerMessages, parserMessages } from '../../../parser/diagnostics/messages.ts';
import { regexpMessages } from '../../../parser/diagnostics/regexp-messages.ts';
import { ParseError, recovery } from '../../../parser/entries/escarp/index.ts';
import { errorOf } from './helpers.ts';

const placeOf = (place) => place && { start: place.start, length: place.length };
const catalogues = { lexer: lexerMessages, parser: parserMessages, early: { ...earlyMessages, ...regexpMessages } };

test('every code has an example', () => {
  assert.equal(Object.keys(diagnosticExamples).sort(), Object.values(catalogues).flatMap(Object.keys).sort());
});

for (const [code, { marked, goal, options }] of Object.entries(diagnosticExamples)) {
  test(`${code} has its exact span, thrown or recovered`, () => {
    const { source, span, related } = unmark(marked);
    const error = errorOf(source, options, goal);
    assert.equal([error.code, placeOf(error), placeOf(error.related)], [code, span, related]);

    const { diagnostics } = recovery(source, 'a.js', { ...options, module: goal === 'module' });
    const origin = Object.keys(catalogues).find((name) => code in catalogues[name]);
    const expected = { kind: 'error', source: origin, code, message: error.message, ...span };
    // Recovery repairs a misspelt keyword, so it stands at that word, and relates the place where a strict parse stops.
    if (code === 'misspelt-keyword')
      Object.assign(expected, { start: 0, length: source.indexOf(' '), related: { message: error.message, ...span } });
    assert.equal(diagnostics, [related ? { ...expected, related: error.related } : expected]);
  });
}

test('a ParseError is a SyntaxError with a code and a place', () => {
  const error = errorOf('let a;\n  let a;');
  assert.instance(error, ParseError);
  assert.instance(error, SyntaxError);
  assert.is(String(error), "ParseError: 'a' is already declared");
  assert.equal(
    { ...error },
    {
      name: 'ParseError',
      code: 'duplicate-declaration',
      start: 13,
      length: 1,
      line: 2,
      column: 6,
      related: { message: 'The first one is here', start: 4, length: 1 },
    },
  );
  assert.not('related' in errorOf('a b'));
});

test('its line counts each line terminator once, and its column UTF-16 code units', () => {
  const { line, column, start } = errorOf('a\nb\rc\r\nd\u2028e\u2029/*\n*/ "😀" f');
  assert.equal([line, column, start], [7, 8, 22]);
});

test('an error at the end of the source has no length', () => {
  const { start, length, line, column } = errorOf('a +\n');
  assert.equal([start, length, line, column], [4, 0, 2, 0]);
});

test('a message quotes source text as one short, printable line', () => {
  assert.ok(errorOf('\x1b').message.includes("'\\u001b' (U+001B)"));
  assert.ok(errorOf('\u202e').message.includes("'\\u202e' (U+202E)"));
  const name = 'a'.repeat(1000);
  assert.is(errorOf(`let ${name}, ${name}`).message, `'${'a'.repeat(60)}…' is already declared`);
});

test.run();
