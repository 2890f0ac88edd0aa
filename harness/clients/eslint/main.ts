/** `npm run check-eslint`: real ESLint must say the same with Escarp's parsers as with those that they replace. */

import { parseArgs } from 'node:util';
import { sourceFilesOf, typescriptProjects } from '../../../corpora/typescript-projects.ts';
import { buildIfStale } from '../../../scripts/build.ts';
import { hashBuild } from '../../bench/environment.ts';
import { formatCheck } from '../../conformance/print.ts';
import { chooseNames, orWrongUse, updateResults, wholeNumber } from '../../support/command-line.ts';
import { type Call, forManyTrees, inProcess } from '../../support/processes.ts';
import { type Major, majors, pinsOf, prepareClient } from './client.ts';
import type { LintResults, LintRow } from './results.ts';
import type { Selection } from './texts.ts';
import { faultOfTypedRecipe } from './typed-recipe.ts';

const usage: string = `Usage: npm run check-eslint -- [options]

  --eslint <majors>   the versions of ESLint, separated by commas (default: ${majors})
  --share <count>     lint one text in so many (default: 1, which is all)
  --filter <text>     lint only the texts whose name contains this
  --show <count>      failures to print for each comparison (default: 20)
  --help              print this

Exits with 0 if all is the same, 1 on any difference, and 2 on wrong use or a failed install.`;

interface Settings extends Selection {
  help: boolean;
  versions: Major[];
  show: number;
}

function readSettings(): Settings {
  const { values } = parseArgs({
    options: {
      eslint: { type: 'string' },
      share: { type: 'string', default: '1' },
      filter: { type: 'string', default: '' },
      show: { type: 'string', default: '20' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  return {
    help: values.help,
    versions: chooseNames('eslint', values.eslint, majors),
    share: wholeNumber('share', values.share),
    filter: values.filter,
    show: wholeNumber('show', values.show, 0),
  };
}

function lintUnder(major: Major, { share, filter }: Selection): Promise<LintRow[]> {
  const lint = (call: Call<typeof import('./job.ts')>): Promise<LintRow[]> => call('lint', major, { share, filter });
  return inProcess(new URL('./job.ts', import.meta.url), `ESLint ${major}`, lint, forManyTrees);
}

function print(rows: LintRow[], show: number): void {
  for (const { failures, ...summary } of rows) {
    const { eslint, parser, corpus } = summary;
    console.log(formatCheck(`ESLint ${eslint}, ${parser}, ${corpus}`, { failures, summary }, show));
  }
}

async function main(settings: Settings): Promise<void> {
  const { versions, share, filter, show } = settings;
  await buildIfStale();
  orWrongUse(() => {
    for (const major of versions) prepareClient(major);
    // Fetched here, so that the two processes do not both fetch them.
    for (const project of typescriptProjects) sourceFilesOf(project);
  });
  const rows = (await Promise.all(versions.map((major) => lintUnder(major, settings)))).flat();
  print(rows, show);
  orWrongUse(() => {
    if (rows.length === 0) throw new Error('No text was linted.');
  });

  const plugins = ['typescript-eslint', 'eslint-plugin-react'].map((name) => [name, pinsOf(versions[0])[name]]);
  const results: LintResults = { parserHash: hashBuild(), versions: Object.fromEntries(plugins), rows };
  const isComplete = share === 1 && filter === '' && versions.length === majors.length;
  updateResults(isComplete ? 'eslint' : 'eslint-partial', () => results);
  let failed = rows.filter(({ failures }) => failures.length > 0).length;
  for (const major of versions) {
    const fault = await faultOfTypedRecipe(major);
    console.log(`ESLint ${major}, the manual's configuration with types: ${fault ?? 'ok'}`);
    if (fault !== null) failed++;
  }
  console.log(`\n${rows.length + versions.length - failed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
}

const settings: Settings = orWrongUse(readSettings, usage);
if (settings.help) console.log(usage);
else await main(settings);
