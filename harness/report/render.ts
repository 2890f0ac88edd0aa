/** Every published file, from the figures alone. */
import { benchBlocks, machineOf } from './bench-blocks.ts';
import { chartsOf } from './charts.ts';
import { conformanceBlocks } from './conformance-blocks.ts';
import { benchCsv, conformanceCsv } from './csv.ts';
import { heading, paragraph } from './document.ts';
import { type Figures, sectionsOf, toJson } from './figures.ts';
import { headlineBlocks } from './headline-table.ts';
import { markdownOf, renderMarkdown } from './markdown.ts';
import { PLAYGROUND_DOOR, renderPage, renderPlaygroundDoor } from './page.ts';
import { readmeFigures } from './readme.ts';
import { shortfallsOf } from './shortfalls.ts';
import { speedTable } from './speed-table.ts';
import { renderSvg } from './svg.ts';
import { topicsOf } from './topics.ts';

export interface Rendered {
  /** By name in `reports/`. */
  files: Record<string, string>;
  /** What stands between the README's markers. */
  readme: string;
}

const CHART: string = '![Bar charts of Escarp beside other parsers: test262, speed, recovery and updates](chart.svg)';

export function render(given: Figures, isDraft = false): Rendered {
  const json = { conformance: toJson(given.conformance), bench: toJson(given.bench) };
  // The rest is made from the figures as they are stored, so that `--check` can make the same again.
  const figures: Figures = { conformance: JSON.parse(json.conformance), bench: JSON.parse(json.bench) };
  const titled = (title: string): string => (isDraft ? `Draft, not for publication: ${title}` : title);
  const conformance = conformanceBlocks(figures.conformance);
  const bench = benchBlocks(figures.bench);
  const shortfalls = shortfallsOf(figures);
  const charts = chartsOf(figures);
  const environments = sectionsOf(figures.bench).map(([, { environment }]) => environment);
  const machines = [...new Set(environments.map(machineOf))].join('; ');
  const nodes = [...new Set(environments.map(({ node }) => node))].join(' and ');
  const measured = `Measured on ${machines}, with Node ${nodes}.`;
  const headlines = headlineBlocks(figures);
  const summary = [
    [...headlines, paragraph(measured), speedTable(figures.bench), topicsOf(figures)],
    shortfalls.blocks,
  ];
  const benchText = [
    markdownOf([heading('Summary'), ...headlines, paragraph(measured), ...shortfalls.blocks]),
    CHART,
    // Its folded tables list the targets, and would double the file. The missed ones are in the summary.
    markdownOf([heading('Method'), ...bench.filter((block) => block.kind !== 'table' || !block.folded)]),
  ];
  const parts = [
    { title: 'Conformance', files: ['conformance.csv', 'conformance.json'], blocks: conformance },
    { title: 'Benchmarks', files: ['bench.csv', 'bench.json'], blocks: bench },
  ];
  return {
    files: {
      'conformance.json': json.conformance,
      'conformance.csv': conformanceCsv(figures),
      'conformance.md': renderMarkdown(titled('Conformance'), 'conformance.csv', markdownOf(conformance)),
      'bench.json': json.bench,
      'bench.csv': benchCsv(figures),
      'bench.md': renderMarkdown(titled('Benchmarks'), 'bench.csv', benchText.join('\n\n')),
      'chart.svg': renderSvg(charts),
      'index.html': renderPage({ title: titled('Escarp, measured'), summary, charts, parts }),
      [PLAYGROUND_DOOR]: renderPlaygroundDoor(),
    },
    readme: readmeFigures(headlines, `${measured} ${shortfalls.summary}`),
  };
}
