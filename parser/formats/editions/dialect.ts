/** What an older edition allowed, and the latest does not. */
import type { Diagnostic, DiagnosticCode } from '../../diagnostics/diagnostic.ts';
import { Token } from '../../lexer/token.ts';
import type { Rules } from './edition.ts';

/** The words that are names to the grammar. `reserved.ts` refuses those that are reserved all the same. */
export function olderWords({
  keywordEdition: edition,
  allowReserved,
  isModule,
  allowsAwait,
}: Rules): Map<string, Token> {
  const names = allowReserved === true || edition < 6 ? ['enum'] : [];
  if (edition < 6) names.push('class', 'const', 'extends', 'super', 'of', ...(isModule ? [] : ['export', 'import']));
  if (edition < 8) names.push('async', ...(allowsAwait ? [] : ['await']));
  const words = new Map(names.map((name) => [name, Token.Identifier]));
  return edition < 6 ? words.set('let', Token.FutureReserved).set('yield', Token.FutureReserved) : words;
}

/** The early errors that an edition added to text that was valid before it. */
const editionsOfErrors: Partial<Record<DiagnosticCode, number>> = {
  'declaration-not-allowed': 6,
  'duplicate-proto': 6,
  'use-strict-with-complex-parameters': 7,
};

export function wasAllowed({ code, message }: Diagnostic, rules: Rules): boolean {
  switch (code) {
    case 'strict-octal-escape':
      return rules.edition < 5 && !rules.isStrict;
    case 'reserved-word':
      return message.startsWith("'await'") && rules.allowReserved === true && rules.isModule;
    default:
      return rules.edition < (editionsOfErrors[code] ?? 0);
  }
}
