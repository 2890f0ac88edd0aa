import { type Block, type Cell, type Chart, isEscarp, shareOf, splitCode, type Table } from './document.ts';

/** Tables of at least this many rows get a filter. */
const LONG_TABLE: number = 12;
/** And these scroll within the page. */
const TALL_TABLE: number = 50;

/** Safe in an element and in a quoted attribute, of HTML and of SVG. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function inlineHtml(text: string): string {
  return splitCode(text)
    .map((piece, index) => (index % 2 === 1 ? `<code>${escapeHtml(piece)}</code>` : escapeHtml(piece)))
    .join('');
}

export function anchorOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z0-9]+/g, '-');
}

function cellHtml(cell: Cell): string {
  if (typeof cell === 'string') return inlineHtml(cell);
  const text = cell.tone ? `<span class="${cell.tone}">${inlineHtml(cell.text)}</span>` : inlineHtml(cell.text);
  return cell.aside ? `${text} <small>${inlineHtml(cell.aside)}</small>` : text;
}

function tableHtml({ title, columns, rows, wordColumns = 1, folded }: Table): string {
  const line = (tag: string, cells: Cell[]): string => {
    const opening = (index: number): string => (index < wordColumns ? `<${tag} class="words">` : `<${tag}>`);
    return `<tr>${cells.map((cell, index) => `${opening(index)}${cellHtml(cell)}</${tag}>`).join('')}</tr>`;
  };
  const label = escapeHtml(title);
  const filter = `<p class="filter" hidden><input type="search" placeholder="Filter rows" aria-label="Filter: ${label}"> <output></output></p>`;
  return [
    folded
      ? `<details class="table"><summary>${inlineHtml(title)}</summary>`
      : `<div class="table"><h4>${inlineHtml(title)}</h4>`,
    ...(rows.length >= LONG_TABLE ? [filter] : []),
    `<div class="scroll${rows.length >= TALL_TABLE ? ' tall' : ''}" role="region" aria-label="${label}" tabindex="0"><table>`,
    `<thead>${line('th', columns)}</thead><tbody>`,
    ...rows.map((row) => line('td', row)),
    `</tbody></table></div>${folded ? '</details>' : '</div>'}`,
  ].join('\n');
}

export function chartHtml(chart: Chart): string {
  const bars = chart.bars.map((bar) => {
    const length = `<i style="--share:${shareOf(bar, chart).toFixed(4)}"></i>`;
    const tone = isEscarp(bar.label) ? ' class="own"' : '';
    return `<dt${tone}>${escapeHtml(bar.label)}</dt><dd${tone}>${length}${escapeHtml(bar.text)}</dd>`;
  });
  const caption = `<figcaption><strong>${inlineHtml(chart.title)}</strong> ${inlineHtml(chart.subtitle)}</figcaption>`;
  return `<figure>${caption}<dl>\n${bars.join('\n')}\n</dl></figure>`;
}

export function blockHtml(block: Block): string {
  if (block.kind === 'table') return tableHtml(block);
  if (block.kind === 'chart') return chartHtml(block);
  const text = inlineHtml(block.text);
  return block.kind === 'heading' ? `<h3 id="${anchorOf(block.text)}">${text}</h3>` : `<p>${text}</p>`;
}
