/** Where `@babel/parser` breaks the specification or its own format. */
import type { Position } from '../../parser/entries/babel/index.ts';
import type { Case } from '../conformance/case.ts';
import type { Allowance, AllowedDifference, AllowedRefusal } from './allow-list.ts';
import type { Difference } from './compare.ts';

/** Escarp's line or column is the one that the specification's line terminators give, after such a continuation. */
function followsContinuedLine({ key, actual, parent }: Difference, { source }: Case): boolean {
  const before = source.slice(0, (parent?.expected as Position | undefined)?.index ?? 0);
  const lines = before.split(/\r\n|[\n\r\u2028\u2029]/);
  return /\\[\u2028\u2029]/.test(before) && actual === (key === 'line' ? lines.length : lines[lines.length - 1].length);
}

const UNCOUNTED_LINE: string =
  'U+2028 and U+2029 end a line in a LineContinuation too. Babel counts them everywhere else, but not after a backslash.';

export const babelAllowances: readonly Allowance[] = [
  { reason: UNCOUNTED_LINE, key: 'line', applies: followsContinuedLine },
  { reason: UNCOUNTED_LINE, key: 'column', applies: followsContinuedLine },
];

/** Babel has one statement where a line break makes two. */
function joinsLines(pattern: RegExp, reason: string): AllowedDifference {
  return {
    reason,
    type: 'Program',
    key: 'length',
    applies: ({ actual, expected }, { source }) => pattern.test(source) && actual === Number(expected) + 1,
  };
}

/** Where Babel reads other statements than TypeScript does. Each excuses all that follows from it in its case. */
export const babelMisreadings: readonly Allowance[] = [
  joinsLines(/\basserts\n/, 'Before a line break, `asserts` is the name of a type. Babel reads on to a predicate.'),
  joinsLines(
    /\bdefault\b.*\babstract\nclass\b/,
    'Before a line break, `abstract` is a name. After `export default`, Babel takes it for a modifier.',
  ),
];

/** What Babel 8 refuses, though TypeScript's parser, Babel 7 and `escarp/babel8` take it. */
export const babel8Refusals: readonly AllowedRefusal[] = [
  {
    reason: "A `var` in `declare global` is global. Babel 8 lets it clash with the module's own name.",
    message: /has already been declared/,
    applies: ({ source }, error) => {
      const { pos } = error as Error & { pos: number };
      return source.lastIndexOf('declare global', pos) >= 0 && source.endsWith('var ', pos);
    },
  },
];
