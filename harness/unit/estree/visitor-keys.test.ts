import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { parse, visitorKeys } from '../../../parser/entries/estree/index.ts';
import * as everyNode from '../custom/every-node.ts';

const isNode = (value) => typeof value?.type === 'string';

function unlistedChildren(node, found) {
  for (const [key, value] of Object.entries(node)) {
    const children = [value].flat().filter(isNode);
    if (children.length > 0 && !visitorKeys[node.type].includes(key)) found.add(`${node.type}.${key}`);
    for (const child of children) unlistedChildren(child, found);
  }
  if (!visitorKeys[node.type]) found.add(node.type);
  return found;
}

test('visitorKeys leads to every child, in every language', () => {
  const found = new Set();
  unlistedChildren(parse(everyNode.script, { preserveParens: true }), found);
  unlistedChildren(parse(everyNode.module, { sourceType: 'module' }), found);
  for (const { source, lang, goal } of languageFixtures.filter(({ valid }) => valid)) {
    unlistedChildren(parse(source, { lang, sourceType: goal }), found);
  }
  assert.equal([...found], []);
});

test.run();
