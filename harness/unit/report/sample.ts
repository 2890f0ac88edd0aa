/** Invented results in the harness's shapes, to test the report with. Their free text is full of markup. */
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test262Pin } from '../../../corpora/test262.ts';
import { type BenchResults, type Section, type Spread, sectionNames, type Table } from '../../bench/results.ts';
import type { LintResults } from '../../clients/eslint/results.ts';
import type { ConformanceResults } from '../../conformance/results.ts';
import { emptyTally, type Tally } from '../../conformance/verdict.ts';
import type { FuzzResults, FuzzRuns } from '../../fuzz/results.ts';
import { emptyTotals } from '../../fuzz/totals.ts';
import type { PeerRun, SuiteScore } from '../../report/peer-run.ts';
import type { Places } from '../../report/publish.ts';

export const markup: string = '=1+1 </td><img src=x onerror="document.title=1"> a|b & <!-- `<b>c</b>`';

function tally(total: number, wronglyAccepted = 0, wronglyRefused = 0): Tally {
  return { ...emptyTally(), total, right: total - wronglyAccepted - wronglyRefused, wronglyAccepted, wronglyRefused };
}

function score(accepted: number, refused: number): SuiteScore {
  const features = Array.from({ length: 20 }, (_, index) => [`feature-${index}`, tally(10)]);
  return {
    all: tally(1000, accepted, refused + accepted),
    proposals: tally(100, 0, accepted),
    byDirectory: { 'language/asi': tally(1000, accepted, refused + accepted) },
    byFeature: { ...Object.fromEntries(features), [markup]: tally(10) },
  };
}

export const peerRun: PeerRun = {
  node: 'v20.0.0',
  scores: [
    { name: 'acorn', version: '1.0.0', options: { a: 1 }, proposalOptions: {}, ...score(3, 4), refusedByHost: 12 },
  ],
};

function conformance(): ConformanceResults {
  const { all, proposals, byDirectory, byFeature } = score(0, 0);
  const test262 = {
    test262: all,
    test262Proposals: proposals,
    test262ByDirectory: byDirectory,
    test262ByFeature: byFeature,
  };
  const allowed = [{ reason: markup, count: 2 }];
  const unit = { corpus: 'typescript-tests', standing: 'all accept' };
  const rows = [
    { ...unit, verdict: 'accepted', reason: 'No peer objects.', count: 25 },
    { ...unit, verdict: 'refused', reason: markup, count: 3 },
    { ...unit, standing: 'disputed', verdict: 'refused', reason: 'The parser refuses it.', count: 2 },
  ];
  return {
    complete: true,
    test262Commit: test262Pin.commit,
    cases: {},
    checks: {
      verdicts: { failures: [], summary: { ...test262, fixtures: tally(70_000), real: tally(9) } },
      estree: { failures: [], summary: { compared: 900, skipped: 1, refusedByPeer: 0, allowed } },
      'language-verdicts': { failures: [], summary: { cases: 30, rows } },
      'language-nodes': { failures: [], summary: { files: 20, nodes: 4000, allowed } },
      node_modules: { failures: [], summary: { files: 5 } },
    },
  };
}

/** Escarp takes 10 ms on each file, and the peer `first` and `second`. */
export function table(id: string, first: number, second: number, subject = 'escarp', peer = 'acorn'): Table {
  const spread = (median: number): Spread => ({ median, low: median * 0.9, high: median * 1.1 });
  const row = (input: string, cost: number) => ({
    input,
    bytes: 1e6,
    values: { [subject]: spread(10), [peer]: spread(cost) },
  });
  const byInput = { 'a.js': spread(first / 10), [markup]: spread(second / 10) };
  const ratios = [{ subject, peer, byInput, mean: spread(Math.sqrt(first * second) / 10) }];
  const rows = [row('a.js', first), row(markup, second)];
  return { id, title: `Table ${id}`, unit: 'ms', throughput: true, subjects: [subject, peer], rows, ratios };
}

function bench(): BenchResults {
  const environment = {
    cpu: 'CPU',
    cores: 2,
    memoryBytes: 2 ** 30,
    system: 'Linux',
    node: '20',
    v8: '11',
    versions: {},
  };
  const run = { command: 'npm run bench', date: '2026-01-01T00:00:00Z', seconds: 1, complete: true, environment };
  const section = (title: string): Section => ({
    title,
    parserHash: 'abc',
    ...run,
    tables: [],
    targets: [],
    notes: [markup],
  });
  const sections = Object.fromEntries(sectionNames.map((name) => [name, section(name)]));
  sections.speed.tables = [
    table('projects', 20, 80, 'escarp-estree', 'meriyah'),
    table('bundles', 20, 45, 'escarp-estree', 'meriyah'),
  ];
  sections.node24.environment = { ...environment, node: '24', v8: '13' };
  sections.speed.targets = [{ label: 'Fast', figure: 4, unit: 'times', relation: 'at least', bound: 2, met: true }];
  sections.updates.tables = [
    table('update-name-median', 5, 45, 'escarp', 'lezer'),
    table('update-view', 20, 20, 'escarp', 'lezer'),
    table('update-walk', 2, 8, 'escarp', 'lezer'),
  ];
  sections.updates.targets = [
    { label: 'Quick', figure: 1.5, unit: 'times', relation: 'at least', bound: 2, met: false },
  ];
  const scores = Object.entries({ escarp: 90, lezer: 95 }).map(([subject, contained]) => {
    const total = { slips: 100, contained, threw: 0, oneDiagnostic: 80, diagnostics: 150 };
    return { subject, total, byKind: { delete: total }, byFile: { 'b.js': total } };
  });
  sections.recovery.slipSets = [{ name: 'held-out', files: ['b.js'], scores }];
  const cuts = [
    { subject: 'escarp', cuts: 200, kept: 196, oneDiagnostic: 150, mostDiagnostics: 4 },
    { subject: 'typescript', cuts: 200, kept: 160, oneDiagnostic: 170, mostDiagnostics: 107 },
    { subject: 'acorn-loose', cuts: 200, kept: 100, oneDiagnostic: null, mostDiagnostics: null },
  ];
  sections['typescript-recovery'].cutSets = ['TSX', 'held-out TSX'].map((name) => ({
    name,
    files: ['c.tsx'],
    scores: cuts,
  }));
  return { sections };
}

function fuzz(): FuzzResults {
  const totals = { ...emptyTotals(), edits: 1_000_000, editsByKind: { paste: 1_000_000 } };
  const runsOf = (command: string): FuzzRuns => ({ runs: [{ seed: 1, command, seconds: 1, totals }], totals });
  return { parserHash: 'abc', ...runsOf('npm run fuzz'), typescript: runsOf('npm run fuzz -- --typescript') };
}

function eslint(): LintResults {
  const names = { eslint: '9.0.0', parser: 'escarp/eslint', peer: 'espree', corpus: markup };
  const counts = { compared: 2000, refusedByPeer: 1, ruleCrashes: 2, rules: 3, messages: 4, fixes: 5, suggestions: 6 };
  const versions = { 'typescript-eslint': '8.0.0', 'eslint-plugin-react': '7.0.0' };
  return { parserHash: 'abc', versions, rows: [{ ...names, ...counts, failures: [] }] };
}

/** A new temporary folder with every input of the report. */
export function writeSample(): Places & { root: string } {
  const root = mkdtempSync(join(tmpdir(), 'escarp-report-'));
  const results = join(root, 'results');
  mkdirSync(results);
  const coverage = { total: { lines: { covered: 500, total: 500 }, branches: { covered: 9956, total: 10_000 } } };
  for (const [name, value] of Object.entries({
    conformance: conformance(),
    bench: bench(),
    fuzz: fuzz(),
    eslint: eslint(),
    coverage,
  })) {
    writeFileSync(join(results, `${name}.json`), JSON.stringify(value));
  }
  const readme = join(root, 'README.md');
  writeFileSync(readme, 'Before\n\n<!-- figures -->\n<!-- /figures -->\n\nAfter\n');
  return { root, results, coverage: join(results, 'coverage.json'), reports: join(root, 'reports'), readme };
}
