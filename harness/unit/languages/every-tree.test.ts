/** What holds for the tree of every valid fixture. */
import { isDeepStrictEqual } from 'node:util';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';
import { languageNodeTable } from '../../../parser/ast/language-table.ts';
import {
  convert,
  nodesAt,
  parseCustomModule,
  parseCustomScript,
  recovery,
  visitorKeys,
  walk,
} from '../../../parser/entries/typescript/index.ts';
import { nodesOf, without } from '../grammar/helpers.ts';
import { assertNone, parse } from './helpers.ts';

const treeOf = ({ source, lang, goal }, options) => parse(source, { ...options, lang }, goal);
const customOf = ({ source, lang, goal }, dictionary, options) =>
  (goal === 'module' ? parseCustomModule : parseCustomScript)(source, dictionary, { ...options, lang });

/** One fixture for each shape of tree. */
const shapes = new Map(
  languageFixtures
    .filter(({ valid }) => valid)
    .map((fixture) => [JSON.stringify(treeOf(fixture), (key, value) => (key === 'raw' ? 0 : value)), fixture]),
);
const fixtures = [...shapes.values()];

const childrenOf = (node) => visitorKeys[node.type].flatMap((key) => node[key] ?? []);

test("a node has the table's fields, and of the added ones, none that is false, null or empty", () => {
  assertNone(
    fixtures,
    (fixture) =>
      nodesOf(treeOf(fixture)).find(({ type, ...node }) => {
        const { fields, added } = languageNodeTable[type];
        const others = Object.keys(node).filter((key) => !(key in fields));
        const isWhole = Object.keys(fields).every((key) => node[key] !== undefined);
        return !isWhole || others.some((key) => !(key in added) || !node[key] || node[key].length === 0);
      })?.type,
  );
});

test('visitorKeys gives every child, inside its parent and in source order, and walk follows it', () => {
  assertNone(fixtures, (fixture) => {
    const tree = treeOf(fixture, { offsets: true });
    const expected = [];
    let fault = null;
    (function visit(node, parent) {
      expected.push('enter', node, parent);
      let cursor = node.start;
      for (const child of childrenOf(node)) {
        if (!(cursor <= child.start && child.start <= child.end && child.end <= node.end))
          fault = `${child.type} is astray`;
        cursor = child.end;
        visit(child, node);
      }
      expected.push('leave', node, parent);
    })(tree, null);
    const seen = [];
    const noting = (step) => (node, parent) => seen.push(step, node, parent);
    walk(tree, { enter: noting('enter'), leave: noting('leave') });
    if (expected.length !== nodesOf(tree).length * 6) return 'a child is left out';
    return fault ?? (expected.some((item, index) => item !== seen[index]) && 'is walked otherwise');
  });
});

test('only text and an empty expression start or end in white space or a comment', () => {
  assertNone(
    fixtures,
    (fixture) =>
      nodesOf(treeOf(fixture, { offsets: true }))
        .slice(1)
        .filter(({ type }) => type !== 'JSXText' && type !== 'JSXEmptyExpression')
        .find(({ start, end }) => /^$|^\s|\s$|^\/\*|\*\/$/.test(fixture.source.slice(start, end)))?.type,
  );
});

test('nodesAt leads to each leaf, through its ancestors', () => {
  assertNone(fixtures, (fixture) => {
    const tree = treeOf(fixture, { offsets: true });
    const path = [];
    let fault = null;
    walk(tree, {
      enter(node) {
        path.push(node);
        if (childrenOf(node).length > 0 || node.start === node.end) return;
        const found = nodesAt(tree, node.start);
        if (found.length !== path.length || found.some((one, index) => one !== path[index])) fault = node.type;
      },
      leave: () => path.pop(),
    });
    return fault;
  });
});

test('offsets, loc and cst add only their own fields, and all survives JSON', () => {
  assertNone(fixtures, (fixture) => {
    const decorated = treeOf(fixture, { loc: true, cst: true });
    const positionAt = (offset) => {
      const lines = fixture.source.slice(0, offset).split('\n');
      return { line: lines.length, column: lines.at(-1).length };
    };
    for (const { type, start, end, loc, meta } of nodesOf(decorated)) {
      if (!isDeepStrictEqual(loc, { start: positionAt(start), end: positionAt(end) })) return `the loc of ${type}`;
      if (typeof meta.asi !== 'boolean') return `the meta of ${type}`;
    }
    if (!isDeepStrictEqual(JSON.parse(JSON.stringify(decorated)), decorated)) return 'changes in JSON';
    const stripped = without(['start', 'end', 'loc', 'meta', 'raw'], decorated);
    return !isDeepStrictEqual(stripped, without(['raw'], treeOf(fixture))) && 'has another tree';
  });
});

test('recovery, an empty dictionary and convert give the tree of a strict parse', () => {
  for (const options of [{}, { loc: true, cst: true }]) {
    assertNone(fixtures, (fixture) => {
      const { source, lang, goal } = fixture;
      const tree = treeOf(fixture, options);
      if (!isDeepStrictEqual(customOf(fixture, {}, options), tree)) return 'differs through a dictionary';
      if (!isDeepStrictEqual(convert(tree, {}), tree)) return 'differs through convert';
      if (!options.loc) return null;
      const { leafs } = recovery(source, 'a', { ...options, lang, module: goal === 'module' });
      return !isDeepStrictEqual(leafs, tree.leafs) && 'differs through recovery';
    });
  }
});

test('each entry is called once for each node, with its fields, its offsets, and then any added fields', () => {
  let calls = 0;
  const rebuild = (type, { fields, added }) => {
    const own = [...(type === 'Script' || type === 'Module' ? ['source'] : []), ...Object.keys(fields), 'start', 'end'];
    const all = [...own, ...Object.keys(added)];
    return (...values) => {
      calls++;
      const isExtended = values.slice(own.length).some((value) => value !== undefined);
      assert.is(values.length, (isExtended ? all : own).length, type);
      const given = values.flatMap((value, index) => (value === undefined ? [] : [[all[index], value]]));
      return { rebuilt: type, ...Object.fromEntries(given) };
    };
  };
  const entries = Object.entries(languageNodeTable).map(([type, description]) => [type, rebuild(type, description)]);
  const dictionary = Object.fromEntries(entries);
  assertNone(fixtures, (fixture) => {
    const { source } = fixture;
    const tree = treeOf(fixture, { offsets: true });
    const expected = { source, ...JSON.parse(JSON.stringify(tree).replaceAll('{"type":', '{"rebuilt":')) };
    calls = 0;
    if (!isDeepStrictEqual(customOf(fixture, dictionary), expected)) return 'differs in a parse';
    if (calls !== nodesOf(tree).length) return `has ${calls} calls`;
    return !isDeepStrictEqual(convert(tree, dictionary, source), expected) && 'differs through convert';
  });
});

test.run();
