/** Streams each case of the chosen corpora through each chosen check, once. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { realFiles } from '../../corpora/real-files.ts';
import { test262Pin } from '../../corpora/test262.ts';
import { checkNames, corpusNames, type Settings } from './arguments.ts';
import type { Case, Check, Corpus } from './case.ts';
import { checkLoaders } from './checks.ts';
import { compareInstalledFiles } from './installed-files.ts';
import { startProgress } from './progress.ts';
import type { ConformanceResults } from './results.ts';
import { streamTest262 } from './test262.ts';
import type { VerdictSummary } from './verdict-check.ts';

interface RunningCheck {
  name: string;
  check: Check;
  crashes: string[];
}

function* realCases(): Iterable<Case> {
  for (const { name, path, goal } of realFiles) {
    yield { name, source: readFileSync(path, 'utf8'), goal, options: {}, valid: true };
  }
}

async function inspectAll(
  corpus: Corpus,
  cases: Iterable<Case> | AsyncIterable<Case>,
  checks: RunningCheck[],
  filter: string,
): Promise<number> {
  const progress = startProgress(corpus);
  let inspected = 0;
  for await (const input of cases) {
    if (!input.name.includes(filter)) continue;
    for (const { check, crashes } of checks) {
      try {
        check.inspect(input, corpus);
      } catch (error) {
        crashes.push(`${input.name}: the check threw ${error}`);
      }
    }
    inspected++;
    progress.step();
  }
  progress.done();
  return inspected;
}

/** A suite that is cut short, or of another commit, must not pass for the pinned one. */
function requirePinnedSuite(results: ConformanceResults): void {
  const { summary, failures } = results.checks.verdicts;
  const { total } = (summary as VerdictSummary).test262;
  const { scenarios, commit } = test262Pin;
  if (total === scenarios) results.test262Commit = commit;
  else failures.unshift(`This test262 has ${total} scenarios, but the pinned commit ${commit} has ${scenarios}.`);
}

/** `suite` is test262's folder, without which that corpus is left out. */
export async function runConformance(settings: Settings, suite: string | undefined): Promise<ConformanceResults> {
  const { filter } = settings;
  const corpora = settings.corpora.filter((name) => name !== 'test262' || suite !== undefined);
  const allCases = filter === '' && corpora.length === corpusNames.length;
  const complete = allCases && settings.checks.length === checkNames.length;
  const results: ConformanceResults = { complete, test262Commit: null, cases: {}, checks: {} };

  const checks: RunningCheck[] = [];
  for (const name of settings.checks) checks.push({ name, check: await checkLoaders[name](), crashes: [] });

  const sources: Record<Corpus, () => Promise<Iterable<Case> | AsyncIterable<Case>>> = {
    test262: async () => streamTest262(suite as string, filter),
    fixtures: async () => (await import('../../corpora/fixtures/index.ts')).expandFixtures(),
    real: async () => realCases(),
  };
  for (const corpus of Object.keys(sources) as Corpus[]) {
    if (corpora.includes(corpus))
      results.cases[corpus] = await inspectAll(corpus, await sources[corpus](), checks, filter);
  }
  for (const { name, check, crashes } of checks) {
    const { failures, summary } = check.finish(allCases);
    results.checks[name] = { failures: [...crashes, ...failures].sort(), summary };
  }

  if (!settings.checks.includes('verdicts')) return results;
  if (corpora.includes('test262') && filter === '') requirePinnedSuite(results);
  if (corpora.includes('node_modules')) {
    const progress = startProgress('node_modules');
    const root = fileURLToPath(new URL('../../node_modules', import.meta.url));
    results.checks.node_modules = compareInstalledFiles(root, filter, progress.step);
    results.cases.node_modules = results.checks.node_modules.summary.files as number;
    progress.done();
  }
  return results;
}
