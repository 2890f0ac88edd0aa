/** What ESLint gets of text that is still being typed. */
import js from '@eslint/js';
import { Linter } from 'eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { convert, recovery } from '../../../parser/entries/typescript/index.ts';
import { parse, resultFor, typescriptEslint } from '../../../parser/entries/typescript-eslint/index.ts';

const astOf = (text) => convert(recovery(text, 'a.tsx'), typescriptEslint);
const parser = { parseForESLint: (text, options) => resultFor(astOf(text), options) };
const rulesOf = (text) =>
  new Linter().verify(text, [js.configs.recommended, { languageOptions: { parser } }]).map(({ ruleId }) => ruleId);

test('no rule throws at an unfinished piece, and the code before it is linted', () => {
  // biome-ignore format: a plain list
  const pieces = [
    'try {}', 'switch (a)', 'switch (a) { case', 'class A { constructor() {', "import { a b } from 'm'", 'function',
    'function f(a', 'var [a, b', 'x = { get a', 'if (!!', 'a:', 'type A {}', 'class A { m(public { a }) {} }', '[new: , a]',
  ];
  for (const piece of pieces) assert.is(rulesOf(`debugger;\n${piece}`)[0], 'no-debugger', piece);
});

test('only the unfinished item of a list is left out', () => {
  const typesOf = (nodes) => nodes.map(({ type }) => type);
  assert.equal(typesOf(astOf("a;\nimport { a b } from 'm';\ntry { b }\nf(").body), [
    'ExpressionStatement',
    'BlockStatement',
    'ExpressionStatement',
  ]);
  assert.equal(typesOf(astOf('class A { a = 1; constructor() {').body[0].body.body), ['PropertyDefinition']);
});

test('nothing is left out of valid text, whatever its parentheses', () => {
  const text = 'const a = [(1), ((b)), , (c)], d = (a) / (a), e = -(a); switch ((a)) {}';
  const countsOf = ({ body }) => [body.length, body[0].declarations.length];
  assert.equal(countsOf(astOf(text)), [2, 3]);
});

test('a decorated export without its class has a body inside the class', () => {
  const { range, body } = astOf('@d export default a;').body[0].declaration;
  assert.ok(range[0] <= body.range[0] && body.range[1] <= range[1]);
});

test('allowInvalidAST lets through what only typescript-estree refuses, and no project is none', () => {
  const text = 'abstract class A { abstract b() {} }';
  assert.throws(() => parse(text), /cannot have a body/);
  assert.is(
    parse(text, { allowInvalidAST: true, project: [] }).body[0].body.body[0].type,
    'TSAbstractMethodDefinition',
  );
  assert.throws(() => parse('a b', { allowInvalidAST: true }), /expected ';'/);
});

test.run();
