/** Ambiguities, nested so that a parser which tries each reading in turn takes exponential time. */
import type { Lang } from './langs.ts';

export interface Trap {
  lang: Lang;
  source: string;
  valid: boolean;
}

/** What each level puts before and after the next. */
const levels: readonly [Lang, string, string][] = [
  ['ts', 'a < ', ''],
  ['ts', 'a<(', ')>(b)'],
  ['ts', '<A>(', ')'],
  ['ts', '<A extends { [', ']: B }>(a) => b'],
  ['ts', '(a = ', ')'],
  ['ts', '(a = ', '): A => b'],
  ['ts', 'async (a = ', ')'],
  ['ts', '<A>(a = ', ') => b'],
  ['ts', 'a ? (b): C => ', ' : d'],
  ['ts', 'a ? (b) : c => ', ''],
  ['tsx', '<A,>(a = <b c={', '} />) => d'],
];

/** Each as a valid text, and with a slip at its core, which fails every reading. */
export function typescriptTraps(depth: number): Trap[] {
  return levels.flatMap(([lang, open, close]) => {
    const around = (core: string): string => `x = ${open.repeat(depth)}${core}${close.repeat(depth)};`;
    return [
      { lang, source: around('z'), valid: true },
      { lang, source: around('z z'), valid: false },
    ];
  });
}
