/** Every published file, from the figures alone. */
import { benchBlocks, machineOf } from './bench-blocks.ts';
import { chartsOf } from './charts.ts';
import { conformanceBlocks } from './conformance-blocks.ts';
import { benchCsv, conformanceCsv } from './csv.ts';
import { heading } from './document.ts';
import { type Figures, sectionsOf, toJson } from './figures.ts';
import { headlinesOf } from './headlines.ts';
import { renderMarkdown } from './markdown.ts';
import { renderPage } from './page.ts';
import { readmeFigures } from './readme.ts';
import { SHORTFALLS, shortfallsOf } from './shortfalls.ts';
import { renderSvg } from './svg.ts';

export interface Rendered {
  /** By name in `reports/`. */
  files: Record<string, string>;
  /** What stands between the README's markers. */
  readme: string;
}

export function render(given: Figures, isDraft = false): Rendered {
  const json = { conformance: toJson(given.conformance), bench: toJson(given.bench) };
  // The rest is made from the figures as they are stored, so that `--check` can make the same again.
  const figures: Figures = { conformance: JSON.parse(json.conformance), bench: JSON.parse(json.bench) };
  const titled = (title: string): string => (isDraft ? `Draft, not for publication: ${title}` : title);
  const conformance = conformanceBlocks(figures.conformance);
  const bench = benchBlocks(figures.bench);
  const shortfalls = shortfallsOf(figures);
  const headlines = headlinesOf(figures);
  const charts = chartsOf(figures);
  const environments = sectionsOf(figures.bench).map(([, { environment }]) => environment);
  const machines = [...new Set(environments.map(machineOf))].join('; ');
  const nodes = [...new Set(environments.map(({ node }) => node))].join(' and ');
  const parts = [
    { title: SHORTFALLS, files: [], blocks: shortfalls.blocks },
    { title: 'Conformance', files: ['conformance.csv', 'conformance.json'], blocks: conformance },
    { title: 'Benchmarks', files: ['bench.csv', 'bench.json'], blocks: bench },
  ];
  return {
    files: {
      'conformance.json': json.conformance,
      'conformance.csv': conformanceCsv(figures),
      'conformance.md': renderMarkdown(titled('Conformance'), conformance),
      'bench.json': json.bench,
      'bench.csv': benchCsv(figures),
      'bench.md': renderMarkdown(titled('Benchmarks'), [...bench, heading(SHORTFALLS), ...shortfalls.blocks]),
      'chart.svg': renderSvg(charts),
      'index.html': renderPage({ title: titled('Escarp, measured'), headlines, charts, parts }),
    },
    readme: readmeFigures(headlines, `${machines}, with Node ${nodes}`, shortfalls.summary),
  };
}
