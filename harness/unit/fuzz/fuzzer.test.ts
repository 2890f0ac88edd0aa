/** The fuzzer must be able to fail, so it is run on updaters with one fault each. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import { runBatch } from '../../fuzz/batch.ts';
import { applyEdit, versionsOf } from '../../fuzz/chain.ts';
import { describeFind } from '../../fuzz/finds.ts';
import { gestures } from '../../fuzz/gestures.ts';
import { runChain } from '../../fuzz/run-chain.ts';
import { emptyTotals, reuseCollapsed, withRun } from '../../fuzz/totals.ts';
import { programs } from '../recovery/programs.ts';

const sources = [{ name: 'programs', weight: 1, chainLength: 24, pick: (random) => random.pick(programs) }];
const fuzz = (updater, edits, seed = 1) => runBatch(updater, sources, { seed, index: 0, edits });

/** An updater whose results go through `spoil`. */
function spoiled(spoil) {
  return {
    ...escarp,
    update(old, text, fileName, change) {
      const root = escarp.update(old, text, fileName, change);
      return spoil(root, old, change) ?? root;
    },
    reparsedRanges: () => [],
  };
}

const step = { from: 0, start: 12, length: 0, insert: 'e' };
const chain = { text: 'a; b; c; d; ', options: {}, steps: [step] };
const brokenBy = (updater, steps = [step], rigour?) => runChain(updater, { ...chain, steps }, rigour).failure?.promise;

test('the real updater passes a short run, which makes every kind of edit', () => {
  const { find, totals } = fuzz(escarp, 800);
  assert.is(find && describeFind(find), null);
  assert.is(totals.edits, 800);
  const missing = gestures.filter(({ kind, weight }) => weight >= 1 && !totals.editsByKind[kind]);
  assert.equal(missing, []);
  for (const count of ['validEdits', 'unreadEdits', 'branchEdits']) assert.ok(totals[count] > 50, count);
});

test('a seed decides the edits', () => {
  assert.equal(fuzz(escarp, 48, 7), fuzz(escarp, 48, 7));
  assert.not.equal(fuzz(escarp, 48, 7), fuzz(escarp, 48, 8));
});

test('a lost diagnostic is found, and shrunk to one edit of a few characters', () => {
  const hasOpenString = ({ diagnostics }) => diagnostics.some(({ code }) => code === 'unterminated-string');
  const { find } = fuzz(
    spoiled((root) => (hasOpenString(root) ? { ...root, diagnostics: [] } : root)),
    1000,
  );
  assert.is(find.failure.promise, 'equal');
  assert.is(find.chain.steps.length, 1);
  assert.match(versionsOf(find.chain)[1], /^["']$/);
  assert.equal(find.chain.options, {});
  assert.match(describeFind(find), /\.diagnostics\[0\] is undefined/);
});

test('each promise is checked', () => {
  assert.is(brokenBy(escarp), undefined);
  const shortened = spoiled((root) => ({ ...root, leafs: root.leafs.slice(0, -1) }));
  assert.is(brokenBy(shortened), 'equal');
  assert.is(brokenBy(shortened, [{ ...step, read: 'nothing' }]), 'equal');
  assert.is(brokenBy(shortened, [{ ...step, read: 'cursor' }]), 'cursor');
  assert.is(
    brokenBy(
      spoiled((_, old) => void old.leafs[0].end--),
      [{ ...step, start: 0 }],
    ),
    'unchanged',
  );
  assert.is(brokenBy(spoiled((root) => structuredClone(root))), 'shared');
  assert.is(brokenBy(spoiled((root) => root.no.such.field)), 'returns');
  assert.is(brokenBy({ ...escarp, reparsedRanges: () => [{ start: 0, end: 99 }] }), 'ranges');
  assert.is(brokenBy({ ...escarp, parseScript: () => escarp.parseScript('(') }), 'recovery');
  const analyze = (root) => escarp.analyze(root.stale ?? root);
  assert.is(brokenBy({ ...escarp, analyze }), undefined);
  const remember = (root, old) => Object.defineProperty(root, 'stale', { value: old });
  assert.is(brokenBy({ ...spoiled(remember), analyze }), 'names');
});

test('a hang is a failure', () => {
  const hanging = spoiled(() => {
    for (;;);
  });
  assert.is(brokenBy(hanging, [step], { patience: 20 }), 'ends');
});

test('an updater that parses everything again has collapsed', () => {
  const long = [{ ...sources[0], pick: () => ({ text: 'f(a, [b]);\n'.repeat(100), options: {} }) }];
  const totalsOf = (updater) => runBatch(updater, long, { seed: 1, index: 0, edits: 250 }).totals;
  assert.is(reuseCollapsed(totalsOf(escarp)), false);
  assert.is(reuseCollapsed(totalsOf({ ...escarp, reparsedRanges: ({ end }) => [{ start: 0, end }] })), true);
});

test('runs add up only for different seeds and the same parser', () => {
  const run = (seed, edits, failures = 0) => ({
    seed,
    command: '',
    seconds: 0,
    totals: { ...emptyTotals(), edits, failures },
  });
  const first = withRun(null, 'a', run(1, 100));
  assert.is(withRun(first, 'a', run(2, 30)).totals.edits, 130);
  assert.is(withRun(first, 'a', run(1, 30)).totals.edits, 100);
  assert.is(withRun(first, 'a', run(1, 30, 1)).totals.failures, 1);
  assert.is(withRun(first, 'b', run(2, 30)).totals.edits, 30);
  const both = withRun(withRun(first, 'a', run(1, 7), true), 'a', run(2, 30));
  assert.equal([both.totals.edits, both.typescript?.totals.edits], [130, 7]);
  assert.is(withRun(both, 'b', run(2, 30)).typescript, undefined);
});

test('what is shown of a find is printable ASCII', () => {
  const text = applyEdit(chain.text, { start: 0, length: 0, insert: '\x1b[2J\x9b\u202e' });
  const failure = { promise: 'equal', version: 1, detail: `a is "${text}"` };
  assert.not.match(describeFind({ chain: { ...chain, text }, failure }), /[^\n -~]/);
});

test.run();
