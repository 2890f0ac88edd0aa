import { Linter } from 'eslint';
import * as espree from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import parser, * as escarp from '../../../parser/entries/eslint/index.ts';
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
    ['let class yield', { ecmaVersion: 5, range: true }],
    ['<a b="c">d</a> // e', { ecmaFeatures: { jsx: true }, range: true, loc: true, comment: true }],
  ]) {
    const all = { ecmaVersion: 'latest', ...options };
    assertSame(escarp.tokenize(Buffer.from(source), all), espree.tokenize(source, all), source);
  }
  const { lineNumber, column } = thrownBy(() => escarp.tokenize('a\n "b'));
  assert.equal([lineNumber, column], [2, 2]);
});

test('ESLint reports syntax that is newer than its ecmaVersion', () => {
  const lint = (ecmaVersion) => new Linter().verify('\na?.b', [{ languageOptions: { parser, ecmaVersion } }]);
  const [{ fatal, message, line }] = lint(2017);
  assert.equal([fatal, line], [true, 2]);
  assert.match(message, "Optional chaining ('?.') needs ES2020, and ecmaVersion is ES2017");
  assert.equal(lint(2020), []);
});

test('allowReserved needs ecmaVersion 3, and a module ecmaVersion 2015 ', () => {
  assert.is(escarp.parse('var class, char', { ecmaVersion: 3, allowReserved: true }).tokens[1].type, 'Identifier');
  for (const options of [
    { allowReserved: true, ecmaVersion: 5 },
    { sourceType: 'module', ecmaVersion: 5 },
    { ecmaVersion: 2 },
  ]) {
    const error = thrownBy(() => escarp.parse('a', options));
    assert.instance(error, TypeError);
    assert.match(error.message, Object.keys(options)[0]);
  }
});

test.run();
