import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseScript, recovery, update, walk } from '../../../parser/entries/escarp/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { hiddenIn } from '../../../parser/incremental/show.ts';
import { Random } from '../../fuzz/random.ts';
import { lines } from './edits.ts';

function visited(root, range, walker = walk) {
  const nodes = [];
  walker(root, { enter: (node) => nodes.push(node) }, range);
  return nodes;
}

function namesIn(marked) {
  const range = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
  return visited(recovery(marked.replace(/[«»]/g, ''), ''), range).flatMap(({ name }) => name ?? []);
}

function movedRoot() {
  const text = `x = [\n${lines(300, (index) => `value${index},`)}];\n${lines(300, (index) => `call(a${index});`)}`;
  return update(recovery(text, ''), ' ', '', { span: { start: 0, length: 0 }, newLength: 1 });
}

test('visits the nodes that overlap the range or meet it', () => {
  assert.equal(namesIn('a; « b; c; » d;'), ['b', 'c']);
  assert.equal(namesIn('f(aa, b«b, c»c, dd)'), ['bb', 'cc']);
  assert.equal(namesIn('a«+»b + c'), ['a', 'b']);
  assert.equal(namesIn('a; b.«»'), ['']);
  assert.equal(visited(recovery('a', ''), { start: 2, end: 3 }), []);
});

test('leaves what it enters, and skips on `false`', () => {
  const events = [];
  const enter = ({ type }) => events.push(type) && type !== 'BlockStatement';
  walk(recovery('a; { b }', ''), { enter, leave: ({ type }) => events.push(`/${type}`) }, { start: 5, end: 6 });
  assert.equal(events, ['RootNode', 'BlockStatement', '/BlockStatement', '/RootNode']);
});

test('gives the very nodes that a whole walk does', () => {
  const random = new Random(1, 1);
  for (let round = 0; round < 50; round++) {
    const root = movedRoot();
    const [start, end] = [0, 0].map(() => random.below(root.end + 1)).sort((first, second) => first - second);
    const some = visited(root, { start, end });
    const expected = visited(root).filter((node) => node.start <= end && node.end >= start);
    assert.is(some.length, expected.length);
    assert.ok(some.every((node, index) => node === expected[index]));
    assert.is(visited(root, { start, end }).length, expected.length);
  }
});

test('unfolds nothing outside the range', () => {
  const root = movedRoot();
  const start = root.text.indexOf('call(a200)') + 1;
  assert.is(visited(root, { start, end: start + 20 }).filter(({ type }) => type === 'CallExpression').length, 2);
  const { list, shown } = hiddenIn(root).lazy;
  assert.is(shown, null);
  const slots = list.slots.flatMap((slot) => [slot, ...(slot.movedLists?.[0].slots ?? [])]);
  assert.is(slots.filter((slot) => slot.shown !== null).length, 2);
});

test('takes a range in TypeScript too', () => {
  const root = languages.recovery('let a: A; let b: B;', 'a.ts');
  assert.equal(visited(root, { start: 7, end: 8 }, languages.walk).at(-1).name, 'A');
});

test('needs offsets and a range in order', () => {
  assert.throws(() => visited(parseScript('a'), { start: 0, end: 1 }), /with offsets/);
  const root = recovery('a', '');
  for (const range of [null, 1, {}, { start: 0 }, { start: '0', end: 1 }]) {
    assert.throws(() => visited(root, range), /numbers as its start and end/);
  }
  for (const start of [2, Number.NaN]) assert.throws(() => visited(root, { start, end: 1 }), /end before it starts/);
});

test.run();
