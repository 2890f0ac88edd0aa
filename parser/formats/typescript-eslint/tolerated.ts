import type { LanguageCode } from '../../diagnostics/diagnostic.ts';

/** The errors that TypeScript leaves to its checker, and that typescript-estree does not report in its place. */
// biome-ignore format: a plain list
const codes: readonly LanguageCode[] = [
  'duplicate-declaration', 'duplicate-parameter', 'duplicate-export', 'duplicate-label', 'duplicate-private-name',
  'duplicate-constructor', 'duplicate-proto', 'duplicate-attribute', 'undeclared-export', 'undeclared-label',
  'undeclared-private-name', 'illegal-break', 'illegal-continue', 'return-outside-function', 'await-outside-async',
  'yield-outside-generator', 'yield-in-parameters', 'await-in-parameters', 'use-strict-with-complex-parameters',
  'let-as-lexical-name', 'strict-reserved-word', 'strict-eval-arguments', 'strict-with', 'strict-delete',
  'delete-private-name', 'invalid-super-call', 'invalid-super-property', 'invalid-new-target',
  'arguments-in-initializer', 'static-prototype', 'malformed-export-name', 'module-syntax-in-script',
  'module-item-not-top-level', 'declaration-not-allowed', 'mixed-coalesce', 'rest-not-last',
  'invalid-accessor-parameters', 'invalid-for-of-start',
];

export const toleratedCodes: ReadonlySet<string> = new Set(codes);
