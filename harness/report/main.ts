/** `npm run report`. */

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { projectRoot } from '../../scripts/build/entries.ts';
import { buildIfStale } from '../../scripts/build.ts';
import { hashBuild } from '../bench/environment.ts';
import { playgroundBundle } from '../playground/bundle.ts';
import { orWrongUse, typedPath } from '../support/command-line.ts';
import { type Figures, sectionsOf } from './figures.ts';
import { loadPeerRun } from './peer-run.ts';
import { type Choices, checkReports, type Places, rewritePages, writeReports } from './publish.ts';
import { Refusal } from './refusal.ts';
import { shortfallsOf } from './shortfalls.ts';

const usage: string = `Usage: npm run report -- [options]

Writes reports/ and the README's figures from the results of npm run conformance, coverage, fuzz,
check-eslint and bench.

  --check              write nothing; fail if a page or the README disagrees with the published data
  --pages              write the pages again from the published data
  --draft <folder>     write to this folder instead, from quick runs too, and leave the README alone
  --results <folder>   default: .cache/results
  --coverage <file>    default: coverage/coverage-summary.json
  --test262 <path>     the suite, for the peers' first run, found as for npm run conformance
  --help               print this

Exits with 0 if all is right, 1 if a page disagrees, and 2 on wrong use or a missing or partial result.`;

interface Settings extends Choices {
  help: boolean;
  check: boolean;
  pages: boolean;
  places: Places;
}

function readSettings(): Settings {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      check: { type: 'boolean', default: false },
      pages: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
      ...{ draft: text, results: text, coverage: text, test262: text },
    },
  });
  const pathOf = (given: string | undefined): string | undefined => (given === undefined ? given : typedPath(given));
  const reports = join(projectRoot, 'reports');
  const draft = pathOf(values.draft);
  if (draft === reports) throw new Error('--draft takes a folder other than reports/.');
  if (Number(values.check) + Number(values.pages) + Number(draft !== undefined) > 1)
    throw new Error('Give only one of --check, --pages and --draft.');
  return {
    help: values.help,
    check: values.check,
    pages: values.pages,
    draft,
    loadPeers: () => loadPeerRun(pathOf(values.test262 ?? (process.env.TEST262 || undefined))),
    places: {
      results: pathOf(values.results) ?? join(projectRoot, '.cache', 'results'),
      coverage: pathOf(values.coverage) ?? join(projectRoot, 'coverage', 'coverage-summary.json'),
      reports,
      readme: join(projectRoot, 'README.md'),
    },
  };
}

/** The results that were taken before the parser's last change. */
function outdated({ conformance, bench }: Figures, { results, coverage }: Places): string[] {
  const parser = join(projectRoot, 'parser');
  const files = readdirSync(parser, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  const changed = Math.max(...files.map((file) => statSync(join(parser, file)).mtimeMs));
  const times: [string, number][] = [
    ['conformance', statSync(join(results, 'conformance.json')).mtimeMs],
    ['coverage', statSync(coverage).mtimeMs],
    ...sectionsOf(bench).map(([name, { date }]): [string, number] => [`bench (${name})`, Date.parse(date)]),
  ];
  const names = times.filter(([, time]) => time < changed).map(([name]) => name);
  const hash = hashBuild();
  return [
    ...names,
    ...(['fuzz', 'eslint'] as const).filter((name) => (conformance[name]?.parserHash ?? hash) !== hash),
  ];
}

function check(places: Places): void {
  const problems = checkReports(places);
  if (problems.length === 0) {
    console.log('The pages and the README agree with the published data.');
    return;
  }
  console.error([...problems, 'To write the pages again: npm run report -- --pages'].join('\n'));
  process.exitCode = 1;
}

async function write(settings: Settings): Promise<void> {
  const { draft, places } = settings;
  const figures = await writeReports(places, settings);
  await build(playgroundBundle(join(draft ?? places.reports, 'playground')));
  console.log(draft ? `Wrote a draft to ${draft}.` : "Wrote reports/ and the README's figures.");
  console.log(shortfallsOf(figures).summary);
  // The hash is that of `dist/`, which may be older than the source.
  await buildIfStale();
  const old = outdated(figures, places);
  if (old.length > 0) console.error(`Warning: parser/ has changed since these were run: ${old.join(', ')}.`);
}

const settings: Settings = orWrongUse(readSettings, usage);
try {
  if (settings.help) console.log(usage);
  else if (settings.check) check(settings.places);
  else if (settings.pages) rewritePages(settings.places);
  else await write(settings);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
