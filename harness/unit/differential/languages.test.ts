/** Each comparison on TypeScript and JSX passes the real entries, and notices a broken one. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageCheckLoaders } from '../../conformance/checks.ts';
import { createTypeScriptEslintJavaScriptCheck } from '../../differential/languages/typescript-eslint.ts';
import { escarp } from '../conformance/source-package.ts';

const { languages, estree, eslint, typescriptEslint } = escarp;
const tsx = { lang: 'tsx', source: 'let a: A = <b c="d">{a} e</b>; // f' };
const jsx = { lang: 'jsx', source: 'let a = <b c="d">{a} e</b>; // f' };
const broken = { lang: 'tsx', source: 'let a: = 1;' };

const withChanges = (changes) =>
  Object.fromEntries(Object.entries(escarp).map(([entry, exports]) => [entry, { ...exports, ...changes[entry] }]));

async function resultOf(name, changes, inputs, corpus = 'ast-spec', complete = false) {
  const check = await languageCheckLoaders[name](withChanges(changes));
  for (const input of inputs) check.inspect({ name: 'case', goal: 'module', ...input }, corpus);
  return check.finish(complete);
}

/** The function, with `change` applied to what it returns. */
const after =
  (run, change) =>
  (...args) => {
    const result = run(...args);
    change(result);
    return result;
  };
const linted = (change) => ({ typescriptEslint: { parseForESLint: after(typescriptEslint.parseForESLint, change) } });
const emptied = (run) => after(run, (tree) => tree.body.pop());
const unresolve = ({ scopeManager }) => Object.assign(scopeManager.scopes.at(-1).references[0], { resolved: null });

for (const [name, what, input, changes, failure] of [
  ['typescript-eslint', 'a lost token', tsx, linted(({ ast }) => ast.tokens.pop()), /ast\.tokens\.length/],
  ['typescript-eslint', 'a lost comment', tsx, linted(({ ast }) => ast.comments.pop()), /ast\.comments\.length/],
  ['typescript-eslint', 'a wrong reference', jsx, linted(unresolve), /references\[0\]\.resolved/],
  ['typescript-eslint', 'other keys', tsx, linted((all) => Object.assign(all, { visitorKeys: {} })), /visitorKeys/],
  ['typescript-eslint', 'a refusal', { lang: 'ts', source: 'let a, a;' }, linted(() => estree.parse('(')), /accepts/],
  ['typescript-eslint', 'no offset', tsx, { estree: { parse: after(estree.parse, (tree) => delete tree.end) } }, /end/],
  ['typescript-eslint', 'a wrong conversion', tsx, { languages: { convert: emptied(languages.convert) } }, /convert\./],
  ['espree-jsx', 'a wrong conversion', jsx, { languages: { convert: emptied(languages.convert) } }, /convert\./],
  [
    'typescript-eslint',
    "a wrong conversion of ESLint's tree",
    jsx,
    { languages: { convert: emptied(languages.convert) } },
    /eslint-convert: /,
  ],
  [
    'broken-estree',
    'tokens out of order',
    broken,
    { languages: { convert: after(languages.convert, (tree) => tree.tokens?.reverse()) } },
    /out of place/,
  ],
  ['acorn-jsx', 'a wrong parse', jsx, { estree: { parse: emptied(estree.parse) } }, /tree\.body/],
  [
    'acorn-jsx',
    'a wrong dictionary',
    jsx,
    { languages: { parseCustomModule: emptied(languages.parseCustomModule) } },
    /parseCustom\./,
  ],
  [
    'espree-jsx',
    'a lost token',
    jsx,
    { eslint: { parse: after(eslint.parse, (tree) => tree.tokens.pop()) } },
    /tokens/,
  ],
  ['broken-estree', 'a throw', broken, { languages: { convert: () => null.a } }, /TypeError/],
  ['broken-estree', 'an acceptance', broken, { estree: { parse: () => ({}) } }, /`parse` gives a tree/],
  [
    'broken-estree',
    'a wrong span',
    broken,
    { languages: { convert: after(languages.convert, (tree) => Object.assign(tree, { end: 99 })) } },
    /Program at \d+\.\.99/,
  ],
]) {
  test(`${name} notices ${what}`, async () => {
    assert.equal((await resultOf(name, {}, [input])).failures, []);
    assert.match((await resultOf(name, changes, [input])).failures.join('\n'), failure);
  });
}

test('the comparison on JavaScript notices a lost token', () => {
  const failuresWith = (changes) => {
    const check = createTypeScriptEslintJavaScriptCheck(withChanges(changes));
    check.inspect({ name: 'case', source: 'a < b > (c);', goal: 'script', options: {}, valid: true }, 'real');
    return check.finish(false).failures;
  };
  assert.equal(failuresWith({}), []);
  assert.match(failuresWith(linted(({ ast }) => ast.tokens.pop()))[0], /tokens/);
});

test('the peer may refuse a unit, but no real file', async () => {
  const { failures, summary } = await resultOf('typescript-eslint', {}, [broken, tsx]);
  assert.equal(failures, []);
  assert.equal([summary['typescript-estree'], summary.parts['typescript-estree'].summary.refusedByPeer], [1, 1]);
  assert.match((await resultOf('typescript-eslint', {}, [broken], 'typescript-projects')).failures[0], /peer throws/);
});

test("a peer's fault is allowed only beside the right value, and fails once it is gone", async () => {
  const entity = { lang: 'jsx', source: '<a>&#x1F600; won</a>' };
  assert.equal((await resultOf('acorn-jsx', {}, [entity], 'ast-spec', true)).failures, []);
  const parse = after(estree.parse, ({ body }) => Object.assign(body[0].expression.children[0], { value: '?' }));
  assert.match((await resultOf('acorn-jsx', { estree: { parse } }, [entity])).failures[0], /got '\?'/);
  assert.match((await resultOf('acorn-jsx', {}, [jsx], 'ast-spec', true)).failures[0], /no longer occurs/);
});

test('a node of a broken text must have a shape that a valid one gives', async () => {
  const convert = (root, ...rest) =>
    Object.assign(languages.convert(root, ...rest), root.diagnostics.length > 0 && { sourceType: null });
  const isFound = async (changes) => {
    const { failures } = await resultOf('broken-estree', changes, [tsx, broken], 'ast-spec', true);
    return failures.some((failure) => failure.includes('Program with null as sourceType'));
  };
  assert.equal([await isFound({}), await isFound({ languages: { convert } })], [false, true]);
});

test.run();
