import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { runBatch } from '../../fuzz/batch.ts';
import { loadTypedSources } from '../../fuzz/typed-sources.ts';

const sources = loadTypedSources(['fixtures', 'lists', 'fragments']);
const batch = { seed: 1, index: 0, edits: 300 };

test('a short run edits types and tags, and finds nothing', () => {
  const { totals, find } = runBatch(languages, sources, batch);
  assert.is(find, null);
  for (const kind of ['angle', 'annotation', 'tag']) assert.ok(totals.editsByKind[kind] > 0, kind);
});

test('a find keeps its language when it is shrunk', () => {
  const update = (...args) => ({ ...languages.update(...args), diagnostics: [] });
  const { find } = runBatch({ ...languages, update }, sources, batch);
  assert.is(find?.failure.promise, 'equal');
  assert.ok(find?.chain.options.lang);
});

test.run();
