import { readFileSync, rmSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { markdownOf } from '../../report/markdown.ts';
import { writeReports } from '../../report/publish.ts';
import { render } from '../../report/render.ts';
import { speedTable } from '../../report/speed-table.ts';
import { topicsOf } from '../../report/topics.ts';
import { peerRun, table, writeSample } from './sample.ts';

let sample: Awaited<ReturnType<typeof writeReports>>;
test.before(async () => {
  const places = writeSample();
  sample = await writeReports(places, { loadPeers: async () => peerRun });
  rmSync(places.root, { recursive: true });
});

/** `topics` is the summary's two folded tables, which only the page has, in Markdown. */
function rendered(edit = (_sections, _conformance) => {}) {
  const figures = structuredClone(sample);
  edit(figures.bench.sections, figures.conformance);
  return { ...render(figures), topics: markdownOf([speedTable(figures.bench), topicsOf(figures)]) };
}

test('the README has one table, with the new process beside the warm one, and calls a loss slower', () => {
  const { readme } = rendered((sections) => {
    const analysis = (id, cost) => table(id, cost, cost, 'escarp-typescript-analysis', 'yuku-analyzer');
    const stripping = (id, costs) => ({
      ...table(id, 10, 10, 'escarp-strip', 'amaro'),
      ratios: Object.entries(costs).flatMap(([peer, cost]) => table(id, cost, cost, 'escarp-strip', peer).ratios),
    });
    sections.analysis.tables = [analysis('analysis-typescript', 20), analysis('first-analysis', 5)];
    sections.stripping.tables = [
      stripping('stripping', { amaro: 15, 'ts-blank-space': 40, sucrase: 8, 'oxc-transform': 12 }),
      stripping('first-stripping', { amaro: 30, sucrase: 20 }),
    ];
  });
  assert.is(readme.match(/^\| --- /gm).length, 1);
  assert.match(readme, '| Scopes and references | yuku-analyzer | 2.00× faster | **2.00× slower** |');
  assert.match(readme, '| Stripping types | amaro | 1.50× faster | 3.00× faster |');
  assert.match(readme, '| Stripping types | sucrase | **1.25× slower** | 2.00× faster |');
  assert.match(readme, '| A keystroke, all lines read | Lezer | **2.50× slower** | – |');
  assert.match(readme, '| Held-out typing slips contained | Lezer: 95% | **90%** | – |');
  assert.match(readme, /misses 1 of its targets.* it loses 3,/);
  assert.not.match(readme, /oxc-transform|Babel/);
});

test('in a new process, oxc-parser is given its quicker mode', () => {
  const readmeWith = (byDefault) =>
    rendered((sections) => {
      const [raw, json] = Object.entries({ 'oxc-parser': 8, 'oxc-json': byDefault }).map(([peer, cost]) =>
        table('cold-projects', cost, cost, 'escarp-estree', peer),
      );
      sections['cold-projects'].tables = [{ ...raw, ratios: [...raw.ratios, ...json.ratios] }];
    }).readme;
  assert.match(readmeWith(5), '| oxc-parser, raw transfer | – | **2.00× slower** (its default mode) |');
  assert.match(readmeWith(20), '| oxc-parser, raw transfer | – | **1.25× slower** |');
});

test('each page explains its terms right below the table in which they first stand', () => {
  const { readme, files } = rendered();
  const paragraphs = [readme, files['bench.md']].map((text) => text.match(/\|\n\n(.*)/)[1]);
  for (const text of [...paragraphs, files['index.html'].match(/<\/table>.*\n<p>(.*)/)[1]])
    assert.match(text, /Raw transfer\S* is .* shared memory.*Held-out\S* files are/);
});

test('a check that the report does not know is shown, with its counts and its failures', () => {
  const { readme, files } = rendered((_, { checks }) => {
    checks.counting = { failures: 2, summary: { texts: 1200, refusedByAll: 3 } };
    checks.comparing = { failures: 0, summary: { compared: 7, allowed: [{ reason: 'The peer errs.', count: 1 }] } };
  });
  assert.match(files['conformance.md'], '| counting | texts: 1,200; refused by all: 3 | **2** |');
  assert.match(files['conformance.md'], '| comparing | 7 | 0 | 0 | 0 |');
  assert.match(files['conformance.md'], '| comparing | The peer errs. | 1 |');
  assert.match(readme, 'misses 2 of its targets');
});

test('the report has each entry beside the parser that it replaces', () => {
  const { topics: speeds } = rendered((sections) => {
    const beside = (id, cost) => table(id, cost, cost, 'escarp-estree', 'oxc-parser');
    sections.speed.tables = [beside('projects', 20), beside('bundles', 7.5)];
    sections.node24.tables = [beside('projects-node24', 30)];
    sections['cold-projects'].tables = [beside('cold-projects', 5)];
    sections['typescript-trees'].tables = [
      table('typescript-oxc', 8, 8, 'escarp-estree-typescript', 'oxc-typescript'),
      table('typescript-scopes', 50, 50, 'escarp-typescript-eslint', 'typescript-eslint'),
    ];
  });
  assert.match(
    speeds,
    '| escarp/estree | oxc-parser | 2.00× faster | **1.33× slower** | 3.00× faster | **2.00× slower** | **1.25× slower** |',
  );
  assert.match(speeds, '| escarp/typescript-eslint | @typescript-eslint/parser | – | – | – | – | 5.00× faster |');
});

test('each figure for updates says how much of the tree is read, and one that is absent is left out', () => {
  const { topics, files } = rendered();
  assert.match(
    topics,
    'with the tree unread but for one node, Escarp is 1.50× faster than Lezer. ' +
      'With the 100 lines around the edit read, Escarp is 2.00× faster than Lezer. ' +
      'With the whole tree read, Escarp is 2.50× slower than Lezer.',
  );
  assert.match(files['chart.svg'], '100 lines');
  const without = rendered(({ updates }) => updates.tables.splice(1, 1));
  assert.not.match(without.topics + without.files['chart.svg'], '100 lines');
});

test('the page gives the opening with the first edits', () => {
  const { topics } = rendered(({ updates }) => {
    updates.tables.push(table('update-first', 8, 8, 'escarp', 'lezer'));
  });
  assert.match(topics, 'its first edits, in a new process, Escarp is 1.25× slower than Lezer.');
  assert.not.match(rendered().topics, 'first edits');
});

test('the page gives the snippets beside their cases, and what is not counted against a peer', () => {
  const { topics } = rendered((_, { fixtures }) => Object.assign(fixtures, { snippets: 3000 }));
  assert.match(topics, '3,000 model-labelled snippets, expanded into 70,000 cases: 0 wrong.');
  assert.match(topics, 'Not counted against acorn: 12 that it refuses only because the `RegExp` of Node v20.0.0 does.');
});

test('cut statements are reported like slips', () => {
  const { topics, files } = rendered();
  assert.match(topics, 'every other function intact: 90% in JavaScript (best peer: Lezer, 95%).');
  assert.match(topics, 'every other statement intact: 98% in TSX (best peer: TypeScript, 80%).');
  assert.match(files['bench.md'], '| held-out TSX | TypeScript | 200 | 80% | 85% | 107 |');
  assert.match(files['bench.md'], '| TSX | acorn-loose | 200 | 50% | – | – |');
  assert.match(files['bench.csv'], '\ntypescript-recovery,cuts-held-out TSX,all,escarp,,mostDiagnostics,4');
});

test('every missed target and every loss is named in the report', () => {
  const { files } = rendered((_, { fuzz }) => {
    fuzz.totals = { ...fuzz.totals, edits: 60_000, failures: 1 };
  });
  const text = files['bench.md'];
  const [, shortfalls, fold, missed, , summary] = text.slice(text.indexOf('Where Escarp falls short')).split('\n\n');
  assert.is(fold, '<details><summary>Missed targets</summary>');
  assert.match(missed, '| Quick | 1.50× | at least 2.00× |');
  assert.match(missed, '| Fuzzed edits | 60,000 | at least 1,000,000 |');
  assert.match(missed, '| Failures found by the fuzzer | 1 | none |');
  assert.match(shortfalls, '| updates | Table update-walk: Escarp is 2.50× slower than Lezer. |');
  assert.match(shortfalls, "JavaScript that leave every other function intact: 90%, fewer than Lezer's 95%.");
  assert.match(shortfalls, "statements in TSX that give one diagnostic: 75%, fewer than TypeScript's 85%.");
  assert.not.match(shortfalls, /Fast|Table projects/);
  assert.match(
    summary,
    /misses 3 of its targets, leaving aside \d+ that this run did not measure\. Of 5 comparisons .* it loses 1, and in 1 more it loses on/,
  );
  assert.match(files['bench.md'], '| 1.50× faster (1.35–1.65) | **2.00× slower** (a.js) |');
  assert.match(files['bench.md'], '| **2.50× slower** (2.27–2.78) | **5.00× slower** (a.js) |');
});

test('a speed below that of the peer is called slower in a target too, and a cost below 1 is not', () => {
  const { files } = rendered(({ updates }) => {
    const [quick] = updates.targets;
    updates.targets = [
      { ...quick, figure: 0.8 },
      { ...quick, label: 'Cheap', figure: 0.5, relation: 'at most', bound: 0.1 },
    ];
  });
  assert.match(files['bench.md'], '| Quick | 0.800× (1.25× slower) | at least 2.00× |');
  assert.match(files['bench.md'], '| Cheap | 0.500× | at most 0.100× |');
});

test('sizes that are measures of their own are not averaged, which would hide a loss', () => {
  const { files } = rendered(({ size }) => {
    size.tables = [{ ...table('bundle-size', 5, 45), unit: 'bytes' }];
    for (const row of size.tables[0].rows) row.bytes = 0;
  });
  assert.match(files['bench.md'], '| size | Table bundle-size, a.js: Escarp is 2.00× larger than acorn. |');
  assert.match(files['bench.md'], '| a.js | 10 bytes | 5 bytes |');
});

test('beside a yardstick of its own, the worst input is the one that costs Escarp most', () => {
  const { files } = rendered(({ speed }) => {
    speed.tables = [table('own', 30, 12, 'escarp', 'escarp-recovery')];
  });
  assert.match(
    files['bench.md'],
    /\| Escarp's `recovery` .*\| Escarp .*\| 1\.90× slower .*\| 3\.00× slower \(a\.js\) \|/,
  );
  assert.not.match(files['bench.md'], 'Table own:');
});

test('the published tables name no subject by its id, and the report stays short', () => {
  const read = (name) => JSON.parse(readFileSync(new URL(`../../../reports/${name}.json`, import.meta.url), 'utf8'));
  const { readme, files } = render({ conformance: read('conformance'), bench: read('bench') });
  const lines = files['bench.md'].split('\n');
  assert.not.match(readme + lines.filter((line) => line.startsWith('|')).join('\n'), /escarp-|\w-(lines|comments)/);
  assert.ok(lines.length < 450, `${lines.length} lines`);
});

test('the checks of the analysis get their tables only where the data has them', () => {
  const pageOf = (checks) => JSON.stringify(rendered((_, conformance) => Object.assign(conformance.checks, checks)));
  const groups = [{ reason: 'The peer errs.', decidedBy: 'a run', count: 7 }];
  const part = { failures: 0, summary: { texts: 10, compared: 2000, skipped: 1, refusedByPeer: 2, groups } };
  const counts = { files: 9, borrowed: 8, refusedBorrowed: 7, renamed: 6000, refused: 5 };
  const page = pageOf({
    analysis: { failures: 0, summary: { parts: { peer: part } } },
    rename: { failures: 0, summary: { ...counts, libraries: ['a.js', 'b.js'] } },
  });
  assert.match(page, '| JavaScript | peer | 10 | 2,000 | 1 | 2 | 0 |');
  assert.match(page, '| JavaScript | peer | The peer errs. | a run | 7 |');
  assert.match(page, '| JavaScript | a.js, b.js | 9 | 8 | 7 | 6,000 | 5 | 0 |');
  assert.not.match(pageOf({}), 'Scopes and rename');
});

test('the check of stripping has a table of its own, or a row among the others if its process died', () => {
  const pageOf = (summary) =>
    rendered((_, { checks }) => Object.assign(checks, { stripping: { failures: 1, summary } })).files['conformance.md'];
  const page = pageOf({ compared: 9000, sameAsPeers: 8000, allowed: [{ reason: 'By design.', count: 3 }] });
  assert.match(
    page,
    '| The same program as both peers give | 8,000 |\n| Allowed: By design. | 3 |\n| Unexplained | **1** |',
  );
  assert.not.match(page, '| stripping |');
  assert.match(pageOf({}), '| stripping |  | **1** |');
});

test.run();
