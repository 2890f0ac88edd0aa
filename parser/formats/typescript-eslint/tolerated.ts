/** The errors that TypeScript leaves to its checker, and that typescript-estree does not report in its place. */
import type { Diagnostic, LanguageCode } from '../../diagnostics/diagnostic.ts';

// biome-ignore format: a plain list
const toleratedCodes: readonly LanguageCode[] = [
  'duplicate-declaration', 'duplicate-parameter', 'duplicate-export', 'duplicate-label', 'duplicate-private-name',
  'duplicate-constructor', 'duplicate-proto', 'duplicate-attribute', 'undeclared-export', 'undeclared-label',
  'undeclared-private-name', 'illegal-break', 'illegal-continue', 'return-outside-function', 'await-outside-async',
  'yield-outside-generator', 'yield-in-parameters', 'await-in-parameters', 'use-strict-with-complex-parameters',
  'let-as-lexical-name', 'strict-reserved-word', 'strict-eval-arguments', 'strict-with', 'strict-delete',
  'delete-private-name', 'invalid-super-call', 'invalid-super-property', 'invalid-new-target',
  'arguments-in-initializer', 'static-prototype', 'malformed-export-name', 'module-syntax-in-script',
  'module-item-not-top-level', 'declaration-not-allowed', 'mixed-coalesce', 'rest-not-last',
  'invalid-accessor-parameters', 'invalid-for-of-start', 'empty-attribute', 'misplaced-private-name',
];

/** The codes of which only some cases pass, with what the messages of those say. */
const toleratedCases: Partial<Record<LanguageCode, RegExp>> = {
  'reserved-word': /^'(?:await|yield)'/,
  'using-not-allowed': /'switch'/,
  'line-break-not-allowed': /'=>'/,
  'missing-initializer': /^A (?:pattern|'const')/,
  'invalid-constructor': /^(?!.*field)/,
  'duplicate-modifier': /^(?!.*'(?:public|protected|private)')/,
};

export function tolerates({ code, message }: Diagnostic): boolean {
  return toleratedCodes.includes(code) || toleratedCases[code]?.test(message) === true;
}
