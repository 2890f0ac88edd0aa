import * as peer from 'acorn';
import jsx from 'acorn-jsx';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as acorn from '../../../parser/entries/acorn/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';

const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };
const plain = (value) => JSON.parse(JSON.stringify(value));
const labelsOf = (tokens) => [...tokens].map(({ type, start, end }) => [type.label, start, end]);

test('each way to parse gives what acorn gives', () => {
  const text = 'export const a = `b${c}` ?? /d/;';
  for (const call of [
    (parser) => parser.parse(text, options),
    (parser) => parser.default.parse(text, options),
    (parser) => parser.Parser.extend().parse(text, options),
    (parser) => new parser.Parser(options, text).parse(),
    (parser) => parser.parseExpressionAt(text, text.indexOf('`'), options),
    (parser) => parser.parseExpressionAt('a b', undefined, options),
    (parser) => labelsOf(parser.tokenizer(text, options)),
  ])
    assert.equal(plain(call(acorn)), plain(call({ ...peer, default: peer })));
});

test('JSX gives the tree of acorn-jsx', () => {
  const text = '<a b={c}>d &amp; e</a>';
  const expected = peer.Parser.extend(jsx()).parse(text, options);
  assert.equal(plain(acorn.parse(text, { ...options, lang: 'jsx' })), plain(expected));
});

test('TypeScript is sent to escarp/estree', () => {
  for (const lang of ['ts', 'tsx', 'dts']) {
    for (const call of [() => acorn.parse('a', { lang }), () => acorn.tokenizer('a', { lang })])
      assert.throws(call, (error) => error instanceof TypeError && error.message.includes('escarp/estree'));
  }
  assert.throws(() => acorn.parse('let a: number'), /use escarp\/estree, with the option 'lang' \(1:5\)$/);
  assert.throws(() => acorn.parse('a = <b />'), /set the option 'lang' to 'jsx'/);
});

test('escarp/estree has all its exports, with the same types of tokens, and a class that reads TypeScript', () => {
  assert.equal(
    Object.keys(acorn).filter((name) => !(name in estree)),
    [],
  );
  assert.equal(
    Object.keys(acorn.default).sort(),
    Object.keys(acorn)
      .filter((name) => name !== 'default')
      .sort(),
  );
  assert.is(estree.tokenizer('a', { lang: 'ts' }).getToken().type, acorn.tokTypes.name);
  assert.is(estree.Parser.extend(), estree.Parser);
  assert.is(new estree.Parser({ lang: 'ts' }, 'type A = 1').parse().body[0].type, 'TSTypeAliasDeclaration');
});

test.run();
