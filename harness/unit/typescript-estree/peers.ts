import { parse as parseWithPeer } from '@typescript-eslint/typescript-estree';
import { languageFixtures } from '../../../corpora/language-fixtures.ts';

export const fileNameOf = (lang) => `/a.${lang === 'dts' ? 'd.ts' : lang}`;

/** The tree of typescript-estree as its parser for ESLint asks for it, or null if it refuses the text. */
export function peerTree(source, lang = 'ts', sourceType = 'module') {
  try {
    const options = { filePath: fileNameOf(lang), sourceType, range: true, loc: true, tokens: true, comment: true };
    return Object.assign(parseWithPeer(source, options), { sourceType });
  } catch (error) {
    if (error.name !== 'TSError') throw error;
    return null;
  }
}

/** Each text once. The peers look entities up in a plain object, and so find what it inherits. */
export const fixtures = [
  ...new Map(languageFixtures.map((one) => [one.source + one.lang.endsWith('x'), one])).values(),
].filter(({ source }) => !source.includes('&constructor;'));

/** A copy whose nodes, tokens and comments have `start` and `end` too. */
export function withOffsets(value) {
  if (Array.isArray(value)) return value.map(withOffsets);
  if (typeof value?.type !== 'string') return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, child]) => [key, withOffsets(child)]));
  return { ...copy, start: value.range[0], end: value.range[1] };
}
