/** Times one warm parser. */
import type { Text } from '../inputs.ts';
import { type Parse, type ParserName, parsers } from '../subjects.ts';
import { type Effort, timeTask } from './timing.ts';

let parse: Parse;
let texts: Text[] = [];

export async function load(name: ParserName, baseline?: string): Promise<void> {
  parse = await parsers[name](baseline);
}

/** One timed pass parses all of these. */
export function open(next: Text[]): void {
  texts = next;
}

/** For each of the texts. */
export function accepts(): boolean[] {
  return texts.map(({ text, goal, lang }) => {
    try {
      parse(text, goal, lang);
      return true;
    } catch {
      return false;
    }
  });
}

/** The mean milliseconds of a pass. A median would leave out the passes that pay for a collection. */
export function time(effort: Effort): number {
  return timeTask(() => {
    for (const { text, goal, lang } of texts) parse(text, goal, lang);
  }, effort).mean;
}
