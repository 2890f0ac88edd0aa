/** The README's headline figures, which stand between two marker lines. */
import type { Block } from './document.ts';
import { markdownOf } from './markdown.ts';
import { Refusal } from './refusal.ts';

const OPENING: string = '<!-- figures -->';
const CLOSING: string = '<!-- /figures -->';

export function readmeFigures(summary: Block[]): string {
  return [
    markdownOf(summary),
    '![Bar charts of Escarp beside other parsers: test262, speed, recovery and updates](reports/chart.svg)',
    'All figures, with their spread and method: [conformance](reports/conformance.md), [benchmarks](reports/bench.md).',
  ].join('\n\n');
}

export function withFigures(readme: string, figures: string): string {
  const start = readme.indexOf(OPENING);
  const end = readme.indexOf(CLOSING, start);
  if (start === -1 || end === -1)
    throw new Refusal(`README.md needs the lines ${OPENING} and ${CLOSING}, in that order.`);
  return `${readme.slice(0, start)}${OPENING}\n\n${figures}\n\n${readme.slice(end)}`;
}
