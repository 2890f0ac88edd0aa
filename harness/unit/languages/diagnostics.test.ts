import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { unmark } from '../../../corpora/fixtures/diagnostic-examples.ts';
import { languageExamples } from '../../../corpora/fixtures/language-examples.ts';
import { languageMessages } from '../../../parser/diagnostics/language-messages.ts';
import { recovery } from '../../../parser/entries/typescript/index.ts';
import { errorOf } from './helpers.ts';

const placeOf = (place) => place && { start: place.start, length: place.length };

test('every code has an example', () => {
  assert.equal(Object.keys(languageExamples).sort(), Object.keys(languageMessages).sort());
});

for (const [code, { marked, goal, lang }] of Object.entries(languageExamples)) {
  test(`${code} has its exact span, thrown or recovered`, () => {
    const { source, span, related } = unmark(marked);
    const error = errorOf(source, { lang }, goal);
    assert.equal([error.code, placeOf(error), placeOf(error.related)], [code, span, related]);

    const { diagnostics } = recovery(source, `a.${lang}`, { module: goal === 'module' });
    const expected = { kind: 'error', source: 'parser', code, message: error.message, ...span };
    assert.equal(diagnostics, [related ? { ...expected, related: error.related } : expected]);
  });
}

test.run();
