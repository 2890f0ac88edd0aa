/** A report's content, which `markdown.ts` and `html.ts` each write out. Every string is plain text with `code` spans. */

export interface Figure {
  text: string;
  aside?: string;
  tone?: 'good' | 'bad' | 'faint';
}

export type Cell = string | Figure;

export const NONE: Figure = { text: '–', tone: 'faint' };

export interface Table {
  kind: 'table';
  /** Empty where the heading above says it all. */
  title: string;
  columns: string[];
  rows: Cell[][];
  /** How many of the first columns hold words; the rest hold figures. One by default. */
  wordColumns?: number;
  /** Detail that stays closed until it is asked for. */
  folded?: boolean;
  /** On a phone, each row's cells go on in further lines, so that no win or loss lies out of sight. */
  stacks?: boolean;
}

export interface Bar {
  label: string;
  value: number;
  text: string;
}

export interface Chart {
  title: string;
  subtitle: string;
  bars: Bar[];
}

export type Block = Table | { kind: 'heading' | 'paragraph'; text: string };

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
  layout: Pick<Table, 'wordColumns' | 'folded' | 'stacks'> = {},
): Table {
  return { kind: 'table', title, columns, rows, ...layout };
}

/** The pieces at odd indices are code. */
export function splitCode(text: string): string[] {
  return text.split(/(?<!`)`([^`\r\n]+)`(?!`)/);
}

/** By its id or by its name. */
export function isEscarp(subject: string): boolean {
  return /^escarp/i.test(subject);
}
