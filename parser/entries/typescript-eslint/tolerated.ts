/** The errors that TypeScript leaves to its checker, and that typescript-estree does not report in its place. */

import type { Diagnostic, LanguageCode } from '../../diagnostics/diagnostic.ts';
import { detailOf } from '../../diagnostics/diagnostic.ts';
import { Phrase } from '../../diagnostics/messages.ts';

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

/** The codes of which only some cases pass, by their detail. */
const toleratedCases: Partial<Record<LanguageCode, (detail?: string) => boolean>> = {
  'reserved-word': (word) => word === 'await' || word === 'yield',
  'using-not-allowed': (place) => place === Phrase.InClause,
  'line-break-not-allowed': (place) => place === Phrase.BeforeArrow,
  'missing-initializer': (declaration) => declaration !== Phrase.Using,
  'invalid-constructor': (member) => member !== Phrase.Field,
  'duplicate-modifier': (word) => word !== 'public' && word !== 'protected' && word !== 'private',
};

/** What typescript-estree itself reports, unless it is given `allowInvalidAST`. The grammar has a tree for each. */
// biome-ignore format: a plain list
const invalidTreeCodes: readonly LanguageCode[] = [
  'misplaced-modifier', 'duplicate-modifier', 'body-not-allowed', 'initializer-not-allowed', 'annotation-not-allowed',
  'generator-without-body', 'invalid-definite', 'invalid-enum-member', 'invalid-parameter-property', 'invalid-type-import',
  'misplaced-member-decorator', 'string-export-without-from', 'missing-initializer',
  'invalid-assignment-target', 'invalid-for-declaration', 'using-not-allowed', 'duplicate-default-clause',
  'template-in-optional-chain', 'shorthand-initializer',
];

export function toleratesInvalidTree(diagnostic: Diagnostic): boolean {
  return tolerates(diagnostic) || invalidTreeCodes.includes(diagnostic.code);
}

export function tolerates(diagnostic: Diagnostic): boolean {
  const { code } = diagnostic;
  return toleratedCodes.includes(code) || toleratedCases[code]?.(detailOf(diagnostic)) === true;
}
