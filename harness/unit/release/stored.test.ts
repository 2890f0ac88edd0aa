import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countTypes } from '../../release/observe.ts';
import { readRecords, releasesWith } from '../../release/records.ts';
import { dictionaries, parse, parserFor } from './shipped.ts';

const asStored = (tree) => JSON.parse(JSON.stringify(tree));

function walked(escarp, tree) {
  const visits = [];
  escarp.walk(tree, { enter: (node, parent) => visits.push({ node, parent }) });
  return visits;
}

for (const release of releasesWith('stored')) {
  for (const stored of readRecords(release, 'stored')) {
    const { source, options, tree, counts } = stored;
    const title = `${release}: the stored ${tree.type} '${stored.name}' with ${JSON.stringify(options)}`;
    const escarp = parserFor(stored);
    const isRoot = tree.type === 'RootNode';

    // Broken text may be recovered better than it was.
    if (!isRoot || tree.diagnostics.length === 0) {
      test(`${title} is today's parse`, () => {
        const today = isRoot ? escarp.recovery(source, tree.fileName, options) : parse(stored);
        deepStrictEqual(asStored(today), tree);
        for (const dictionary of Object.values(dictionaries)) {
          deepStrictEqual(escarp.convert(tree, dictionary, source), escarp.convert(today, dictionary, source));
        }
      });
    }

    test(`${title} opens whole in walk and convert`, () => {
      deepStrictEqual(countTypes(walked(escarp, tree).map(({ node }) => ({ type: node.type }))), counts.native);
      deepStrictEqual(asStored(escarp.convert(tree, {}, source)), tree);
      for (const [name, dictionary] of Object.entries(dictionaries)) {
        deepStrictEqual(countTypes(escarp.convert(tree, dictionary, source)), counts[name]);
      }
    });

    if (!isRoot) continue;

    test(`${title} opens in nodesAt and formatDiagnostic`, () => {
      for (const { node, parent } of walked(escarp, tree).filter(({ node }) => node.end > node.start)) {
        const path = escarp.nodesAt(tree, node.start);
        assert.ok(path.includes(node), `${node.type} at ${node.start}`);
        assert.is(path[path.indexOf(node) - 1] ?? null, parent);
      }
      for (const diagnostic of tree.diagnostics) {
        const lines = source.slice(0, diagnostic.start).split('\n');
        const place = `${tree.fileName}:${lines.length}:${lines.at(-1).length + 1}`;
        const printed = escarp.formatDiagnostic(diagnostic, tree.text, tree.fileName);
        for (const part of [place, diagnostic.code, diagnostic.message, diagnostic.related?.message ?? place]) {
          assert.ok(printed.includes(part), `${part} in ${printed}`);
        }
      }
    });

    test(`${title} can be updated, with its options`, () => {
      const before = structuredClone(tree);
      let root = tree;
      for (const added of ['\nadded', '(1);']) {
        const text = root.text + added;
        const change = { span: { start: root.text.length, length: 0 }, newLength: added.length };
        root = escarp.update(root, added, tree.fileName, change);
        deepStrictEqual(structuredClone(root), escarp.recovery(text, tree.fileName, options));
      }
      deepStrictEqual(tree, before);
    });
  }
}

test.run();
