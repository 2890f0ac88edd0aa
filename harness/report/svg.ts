/** Bar charts for the README and the page, two in a row, that follow the reader's colour scheme. */
import { type Chart, isEscarp } from './document.ts';
import { escapeHtml } from './html.ts';

const MARGIN: number = 20;
const PANEL_WIDTH: number = 410;
const HEADING_HEIGHT: number = 48;
const ROW_HEIGHT: number = 24;
const LABEL_WIDTH: number = 108;
const LONGEST_BAR: number = 190;

const style: string = `text{font:13px system-ui,-apple-system,'Segoe UI',sans-serif;fill:#1f2428}
.title{font-size:15px}.title,text.own{font-weight:600}.note{font-size:12px;fill:#5f676e}
rect{fill:#aab1b7}rect.own{fill:#0b7268}rect.page{fill:#fff;stroke:#e2dfd7}
@media (prefers-color-scheme:dark){text{fill:#e6e8ea}.note{fill:#9ba4ad}
rect{fill:#5b656e}rect.own{fill:#4fd1c0}rect.page{fill:#14171a;stroke:#333a41}}`;

function text(x: number, y: number, className: string, content: string): string {
  return `<text x="${x}" y="${y}" class="${className}">${escapeHtml(content)}</text>`;
}

function panel(chart: Chart, left: number, top: number): string[] {
  const longest = Math.max(...chart.bars.map(({ value }) => value));
  const bars = chart.bars.map((bar, index) => {
    const y = top + HEADING_HEIGHT + index * ROW_HEIGHT;
    const width = bar.value > 0 ? Math.ceil((bar.value / longest) * LONGEST_BAR) : 0;
    const tone = isEscarp(bar.label) ? 'own' : 'peer';
    const shape = `<rect x="${left + LABEL_WIDTH}" y="${y}" width="${width}" height="16" rx="2" class="${tone}"/>`;
    return text(left, y + 13, tone, bar.label) + shape + text(left + LABEL_WIDTH + width + 6, y + 13, tone, bar.text);
  });
  return [text(left, top + 14, 'title', chart.title), text(left, top + 33, 'note', chart.subtitle), ...bars];
}

export function renderSvg(charts: Chart[]): string {
  const shapes: string[] = [];
  let height = MARGIN;
  for (let first = 0; first < charts.length; first += 2) {
    const row = charts.slice(first, first + 2);
    shapes.push(...row.flatMap((chart, column) => panel(chart, MARGIN + column * PANEL_WIDTH, height)));
    height += HEADING_HEIGHT + Math.max(...row.map(({ bars }) => bars.length)) * ROW_HEIGHT + MARGIN;
  }
  const width = Math.min(2, charts.length) * PANEL_WIDTH + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeHtml(charts.map(({ title }) => title).join('; '))}</title>`,
    `<style>${style}</style>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" class="page"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
