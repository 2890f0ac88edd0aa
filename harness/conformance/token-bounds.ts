import { type Case, sourceTypeOf } from './case.ts';
import type { Package } from './package.ts';

/** By offset: 1 where a token starts, or ends. */
export interface TokenBounds {
  starts: Uint8Array;
  ends: Uint8Array;
}

/** `escarp/estree` cannot turn Annex B off, so operators that it would take for a comment give way to others as long. */
function withoutHtmlComments(source: string): string {
  return source.replaceAll('<!--', '<!++').replaceAll('-->', '++>');
}

/** From the tokens of `escarp/estree`, which the espree check holds to espree's. */
export function tokenBoundsOf({ estree }: Package, input: Case): TokenBounds {
  const { next, impliedStrict, disableWebCompat } = input.options;
  const source = disableWebCompat ? withoutHtmlComments(input.source) : input.source;
  const { tokens } = estree.parse(source, {
    sourceType: sourceTypeOf(input),
    strict: impliedStrict,
    next,
    tokens: true,
  });
  const bounds = { starts: new Uint8Array(source.length + 1), ends: new Uint8Array(source.length + 1) };
  for (const { start, end } of tokens) {
    bounds.starts[start] = 1;
    bounds.ends[end] = 1;
  }
  return bounds;
}
