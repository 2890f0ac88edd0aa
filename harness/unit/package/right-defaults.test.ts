/** What a user gets with no option, from the built package. */
import { deepStrictEqual } from 'node:assert';
import { parse as parseOfBabel7 } from '@babel/parser';
import { parse as parseOfBabel8 } from 'babel8-parser';
import { Linter } from 'eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openInstallation } from '../../release/installation.ts';
import { userProject } from './installed.ts';

const installation = await openInstallation(await userProject());
const [core, languages, { estree }, babel, eslint, typescriptEslint] = await Promise.all(
  ['', '/typescript', '/estree', '/babel', '/eslint', '/typescript-eslint'].map((path) =>
    installation.import(`escarp${path}`),
  ),
);

test('escarp/babel refuses to be the parser of Babel 8', () => {
  assert.is(babel.parse('a', {}, parseOfBabel7).type, 'File');
  assert.throws(() => babel.parse('a', {}, parseOfBabel8), /tree of Babel 7.*escarp\/babel8/);
});

test('ESLint gives the parser that `require` loads the sourceType that its scopes follow', () => {
  const parser = installation.require('escarp/eslint');
  const languageOptions = { parser, sourceType: 'commonjs', parserOptions: { sourceType: 'module' } };
  assert.is(new Linter().verify('import a from "b"', [{ languageOptions }])[0].fatal, true);
});

test('escarp walks all of a tree of TypeScript, and refuses to convert it', () => {
  for (const source of [
    'import type A from "a"',
    'declare const a',
    'let a: A',
    'class A { b(); b() {} }',
    'type A = B',
  ]) {
    const tree = languages.parseModule(source, { offsets: true });
    for (const given of [tree, structuredClone(tree), tree.leafs[0]]) {
      assert.throws(
        () => core.convert(given, estree, source),
        (error) => error instanceof TypeError && /escarp\/typescript/.test(error.message),
      );
    }
    const [own, all] = [core, languages].map(({ walk, nodesAt }) => {
      const nodes = nodesAt(tree, source.length - 1);
      walk(tree, { enter: (node) => nodes.push(node) });
      return nodes;
    });
    deepStrictEqual(own, all);
  }
});

test('no token shares a position with another, in either parser for ESLint', () => {
  for (const { parse } of [eslint, typescriptEslint]) {
    const { tokens } = parse('a.b');
    for (const { loc } of tokens) {
      loc.start.line += 10;
      loc.end.line += 10;
    }
    assert.equal(
      tokens.map(({ loc }) => [loc.start.line, loc.end.line]),
      [
        [11, 11],
        [11, 11],
        [11, 11],
      ],
    );
  }
});

test.run();
