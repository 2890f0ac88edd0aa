import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Outline, PAGE } from '../../playground/page/outline.ts';

const outlineOf = (source, from, to = from) => new Outline(parse(source, { ecmaVersion: 'latest' }), from, to);
const selectedIn = (outline) =>
  outline.rows().find((row) => row.kind === 'value' && row.fold === outline.selected).value;
const leftOut = (outline) => outline.rows().filter(({ kind }) => kind !== 'value');

test('a cursor selects the innermost node, and between two the later one', () => {
  const source = 'ab;cd + ef';
  const texts = [[0], [2], [3], [6], [10], [4, 9]].map((range) => {
    const { start, end } = selectedIn(outlineOf(source, ...range));
    return source.slice(start, end);
  });
  assert.equal(texts, ['ab', 'ab', 'cd', 'cd + ef', 'ef', 'cd + ef']);
});

test('a long list shows a page around the selection, and more on request', () => {
  const outline = outlineOf('a;'.repeat(1000), 1000);
  assert.is(selectedIn(outline).start, 1000);
  const counts = () => leftOut(outline).map(({ kind, count }) => [kind, count]);
  assert.equal(counts(), [
    ['earlier', 500 - PAGE / 2],
    ['later', 500 - PAGE / 2],
  ]);
  for (const row of leftOut(outline)) outline.toggle(row);
  assert.equal(counts(), [
    ['earlier', 500 - PAGE * 1.5],
    ['later', 500 - PAGE * 1.5],
  ]);
});

test('a tree of any depth shows only the levels above the selection', () => {
  let node = { type: 'Leaf', start: 0, end: 1 };
  for (let end = 2; end <= 100_000; end++) node = { type: 'Sum', start: 0, end, left: node };
  const outline = new Outline(node, 0, 0);
  assert.is(selectedIn(outline).type, 'Leaf');
  assert.is(outline.rows().length, PAGE + 1);
  outline.toggle(leftOut(outline)[0]);
  assert.is(leftOut(outline)[0].count, 100_000 - 2 * PAGE);
});

test.run();
