import type { Check } from './case.ts';

/** The checks by their name for `--only`. Each is loaded when chosen, as some bring large peers with them. */
export const checkLoaders: Record<string, () => Promise<Check>> = {
  verdicts: async () => (await import('./verdict-check.ts')).createVerdictCheck(),
  tree: async () => (await import('./tree-check.ts')).createTreeCheck(),
  witnesses: async () => (await import('./fixture-check.ts')).createFixtureCheck(),
  babel: async () => (await import('../differential/babel-check.ts')).createBabelCheck(),
  acorn: async () => (await import('../differential/acorn.ts')).createAcornCheck(),
  espree: async () => (await import('../differential/espree.ts')).createEspreeCheck(),
  recovery: async () => (await import('./recovery-check.ts')).createRecoveryCheck(),
};
