/** `npm run conformance`: builds the package, and runs the checks on what it built. */
import { resolve } from 'node:path';
import { buildIfStale } from '../../scripts/build.ts';
import { inPhase } from '../support/progress.ts';
import { readSettings, type Settings, usage } from './arguments.ts';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { languageCorpora } from './languages/case.ts';
import { type LanguageInputs, readLanguageCorpora, unpinnedCorpora } from './languages/corpora.ts';
import type { LanguageVerdictSummary } from './languages/verdict-check.ts';
import { formatCheck, formatLanguageTable, formatLastLine, formatNotRun, formatVerdictTable } from './print.ts';
import { writeResults } from './results.ts';
import { runConformance } from './run.ts';
import { leftOutOfQuickRun } from './sample.ts';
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

async function findSuite({ test262, requireTest262 }: Settings): Promise<string | undefined> {
  const given = typed(test262);
  const { directory, problem } = await inPhase('finding test262', ({ log }) => locateTest262(given, { log }));
  if (problem === undefined) return directory;
  if (given || requireTest262) giveUp(`${problem}\n${formatNotRun(['test262'])}`);
  console.error(`${problem}\nRunning the corpora that need no download. To use a copy, pass --test262 <path>.`);
  return undefined;
}

async function findLanguageInputs({ corpora, checks, typescriptTests }: Settings): Promise<LanguageInputs> {
  const inputs: LanguageInputs = { cases: {}, missing: {} };
  if (!checks.some((name) => name in languageCheckLoaders)) return inputs;
  for (const corpus of languageCorpora.filter((name) => corpora.includes(name))) {
    const label = corpus === 'typescript-projects' ? `finding ${corpus}, in the cache or on npm` : `finding ${corpus}`;
    const { cases, missing } = await inPhase(label, ({ log }) =>
      readLanguageCorpora([corpus], typed(typescriptTests), { log }),
    ).catch((error: Error) => giveUp(`${error.message}\n${formatNotRun([corpus])}`));
    Object.assign(inputs.cases, cases);
    Object.assign(inputs.missing, missing);
  }
  return inputs;
}

async function main(settings: Settings): Promise<void> {
  const wantsSuite = settings.corpora.includes('test262') && settings.checks.some((name) => name in checkLoaders);
  const suite = wantsSuite ? await findSuite(settings) : undefined;
  const { cases: languageCases, missing } = await findLanguageInputs(settings);
  const gaps = [
    ...Object.entries(missing).map(([name, why]) => `${name} could not be had: ${why}`),
    ...unpinnedCorpora(languageCases),
  ];
  const notRun = [...(wantsSuite && suite === undefined ? ['test262'] : []), ...Object.keys(missing)];
  const withGaps = (...lines: string[]): string => [...gaps, ...lines, formatNotRun(notRun)].join('\n').trim();
  if (settings.requireTypeScript && gaps.length > 0) giveUp(withGaps());
  await inPhase('building the package', () => buildIfStale());
  const results = await runConformance(settings, suite, languageCases, new URL('./built-package.ts', import.meta.url));
  const cases = Object.values(results.cases).reduce((sum, count) => sum + count, 0);
  if (cases === 0) giveUp(withGaps('No case was run.'));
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
  for (const gap of gaps) console.log(gap);
  if (settings.quick) console.log(`\n${leftOutOfQuickRun}`);
  console.log(`\n${formatLastLine(cases, failures, settings.quick, notRun)}`);
  process.exitCode = failures === 0 ? 0 : 1;
}

const settings: Settings = settingsOrExit();
if (settings.help) console.log(usage);
else await main(settings);
