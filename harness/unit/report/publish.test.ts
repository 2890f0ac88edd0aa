import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkReports, rewritePages, writeReports } from '../../report/publish.ts';
import { Refusal } from '../../report/refusal.ts';
import { peerRun, writeSample } from './sample.ts';

let places: ReturnType<typeof writeSample>;
test.before.each(() => {
  places = writeSample();
});
test.after.each(() => rmSync(places.root, { recursive: true }));

const write = (choices) => writeReports(places, { loadPeers: async () => peerRun, ...choices });
const read = (...path) => readFileSync(join(places.root, ...path), 'utf8');
const remove = (name) => rmSync(join(places.results, `${name}.json`));

function change(name, edit) {
  const value = JSON.parse(read('results', `${name}.json`));
  edit(value);
  writeFileSync(join(places.results, `${name}.json`), JSON.stringify(value));
}

async function refusal() {
  const error = await write().catch((thrown) => thrown);
  assert.instance(error, Refusal);
  assert.not(existsSync(places.reports));
  return error.message;
}

test('the figures reach the reports and the README', async () => {
  await write();
  const conformance = read('reports', 'conformance.md');
  assert.match(conformance, '| language/asi | 1,000 | 0 / 0 | **3 / 7** |');
  assert.match(conformance, '| standard | 900 | 0 / 0 | **3 / 4** |');
  assert.match(conformance, '100% of the lines and 99.5% of the branches');
  assert.match(read('reports', 'conformance.csv'), '\ndirectory,language/asi,acorn,1.0.0,1000,990,3,7,0,');
  assert.match(read('reports', 'conformance.csv'), `\nfeature,"'=1+1 `);
  assert.match(
    read('reports', 'bench.md'),
    '| Table projects | escarp/estree (100 MB/s) | meriyah (25.0 MB/s) | 4.00× faster (3.60–4.40) | 2.00× faster (a.js) |',
  );
  assert.match(read('reports', 'bench.csv'), '\nspeed,projects,geometric mean,escarp-estree,meriyah,ratio,4,3.6,4.4\n');
  assert.match(read('reports', 'chart.svg'), /100 MB\/s[\s\S]*25\.0 MB\/s/);
  assert.match(
    read('README.md'),
    /^Before\n\n<!-- figures -->\n[\s\S]*meriyah \| 4\.00× faster[\s\S]*\n<!-- \/figures -->\n\nAfter\n$/,
  );
});

test('the results of ESLint are published, and count as a miss if they differ', async () => {
  change('eslint', ({ rows }) => rows[0].failures.push('a.ts: differs'));
  await write();
  remove('eslint');
  assert.match((await write().catch((error) => error)).message, 'npm run check-eslint');
  assert.match(read('reports', 'conformance.md'), '| 2,000 | 1 | 2 | 3 | 4 | 5 | 6 | **1** |');
  assert.match(read('reports', 'bench.md'), '| Texts on which ESLint says something else | 1 | none |');
  assert.equal(checkReports(places), []);
});

test('each part of a check has its row', async () => {
  change('conformance', ({ checks }) => {
    const part = { failures: 0, summary: checks.estree.summary };
    checks.whole = { failures: [], summary: { parts: { first: part, second: { ...part, failures: 2 } } } };
  });
  await write();
  assert.match(read('reports', 'conformance.md'), '| first | 900 | 1 | 0 | 0 |\n| second | 900 | 1 | 0 | **2** |');
  assert.not.match(read('reports', 'conformance.md'), '| whole |');
});

test('each section names its Node, and the machine is named once', async () => {
  await write();
  assert.match(read('reports', 'bench.md'), /## speed\n[^#]*with Node 20 [\s\S]*## node24\n\n.*with Node 24 /);
  assert.is(read('reports', 'bench.md').match(/Machine:/g).length, 1);
  assert.match(read('README.md'), 'Measured on CPU, 2 cores, 1 GiB, Linux, with Node 20 and 24.');
});

test('sections that measured different builds say so', async () => {
  await write();
  assert.equal(read('reports', 'bench.md').match(/not all measured|Build of Escarp/g), ['Build of Escarp']);
  change('bench', ({ sections }) => Object.assign(sections.size, { parserHash: 'other' }));
  await write();
  assert.match(read('reports', 'bench.md'), /not all measured[\s\S]*## size\n\n.*Build of Escarp: `other`/);
});

test('every missing input is named at once, with its command', async () => {
  for (const name of ['conformance', 'coverage', 'bench', 'fuzz']) remove(name);
  const commands = (await refusal()).match(/(?<=is missing\. Make it with: npm run )\w+/g);
  assert.equal(commands, ['conformance', 'coverage', 'bench', 'fuzz']);
});

test('partial, quick and damaged results are refused', async () => {
  change('conformance', (results) => Object.assign(results, { test262Commit: null }));
  change('bench', ({ sections }) => {
    sections.speed.complete = false;
    delete sections.size;
  });
  change('fuzz', ({ totals }) => Object.assign(totals, { edits: 5000 }));
  writeFileSync(places.coverage, '{"total":');
  writeFileSync(places.readme, 'No markers');
  const message = await refusal();
  for (const part of [
    'whole pinned suite',
    '--only speed,size',
    'only 5,000 edits',
    'cannot be read',
    'needs the lines',
  ]) {
    assert.match(message, part);
  }
});

test('a quick conformance run is refused, with the command for a full one', async () => {
  change('conformance', (results) => Object.assign(results, { complete: false }));
  assert.match(await refusal(), 'npm run conformance -- --full ');
});

test('a draft takes quick results, says what it is, and publishes nothing', async () => {
  change('bench', ({ sections }) => delete sections.speed);
  change('fuzz', ({ totals }) => Object.assign(totals, { edits: 5000 }));
  const readme = read('README.md');
  await write({ draft: join(places.root, 'draft') });
  assert.match(read('draft', 'index.html'), '<h1>Draft');
  assert.is(read('README.md'), readme);
  assert.not(existsSync(places.reports));
});

test('the check needs no result, and takes either line end', async () => {
  await write();
  rmSync(places.results, { recursive: true });
  writeFileSync(places.readme, read('README.md').replaceAll('\n', '\r\n'));
  assert.equal(checkReports(places), []);
});

test('the verdicts on TypeScript are added up by standing, and listed by reason', async () => {
  await write();
  assert.match(read('reports', 'conformance.md'), '| typescript-tests | all accept | 28 | 25 | 3 | 0 |');
  assert.match(read('reports', 'conformance.md'), '| typescript-tests | refused | The parser refuses it. | 2 |');
});

test('the check finds a figure typed into a report or the README', async () => {
  await write();
  appendFileSync(join(places.reports, 'bench.md'), '9× faster\n');
  writeFileSync(places.readme, read('README.md').replace('4.00×', '5.00×'));
  assert.equal(checkReports(places), [
    'reports/bench.md is not what the published figures give',
    "README.md's figures disagree with reports/",
  ]);
  rewritePages(places);
  assert.equal(checkReports(places), []);
});

test.run();
