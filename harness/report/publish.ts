/** Writes the reports, or checks those that are there. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchResults } from '../bench/results.ts';
import type { LintResults } from '../clients/eslint/results.ts';
import type { FuzzResults } from '../fuzz/results.ts';
import { assembleConformance } from './assemble.ts';
import type { Figures } from './figures.ts';
import { commands, coverageOf, longFuzz, readAll, readJson, wholeBench, wholeConformance } from './inputs.ts';
import type { PeerRun } from './peer-run.ts';
import { withFigures } from './readme.ts';
import { render } from './render.ts';

export interface Places {
  /** The folder of the harness's results. */
  results: string;
  /** c8's summary. */
  coverage: string;
  reports: string;
  readme: string;
}

export interface Choices {
  /** A folder to write to instead, for which quick runs will do. */
  draft?: string;
  loadPeers(): Promise<PeerRun>;
}

function readResult<Value>({ results }: Places, name: 'conformance' | 'bench' | 'fuzz' | 'eslint'): Value {
  return readJson(join(results, `${name}.json`), commands[name]);
}

function readPublished({ reports }: Places): Figures {
  const read = <Name extends keyof Figures>(name: Name): Figures[Name] =>
    readJson(join(reports, `${name}.json`), commands.report);
  return { conformance: read('conformance'), bench: read('bench') };
}

/** Git may have changed the line ends on checkout. */
function readText(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
}

function writePages(places: Places, figures: Figures, draft?: string): void {
  const { files, readme } = render(figures, draft !== undefined);
  const folder = draft ?? places.reports;
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  if (!draft) writeFileSync(places.readme, withFigures(readText(places.readme), readme));
}

/** For a change to the pages' design, which needs no new figures. */
export function rewritePages(places: Places): void {
  writePages(places, readPublished(places));
}

/** Writes nothing unless it can write everything. */
export async function writeReports(places: Places, { draft, loadPeers }: Choices): Promise<Figures> {
  const { results, coverage, bench, fuzz, eslint } = readAll({
    results: () => wholeConformance(readResult(places, 'conformance')),
    coverage: () => coverageOf(readJson(places.coverage, commands.coverage)),
    bench: (): BenchResults => (draft ? readResult(places, 'bench') : wholeBench(readResult(places, 'bench'))),
    fuzz: (): FuzzResults => (draft ? readResult(places, 'fuzz') : longFuzz(readResult(places, 'fuzz'))),
    eslint: (): LintResults | undefined =>
      draft && !existsSync(join(places.results, 'eslint.json')) ? undefined : readResult(places, 'eslint'),
    markers: () => draft ?? withFigures(readText(places.readme), ''),
  });
  const figures = {
    conformance: { ...assembleConformance(results, await loadPeers(), coverage, fuzz), eslint },
    bench,
  };
  writePages(places, figures, draft);
  return figures;
}

/** The pages that disagree with the published data. */
export function checkReports(places: Places): string[] {
  const problems: string[] = [];
  const rendered = render(readPublished(places));
  for (const [name, text] of Object.entries(rendered.files)) {
    if (readText(join(places.reports, name)) !== text)
      problems.push(`reports/${name} is not what the published figures give`);
  }
  const readme = readText(places.readme);
  if (readme !== withFigures(readme, rendered.readme)) problems.push("README.md's figures disagree with reports/");
  return problems;
}
