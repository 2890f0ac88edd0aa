/** What acorn's options mean for the grammar. */

import type { DiagnosticCode } from '../../diagnostics/diagnostic.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { bitsOfLanguage, hasTypes } from '../../grammar/languages.ts';
import { Context } from '../../lexer/context.ts';
import type { Dialect } from '../../lexer/lexer.ts';
import { editionOf, type Rules } from '../shared/edition.ts';
import { isOff } from '../shared/option-reader.ts';
import type { Options } from './options.ts';

export function contextFor(options: Options): Context {
  const { sourceType } = options;
  let context = Context.Offsets | bitsOfLanguage(options.lang ?? 'js');
  if (sourceType === 'module') context |= Context.Module;
  if (sourceType === 'commonjs') context |= Context.CommonJs;
  if (options.next) context |= Context.Next;
  if (options.strict) context |= Context.Strict;
  if (options.allowReturnOutsideFunction) context |= Context.Return;
  if (options.allowAwaitOutsideFunction) context |= Context.Await;
  return context;
}

/** Adds the errors that the options lift. */
export function withAllowances(dialect: Dialect, options: Options): Dialect {
  const codes: DiagnosticCode[] = [];
  if (options.allowImportExportEverywhere) codes.push('module-item-not-top-level', 'module-syntax-in-script');
  if (options.allowSuperOutsideMethod) codes.push('invalid-super-property');
  if (isOff(options.checkPrivateFields)) codes.push('undeclared-private-name');
  if (codes.length === 0) return dialect;
  if (options.sourceType !== 'module') codes.push('undeclared-export');
  return { ...dialect, excuses: (error) => codes.includes(error.code) || dialect.excuses?.(error) === true };
}

/** Null where the latest edition applies as it is. */
export function rulesFor(options: Options): Rules | null {
  if (hasTypes(options.lang)) return null;
  const edition = editionOf(options.ecmaVersion);
  const { allowReserved } = options;
  if (edition === Edition.Latest && !allowReserved) return null;
  const isModule = options.sourceType === 'module';
  return {
    edition,
    allowReserved: allowReserved === 'never' ? allowReserved : !!(allowReserved ?? edition === Edition.ES3),
    isModule,
    isStrict: isModule || !!options.strict,
    allowsAwait: !!options.allowAwaitOutsideFunction,
  };
}
