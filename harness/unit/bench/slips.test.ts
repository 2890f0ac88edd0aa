import { parse } from 'acorn';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { recovery } from '../../../parser/entries/escarp/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import { escarpSlipParser, slipParsers } from '../../bench/slip-parsers.ts';
import { applySlip, disturbedBodies, generateSlips, judgeSlips, tallySlips } from '../../bench/slips.ts';
import { generateTypeScriptSlips } from '../../bench/typescript-slips.ts';

const text = `function a() {
  b(() => { c; }, d => function () { e; });
}
x = { f() { g; } };
class H { i() { j; } }
`;

function body(source, depth) {
  const start = text.indexOf(source);
  return { start, end: start + source.length, depth };
}

const [outer, ...others] = [
  body(text.slice(text.indexOf('{'), text.indexOf('\nx')), 1),
  body('{ c; }', 2),
  body('{ e; }', 3),
  body('{ g; }', 1),
  body('{ j; }', 1),
];
const bodies = [outer, ...others];

test('every parser is read as having the same function bodies', async () => {
  const { escarp: _, ...peers } = slipParsers;
  for (const [name, load] of Object.entries({ ...peers, escarp: () => escarpSlipParser(recovery) })) {
    const reading = (await load())(text, 'script');
    assert.equal(
      reading.bodies.sort((a, b) => a.start - b.start),
      bodies,
      name,
    );
    assert.is(reading.diagnostics, name === 'acorn-loose' ? null : 0, name);
  }
});

test('slips are seeded, of all three kinds, and make the text invalid', () => {
  const slips = generateSlips(text, 'script', 40, 1);
  assert.equal(generateSlips(text, 'script', 10, 1), slips.slice(0, 10));
  assert.not.equal(generateSlips(text, 'script', 10, 2), slips.slice(0, 10));
  assert.equal([...new Set(slips.map(({ kind }) => kind))].sort(), ['cut', 'delete', 'insert']);
  for (const slip of slips) {
    assert.throws(() => parse(applySlip(text, slip), { ecmaVersion: 'latest' }));
    assert.is(text.slice(slip.lines.start, slip.lines.end), text.split('\n')[slip.lines.first - 1]);
  }
  assert.throws(() => generateSlips('// nothing', 'script', 1, 1), /Too few slips/);
});

const lineStart = text.indexOf('x =');
const slip = {
  kind: 'insert',
  offset: lineStart,
  removed: '',
  inserted: '(',
  lines: { first: 4, last: 4, start: lineStart, end: text.indexOf('\nclass') },
};

test("a body outside the slip's line must keep its shifted end and its depth", () => {
  const last = bodies[4];
  const before = bodies.slice(0, 3);
  assert.equal(disturbedBodies(bodies, [...before, { ...last, end: last.end + 1 }], slip), []);
  assert.equal(disturbedBodies(bodies, [...before, last], slip), [last]);
  assert.equal(disturbedBodies(bodies, [...before, { ...last, end: last.end + 1, depth: 2 }], slip), [last]);
  assert.equal(disturbedBodies(bodies, [...before.slice(1), { ...last, end: last.end + 1 }], slip), [outer]);
});

test('a parser that throws contains nothing', () => {
  const strict = (source) => ({ bodies: parse(source, { ecmaVersion: 'latest' }) && [], diagnostics: 0 });
  const verdicts = [...judgeSlips(strict, text, 'script', [slip]), { contained: true, threw: false, diagnostics: 1 }];
  assert.equal(tallySlips(verdicts), { slips: 2, contained: 1, threw: 1, oneDiagnostic: 1, diagnostics: 1 });
});

test('slips in TSX are seeded, and each makes the text invalid', () => {
  const source = 'function f<A>(a: A): B {\n  return <b c="d">{a}</b>;\n}\n';
  const slips = generateTypeScriptSlips(source, 'tsx', 30, 1);
  assert.equal(generateTypeScriptSlips(source, 'tsx', 10, 1), slips.slice(0, 10));
  assert.is(new Set(slips.map(({ kind }) => kind)).size, 3);
  const verdicts = judgeSlips(escarpSlipParser(languages.recovery), source, 'module', slips, 'tsx');
  assert.ok(verdicts.every(({ diagnostics }) => Number(diagnostics) > 0));
});

test.run();
