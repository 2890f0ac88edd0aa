/** Each check of TypeScript and JSX passes the real entry, and notices a broken one. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { typescriptTraps } from '../../../corpora/typescript-traps.ts';
import { languageCheckLoaders } from '../../conformance/checks.ts';
import { readWithParser } from '../../conformance/languages/compiler.ts';
import { standingsOf } from '../../conformance/languages/standings.ts';
import { escarp } from './source-package.ts';

const { languages } = escarp;
const sample = 'abstract class A<T> { abstract m(a?: (T)): void; b = a?.b!.c ?? <B<T> c="d">{/* e */} f</B>; }';

async function resultOf(name, changes, inputs = [{ source: sample }], corpus = 'typescript-tests', complete = false) {
  const check = await languageCheckLoaders[name]({ ...escarp, languages: { ...languages, ...changes } });
  for (const input of inputs) check.inspect({ name: 'case', lang: 'tsx', goal: 'script', ...input }, corpus);
  return check.finish(complete);
}

/** A `parseScript` whose tree has gone through `change` as JSON text. */
const altered = (change) => ({
  parseScript: (...args) => JSON.parse(change(JSON.stringify(languages.parseScript(...args)))),
});
const replaced = (pattern, replacement) => altered((json) => json.replace(pattern, replacement));

for (const [name, what, changes, failure] of [
  ['language-verdicts', 'a refusal', { parseScript: () => languages.parseScript('(') }, /where TypeScript reports/],
  ['language-tree', 'a misplaced node', replaced('TSVoidKeyword', 'NullLiteral'), /expected TSType/],
  ['language-tree', 'an added field that is false', replaced('"abstract":true', '"abstract":false'), /is false/],
  ['language-tree', 'a walk that stops', { walk: (tree, { enter }) => enter(tree) }, /misses/],
  ['language-tree', 'a wrong conversion', { convert: (tree) => ({ ...tree, leafs: [] }) }, /through `convert`/],
  ['language-nodes', 'a wrong type', replaced('TSVoidKeyword', 'TSAnyKeyword'), /TSAnyKeyword .* only in Escarp's/],
  ['language-nodes', 'a lost node', replaced('TSVoidKeyword', 'NullLiteral'), /only in typescript-estree's/],
  ['language-nodes', 'a lost modifier', replaced(/"abstract":true/g, '"override":true'), /TSAbstractMethodDefinition/],
  ['language-nodes', 'a span inside a token', replaced('"start":15,', '"start":14,'), /on tokens/],
  [
    'language-recovery',
    'the wrong language',
    { recovery: (text, _, options) => languages.recovery(text, 'a.js', options) },
    /strict parser accepts/,
  ],
]) {
  test(`${name} notices ${what}`, async () => {
    assert.equal((await resultOf(name, {})).failures, []);
    assert.match((await resultOf(name, changes)).failures[0] ?? 'no failure', failure);
  });
}

test("the traps have the verdicts of TypeScript's parser, at a depth at which it ends", async () => {
  for (const trap of typescriptTraps(4)) assert.is(readWithParser(trap).errors.length === 0, trap.valid, trap.source);
  assert.equal((await resultOf('language-verdicts', {}, typescriptTraps(4), 'typescript-traps')).failures, []);
});

test("units are counted by the peers' verdicts", async () => {
  const inputs = ['let a: 1;', '/(/;', 'let a: ;', 'class A { static public a; }'].map((source) => ({ source }));
  const { failures, summary } = await resultOf('language-verdicts', {}, inputs);
  assert.equal(failures, []);
  assert.equal(
    standingsOf(summary.rows).map(({ standing, accepted, refused }) => [standing, accepted, refused]),
    [
      ['all accept', 1, 1],
      ['all refuse', 0, 1],
      ['disputed', 1, 0],
    ],
  );
});

test('a fixture on which Escarp stands alone fails', async () => {
  const faultsOf = async (parseScript, fixture) =>
    (await resultOf('language-verdicts', { parseScript }, [fixture], 'language-fixtures')).failures.join();
  const refuse = () => languages.parseScript('(');
  assert.match(await faultsOf(() => ({}), { source: 'let a: ;', valid: true }), 'all peers refuse it');
  assert.match(await faultsOf(refuse, { source: 'let a: A;', valid: false }), 'all peers accept it');
  assert.is(await faultsOf(refuse, { source: '/(/;', valid: false }), '');
});

test('what all peers refuse must be refused under either goal', async () => {
  const { failures } = await resultOf('language-verdicts', { parseModule: () => ({}) }, [{ source: 'let a: ;' }]);
  assert.match(failures[0], 'all refuse): accepted');
});

test('after a complete run, a listed reason that covered nothing fails', async () => {
  for (const name of ['language-verdicts', 'language-nodes']) {
    assert.match((await resultOf(name, {}, [], 'ast-spec', true)).failures[0], 'no longer occurs');
  }
});

test.run();
