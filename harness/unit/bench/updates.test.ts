import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as escarp from '../../../parser/entries/escarp/index.ts';
import { editors, escarpEditor } from '../../bench/editors.ts';
import { updateFindings } from '../../bench/update-findings.ts';
import { viewAround } from '../../bench/view.ts';
import { Typist, workloads } from '../../bench/workloads.ts';

const bracePlaces = (text) => {
  const braces = new Typist({ text, goal: 'script' }, 1).type('outer-brace', 20);
  return [...new Set(braces.map(({ start }) => start))].sort((a, b) => a - b);
};

test('an outer brace goes before each statement that holds most of the file, or else before the longest', () => {
  const wrapped = `a;\nif (b) {\n(function () {\n${'c();\n'.repeat(20)}})();\n}\n`;
  assert.equal(bracePlaces(wrapped), [wrapped.indexOf('if'), wrapped.indexOf('(function')]);
  const flat = `a;\nfunction b() { c; }\n${'d();\n'.repeat(20)}`;
  assert.equal(bracePlaces(flat), [flat.indexOf('function')]);
});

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

/** Escarp takes 1 ms for a keystroke, Lezer 3 and TypeScript 10. A full parse takes 100. */
function edited(input, changes = {}) {
  const times = (ms) => [[ms, ms, ms]];
  const usual = { escarp: times(1), lezer: times(3), typescript: times(10) };
  const steps = [...workloads, 'view', 'walk'].map((step) => [step, usual]);
  const samples = {
    ...Object.fromEntries(steps),
    first: { escarp: times(2), lezer: times(4) },
    inserted: { 'escarp-whole-text': times(1), 'escarp-inserted': times(8) },
    ...changes,
  };
  return { input, bytes: 1, samples, fullParses: [100] };
}

function targetOf({ targets }, pattern) {
  const found = targets.filter(({ label }) => pattern.test(label));
  assert.is(found.length, 1, String(pattern));
  return [Number(found[0].figure.toFixed(3)), found[0].bound, found[0].met];
}

test('the first edits, the view and the whole walk each have a table and a target', () => {
  const findings = updateFindings('update', '', [edited('a.js')]);
  assert.equal(targetOf(findings, /first 60 edits/), [2, 2.5, false]);
  assert.equal(targetOf(findings, /100 lines/), [3, 1, true]);
  assert.equal(targetOf(findings, /whole tree/), [10, 1, true]);
  const ratioIn = (id) => findings.tables.find((table) => table.id === id).ratios[0].mean.median;
  const ratios = ['update-first', 'update-view', 'update-walk', 'update-inserted'].map(ratioIn);
  assert.equal(ratios.map(Math.round), [2, 3, 3, 8]);
});

test("an unmatched brace is judged by its 95th percentile on the worst file, which a file's median would hide", () => {
  const slow = { escarp: [[...Array(18).fill(1), 10, 10]], lezer: [[3]], typescript: [[10]] };
  const findings = updateFindings('update', '', [edited('a.js'), edited('b.js', { 'outer-brace': slow })]);
  assert.equal(targetOf(findings, /`\{`: 95th/), [0.01, 0.1, true]);
  assert.equal(targetOf(findings, /outer function: 95th/), [0.1, 0.1, false]);
});

test('a run without Escarp has no targets', () => {
  const file = edited('a.js');
  for (const step in file.samples) file.samples[step] = step === 'inserted' ? {} : { lezer: [[3]] };
  assert.equal(updateFindings('update', '', [{ ...file, fullParses: [] }]).targets, []);
});

test.run();
