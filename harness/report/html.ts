import { type Block, type Cell, splitCode, type Table } from './document.ts';

/** Folded tables of at least this many rows get a filter. */
const LONG_TABLE: number = 20;

/** Safe in an element and in a quoted attribute, of HTML and of SVG. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function inlineHtml(text: string): string {
  return splitCode(text)
    .map((piece, index) => (index % 2 === 1 ? `<code>${escapeHtml(piece)}</code>` : escapeHtml(piece)))
    .join('');
}

function cellHtml(cell: Cell): string {
  if (typeof cell === 'string') return inlineHtml(cell);
  const text = cell.tone ? `<span class="${cell.tone}">${inlineHtml(cell.text)}</span>` : inlineHtml(cell.text);
  return cell.aside ? `${text} <small>${inlineHtml(cell.aside)}</small>` : text;
}

function tableHtml({ title, columns, rows, wordColumns = 1, folded, stacks }: Table): string {
  const line = (tag: string, cells: Cell[]): string => {
    const opening = (index: number): string => {
      const column = stacks && tag === 'td' && index > 0 ? ` data-column="${escapeHtml(columns[index])}"` : '';
      return `<${tag}${index < wordColumns ? ' class="words"' : ''}${column}>`;
    };
    return `<tr>${cells.map((cell, index) => `${opening(index)}${cellHtml(cell)}</${tag}>`).join('')}</tr>`;
  };
  const label = escapeHtml(title || columns.join(', '));
  const filter = `<p class="filter" hidden><input type="search" placeholder="Filter rows" aria-label="Filter: ${label}"> <output></output></p>`;
  return [
    folded
      ? `<details class="table"><summary>${inlineHtml(title)}</summary>`
      : `<div class="table">${title && `<h3>${inlineHtml(title)}</h3>`}`,
    ...(folded && rows.length >= LONG_TABLE ? [filter] : []),
    '<p class="hint" hidden>Scroll sideways for more columns →</p>',
    `<div class="scroll" role="region" aria-label="${label}" tabindex="0"><table${stacks ? ' class="stacks"' : ''}>`,
    `<thead>${line('th', columns)}</thead><tbody>`,
    ...rows.map((row) => line('td', row)),
    `</tbody></table></div>${folded ? '</details>' : '</div>'}`,
  ].join('\n');
}

/** A heading is the handle of the `details` that `page.ts` puts around its chapter. */
export function blockHtml(block: Block): string {
  if (block.kind === 'table') return tableHtml(block);
  const text = inlineHtml(block.text);
  return block.kind === 'heading' ? `<summary>${text}</summary>` : `<p>${text}</p>`;
}
