/** What an older edition, and `allowReserved`, change in the grammar besides refusing newer syntax. */
import type { Diagnostic, DiagnosticCode } from '../../diagnostics/diagnostic.ts';
import { Edition } from '../../diagnostics/editions.ts';
import type { Dialect, Span } from '../../lexer/lexer.ts';
import { Token } from '../../lexer/token.ts';
import type * as es from '../../trees/estree/nodes.ts';
import type { Rules } from './edition.ts';

/** Besides those of ES5. As acorn has them. */
// biome-ignore format: a plain list
const RESERVED_IN_ES3: readonly string[] = [
  'abstract', 'boolean', 'byte', 'char', 'double', 'final', 'float', 'goto', 'implements', 'int', 'interface', 'long',
  'native', 'package', 'private', 'protected', 'public', 'short', 'static', 'synchronized', 'throws', 'transient', 'volatile',
];

/** The words that are other tokens than in the latest edition. */
function wordsOf({ edition, allowReserved, isModule, allowsAwait }: Rules): Map<string, Token> {
  const words = new Map<string, Token>();
  const assign = (token: Token, ...names: string[]): void => {
    for (const name of names) words.set(name, token);
  };
  const reserved = allowReserved === true ? Token.Identifier : Token.Reserved;
  if (allowReserved === true) assign(reserved, 'enum');
  if (edition < Edition.ES2017) {
    assign(Token.Identifier, 'async');
    if (!allowsAwait) assign(isModule ? reserved : Token.Identifier, 'await');
  }
  if (edition < Edition.ES2015) {
    assign(reserved, 'class', 'const', 'enum', 'extends', 'super', ...(isModule ? [] : ['export', 'import']));
    assign(Token.Identifier, 'of');
    assign(Token.FutureReserved, 'let', 'yield');
  }
  if (edition === Edition.ES3) {
    assign(Token.Identifier, 'const');
    if (allowReserved !== true) assign(reserved, ...RESERVED_IN_ES3);
  }
  return words;
}

/** The early errors that an edition added to text that was valid before it. */
const editionsOfErrors: Partial<Record<DiagnosticCode, Edition>> = {
  'declaration-not-allowed': Edition.ES2015,
  'duplicate-proto': Edition.ES2015,
  'use-strict-with-complex-parameters': Edition.ES2016,
};

function wasAllowed({ code }: Diagnostic, { edition, isStrict }: Rules): boolean {
  if (code === 'strict-octal-escape') return edition === Edition.ES3 && !isStrict;
  return edition < (editionsOfErrors[code] ?? Edition.ES3);
}

/** Before ES2015, only a getter and a setter could share a key, and two values outside strict mode. */
function findRepeatedKey(list: object[], isStrict: boolean): Span | undefined {
  const properties = list as es.Property[];
  if (properties.length < 2 || (!isStrict && properties.every(({ kind }) => kind === 'init'))) return undefined;
  const kindsByName = new Map<string, string>();
  for (const { key, kind } of properties) {
    const name = key.type === 'Identifier' ? key.name : String((key as es.Literal).value);
    const before = kindsByName.get(name);
    const isPair = (before === 'get' && kind === 'set') || (before === 'set' && kind === 'get');
    if (before !== undefined && !isPair && (isStrict || before !== 'init' || kind !== 'init')) return key;
    kindsByName.set(name, isPair ? 'both' : kind);
  }
  return undefined;
}

export function dialectOf(rules: Rules): Dialect {
  return {
    edition: rules.edition,
    words: wordsOf(rules),
    allowsAwaitName: rules.allowReserved === true && rules.isModule,
    reservesProperties: rules.allowReserved === 'never',
    excuses: (error) => wasAllowed(error, rules),
    findRepeatedKey,
  };
}
