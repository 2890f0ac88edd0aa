/** The slowest tests take a fixed share of their cases, and all of them after `--full`, as in CI. */

const VARIABLE: string = 'ESCARP_FULL_TESTS';
const SHARE: number = 5;

/** Holds for the processes that start after this. */
export function askForEveryCase(): void {
  process.env[VARIABLE] = '1';
}

export function slowCases<Case>(cases: readonly Case[]): Case[] {
  return cases.filter((_, index) => process.env[VARIABLE] === '1' || index % SHARE === 0);
}
