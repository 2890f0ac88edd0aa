import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatFindings } from '../../bench/print.ts';
import { interleave } from '../../bench/rounds.ts';
import { geometricMean, median, quantile } from '../../bench/statistics.ts';
import { makeTable } from '../../bench/tables.ts';
import { aims, targetsOf } from '../../bench/targets.ts';

const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-9, `${actual} is not ${expected}`);

const heading = { id: 'a', title: 'A', unit: 'ms', throughput: true, subjects: ['escarp', 'peer', 'absent'] };
const table = makeTable(heading, [
  { input: 'small', bytes: 1e6, rounds: { peer: [20, 60, 10], escarp: [10, 20, 10] } },
  { input: 'large', bytes: 2e6, rounds: { peer: [800], escarp: [100] } },
]);

test('quantiles sort by value, and interpolate', () => {
  assert.is(median([10, 9, 100]), 10);
  assert.is(median([4, 1, 2, 3]), 2.5);
  near(quantile([100, 0], 0.95), 95);
  near(geometricMean([2, 8]), 4);
});

test('a ratio is taken round by round, and its mean over the inputs is geometric', () => {
  assert.equal(table.subjects, ['escarp', 'peer']);
  assert.equal(table.rows[0].values.peer, { median: 20, low: 10, high: 60 });
  const [{ byInput, mean }, ...others] = table.ratios;
  assert.equal(others, []);
  assert.equal(byInput.small, { median: 2, low: 1, high: 3 });
  near(mean.median, 4);
  near(mean.low, Math.sqrt(8));
  near(mean.high, Math.sqrt(24));
});

test('a target reads its own pair of its own table, and is absent where that was not measured', () => {
  const rounds = { escarp: [10], 'escarp-estree': [20], meriyah: [34], 'escarp-estree-2022': [22] };
  const tableOf = (id, ...pairs) => makeTable({ id, title: id, unit: 'ms', pairs }, [{ input: 'a', bytes: 1, rounds }]);
  const tables = [
    tableOf('projects', ['escarp', 'meriyah'], ['escarp-estree', 'meriyah']),
    tableOf('editions', ['escarp-estree-2022', 'escarp-estree']),
  ];
  const outcomes = targetsOf('speed', { tables }).map(({ figure, met }) => [figure.toFixed(2), met]);
  assert.equal(outcomes, [
    ['1.70', false],
    ['1.10', true],
  ]);
  assert.equal(targetsOf('memory', { tables }), []);
  assert.ok(aims.length <= 20);
});

test('the print folds a wide table, and loses no column', () => {
  const rounds = Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`parser-${index}`, [index + 1]]));
  const wide = makeTable({ ...heading, subjects: undefined, pairs: [] }, [{ input: 'a', bytes: 1e6, rounds }]);
  const text = formatFindings({ tables: [wide], targets: [], notes: [] });
  assert.ok(text.split('\n').every((line) => line.length <= 120));
  assert.equal(text.match(/parser-\d+/g), Object.keys(rounds));
});

test('the print shows MB/s, the spread and a missed target', () => {
  const missed = { label: 'Speed', figure: 1.5, unit: 'times', relation: 'at least', bound: 1.7, met: false };
  const text = formatFindings({ tables: [table], targets: [missed], notes: [] });
  assert.match(text, /small +10\.0 ms, 100 MB\/s +20\.0 ms, 50\.0 MB\/s/);
  assert.match(text, /small +2\.00× \(1\.00-3\.00\)/);
  assert.match(text, /Speed +1\.50× +at least 1\.70× +MISSED/);
});

test('the print shows cut statements, and a dash where a parser gives no diagnostics', () => {
  const scores = [
    { subject: 'escarp', cuts: 200, kept: 196, oneDiagnostic: 190, mostDiagnostics: 4 },
    { subject: 'acorn-loose', cuts: 200, kept: 100, oneDiagnostic: null, mostDiagnostics: null },
  ];
  const text = formatFindings({ tables: [], cutSets: [{ name: 'TSX', files: [], scores }], targets: [], notes: [] });
  assert.match(text, /TSX +Escarp +200 +98% +95% +4\n +TSX +acorn-loose +200 +50% +– +–$/);
});

test('each round starts with another subject', async () => {
  let order = '';
  const values = await interleave(['a', 'b', 'c'], 3, async (subject, round) => {
    order += subject;
    return round;
  });
  assert.is(order, 'abcbcacab');
  assert.equal(values, { a: [0, 1, 2], b: [0, 1, 2], c: [0, 1, 2] });
});

test.run();
