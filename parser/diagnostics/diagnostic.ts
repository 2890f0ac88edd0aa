import { WITH_LANGUAGES } from '../build-flags.ts';
import type { Code } from './generated/codes.ts';
import { languageMessages } from './language-messages.ts';
import { lexerMessages, messages, parserMessages } from './messages.ts';
import type { StripCode } from './strip-messages.ts';

export type DiagnosticCode = keyof typeof messages;

/** A second place that explains a diagnostic: the first declaration, or the bracket left open. */
export interface RelatedPlace {
  message: string;
  start: number;
  length: number;
}

export interface Diagnostic {
  kind: 'error';
  source: 'lexer' | 'parser' | 'early';
  code: DiagnosticCode;
  message: string;
  start: number;
  length: number;
  related?: RelatedPlace;
}

export type LanguageCode = DiagnosticCode | keyof typeof languageMessages | StripCode;

/** A diagnostic of `escarp/typescript`, which has more codes. */
export interface LanguageDiagnostic extends Omit<Diagnostic, 'code'> {
  code: LanguageCode;
}

const catalogue = WITH_LANGUAGES ? { ...messages, ...languageMessages } : messages;
const codes = Object.keys(catalogue) as DiagnosticCode[];

const LONGEST_DETAIL = 60;
/** Control characters, lone surrogates, and what breaks or reorders a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;

/** Cuts source text short and spells out its control characters, so that a message is one safe line. */
function printable(detail: string): string {
  if (detail.length <= LONGEST_DETAIL && !UNPRINTABLE.test(detail)) return detail;
  let text = '';
  for (const character of detail) {
    if (text.length >= LONGEST_DETAIL) return `${text}…`;
    text += UNPRINTABLE.test(character) ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : character;
  }
  return text;
}

/** Inside the parser, a diagnostic also has what stands for `%0` in its message: a word of the text, or a `Phrase`. */
type Detailed = Diagnostic & { detail?: string };

export function detailOf({ detail }: Detailed): string | undefined {
  return detail;
}

export function withoutDetail({ detail: _, ...diagnostic }: Detailed): Diagnostic {
  return diagnostic;
}

/** The message of an error whose code has advice, with an entry's own advice in its place. */
export function withAdvice({ message }: Pick<Diagnostic, 'message'>, own: string): string {
  // The advice is the last clause, so this also replaces another entry's.
  return `${message.slice(0, message.lastIndexOf(';'))}; ${own}`;
}

export function createDiagnostic(index: Code, start: number, end: number, first = '', second = ''): Diagnostic {
  const code = codes[index];
  const message = catalogue[code].replace(/%[01]/g, (slot) => printable(slot === '%0' ? first : second));
  const source =
    code in lexerMessages
      ? 'lexer'
      : code in parserMessages || (WITH_LANGUAGES && code in languageMessages)
        ? 'parser'
        : 'early';
  return { kind: 'error', source, code, message, start, length: end - start, detail: first } as Detailed;
}
