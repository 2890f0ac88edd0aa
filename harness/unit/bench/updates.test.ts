import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import { editors, escarpEditor } from '../../bench/editors.ts';
import { updateTables } from '../../bench/update-findings.ts';
import { viewAround } from '../../bench/view.ts';
import { workloads } from '../../bench/workloads.ts';

test('a view has the 100 lines around an offset, and ends with the text', () => {
  const text = 'abcd\n'.repeat(300);
  assert.equal(viewAround(text, 150 * 5 + 2), { start: 100 * 5, end: 200 * 5 });
  assert.equal(viewAround(text, 150 * 5), { start: 100 * 5, end: 200 * 5 });
  assert.equal(viewAround(text, 0), { start: 0, end: 50 * 5 });
  assert.equal(viewAround(text, text.length), { start: 250 * 5, end: text.length });
  assert.equal(viewAround('\n\na', 2), { start: 0, end: 3 });
});

test('a view of minified text is no longer than 100 full lines', () => {
  assert.equal(viewAround('a'.repeat(50_000), 20_000), { start: 14_000, end: 26_000 });
});

test('every editor walks as much of a range as the range is of the text', async () => {
  const text = 'f(a);\n'.repeat(1000);
  const openers = { escarp: escarpEditor(escarp), lezer: await editors.lezer(), ts: await editors.typescript(false) };
  for (const [name, open] of Object.entries(openers)) {
    const document = open(text, 'script');
    document.edit(`g${text}`, { start: 0, length: 0, insert: 'g' });
    assert.is(Math.round((100 * document.walk(viewAround(text, 3000))) / document.walk()), 10, name);
  }
});

test('opening a file counts with its first edits, and a percentile shows what a median hides', () => {
  const usual = { escarp: [[...Array(18).fill(1), 30, 30]], lezer: [[3]] };
  const steps = [...workloads, 'view', 'walk'].map((step) => [step, usual]);
  const samples = { ...Object.fromEntries(steps), first: { escarp: [[38, 1, 1]], lezer: [[14, 3, 3]] } };
  const tables = updateTables('update', [{ input: 'a.js', bytes: 1, samples }]);
  const ratioIn = (id) => tables.find((table) => table.id === id).ratios[0].mean.median.toFixed(2);
  assert.equal(['update-first', 'update-brace-median', 'update-brace-p95'].map(ratioIn), ['0.50', '3.00', '0.10']);
});

test.run();
