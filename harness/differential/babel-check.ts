/** `escarp/babel` or `escarp/babel8` against its `@babel/parser`, with comments attached. */
import type { ParserOptions } from '@babel/parser';
import type { File } from '@babel/types';
import { type Case, type Check, sourceTypeOf } from '../conformance/case.ts';
import type { Package } from '../conformance/package.ts';
import { babelAllowances } from './babel-allowances.ts';
import { BABEL_7, BABEL_8, type BabelVersion, entryOf, triesDictionary } from './babel-versions.ts';
import type { Holder } from './compare.ts';
import { bothWays, dictionaryTrees } from './dictionary-trees.ts';
import { createPeerCheck } from './peer-check.ts';

const PROPOSAL_PLUGINS = [
  'decorators',
  'decoratorAutoAccessors',
  'sourcePhaseImports',
  'deferredImportEvaluation',
] as const;

export function babelOptionsOf({ goal, options }: Pick<Case, 'goal' | 'options'>): ParserOptions {
  return {
    sourceType: sourceTypeOf({ goal, options }),
    strictMode: options.impliedStrict ? true : undefined,
    annexB: options.disableWebCompat ? false : undefined,
    plugins: options.next ? [...PROPOSAL_PLUGINS] : [],
  };
}

/** The dictionary knows of no plugins, which in Babel give a plain import a `phase` of null. */
export function withoutNullPhases(file: File): File {
  return { ...file, program: withoutNullPhase(file.program) as File['program'] };
}

/** In TypeScript, an import may also stand in a namespace. */
function withoutNullPhase(node: object): object {
  const { type, phase, body, declaration } = node as Holder;
  if (phase === null) return Object.fromEntries(Object.entries(node).filter(([key]) => key !== 'phase'));
  if (type === 'Program' || type === 'TSModuleBlock')
    return { ...node, body: (body as object[]).map(withoutNullPhase) };
  if (type === 'TSModuleDeclaration' && body) return { ...node, body: withoutNullPhase(body) };
  return declaration ? { ...node, declaration: withoutNullPhase(declaration) } : node;
}

export function createBabelCheck(escarp: Package, version: BabelVersion = BABEL_7): Check {
  const { parse, babel } = entryOf(escarp, version);
  return createPeerCheck({
    name: version.name,
    allowances: babelAllowances,
    keepsKeyOrder: 'children',
    supports: () => true,
    actual: (input) => ({
      parse: parse(input.source, babelOptionsOf(input)),
      ...(triesDictionary(version, input.source) && dictionaryTrees(escarp.core, babel, input)),
    }),
    expected(input) {
      const file = version.peer.parse(input.source, babelOptionsOf(input));
      return { parse: file, ...(triesDictionary(version, input.source) && bothWays(withoutNullPhases(file))) };
    },
  });
}

export function createBabel8Check(escarp: Package): Check {
  return createBabelCheck(escarp, BABEL_8);
}
