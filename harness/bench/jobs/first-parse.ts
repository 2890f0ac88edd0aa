/** Measures a parser's first use in a process. Nothing that this file imports may load a parser. */
import { readFileSync } from 'node:fs';
import type { RealFile } from '../../../corpora/real-files.ts';
import type { FileToParse } from '../inputs.ts';
import { type ParserName, parsers } from '../subjects.ts';
import { liveBytes, peakBytes } from './heap.ts';

export interface Footprint {
  peak: number;
  retained: number;
}

/** Milliseconds from before the import until the last tree is there. */
export async function timeColdStart(name: ParserName, files: readonly FileToParse[]): Promise<number> {
  const texts = files.map(({ path, goal, lang }) => ({ text: readFileSync(path, 'utf8'), goal, lang }));
  const started = performance.now();
  const parse = await parsers[name]();
  for (const { text, goal, lang } of texts) parse(text, goal, lang);
  return performance.now() - started;
}

/** Gives the process's peak memory, and the heap that letting go of the tree frees. */
export async function measureFootprint(name: ParserName, { path, goal }: RealFile): Promise<Footprint> {
  const text = readFileSync(path, 'utf8');
  const parse = await parsers[name]();
  const held: unknown[] = [];
  // In a function of its own, so that no register of this one holds the tree.
  const hold = (source: string): void => {
    held[0] = parse(source, goal);
  };
  hold(text);
  const peak = peakBytes();
  const withTree = liveBytes();
  // Another parse, so that whatever a parser keeps from its last call counts too.
  hold(';');
  const retained = withTree - liveBytes();
  if (retained <= 0) throw new Error(`Dropping the tree of ${text.length} characters freed nothing.`);
  return { peak, retained };
}
