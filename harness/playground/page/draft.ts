/** The text and the settings: what a reload keeps, and what a link carries. */
import type { Language } from '../../../parser/entries/typescript/index.ts';

const languages: readonly Language[] = ['js', 'jsx', 'ts', 'tsx', 'dts'];
const formats = ['native', 'estree', 'babel'] as const;
const views = ['outline', 'json', 'scopes'] as const;

export type Format = (typeof formats)[number];

export interface Settings {
  lang: Language;
  /** The names of the switches that are on. */
  options: string[];
  format: Format;
  view: (typeof views)[number];
}

export interface Draft extends Settings {
  text: string;
}

/** The JSON comes from a link or from storage, so it may be anything. Throws unless it is a draft. */
export function parseDraft(json: string): Draft {
  const { text, lang, options, format, view } = JSON.parse(json) as Draft;
  const hasChoices = languages.includes(lang) && formats.includes(format) && views.includes(view);
  if (typeof text !== 'string' || !Array.isArray(options) || !hasChoices) throw new TypeError('Not a draft.');
  return { text, lang, options, format, view };
}
