/** A report's content, which `markdown.ts` and `html.ts` each write out. Every string is plain text with `code` spans. */

export type Cell = string | { text: string; aside?: string; tone?: 'good' | 'bad' | 'faint' };

export interface Table {
  kind: 'table';
  title: string;
  columns: string[];
  rows: Cell[][];
  /** How many of the first columns hold words; the rest hold figures. One by default. */
  wordColumns?: number;
  /** Detail that stays closed until it is asked for. */
  folded?: boolean;
}

export interface Bar {
  label: string;
  value: number;
  text: string;
}

export interface Chart {
  kind: 'chart';
  title: string;
  subtitle: string;
  bars: Bar[];
}

export type Block = Table | Chart | { kind: 'heading' | 'paragraph'; text: string };

export function heading(text: string): Block {
  return { kind: 'heading', text };
}

export function paragraph(text: string): Block {
  return { kind: 'paragraph', text };
}

export function table(
  title: string,
  columns: string[],
  rows: Cell[][],
  layout: Pick<Table, 'wordColumns' | 'folded'> = {},
): Table {
  return { kind: 'table', title, columns, rows, ...layout };
}

/** The pieces at odd indices are code. */
export function splitCode(text: string): string[] {
  return text.split(/(?<!`)`([^`\r\n]+)`(?!`)/);
}

export function isEscarp(subject: string): boolean {
  return subject.startsWith('escarp');
}

/** A bar's length, from 0 to 1. */
export function shareOf({ value }: Bar, { bars }: Chart): number {
  return value > 0 ? value / Math.max(...bars.map((bar) => bar.value)) : 0;
}
