/** The two outside sets of TypeScript inputs. They are fetched or named by the user, never committed. */

/** The fixtures of typescript-eslint's `packages/ast-spec` (MIT licence). */
export const astSpecPin = {
  repository: 'https://github.com/typescript-eslint/typescript-eslint.git',
  commit: '56c9ed90d0aee0b5a71cfc39fc76b715b82e3ea8',
  units: 903,
} as const;

/**
 * How many units the copy of TypeScript's `tests/cases/conformance` (Apache-2.0) has that the reports are made from. It
 * is of October 2025, and its commit is unknown, so there is nothing to fetch.
 */
export const PUBLISHED_COMPILER_UNITS: number = 6944;
