/** The checked arguments of `parse`, `parseExpressionAt` or `tokenizer`. */

import { createDiagnostic } from '../../diagnostics/diagnostic.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { Context } from '../../lexer/context.ts';
import type { LayoutSettings } from '../../trees/estree/layout.ts';
import { LinesFrom } from '../../trees/estree/lines-from.ts';
import type { Rules } from '../shared/edition.ts';
import { checkHashbang } from '../shared/older-parse.ts';
import { isOff } from '../shared/option-reader.ts';
import { textOf } from '../shared/source-text.ts';
import { contextFor, rulesFor } from './dialect.ts';
import { checkOptions, type Options } from './options.ts';
import { getLineInfo } from './text.ts';

export interface Request {
  readonly source: string;
  readonly options: Options;
  readonly context: Context;
  readonly rules: Rules | null;
  /** Where an expression starts. Null for a program. */
  readonly offset: number | null;
  /** Null in `escarp/acorn`. */
  readonly readTypeScript: Reader | null;
}

type Reader = (request: Request) => object;

/** Null for JavaScript and JSX. */
export function readerOf({ context, readTypeScript }: Request): Reader | null {
  return context & Context.Types ? readTypeScript : null;
}

export function requestOf(
  input: unknown,
  given: Options | undefined,
  offset: number | null,
  readTypeScript: Reader | null,
): Request {
  const options = given ?? {};
  checkOptions(options);
  const source = textOf(input);
  if (offset !== null && !(Number.isInteger(offset) && offset >= 0))
    throw new TypeError('The offset must be a whole number from 0 on.');
  const context = contextFor(options);
  if (context & Context.Types && readTypeScript === null)
    throw new TypeError(
      `escarp/acorn reads only 'js' and 'jsx'. For the lang '${options.lang}', import escarp/estree.`,
    );
  return {
    source,
    options,
    context,
    readTypeScript,
    rules: rulesFor(options),
    offset: offset && Math.min(offset, source.length),
  };
}

export function checkStart({ source, options, rules, offset }: Request): void {
  if (offset || options.allowHashBang) return;
  if (isOff(options.allowHashBang) && source.startsWith('#!'))
    throw new ParseError(createDiagnostic(Code.UnexpectedCharacter, 0, 1, "'#'"), source);
  if (rules !== null) checkHashbang(source, rules.edition);
}

export function settingsOf({ source, options, rules, offset }: Request): LayoutSettings {
  const { locations, ranges, directSourceFile, preserveParens, startLocation } = options;
  const origin = locations && (startLocation || (offset !== null && getLineInfo(source, offset)));
  const lines = origin ? new LinesFrom(source, offset ?? 0, origin) : undefined;
  const sourceFile = typeof options.sourceFile === 'string' ? options.sourceFile : null;
  return {
    locations,
    ranges,
    sourceFile,
    directSourceFile,
    preserveParens,
    lines,
    edition: rules?.edition,
  };
}
