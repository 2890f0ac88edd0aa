import type { Options } from '../grammar/options.ts';
import type { Language } from '../typescript.ts';
import { advise } from './advice.ts';
import { diagnose, type Verdict } from './diagnose.ts';
import type { Reading } from './reading.ts';

export interface Examined extends Verdict {
  lang: Language;
}

/** What both commands learn of a text: how it was read, and the errors to tell. */
export function examine(text: string, reading: Reading, wanted: Options, heapLimit: number): Examined {
  const options = { ...wanted, offsets: false, loc: false, cst: false };
  const verdict = diagnose(text, reading, options, heapLimit);
  return { lang: reading.lang, goal: verdict.goal, diagnostics: advise(text, verdict, reading, options) };
}
