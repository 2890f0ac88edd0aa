import * as acorn from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  convert,
  parseCustomModule,
  parseCustomScript,
  parseModule,
  parseScript,
} from '../../../parser/entries/escarp/index.ts';
import { estree } from '../../../parser/entries/estree/index.ts';
import { visitorKeys } from '../../../parser/entries/typescript/index.ts';
import * as everyNode from '../custom/every-node.ts';
import { assertSame } from './same.ts';

const samples = [
  [everyNode.script, 'script', parseScript, parseCustomScript],
  [everyNode.module, 'module', parseModule, parseCustomModule],
  ['', 'script', parseScript, parseCustomScript],
];

function without(value, fields) {
  if (Array.isArray(value)) return value.map((item) => without(item, fields));
  if (typeof value?.type !== 'string') return value;
  const kept = Object.entries(value).filter(([key]) => !fields.includes(key));
  return Object.fromEntries(kept.map(([key, child]) => [key, without(child, fields)]));
}

test('there is an entry for every type of node', () => {
  assert.equal([...Object.keys(estree), 'RootNode'].sort(), Object.keys(visitorKeys).sort());
});

test("by itself the dictionary gives acorn's tree, in a parse and from a finished tree", () => {
  for (const [source, sourceType, parse, parseCustom] of samples) {
    for (const loc of [false, true]) {
      const expected = acorn.parse(source, { ecmaVersion: 'latest', sourceType, locations: loc });
      assertSame(parseCustom(source, estree, { loc }), expected);
      assertSame(convert(parse(source, { offsets: true, loc }), estree, source), expected);
    }
  }
});

test('convert leaves out what it cannot know without offsets or without the source', () => {
  for (const [source, sourceType, parse] of samples.slice(0, 2)) {
    const expected = without(acorn.parse(source, { ecmaVersion: 'latest', sourceType }), ['start', 'end', 'raw']);
    assertSame(convert(parse(source), estree), expected);
    assertSame(convert(parse(source), estree, source), expected);
    assertSame(without(convert(parse(source, { loc: true }), estree), ['start', 'end']), expected);
  }
});

test('an entry can be replaced, and can call the one that it replaces', () => {
  const renaming = {
    ...estree,
    IdentifierReference(name, start, end) {
      return estree.IdentifierReference.call(this, name.toUpperCase(), start, end);
    },
  };
  const expected = acorn.parse('A.b(C)', { ecmaVersion: 'latest', locations: true });
  assertSame(parseCustomScript('a.b(c)', renaming, { loc: true }), expected);
});

test.run();
