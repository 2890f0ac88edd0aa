import { Context } from '../../lexer/context.ts';
import { checkEdition, editionOf, isEdition, LATEST_EDITION, type Rules } from '../editions/edition.ts';
import { checkChoice, checkOption, checkOptionsObject } from '../shared/option-reader.ts';

/** What ESLint passes: `ecmaVersion`, `sourceType` and its `parserOptions`. The others change nothing. */
export interface Options {
  /** Without `strictEcmaVersion`, the syntax is the latest whatever this says. */
  ecmaVersion?: number | 'latest';
  sourceType?: 'script' | 'module' | 'commonjs';
  ecmaFeatures?: { globalReturn?: boolean; impliedStrict?: boolean; jsx?: boolean };
  /** With `ecmaVersion: 3`, its reserved words may be names. */
  allowReserved?: boolean;
  /** Escarp's own: refuse syntax that is newer than `ecmaVersion`, and give that edition's tree. */
  strictEcmaVersion?: boolean;
}

/** What espree takes when `ecmaVersion` is not given. */
const DEFAULT_EDITION = 5;

export const latestEcmaVersion: number = LATEST_EDITION;

export const supportedEcmaVersions: number[] = Array.from(
  { length: LATEST_EDITION + 1 },
  (_, edition) => edition,
).filter(isEdition);

/** Checks the options too. Null where the latest edition applies as it is. */
export function rulesFor(options: Options): Rules | null {
  checkOptionsObject(options);
  const { sourceType, ecmaFeatures, allowReserved, strictEcmaVersion } = options;
  checkChoice('sourceType', sourceType, 'script', 'module', 'commonjs');
  checkOption('ecmaFeatures', ecmaFeatures, 'object');
  if (!strictEcmaVersion && !allowReserved) return null;
  const edition = editionOf(options.ecmaVersion ?? DEFAULT_EDITION);
  const isModule = sourceType === 'module';
  checkEdition(edition);
  if (allowReserved && edition !== 3) throw new TypeError("The option 'allowReserved' needs ecmaVersion 3.");
  if (strictEcmaVersion && isModule && edition < 6)
    throw new TypeError("The sourceType 'module' needs ecmaVersion 2015 or later.");
  return {
    edition: strictEcmaVersion ? edition : LATEST_EDITION,
    keywordEdition: edition,
    allowReserved: edition === 3 && (!!allowReserved || 'never'),
    isModule,
    isStrict: isModule || (!!ecmaFeatures?.impliedStrict && !(strictEcmaVersion && edition === 3)),
    allowsHashbang: false,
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
