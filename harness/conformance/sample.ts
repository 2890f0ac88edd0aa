/** What a quick run keeps: every verdict, and for the slow checks a sample that is the same in each run. */
import { createHash } from 'node:crypto';

const SHARE: number = 16;
/** In characters. */
const LONGEST: number = 300_000;

const wholeChecks: readonly string[] = ['verdicts', 'language-verdicts'];
/** They have so few cases that a share might be none. */
const smallCorpora: readonly string[] = ['real', 'typescript-traps'];

export function isSampled(check: string): boolean {
  return !wholeChecks.includes(check);
}

/** By name, since test262 comes in no fixed order. */
export function isInSample({ name, source }: { name: string; source: string }, corpus: string): boolean {
  if (source.length > LONGEST) return false;
  return smallCorpora.includes(corpus) || createHash('sha256').update(name).digest().readUInt32BE() % SHARE === 0;
}

export const leftOutOfQuickRun: string = `This was a quick run, from which no report can be made. Only ${wholeChecks.join(' and ')} saw every case.
The other checks saw one case in ${SHARE}, and no text of over ${LONGEST.toLocaleString('en')} characters. Left out too: recovery's generated
texts, and what only all cases can show, such as a listed difference that no longer occurs.
For everything: npm run conformance -- --full`;
