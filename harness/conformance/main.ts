/** `npm run conformance`: builds the package, and runs the checks on what it built. */
import { resolve } from 'node:path';
import { build } from '../../scripts/build.ts';
import { readSettings, type Settings, usage } from './arguments.ts';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { languageCorpora } from './languages/case.ts';
import { type LanguageInputs, readLanguageCorpora, unpinnedCorpora } from './languages/corpora.ts';
import type { LanguageVerdictSummary } from './languages/verdict-check.ts';
import { formatCheck, formatLanguageTable, formatVerdictTable } from './print.ts';
import { writeResults } from './results.ts';
import { runConformance } from './run.ts';
import { locateTest262 } from './test262.ts';
import type { VerdictSummary } from './verdict-check.ts';

function giveUp(message: string): never {
  console.error(message);
  process.exit(2);
}

function settingsOrExit(): Settings {
  try {
    return readSettings(process.argv.slice(2));
  } catch (error) {
    return giveUp(`${(error as Error).message}\n\n${usage}`);
  }
}

/** npm runs scripts in the project's root; a relative path is meant from where the command was typed. */
function typed(path: string | undefined): string | undefined {
  return path && resolve(process.env.INIT_CWD ?? '', path);
}

function findSuite({ test262, requireTest262 }: Settings): string | undefined {
  const given = typed(test262);
  const { directory, problem } = locateTest262(given, { log: console.error });
  if (problem === undefined) return directory;
  if (given || requireTest262) giveUp(problem);
  console.error(`${problem}\nRunning the corpora that need no download. To use a copy, pass --test262 <path>.`);
  return undefined;
}

/** Gives the cases, and a sentence for each corpus that is missing or is not the published one. */
function findLanguageCases({
  corpora,
  checks,
  typescriptTests,
  requireTypeScript,
}: Settings): [LanguageInputs['cases'], string[]] {
  if (!checks.some((name) => name in languageCheckLoaders)) return [{}, []];
  const wanted = languageCorpora.filter((name) => corpora.includes(name));
  try {
    const { cases, missing } = readLanguageCorpora(wanted, typed(typescriptTests), { log: console.error });
    const gaps = [
      ...Object.entries(missing).map(([name, why]) => `${name} was NOT run: ${why}`),
      ...unpinnedCorpora(cases),
    ];
    return requireTypeScript && gaps.length > 0 ? giveUp(gaps.join('\n')) : [cases, gaps];
  } catch (error) {
    return giveUp((error as Error).message);
  }
}

async function main(settings: Settings): Promise<void> {
  const wantsSuite = settings.corpora.includes('test262') && settings.checks.some((name) => name in checkLoaders);
  const suite = wantsSuite ? findSuite(settings) : undefined;
  const [languageCases, gaps] = findLanguageCases(settings);
  await build();
  const results = await runConformance(settings, suite, languageCases, new URL('./built-package.ts', import.meta.url));
  const cases = Object.values(results.cases).reduce((sum, count) => sum + count, 0);
  if (cases === 0) giveUp([...gaps, 'No case was run.'].join('\n'));
  writeResults(results);

  const { verdicts } = results.checks;
  if (verdicts?.summary.test262) console.log(`\n${formatVerdictTable(verdicts.summary as VerdictSummary)}\n`);
  const { rows } = (results.checks['language-verdicts']?.summary ?? {}) as Partial<LanguageVerdictSummary>;
  if (rows) console.log(`\n${formatLanguageTable(rows)}\n`);
  let failures = 0;
  for (const [name, result] of Object.entries(results.checks)) {
    console.log(formatCheck(name, result, settings.show));
    failures += result.failures.length;
  }
  if (wantsSuite && suite === undefined) console.log('test262 was NOT run: the suite could not be had.');
  for (const gap of gaps) console.log(gap);
  console.log(`\n${cases} cases, ${failures} failures`);
  process.exitCode = failures === 0 ? 0 : 1;
}

const settings: Settings = settingsOrExit();
if (settings.help) console.log(usage);
else await main(settings);
