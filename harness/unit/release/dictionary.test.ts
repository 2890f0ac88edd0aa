import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { entryFor, readRecords, releasesWith, SOURCE } from '../../release/records.ts';
import { dictionaries, parsers } from './shipped.ts';

/** Names each argument as the release did, so it gives the stored tree only while each has kept its place. */
function rebuilding(entries, text) {
  const rebuilder = ({ type, parameters }) =>
    function (...values) {
      assert.is(this.source, text);
      const { [SOURCE]: source, ...fields } = Object.fromEntries(parameters.map((name, at) => [name, values[at]]));
      if (parameters.includes(SOURCE)) assert.is(source, text);
      return JSON.parse(JSON.stringify({ type, ...fields }));
    };
  return Object.fromEntries(entries.map((entry) => [entry.type, rebuilder(entry)]));
}

/** A literal's `raw` and any node's `loc` are no parameters. */
const hasOnlyOffsets = ({ tree, options }) => 'start' in tree && !options.loc && !options.cst;

for (const [version, entry] of releasesWith('entries').flatMap((name) =>
  Object.keys(parsers).map((entry) => [name, entry]),
)) {
  const release = `${version}, ${entry}`;
  const escarp = parsers[entry];
  const entries = readRecords(version, 'entries').filter((record) => record.entry === entry);
  // `escarp/typescript` reads the samples of JavaScript too.
  const samples = readRecords(version, 'stored').filter(
    (sample) => hasOnlyOffsets(sample) && [entry, 'escarp'].includes(entryFor(sample)),
  );

  test(`${release}: the samples call every entry`, () => {
    assert.equal(
      entries.filter(({ type }) => !samples.some(({ counts }) => type in counts.native)),
      [],
    );
  });

  test(`${release}: the samples would show any two parameters swapped`, () => {
    const nodes = [];
    for (const { tree } of samples) escarp.walk(tree, { enter: (node) => nodes.push(node) });
    const alike = entries.flatMap(({ type, parameters }) => {
      const valuesOf = (name) => JSON.stringify(nodes.filter((node) => node.type === type).map((node) => node[name]));
      const fields = parameters.filter((name) => name !== SOURCE);
      return new Set(fields.map(valuesOf)).size < fields.length ? [type] : [];
    });
    assert.equal(alike, []);
  });

  for (const { name, source, options, tree } of samples) {
    test(`${release}: the parameters of the entries, on the ${tree.type} '${name}'`, () => {
      const dictionary = rebuilding(entries, source);
      deepStrictEqual(escarp.convert(tree, dictionary, source), tree);
      if (tree.type === 'RootNode') return;
      // A parse passes the offsets unasked.
      const parsed = escarp[`parseCustom${tree.type}`](source, dictionary, { lang: 'js', ...options, offsets: false });
      deepStrictEqual(parsed, tree);
    });
  }

  for (const [name, dictionary] of Object.entries(dictionaries)) {
    test(`${release}: the entries of the dictionary ${name}`, () => {
      // Users extend a dictionary by spreading it.
      const copy = { ...dictionary };
      const released = entries.filter((entry) => entry.dictionaries.includes(name)).map(({ type }) => type);
      assert.equal(
        released.filter((type) => typeof copy[type] !== 'function'),
        [],
      );
    });
  }
}

test.run();
