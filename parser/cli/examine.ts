import type { Language } from '../grammar/languages.ts';
import type { Options } from '../grammar/options.ts';
import { advise } from './advice.ts';
import type { Decoded } from './decode.ts';
import { diagnose, MOST_ERRORS, type Verdict } from './diagnose.ts';
import type { Reading } from './reading.ts';

export interface Examined extends Verdict {
  text: string;
  lang: Language;
  warnings: string[];
}

/** What both commands learn of a text: how it was read, and the errors and warnings to tell. */
export function examine({ text, warning }: Decoded, reading: Reading, wanted: Options, heapLimit: number): Examined {
  const options = { ...wanted, offsets: false, loc: false, cst: false };
  const verdict = diagnose(text, reading, options, heapLimit);
  const diagnostics = advise(text, verdict, reading, options);
  const warnings = warning ? [warning] : [];
  if (verdict.isCutShort && diagnostics.length > 1)
    warnings.push(`has more than ${MOST_ERRORS} errors; the rest was not read`);
  return { ...verdict, text, lang: reading.lang, diagnostics, warnings };
}
