/** TypeScript's own errors that Babel leaves to the compiler. Code that only Babel has ever read has them. */
import type { Diagnostic, LanguageCode } from '../../diagnostics/diagnostic.ts';
import type { Dialect } from '../../lexer/lexer.ts';
import type { Layout } from '../../trees/babel/layout.ts';

// biome-ignore format: a plain list
const forgivenCodes: readonly LanguageCode[] = [
  'private-name-in-optional-chain', 'duplicate-export', 'generator-without-body', 'annotation-not-allowed',
  'misplaced-member-decorator', 'invalid-definite',
];

export function mayBeForgiven({ code }: Pick<Diagnostic, 'code'>): boolean {
  return forgivenCodes.includes(code);
}

function isForgiven(layout: Layout, error: Diagnostic): boolean {
  const code: LanguageCode = error.code as LanguageCode;
  if (code === 'invalid-definite') return !layout.isBabel8;
  if (code === 'misplaced-member-decorator') return !layout.isBabel8 || layout.hasLegacyDecorators;
  return mayBeForgiven(error);
}

export function forgiving(layout: Layout, excuses: Dialect['excuses']): Dialect['excuses'] {
  return (error) => isForgiven(layout, error) || excuses?.(error) === true;
}
