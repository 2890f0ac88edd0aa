import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import { batchedIn, startOf } from '../../../parser/incremental/records.ts';
import { hiddenIn } from '../../../parser/incremental/show.ts';
import { moveEdges } from '../../fuzz/edges.ts';
import { longList } from '../../fuzz/long-lists.ts';
import { Random } from '../../fuzz/random.ts';

const bundlesIn = ({ slots }) =>
  slots.flatMap((slot) => (batchedIn(slot) ? [slot] : (slot.lists ?? []).flatMap(bundlesIn)));

test('most long lists have a batch that starts at their likeliest edge', () => {
  let aimed = 0;
  for (let seed = 0; seed < 100; seed++) {
    const { text, edges } = longList(new Random(seed));
    const likeliest = edges.reduce((best, edge) => (edge.weight > best.weight ? edge : best));
    const batches = bundlesIn(hiddenIn(recovery(text, '')).memory.shown.root);
    if (batches.map(startOf).includes(likeliest.start)) aimed++;
  }
  assert.ok(aimed >= 75, `only ${aimed} of 100`);
});

test('edges move with the text', () => {
  const edges = [1, 5, 9].map((end) => ({ end, start: end + 1, weight: 1 }));
  const moved = moveEdges(edges, { start: 4, length: 3, insert: 'a' }).flatMap(({ end, start }) => [end, start]);
  assert.equal(moved, [1, 2, 4, 4, 7, 8]);
});

test.run();
