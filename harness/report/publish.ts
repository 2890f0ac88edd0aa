/** Writes the reports, or checks those that are there. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BenchResults } from '../bench/results.ts';
import type { LintResults } from '../clients/eslint/results.ts';
import type { ConformanceResults } from '../conformance/results.ts';
import type { FuzzResults } from '../fuzz/results.ts';
import { assembleConformance } from './assemble.ts';
import { type ConformanceFigures, type Coverage, type Figures, toJson } from './figures.ts';
import { commands, coverageOf, longFuzz, readAll, readJson, wholeBench, wholeConformance } from './inputs.ts';
import type { PeerRun } from './peer-run.ts';
import { withFigures } from './readme.ts';
import { render } from './render.ts';
import { staleFigures } from './staleness.ts';

export interface Places {
  /** The folder of the harness's results. */
  results: string;
  /** c8's summary. */
  coverage: string;
  reports: string;
  readme: string;
}

/** `unmeasured` stands for those sections of the benchmark that have no new result. */
export type Keepable = 'bench' | 'unmeasured' | 'fuzz' | 'eslint';

export interface Choices {
  /** Taken from the published reports instead of from new results. */
  keep: readonly Keepable[];
  /** A folder to write to instead, for which quick runs will do. */
  draft?: string;
  loadPeers(): Promise<PeerRun>;
}

function readResult<Value>({ results }: Places, name: 'conformance' | 'bench' | 'fuzz' | 'eslint'): Value {
  return readJson(join(results, `${name}.json`), commands[name]);
}

function readPublished<Name extends keyof Figures>({ reports }: Places, name: Name): Figures[Name] {
  return readJson(join(reports, `${name}.json`), commands.report);
}

function freshReaders(places: Places): { results(): ConformanceResults; coverage(): Coverage } {
  return {
    results: () => wholeConformance(readResult(places, 'conformance')),
    coverage: () => coverageOf(readJson(places.coverage, commands.coverage)),
  };
}

/** Git may have changed the line ends on checkout. */
function readText(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
}

/** Writes nothing unless it can write everything. */
export async function writeReports(places: Places, { keep, draft, loadPeers }: Choices): Promise<Figures> {
  const { results, coverage, bench, fuzz, eslint } = readAll({
    ...freshReaders(places),
    bench(): BenchResults {
      if (keep.includes('bench')) return readPublished(places, 'bench');
      const kept = keep.includes('unmeasured') ? readPublished(places, 'bench').sections : {};
      const bench = { sections: { ...kept, ...readResult<BenchResults>(places, 'bench').sections } };
      return draft ? bench : wholeBench(bench);
    },
    fuzz(): FuzzResults {
      if (keep.includes('fuzz')) return readPublished(places, 'conformance').fuzz;
      return draft ? readResult(places, 'fuzz') : longFuzz(readResult(places, 'fuzz'));
    },
    eslint(): LintResults | undefined {
      if (keep.includes('eslint')) return readPublished(places, 'conformance').eslint;
      return draft && !existsSync(join(places.results, 'eslint.json')) ? undefined : readResult(places, 'eslint');
    },
    markers: () => draft ?? withFigures(readText(places.readme), ''),
  });
  const figures = {
    conformance: { ...assembleConformance(results, await loadPeers(), coverage, fuzz), eslint },
    bench,
  };
  const { files, readme } = render(figures, draft !== undefined);
  const folder = draft ?? places.reports;
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  if (!draft) writeFileSync(places.readme, withFigures(readText(places.readme), readme));
  return figures;
}

/** What is out of date. It needs no benchmark, fuzzer, ESLint or peer: their figures are taken as published. */
export function checkReports(places: Places): string[] {
  const { results, coverage, conformance, bench } = readAll({
    ...freshReaders(places),
    conformance: () => readPublished(places, 'conformance'),
    bench: () => wholeBench(readPublished(places, 'bench')),
  });
  const { node, parsers } = conformance.test262;
  const assembled = assembleConformance(results, { node, scores: parsers.slice(1) }, coverage, conformance.fuzz);
  const fresh: ConformanceFigures = JSON.parse(toJson(assembled));
  const problems = staleFigures(conformance, fresh);

  const rendered = render({ conformance, bench });
  for (const [name, text] of Object.entries(rendered.files)) {
    if (readText(join(places.reports, name)) !== text)
      problems.push(`reports/${name} is not what the published figures give`);
  }
  const readme = readText(places.readme);
  if (readme !== withFigures(readme, rendered.readme)) problems.push("README.md's figures disagree with reports/");
  return problems;
}
