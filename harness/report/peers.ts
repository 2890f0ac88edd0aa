/** The parsers that Escarp is compared with on test262, each under the options that serve it best. */
import { createRequire } from 'node:module';
import type { ParserOptions } from '@babel/parser';
import type { Case } from '../conformance/case.ts';

export interface Peer {
  /** Its package. */
  name: string;
  options: object;
  /** Added for the tests of proposals. */
  proposalOptions: object;
  /** Where it leaves regular expressions to the host's `RegExp`: the options that stop it from asking. */
  withoutHost?: object;
  parse(input: Case, options: object): unknown;
}

const load: NodeJS.Require = createRequire(import.meta.url);

/** Loads the package at the first parse, as a cached run needs only its name and options. */
function peer(name: string, options: object, proposalOptions: object): Peer {
  let library: { parse(source: string, options: object): unknown } | undefined;
  return {
    name,
    options,
    proposalOptions,
    parse({ source, goal }, chosen): unknown {
      library ??= load(name);
      return library?.parse(source, { ...chosen, sourceType: goal });
    },
  };
}

const babelProposals: ParserOptions = {
  plugins: ['decorators', 'decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports'],
};

export const peers: readonly Peer[] = [
  peer('acorn', { ecmaVersion: 'latest' }, {}),
  peer('@babel/parser', { createImportExpressions: true }, babelProposals),
  {
    ...peer('meriyah', { lexical: true, webcompat: true, validateRegex: true }, { next: true }),
    withoutHost: { validateRegex: false },
  },
  {
    ...peer('escaya', {}, { next: true }),
    parse: ({ source, goal }, options) =>
      load('escaya')[goal === 'module' ? 'parseModule' : 'parseScript'](source, options),
  },
];

export function versionOf(packageName: string): string {
  // Not every package exports its manifest.
  return load(`../../node_modules/${packageName}/package.json`).version;
}
