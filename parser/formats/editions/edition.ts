/** An edition of ECMAScript is known by its number, which from 6 on is its year less 2009. */

export const LATEST_EDITION = 17;

const FIRST_YEAR = 2015;
const YEAR_OF_NONE = 2009;

/** Any number after the latest means the latest, as `Infinity` does. */
export function editionOf(ecmaVersion: number | string): number {
  if (ecmaVersion === 'latest') return LATEST_EDITION;
  const number = Number(ecmaVersion);
  return Math.min(number >= FIRST_YEAR ? number - YEAR_OF_NONE : number, LATEST_EDITION);
}

export function isEdition(edition: number): boolean {
  return edition === 3 || (edition >= 5 && Number.isInteger(edition));
}

export function checkEdition(edition: number): void {
  if (isEdition(edition)) return;
  throw new TypeError("The option 'ecmaVersion' must be 3, an edition from 5 on, a year from 2015 on, or 'latest'.");
}

export function nameOfEdition(edition: number): string {
  return `ES${edition < 6 ? edition : edition + YEAR_OF_NONE}`;
}

/** What the options ask of a text, where that is not just the latest edition. */
export interface Rules {
  /** The edition whose syntax and tree the text gets. */
  readonly edition: number;
  /** The edition that tells the keywords from the words that are only reserved. */
  readonly keywordEdition: number;
  readonly allowReserved: boolean | 'never';
  readonly isModule: boolean;
  /** Whether the text starts in strict mode. */
  readonly isStrict: boolean;
  readonly allowsHashbang: boolean;
  /** Whether `await` is an operator at the top level in any edition. */
  readonly allowsAwait: boolean;
}

/** Says that the syntax at `start` came with `edition`. */
export type Need = (edition: number, syntax: string, start: number, end: number) => void;
