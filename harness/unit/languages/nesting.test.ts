import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/typescript/index.ts';
import { everyNesting, nested } from '../grammar/nestings.ts';
import { userProject } from '../package/installed.ts';
import { slowCases } from '../runner/slow-cases.ts';
import { errorOf, parse } from './helpers.ts';
import { mixes, nestings, withLanguages } from './nestings.ts';

for (const { lang, template } of slowCases(withLanguages(nestings))) {
  test(`${template} parses 400 deep in ${lang}, and is refused far deeper`, () => {
    const source = nested(template, 400);
    assert.is(parse(source, { lang, loc: true }, 'script').end, source.length);
    assert.equal(recovery(source, `a.${lang}`).diagnostics, []);

    const tooDeep = nested(template, 2300);
    assert.is(errorOf(tooDeep, { lang }, 'script').code, 'nested-too-deeply');
    assert.ok(recovery(tooDeep, `a.${lang}`).diagnostics.some(({ code }) => code === 'nested-too-deeply'));
  });
}

test('each mix is valid', () => {
  for (const { lang, template } of withLanguages(mixes)) {
    assert.equal(recovery(nested(template, 20), `a.${lang}`).diagnostics, [], template);
  }
});

/** Where each way of parsing first says `nested-too-deeply`. With no compiler, frames are at their largest. */
async function limitsOf(cases) {
  const script = join(await userProject(), 'language-limits.js');
  writeFileSync(
    script,
    `import { readFileSync } from 'node:fs';
    import { parseScript, recovery } from 'escarp/typescript';
    import { parse as estree } from 'escarp/estree';
    function errorsOf(parse, text, lang) {
      try { parse(text, { lang }); return []; } catch (error) { return [error]; }
    }
    const placeOf = (errors) => errors.find(({ code }) => code === 'nested-too-deeply')?.start ?? errors[0]?.message;
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(([text, lang]) =>
      [recovery(text, 'a', { lang, module: false }).diagnostics, errorsOf(parseScript, text, lang), errorsOf(estree, text, lang)].map(placeOf))));`,
  );
  const input = JSON.stringify(cases.map(({ lang, template, depth }) => [nested(template, depth), lang]));
  return JSON.parse(execFileSync(process.execPath, ['--jitless', script], { input, stdio: 'pipe' }));
}

const atDepth = (table, depth) => withLanguages(table).map((nesting) => ({ ...nesting, depth }));

test('on the default stack the count ends every nesting, at one place for every entry and for recovery', async () => {
  const cases = slowCases([...atDepth(nestings, 2300), ...atDepth(mixes, 800), ...atDepth({ ts: everyNesting }, 2300)]);
  const limits = await limitsOf(cases);
  // The place is 0 when the stack ended first.
  const faults = limits.flatMap((places, index) =>
    places[0] > 0 && new Set(places).size === 1 ? [] : `${cases[index].template}: ${places}`,
  );
  assert.equal(faults, []);
});

test('what follows a type or an element that is too deep is recovered', () => {
  for (const [template, lang] of [
    ['type T = «[…]»', 'ts'],
    ['type T = «{ k: … }»', 'ts'],
    ['f(«<b>{…}</b>»)', 'tsx'],
  ]) {
    const { leafs, diagnostics } = recovery(`${nested(template, 2300)};\ninterface After {}`, `a.${lang}`);
    assert.equal([diagnostics.map(({ code }) => code), leafs.at(-1).id?.name], [['nested-too-deeply'], 'After']);
  }
});

test('a caller that has used most of the stack gets the same error from inside an attempt', () => {
  const source = nested('f<«[…]»>()', 300);
  let refusal = null;
  (function descend() {
    try {
      descend();
    } catch {
      // The frames nearest the end of the stack have no room to start a parse, and pass the RangeError up.
      refusal = errorOf(source);
    }
  })();
  assert.equal([refusal.code, refusal.start], ['nested-too-deeply', 0]);
});

test.run();
