/** The README's headline figures, which stand between two marker lines. */
import type { Block } from './document.ts';
import { inline, markdownOf } from './markdown.ts';
import { Refusal } from './refusal.ts';

const OPENING: string = '<!-- figures -->';
const CLOSING: string = '<!-- /figures -->';

/** `summary` counts the missed targets and the losses. */
export function readmeFigures(headlines: Block[], summary: string): string {
  const links =
    '[The benchmark report](reports/bench.md) names each, and has every figure with its spread and method. ' +
    '[The conformance report](reports/conformance.md) has the tests.';
  return `${markdownOf(headlines)}\n\n${inline(summary)} ${links}`;
}

export function withFigures(readme: string, figures: string): string {
  const start = readme.indexOf(OPENING);
  const end = readme.indexOf(CLOSING, start);
  if (start === -1 || end === -1)
    throw new Refusal(`README.md needs the lines ${OPENING} and ${CLOSING}, in that order.`);
  return `${readme.slice(0, start)}${OPENING}\n\n${figures}\n\n${readme.slice(end)}`;
}
