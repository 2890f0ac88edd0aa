import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { unmark } from '../../../corpora/fixtures/diagnostic-examples.ts';
import { languageNodeTable } from '../../../parser/ast/language-table.ts';
import { nodeTable } from '../../../parser/ast/table.ts';
import { parseModule, recovery } from '../../../parser/entries/typescript/index.ts';
import { nodesOf, without } from '../grammar/helpers.ts';
import { expectedTrees, recoveredTrees } from './expected-trees.ts';

function assertHolds(tree, { start, length }, expected) {
  const candidates = nodesOf(tree).filter(({ type }) => type === expected.type);
  const node = candidates.find((node) => node.start === start && node.end === start + length);
  assert.ok(node, `the spans of that type are ${candidates.map(({ start, end }) => `${start}-${end}`)}`);
  deepStrictEqual(without(['start', 'end'], node), expected);
}

for (const [lang, trees] of Object.entries(expectedTrees)) {
  for (const [marked, expected] of trees) {
    test(`${expected.type} in ${lang}: ${marked}`, () => {
      const { source, span } = unmark(marked);
      assertHolds(parseModule(source, { lang, offsets: true }), span, expected);
    });
  }
}

for (const [marked, expected] of recoveredTrees) {
  test(`${expected.type}, recovered: ${marked}`, () => {
    const { source, span } = unmark(marked);
    assertHolds(recovery(source, 'a.tsx'), span, expected);
  });
}

const written = [...Object.values(expectedTrees).flat(), ...recoveredTrees].map(([, tree]) => tree);

test('every node type of the languages has a written-out tree', () => {
  const isWritten = (name) => name in nodeTable || written.some(({ type }) => type === name);
  assert.equal(
    Object.keys(languageNodeTable).filter((name) => !isWritten(name)),
    [],
  );
});

test('every added field has a written-out tree, but that of the root and one that no text gives', () => {
  const missing = Object.entries(languageNodeTable).flatMap(([name, { added }]) =>
    Object.keys(added).flatMap((field) =>
      written.some((tree) => tree.type === name && field in tree) ? [] : `${name}.${field}`,
    ),
  );
  assert.equal(missing, ['RootNode.lang', 'ClassExpression.abstract']);
});

function textOf(source) {
  return parseModule(`<a>${source}</a>`, { lang: 'jsx' }).leafs[0].expression.children[0].value;
}

test('entities are decoded once, by name or by number', () => {
  assert.is(textOf('&lt;&gt;&amp;&quot;&apos;&nbsp;&euro;&thetasym;'), '<>&"\'\u00a0€ϑ');
  assert.is(textOf('&#65;&#x41;&#x1f600;&#0065;&#x10FFFF;'), 'AA😀A\u{10ffff}');
  assert.is(textOf('&amp;lt; &&amp;'), '&lt; &&');
});

test('what is no entity of XHTML stands for itself', () => {
  const raw = '& &; &#; &#x; &lt &LT; &check; &#1a; &#xg; &#X41; &#x110000; &#-1; &constructor; &__proto__;';
  assert.is(textOf(raw), raw);
});

test.run();
