import { Edition, YEAR_BEFORE_FIRST } from '../../diagnostics/editions.ts';

/** With no `ecmaVersion` it is the latest, and so it is with any number after that. */
export function editionOf(ecmaVersion: number | string | null | undefined): Edition {
  const number = (ecmaVersion ?? 'latest') === 'latest' ? Edition.Latest : Number(ecmaVersion);
  if (!(Number.isInteger(number) || number === Number.POSITIVE_INFINITY) || number < Edition.ES3)
    throw new TypeError("The option 'ecmaVersion' must be an edition from 3 on, a year from 2015 on, or 'latest'.");
  const edition = number >= YEAR_BEFORE_FIRST + Edition.ES2015 ? number - YEAR_BEFORE_FIRST : number;
  // There was no fourth edition.
  return edition < Edition.ES5 ? Edition.ES3 : Math.min(edition, Edition.Latest);
}

/** What the options ask of a text, where that is not just the latest edition. */
export interface Rules {
  /** The edition whose syntax and tree the text gets. */
  readonly edition: Edition;
  readonly allowReserved: boolean | 'never';
  readonly isModule: boolean;
  /** Whether the text starts in strict mode. */
  readonly isStrict: boolean;
  /** Whether `await` is an operator at the top level in any edition. */
  readonly allowsAwait: boolean;
}
