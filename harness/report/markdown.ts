import { type Block, type Cell, splitCode, type Table } from './document.ts';
import { inlineHtml } from './html.ts';

/** Text on one line, which Markdown will not read as markup or HTML. */
export function inline(text: string): string {
  return splitCode(text.replace(/\s+/g, ' '))
    .map((piece, index) => (index % 2 === 1 ? `\`${piece}\`` : piece.replace(/[\\`*_[\]<>&~$#]/g, '\\$&')))
    .join('');
}

function cellText(cell: Cell): string {
  if (typeof cell === 'string') return inline(cell);
  const text = cell.tone === 'bad' ? `**${inline(cell.text)}**` : inline(cell.text);
  return cell.aside ? `${text} (${inline(cell.aside)})` : text;
}

export function markdownTable({ columns, rows, wordColumns = 1 }: Table): string {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell) => cellText(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  const rule = columns.map((_, index) => (index < wordColumns ? '---' : '--:'));
  return [line(columns), line(rule), ...rows.map(line)].join('\n');
}

function blockText(block: Block): string[] {
  if (block.kind !== 'table') return [(block.kind === 'heading' ? '## ' : '') + inline(block.text)];
  if (block.folded)
    return [`<details><summary>${inlineHtml(block.title)}</summary>`, markdownTable(block), '</details>'];
  return [...(block.title ? [`### ${inline(block.title)}`] : []), markdownTable(block)];
}

export function markdownOf(blocks: Block[]): string {
  return blocks.flatMap(blockText).join('\n\n');
}

/** `csv` names the file beside it that has every figure. */
export function renderMarkdown(title: string, csv: string, body: string): string {
  const notice = '<!-- Written by `npm run report`. Do not edit. -->';
  const more = `The [README](../README.md) has the headline figures, [the page](index.html) has a longer summary, and [${csv}](${csv}) has the figures in full.`;
  return `${[notice, `# ${title}`, more, body].join('\n\n')}\n`;
}
