/** The pinned state of tc39/test262 (BSD licence). The suite itself is fetched, never committed. */
export interface Test262Pin {
  repository: string;
  commit: string;
  /** How many scenarios its `.js` tests make at that commit. */
  scenarios: number;
}

export const test262Pin: Test262Pin = {
  repository: 'https://github.com/tc39/test262.git',
  commit: 'be13516fb6441b950ba8a3df97eb34062c186972',
  scenarios: 103_753,
};

/** The suite's names for the syntax behind the `next` option. */
export const proposalFeatures: readonly string[] = [
  'decorators',
  'import-defer',
  'source-phase-imports',
  'source-phase-imports-module-source',
];
