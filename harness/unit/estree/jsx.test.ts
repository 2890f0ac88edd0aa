import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import * as espree from 'espree';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as forEslint from '../../../parser/entries/eslint/index.ts';
import { estree, parse } from '../../../parser/entries/estree/index.ts';
import { convert, recovery } from '../../../parser/entries/typescript/index.ts';
import { fixtures } from '../typescript-estree/peers.ts';
import { realSources } from './real-sources.ts';
import { assertSame, thrownBy } from './same.ts';

const acorn = Parser.extend(jsx());
const ecmaFeatures = { jsx: true };
const everything = { ecmaVersion: 'latest', range: true, loc: true, tokens: true, comment: true, ecmaFeatures };

function isAccepted({ source, goal }) {
  try {
    return !!acorn.parse(source, { ecmaVersion: 'latest', sourceType: goal });
  } catch {
    return false;
  }
}

const elements = [
  ...fixtures.filter(({ valid, lang }) => valid && lang.endsWith('x')).filter(isAccepted),
  { source: '<a b="c\r\n&lt;" d-e:f>g\r\n&amp;&#13;\n&#x41;{/* h */}</a>', goal: 'module' },
];
const WIDE_ENTITY = /&#(?:x\w{5}|\d{6})/;
const rootOf = ({ source, goal }, options) => recovery(source, 'a.jsx', { module: goal === 'module', ...options });

test('escarp/estree gives the tree of acorn-jsx, by parse and by its dictionary', () => {
  assert.ok(elements.length > 100);
  for (const element of elements.filter(({ source }) => !WIDE_ENTITY.test(source))) {
    const { source, goal: sourceType } = element;
    const expected = acorn.parse(source, { ecmaVersion: 'latest', sourceType, locations: true });
    assertSame(parse(source, { lang: 'jsx', sourceType, locations: true }), expected, source);
    assertSame(convert(rootOf(element, { loc: true }), estree), expected, source);
  }
});

test('escarp/eslint gives the tree and tokens of espree, by parse and by its dictionary', () => {
  const scripts = ['#!a\n<!-- b\nc', 'let.static = yield; \\u0061; new.target'].map((source) => ({
    source,
    goal: 'commonjs',
  }));
  const files = realSources.map(({ source, sourceType }) => ({ source, goal: sourceType }));
  for (const element of [...elements, ...scripts, ...files]) {
    const { source, goal: sourceType } = element;
    const expected = espree.parse(source, { ...everything, sourceType });
    assertSame(forEslint.parse(source, { sourceType, ecmaFeatures }), expected, source.slice(0, 80));
    const converted = convert(rootOf(element, { commonjs: sourceType === 'commonjs' }), forEslint.eslint);
    assertSame({ ...converted, sourceType }, expected, source.slice(0, 80));
  }
});

test('an entity beyond 16 bits is whole in ESTree, and cut for ESLint as espree cuts it', () => {
  const source = '<a b="&#x1F600;">&#128512;&#00000000065;</a>';
  const valuesOf = ({ body: [{ expression }] }) => [
    expression.openingElement.attributes[0].value.value,
    expression.children[0].value,
  ];
  assert.equal(valuesOf(parse(source, { lang: 'jsx' })), ['😀', '😀A']);
  assertSame(forEslint.parse(source, { ecmaFeatures }), espree.parse(source, everything));
});

test('the token of an unclosed template ends with the text', () => {
  assert.equal(convert(recovery('a + `b', 'a.js'), forEslint.eslint).tokens[2].range, [4, 6]);
});

test('the errors of escarp/eslint say what to set or to use', () => {
  assert.match(thrownBy(() => forEslint.parse('a = <b />')).message, /set parserOptions.ecmaFeatures.jsx$/);
  assert.match(thrownBy(() => forEslint.parse('let a: A', { ecmaFeatures })).message, /use escarp\/typescript-eslint$/);
  assert.match(thrownBy(() => convert(recovery('a', 'a.ts'), forEslint.eslint)).message, 'escarp/typescript-eslint');
});

test.run();
