/** `npm run conformance`: builds the package, and runs the checks on what it built. */
import { resolve } from 'node:path';
import { build } from '../../scripts/build.ts';
import { readSettings, type Settings, usage } from './arguments.ts';
import { formatCheck, formatVerdictTable } from './print.ts';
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

function findSuite({ test262, requireTest262 }: Settings): string | undefined {
  // npm runs scripts in the project's root; a relative path is meant from where the command was typed.
  const given = test262 && resolve(process.env.INIT_CWD ?? '', test262);
  const { directory, problem } = locateTest262(given, { log: console.error });
  if (problem === undefined) return directory;
  if (given || requireTest262) giveUp(problem);
  console.error(`${problem}\nRunning the corpora that need no download. To use a copy, pass --test262 <path>.`);
  return undefined;
}

async function main(settings: Settings): Promise<void> {
  const wantsSuite = settings.corpora.includes('test262');
  const suite = wantsSuite ? findSuite(settings) : undefined;
  await build();
  const results = await runConformance(settings, suite, new URL('./built-package.ts', import.meta.url));
  const cases = Object.values(results.cases).reduce((sum, count) => sum + count, 0);
  if (cases === 0) giveUp('No case was run.');
  writeResults(results);

  const { verdicts } = results.checks;
  if (verdicts?.summary.test262) console.log(`\n${formatVerdictTable(verdicts.summary as VerdictSummary)}\n`);
  let failures = 0;
  for (const [name, result] of Object.entries(results.checks)) {
    console.log(formatCheck(name, result, settings.show));
    failures += result.failures.length;
  }
  if (wantsSuite && suite === undefined) console.log('test262 was NOT run: the suite could not be had.');
  console.log(`\n${cases} cases, ${failures} failures`);
  process.exitCode = failures === 0 ? 0 : 1;
}

const settings: Settings = settingsOrExit();
if (settings.help) console.log(usage);
else await main(settings);
