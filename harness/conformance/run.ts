/** Streams each case of the chosen corpora through each chosen check, once. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { realFiles } from '../../corpora/real-files.ts';
import { test262Pin } from '../../corpora/test262.ts';
import { inPhase, startProgress } from '../support/progress.ts';
import { checkNames, javaScriptCorpora, type Settings } from './arguments.ts';
import type { Case, CheckResult, Corpus } from './case.ts';
import { type CheckProcess, startCheck } from './check-process.ts';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { askingAll, type Cases, feed } from './feed.ts';
import { compareInstalledFiles } from './installed-files.ts';
import { languageCorpora } from './languages/case.ts';
import { type LanguageInputs, unpinnedCorpora } from './languages/corpora.ts';
import { type Core, loadPackage } from './package.ts';
import type { ConformanceResults } from './results.ts';
import { isSampled } from './sample.ts';
import { streamTest262 } from './test262.ts';
import type { VerdictSummary } from './verdict-check.ts';

async function fixtureCases(): Promise<Case[]> {
  return [...(await import('../../corpora/fixtures/index.ts')).expandFixtures()];
}

function realCases(): Case[] {
  return realFiles.map(({ name, path, goal }) => {
    return { name, source: readFileSync(path, 'utf8'), goal, options: {}, valid: true };
  });
}

async function inspectAll(corpus: string, cases: Cases, checks: CheckProcess[], settings: Settings): Promise<number> {
  const progress = startProgress(corpus, Array.isArray(cases) && settings.filter === '' ? cases.length : undefined);
  await feed(corpus, cases, checks, settings, progress);
  return progress.done();
}

function inspectInstalledFiles(core: Core, settings: Settings): Promise<CheckResult> {
  const root = fileURLToPath(new URL('../../node_modules', import.meta.url));
  return inPhase('node_modules', ({ step }) => compareInstalledFiles(core, root, settings, step));
}

/** The checks start their closing work at once. The function that is returned waits for it, and adds to `results`. */
function finishAll(
  checks: CheckProcess[],
  allCases: boolean,
  { quick }: Settings,
): (results: ConformanceResults) => Promise<void> {
  const finishing = new Map(
    checks.map((check) => [check, check.finish(allCases && !(quick && isSampled(check.name)))]),
  );
  return (results) =>
    inPhase('closing the checks', async (progress) => {
      const answers = await askingAll(checks, progress)((check) => finishing.get(check) as Promise<CheckResult>);
      for (const [index, { name }] of checks.entries()) results.checks[name] = answers[index];
    });
}

/** A suite that is cut short, or of another commit, must not pass for the pinned one. */
function requirePinnedSuite(results: ConformanceResults): void {
  const { summary, failures } = results.checks.verdicts;
  const total = (summary as Partial<VerdictSummary>).test262?.total ?? 0;
  const { scenarios, commit } = test262Pin;
  if (total === scenarios) results.test262Commit = commit;
  else failures.unshift(`${total} scenarios of test262 ran, but the pinned commit ${commit} has ${scenarios}.`);
}

/** Each of these two adds to `results`, and says whether it read every case of its corpora. */
async function runJavaScript(
  settings: Settings,
  suite: string | undefined,
  packageUrl: URL,
  results: ConformanceResults,
): Promise<boolean> {
  const { filter } = settings;
  const names = settings.checks.filter((name) => name in checkLoaders);
  const corpora = javaScriptCorpora.filter(
    (name) => settings.corpora.includes(name) && (name !== 'test262' || suite !== undefined),
  );
  if (names.length === 0 || corpora.length === 0) return false;
  const allCases = filter === '' && corpora.length === javaScriptCorpora.length;
  const { core } = await loadPackage(packageUrl);

  const checks = names.map((name) => startCheck(name, packageUrl));
  const sources: Record<Corpus, () => Cases | Promise<Cases>> = {
    test262: () => streamTest262(suite as string, filter),
    fixtures: () => inPhase('expanding the fixtures', fixtureCases),
    real: realCases,
  };
  for (const corpus of Object.keys(sources) as Corpus[]) {
    if (!corpora.includes(corpus)) continue;
    results.cases[corpus] = await inspectAll(corpus, await sources[corpus](), checks, settings);
  }
  // The checks do their closing work while this process reads the installed files.
  const collect = finishAll(checks, allCases, settings);
  const hasVerdicts = settings.checks.includes('verdicts');
  const installed = hasVerdicts && corpora.includes('node_modules') && (await inspectInstalledFiles(core, settings));
  await collect(results);

  if (hasVerdicts && corpora.includes('test262') && filter === '') requirePinnedSuite(results);
  if (installed) {
    results.checks.node_modules = installed;
    results.cases.node_modules = installed.summary.files as number;
  }
  return allCases;
}

async function runLanguages(
  settings: Settings,
  corpora: LanguageInputs['cases'],
  packageUrl: URL,
  results: ConformanceResults,
): Promise<boolean> {
  const names = settings.checks.filter((name) => name in languageCheckLoaders);
  if (names.length === 0 || Object.keys(corpora).length === 0) return false;
  const checks = names.map((name) => startCheck(name, packageUrl));
  for (const [corpus, cases] of Object.entries(corpora))
    results.cases[corpus] = await inspectAll(corpus, cases, checks, settings);
  const allCases =
    settings.filter === '' &&
    languageCorpora.every((corpus) => corpus in corpora) &&
    unpinnedCorpora(corpora).length === 0;
  await finishAll(checks, allCases, settings)(results);
  return allCases;
}

/** `suite` is test262's folder, without which that corpus is left out. */
export async function runConformance(
  settings: Settings,
  suite: string | undefined,
  languageCases: LanguageInputs['cases'],
  packageUrl: URL,
): Promise<ConformanceResults> {
  const results: ConformanceResults = { complete: false, test262Commit: null, cases: {}, checks: {} };
  const allJavaScript = await runJavaScript(settings, suite, packageUrl, results);
  const allLanguages = await runLanguages(settings, languageCases, packageUrl, results);
  results.complete = !settings.quick && allJavaScript && allLanguages && settings.checks.length === checkNames.length;
  return results;
}
