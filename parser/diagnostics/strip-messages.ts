/** What only `stripTypes` refuses, by code: valid TypeScript that has no JavaScript of the same shape. */
import type { TextRange } from '../text/range.ts';
import type { Diagnostic, LanguageDiagnostic } from './diagnostic.ts';
import { ParseError } from './parse-error.ts';

export const stripMessages = {
  'unerasable-enum': "An enum cannot be erased; write an object with 'as const' instead",
  'unerasable-namespace': 'A namespace with values cannot be erased; write a module or an object instead',
  'unerasable-parameter-property':
    'A parameter property cannot be erased; declare a field, and assign it in the constructor',
  'unerasable-accessor': "A getter or setter with no body cannot be erased; give it one, or write a 'declare' field",
  'unerasable-import': "'import =' cannot be erased; write 'import … from' or a 'const' instead",
  'unerasable-export': "'export =' cannot be erased; write 'export default' or 'module.exports =' instead",
  'unerasable-decorator':
    'A decorator of a parameter, or of a declared or abstract field, cannot be erased; call it after the class instead',
  'unerasable-assertion':
    "This assertion cannot be erased, as the code would then be grouped in another way; put it in parentheses, as in '(a as T)'",
  'not-javascript': 'TypeScript allows this, but JavaScript does not',
} as const;

export type StripCode = keyof typeof stripMessages;

/** `reason` is a sentence to add to the code's own. */
export function stripError(code: StripCode, { start, end }: TextRange, source: string, reason?: string): ParseError {
  const message = reason === undefined ? stripMessages[code] : `${stripMessages[code]}: ${reason}`;
  const diagnostic: LanguageDiagnostic = { kind: 'error', source: 'parser', code, message, start, length: end - start };
  return new ParseError(diagnostic as Diagnostic, source);
}
