import type { Check } from './case.ts';
import type { LanguageCheck } from './languages/case.ts';
import type { Package } from './package.ts';

/** The checks by their name for `--only`. Each is loaded when chosen, as some bring large peers with them. */
export const checkLoaders: Record<string, (escarp: Package) => Promise<Check>> = {
  verdicts: async (escarp) => (await import('./verdict-check.ts')).createVerdictCheck(escarp.core),
  tree: async (escarp) => (await import('./tree-check.ts')).createTreeCheck(escarp),
  refusals: async (escarp) => (await import('./refusal-check.ts')).createRefusalCheck(escarp),
  witnesses: async () => (await import('./fixture-check.ts')).createFixtureCheck(),
  babel: async (escarp) => (await import('../differential/babel-check.ts')).createBabelCheck(escarp),
  babel8: async (escarp) => (await import('../differential/babel-check.ts')).createBabel8Check(escarp),
  acorn: async (escarp) => (await import('../differential/acorn.ts')).createAcornCheck(escarp),
  espree: async (escarp) => (await import('../differential/espree.ts')).createEspreeCheck(escarp),
  'peer-api': async (escarp) => (await import('../differential/peer-api/check.ts')).createPeerApiCheck(escarp),
  recovery: async (escarp) => (await import('./recovery-check.ts')).createRecoveryCheck(escarp),
  'as-javascript': async (escarp) => (await import('./languages/javascript-check.ts')).createJavaScriptCheck(escarp),
  'typescript-eslint-js': async (escarp) =>
    (await import('../differential/languages/typescript-eslint.ts')).createTypeScriptEslintJavaScriptCheck(escarp),
  analysis: async (escarp) =>
    (await import('../differential/analysis/check.ts')).createAnalysisCheck(escarp, 'javascript'),
  rename: async (escarp) => (await import('../differential/renaming/check.ts')).createRenameCheck(escarp, 'javascript'),
};

/** These see the corpora of TypeScript and JSX, and only those. */
export const languageCheckLoaders: Record<string, (escarp: Package) => Promise<LanguageCheck>> = {
  'language-verdicts': async ({ languages }) =>
    (await import('./languages/verdict-check.ts')).createLanguageVerdictCheck(languages),
  'language-tree': async ({ languages }) =>
    (await import('./languages/tree-check.ts')).createLanguageTreeCheck(languages),
  'language-nodes': async ({ languages }) => (await import('./languages/node-check.ts')).createNodeCheck(languages),
  'language-babel': async (escarp) =>
    (await import('../differential/babel-language-check.ts')).createBabelLanguageCheck(escarp),
  'language-babel8': async (escarp) =>
    (await import('../differential/babel-language-check.ts')).createBabel8LanguageCheck(escarp),
  'language-peer-api': async (escarp) =>
    (await import('../differential/peer-api/check.ts')).createLanguagePeerApiCheck(escarp),
  'language-recovery': async ({ languages }) =>
    (await import('./languages/recovery-check.ts')).createLanguageRecoveryCheck(languages),
  'typescript-eslint': async (escarp) =>
    (await import('../differential/languages/typescript-eslint.ts')).createTypeScriptEslintCheck(escarp),
  'acorn-jsx': async (escarp) => (await import('../differential/languages/jsx.ts')).createAcornJsxCheck(escarp),
  'espree-jsx': async (escarp) => (await import('../differential/languages/jsx.ts')).createEspreeJsxCheck(escarp),
  'broken-estree': async (escarp) =>
    (await import('../differential/languages/broken-check.ts')).createBrokenEstreeCheck(escarp),
  'language-analysis': async (escarp) =>
    (await import('../differential/analysis/check.ts')).createAnalysisCheck(escarp, 'languages'),
  'language-rename': async (escarp) =>
    (await import('../differential/renaming/check.ts')).createRenameCheck(escarp, 'languages'),
  stripping: async ({ languages }) =>
    (await import('../differential/stripping/check.ts')).createStrippingCheck(languages),
};
