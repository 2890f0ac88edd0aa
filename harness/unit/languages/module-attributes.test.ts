/** `declare module "*" with { … }`, which neither typescript-estree on TypeScript 6.0 nor Babel can read. */
import { parseSync } from 'oxc-parser';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import * as babel from '../../../parser/entries/babel/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import * as forEslint from '../../../parser/entries/typescript-eslint/index.ts';
import { checkRecovered } from '../../conformance/recovery-promises.ts';

const { analyze, convert, recovery, update } = languages;

const sources = languageFixtures
  .filter(({ valid, lang, source }) => valid && lang === 'ts' && /^declare\b.*module.*\bwith\b/s.test(source))
  .map(({ source }) => source);

const spanOf = (node) => node.range ?? [node.start, node.end];
const outline = (statements) =>
  statements.map((node) => [
    spanOf(node),
    node.body && spanOf(node.body),
    node.attributes.map((one) => [one.type, one.key.name ?? one.key.value, one.value.value, spanOf(one)]),
  ]);

test('every format has the attributes that oxc gives, by a parse and by a dictionary', () => {
  assert.ok(sources.length > 10);
  for (const source of sources) {
    const expected = outline(parseSync('a.ts', source).program.body);
    const root = recovery(source, 'a.ts');
    const programs = [
      estree.parse(source, { lang: 'ts' }),
      forEslint.parse(source),
      babel.parse(source, { plugins: ['typescript'] }).program,
      convert(root, estree.estree),
      convert(root, forEslint.typescriptEslint),
      convert(root, babel.babel).program,
    ];
    for (const { body } of programs) assert.equal(outline(body), expected, source);
  }
});

test('for ESLint, `with` is a keyword and a key is a name, as in an import', () => {
  const typesIn = (source) =>
    forEslint
      .parse(source)
      .tokens.slice(-6)
      .map(({ type, value }) => [type, value]);
  assert.equal(typesIn('declare module "*" with { default: "a" }'), typesIn('import "*" with { default: "a" }'));
});

test("Babel's comments are attached to an attribute", () => {
  const { program } = babel.parse('declare module "*" with { /* a */ b: "c" } { /* d */ }', {
    plugins: ['typescript'],
  });
  const [{ attributes, body }] = program.body;
  assert.equal([attributes[0].leadingComments[0].value, body.innerComments[0].value], [' a ', ' d ']);
});

test('a key is no use of a name', () => {
  const { unresolved } = analyze(
    recovery('declare module "*" with { a: "b" } { const c: D; export default c; }', 'a.ts'),
  );
  assert.equal(
    unresolved.map(({ name }) => name),
    ['D'],
  );
});

for (const line of [
  'declare module "*.css" with { type: "css"; a: "b", type: "c" } { const d: E; }',
  'let a: import("b", { with: { c: "d", "e": "f" } }).G;',
]) {
  test(`as ${line} is typed, recovery keeps its promises and an update equals it`, () => {
    const options = { lang: 'ts', module: true };
    let root = recovery('\nlet next;\n', 'a.ts', options);
    for (const [start, character] of [...line].entries()) {
      root = update(root, character, 'a.ts', { span: { start, length: 0 }, newLength: 1 });
      assert.equal(root, recovery(root.text, 'a.ts', options), root.text);
      assert.is(checkRecovered(languages, root, root.text, options), null, root.text);
      assert.ok(forEslint.resultFor(convert(root, forEslint.typescriptEslint)).scopeManager.globalScope);
    }
  });
}

test.run();
