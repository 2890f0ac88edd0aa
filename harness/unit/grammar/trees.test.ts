import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { unmark } from '../../../corpora/fixtures/diagnostic-examples.ts';
import { nodeTable } from '../../../parser/ast/table.ts';
import { parseModule, parseScript, recovery } from '../../../parser/entries/escarp/index.ts';
import { moduleTrees, recoveredTrees, scriptTrees } from './expected-trees.ts';
import { nodesOf, without } from './helpers.ts';

function assertHolds(tree, { start, length }, expected) {
  const candidates = nodesOf(tree).filter(({ type }) => type === expected.type);
  const node = candidates.find((node) => node.start === start && node.end === start + length);
  assert.ok(node, `the spans of that type are ${candidates.map(({ start, end }) => `${start}-${end}`)}`);
  // The two masks of a root are opaque.
  deepStrictEqual(without(['start', 'end', 'context', 'mutualFlags'], node), expected);
}

for (const [parse, trees] of [
  [parseScript, scriptTrees],
  [parseModule, moduleTrees],
]) {
  for (const [marked, expected] of trees) {
    test(`${expected.type}: ${marked}`, () => {
      const { source, span } = unmark(marked);
      const tree = parse(source, { next: true, offsets: true });
      assertHolds(tree, span, expected);
      deepStrictEqual(parse(source, { next: true }), without(['start', 'end'], tree));

      const decorated = parse(source, { next: true, loc: true, cst: true });
      deepStrictEqual(JSON.parse(JSON.stringify(decorated)), decorated);
      deepStrictEqual(without(['loc', 'meta', 'raw'], decorated), without(['raw'], tree));
      for (const { start, end, loc, meta } of nodesOf(decorated)) {
        if (!source.includes('\n'))
          assert.equal(loc, { start: { line: 1, column: start }, end: { line: 1, column: end } });
        assert.equal(Object.keys(meta), ['asi', 'newlineBeforeNextToken']);
      }
    });
  }
}

for (const [marked, expected] of recoveredTrees) {
  test(`${expected.type}: ${marked}`, () => {
    const { source, span } = unmark(marked);
    assertHolds(recovery(source, 'a.js'), span, expected);
  });
}

test('every node type has a written-out tree', () => {
  const written = new Set([...scriptTrees, ...moduleTrees, ...recoveredTrees].map(([, { type }]) => type));
  assert.equal([...written].sort(), Object.keys(nodeTable).sort());
});

test.run();
