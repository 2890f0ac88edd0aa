import { Edition } from '../../diagnostics/editions.ts';
import { Context } from '../../lexer/context.ts';
import { editionOf, type Rules } from '../shared/edition.ts';
import { checkChoice, checkOption, checkOptionsObject } from '../shared/option-reader.ts';

/** What ESLint passes: `ecmaVersion`, `sourceType` and its `parserOptions`. The others change nothing. */
export interface Options {
  /** The edition whose syntax and tree the text gets: the latest unless it is given. */
  ecmaVersion?: number | 'latest';
  sourceType?: 'script' | 'module' | 'commonjs';
  ecmaFeatures?: { globalReturn?: boolean; impliedStrict?: boolean; jsx?: boolean };
  /** With `ecmaVersion: 3`, its reserved words may be names. */
  allowReserved?: boolean;
}

export const latestEcmaVersion: number = Edition.Latest;

export const supportedEcmaVersions: number[] = [
  Edition.ES3,
  ...Array.from({ length: Edition.Latest - Edition.ES5 + 1 }, (_, index) => Edition.ES5 + index),
];

/** Checks the options too. Null where the latest edition applies as it is. */
export function rulesFor(options: Options): Rules | null {
  checkOptionsObject(options);
  const { sourceType, ecmaFeatures, allowReserved } = options;
  checkChoice('sourceType', sourceType, 'script', 'module', 'commonjs');
  checkOption('ecmaFeatures', ecmaFeatures, 'object');
  const edition = editionOf(options.ecmaVersion);
  const isModule = sourceType === 'module';
  const isFirst = edition === Edition.ES3;
  if (allowReserved && !isFirst) throw new TypeError("The option 'allowReserved' needs ecmaVersion 3.");
  if (isModule && edition < Edition.ES2015)
    throw new TypeError("The sourceType 'module' needs ecmaVersion 2015 or later.");
  if (edition === Edition.Latest) return null;
  return {
    edition,
    allowReserved: isFirst && (!!allowReserved || 'never'),
    isModule,
    isStrict: isModule || (!!ecmaFeatures?.impliedStrict && !isFirst),
    allowsAwait: false,
  };
}

export function contextFor({ sourceType, ecmaFeatures }: Options, rules: Rules | null): Context {
  let context = Context.Offsets;
  if (rules?.isStrict ?? ecmaFeatures?.impliedStrict) context |= Context.Strict;
  if (sourceType === 'commonjs') context |= Context.CommonJs;
  if (ecmaFeatures?.jsx) context |= Context.Jsx;
  // ESLint turns `globalReturn` off in a module, but only for its own parser.
  if (sourceType === 'module') return context | Context.Module;
  return ecmaFeatures?.globalReturn ? context | Context.Return : context;
}
