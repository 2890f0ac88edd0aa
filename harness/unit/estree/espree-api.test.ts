import { Linter } from 'eslint';
import * as espree from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import parser, * as escarp from '../../../parser/formats/eslint/index.ts';
import { version } from '../../../parser/version.ts';
import * as everyNode from '../custom/every-node.ts';
import { assertSame, thrownBy } from './same.ts';

test("the module and its default export have espree's exports", () => {
  const facts = ({ VisitorKeys, Syntax, latestEcmaVersion, supportedEcmaVersions }) => [
    VisitorKeys,
    Syntax,
    latestEcmaVersion,
    supportedEcmaVersions,
  ];
  assertSame(facts(escarp), facts(espree));
  const exported = { ...escarp };
  for (const name of Object.keys(espree)) assert.ok(name in exported && parser[name] === exported[name], name);
  assert.is(escarp.version, version);
});

test('tokenize gives the tokens, with the positions and comments that were asked for', () => {
  for (const [source, options] of [
    [everyNode.script, { range: true }],
    ['a', {}],
    ['a.if enum ( /* b */ /c/', { loc: true, comment: true }],
    ['let class yield', { ecmaVersion: 5, strictEcmaVersion: true, range: true }],
    ['<a b="c">d</a> // e', { ecmaFeatures: { jsx: true }, range: true, loc: true, comment: true }],
  ]) {
    const all = { ecmaVersion: 'latest', ...options };
    assertSame(escarp.tokenize(Buffer.from(source), all), espree.tokenize(source, all), source);
  }
  const { lineNumber, column } = thrownBy(() => escarp.tokenize('a\n "b'));
  assert.equal([lineNumber, column], [2, 2]);
});

test('with ecmaVersion 5, an import is a parse error, and other new syntax is linted', () => {
  const lint = (source) =>
    new Linter().verify(source, [{ languageOptions: { parser, ecmaVersion: 5 }, rules: { 'no-undef': 2 } }]);
  const [{ fatal, message, line }] = lint('\nimport a from "b"');
  assert.equal([fatal, line], [true, 2]);
  assert.match(message, "An 'import' declaration needs ES2015, and ecmaVersion is ES5");
  assert.equal(
    lint('export default class { a = () => import(b) }').map(({ ruleId }) => ruleId),
    ['no-undef'],
  );
});

test('allowReserved needs ecmaVersion 3, and a module ecmaVersion 2015 if that is enforced', () => {
  assert.is(escarp.parse('var class, char', { ecmaVersion: 3, allowReserved: true }).tokens[1].type, 'Identifier');
  for (const options of [
    { allowReserved: true, ecmaVersion: 5 },
    { sourceType: 'module', strictEcmaVersion: true },
    { ecmaVersion: 4, strictEcmaVersion: true },
  ]) {
    const error = thrownBy(() => escarp.parse('a', options));
    assert.instance(error, TypeError);
    assert.match(error.message, Object.keys(options)[0]);
  }
});

test.run();
