import { createDiagnostic, type Diagnostic } from './diagnostic.ts';
import { Code } from './generated/codes.ts';

/** The editions of ECMAScript, by their numbers. */
export const enum Edition {
  ES3 = 3,
  ES5 = 5,
  ES2015,
  ES2016,
  ES2017,
  ES2018,
  ES2019,
  ES2020,
  ES2021,
  ES2022,
  ES2023,
  ES2024,
  ES2025,
  ES2026,
  Latest = ES2026,
}

/** From ES2015 on, an edition's year is its number and this. */
export const YEAR_BEFORE_FIRST = 2009;

function nameOf(edition: Edition): string {
  return `ES${edition < Edition.ES2015 ? edition : edition + YEAR_BEFORE_FIRST}`;
}

export function tooNew(syntax: string, edition: Edition, allowed: Edition, start: number, end: number): Diagnostic {
  const message = `${syntax} needs ${nameOf(edition)}, and ecmaVersion is ${nameOf(allowed)}`;
  return { ...createDiagnostic(Code.UnexpectedToken, start, end), message };
}
