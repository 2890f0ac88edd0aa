/** The errors that the `allow…` options lift, and those that `errorRecovery` lists. */

import type { Diagnostic, LanguageCode } from '../../diagnostics/diagnostic.ts';
import { detailOf } from '../../diagnostics/diagnostic.ts';
import { Phrase } from '../../diagnostics/messages.ts';
import type { Dialect } from '../../lexer/lexer.ts';
import type { ParserOptions } from './options.ts';

/** After these, nothing says what the text means. Babel throws for them too, even with `errorRecovery`. */
// biome-ignore format: a plain list
const fatalCodes: readonly LanguageCode[] = [
  'unexpected-character', 'unterminated-string', 'unterminated-template', 'unterminated-comment', 'unterminated-regexp',
  'identifier-after-number', 'unexpected-token', 'expected-expression', 'expected-type', 'unclosed-bracket',
  'nested-too-deeply', 'jsx-syntax', 'typescript-syntax', 'misplaced-decorator', 'unclosed-tag', 'mismatched-tag',
  'adjacent-elements', 'curly-quote', 'merge-conflict',
];

function isAllowed(error: Diagnostic, options: ParserOptions): boolean | undefined {
  switch (error.code) {
    case 'module-item-not-top-level':
      return options.allowImportExportEverywhere;
    case 'module-syntax-in-script':
      return options.allowImportExportEverywhere && detailOf(error) !== Phrase.ImportMeta;
    case 'invalid-super-call':
    case 'invalid-super-property':
      return options.allowSuperOutsideMethod;
    default:
      return false;
  }
}

/** Nobody knows yet which name a placeholder will be. */
function isAboutPlaceholder(error: Diagnostic): boolean {
  return error.source === 'early' && detailOf(error)?.startsWith('%%') === true;
}

export function excusesFor(
  options: ParserOptions,
  isModule: boolean,
  hasPlaceholders: boolean,
  errors: Diagnostic[],
): Dialect['excuses'] {
  const { errorRecovery, allowUndeclaredExports, allowImportExportEverywhere, allowSuperOutsideMethod } = options;
  if (
    !(
      errorRecovery ||
      allowUndeclaredExports ||
      allowImportExportEverywhere ||
      allowSuperOutsideMethod ||
      hasPlaceholders
    )
  )
    return undefined;
  return (error) => {
    if (error.code === 'undeclared-export' && (allowUndeclaredExports || !isModule)) return true;
    if (isAllowed(error, options) || (hasPlaceholders && isAboutPlaceholder(error))) return true;
    if (!errorRecovery || fatalCodes.includes(error.code)) return false;
    errors.push(error);
    return true;
  };
}
