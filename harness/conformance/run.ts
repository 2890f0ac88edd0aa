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

/** What the checks of one kind found. */
interface Outcome extends Omit<ConformanceResults, 'complete'> {
  /** Whether they read every case of their corpora. */
  allCases: boolean;
}

function emptyOutcome(): Outcome {
  return { allCases: false, test262Commit: null, cases: {}, checks: {} };
}

function inspectInstalledFiles(core: Core, settings: Settings): Promise<CheckResult> {
  const root = fileURLToPath(new URL('../../node_modules', import.meta.url));
  return inPhase('node_modules', ({ step }) => compareInstalledFiles(core, root, settings, step));
}

function finishAll(checks: CheckProcess[], allCases: boolean, { quick }: Settings): Promise<Outcome['checks']> {
  return inPhase('closing the checks', async (progress) => {
    const askAll = askingAll(checks, progress);
    const answers = await askAll((check) => check.finish(allCases && !(quick && isSampled(check.name))));
    return Object.fromEntries(checks.map(({ name }, index) => [name, answers[index]]));
  });
}

/** A suite that is cut short, or of another commit, must not pass for the pinned one. */
function requirePinnedSuite(results: Outcome): void {
  const { summary, failures } = results.checks.verdicts;
  const total = (summary as Partial<VerdictSummary>).test262?.total ?? 0;
  const { scenarios, commit } = test262Pin;
  if (total === scenarios) results.test262Commit = commit;
  else failures.unshift(`${total} scenarios of test262 ran, but the pinned commit ${commit} has ${scenarios}.`);
}

async function runJavaScript(settings: Settings, suite: string | undefined, packageUrl: URL): Promise<Outcome> {
  const results = emptyOutcome();
  const { filter } = settings;
  const names = settings.checks.filter((name) => name in checkLoaders);
  const corpora = javaScriptCorpora.filter(
    (name) => settings.corpora.includes(name) && (name !== 'test262' || suite !== undefined),
  );
  if (names.length === 0 || corpora.length === 0) return results;
  results.allCases = filter === '' && corpora.length === javaScriptCorpora.length;
  const { core } = await loadPackage(packageUrl);

  const checks = names.map((name) => startCheck(name, packageUrl));
  const hasVerdicts = settings.checks.includes('verdicts');
  const inspectingInstalled = hasVerdicts && corpora.includes('node_modules') && inspectInstalledFiles(core, settings);
  // test262 is last, as its work is spread most evenly: on the fixtures, `peer-api` alone would leave a core idle.
  const sources: Record<Corpus, () => Cases | Promise<Cases>> = {
    fixtures: () => inPhase('expanding the fixtures', fixtureCases),
    real: realCases,
    test262: () => streamTest262(suite as string, filter),
  };
  for (const corpus of Object.keys(sources) as Corpus[]) {
    if (!corpora.includes(corpus)) continue;
    results.cases[corpus] = await inspectAll(corpus, await sources[corpus](), checks, settings);
  }
  results.checks = await finishAll(checks, results.allCases, settings);
  const installed = await inspectingInstalled;

  if (hasVerdicts && corpora.includes('test262') && filter === '') requirePinnedSuite(results);
  if (installed) {
    results.checks.node_modules = installed;
    results.cases.node_modules = installed.summary.files as number;
  }
  return results;
}

async function runLanguages(settings: Settings, corpora: LanguageInputs['cases'], packageUrl: URL): Promise<Outcome> {
  const results = emptyOutcome();
  const names = settings.checks.filter((name) => name in languageCheckLoaders);
  if (names.length === 0 || Object.keys(corpora).length === 0) return results;
  const checks = names.map((name) => startCheck(name, packageUrl));
  for (const [corpus, cases] of Object.entries(corpora))
    results.cases[corpus] = await inspectAll(corpus, cases, checks, settings);
  results.allCases =
    settings.filter === '' &&
    languageCorpora.every((corpus) => corpus in corpora) &&
    unpinnedCorpora(corpora).length === 0;
  results.checks = await finishAll(checks, results.allCases, settings);
  return results;
}

/** `suite` is test262's folder, without which that corpus is left out. */
export async function runConformance(
  settings: Settings,
  suite: string | undefined,
  languageCases: LanguageInputs['cases'],
  packageUrl: URL,
): Promise<ConformanceResults> {
  // Each kind often waits for its slowest check, so the other has the core that would be idle.
  const [javaScript, languages] = await Promise.all([
    runJavaScript(settings, suite, packageUrl),
    runLanguages(settings, languageCases, packageUrl),
  ]);
  const allChecks = settings.checks.length === checkNames.length;
  return {
    complete: !settings.quick && javaScript.allCases && languages.allCases && allChecks,
    test262Commit: javaScript.test262Commit,
    cases: { ...javaScript.cases, ...languages.cases },
    checks: { ...javaScript.checks, ...languages.checks },
  };
}
