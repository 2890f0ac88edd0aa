/** Makes the conformance report's figures from a run's results. */
import { snippetCount } from '../../corpora/fixtures/index.ts';
import { test262Pin } from '../../corpora/test262.ts';
import { version } from '../../parser/version.ts';
import type { ConformanceResults } from '../conformance/results.ts';
import type { VerdictSummary } from '../conformance/verdict-check.ts';
import type { FuzzResults } from '../fuzz/results.ts';
import type { ConformanceFigures, Coverage } from './figures.ts';
import type { ParserScore, PeerRun } from './peer-run.ts';
import { peers, versionOf } from './peers.ts';

const comparedPackages: readonly string[] = [
  ...peers.map(({ name }) => name),
  'espree',
  'typescript',
  '@typescript-eslint/typescript-estree',
  '@typescript-eslint/parser',
  'acorn-jsx',
  'eslint-scope',
  '@typescript-eslint/scope-manager',
  'yuku-analyzer',
  'es-module-lexer',
  'amaro',
  'ts-blank-space',
  'test262-stream',
  'c8',
];

export function assembleConformance(
  results: ConformanceResults,
  peerRun: PeerRun,
  coverage: Coverage,
  fuzz: FuzzResults,
): ConformanceFigures {
  const { verdicts, ...otherChecks } = results.checks;
  const summary = verdicts.summary as VerdictSummary;
  const escarp: ParserScore = {
    name: 'escarp',
    version,
    options: {},
    proposalOptions: { next: true },
    all: summary.test262,
    proposals: summary.test262Proposals,
    byDirectory: summary.test262ByDirectory,
    byFeature: summary.test262ByFeature,
  };
  const checks = Object.entries(otherChecks).map(([name, { failures, summary }]) => [
    name,
    { failures: failures.length, summary },
  ]);
  const { repository, commit } = test262Pin;
  return {
    test262: { repository, commit, node: peerRun.node, parsers: [escarp, ...peerRun.scores].map(withSortedGroups) },
    fixtures: { snippets: snippetCount, verdicts: summary.fixtures },
    realFiles: summary.real,
    checks: Object.fromEntries(checks),
    versions: Object.fromEntries(comparedPackages.map((name) => [name, versionOf(name)])),
    coverage,
    fuzz,
  };
}

/** The suite's files come in no fixed order. */
function withSortedGroups(score: ParserScore): ParserScore {
  const sorted = (tallies: ParserScore['byFeature']): ParserScore['byFeature'] =>
    Object.fromEntries(Object.entries(tallies).sort(([a], [b]) => (a < b ? -1 : 1)));
  return { ...score, byDirectory: sorted(score.byDirectory), byFeature: sorted(score.byFeature) };
}
