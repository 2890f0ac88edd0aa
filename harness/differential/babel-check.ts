/** `escarp/babel` against `@babel/parser`, with comments attached. */
import { type ParserOptions, parse as parseWithBabel } from '@babel/parser';
import type { File } from '@babel/types';
import { type Case, type Check, sourceTypeOf } from '../conformance/case.ts';
import type { Package } from '../conformance/package.ts';
import { babelAllowances } from './babel-allowances.ts';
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
function withoutNullPhases(file: File): File {
  const body = file.program.body.map((item) => {
    if (item.type !== 'ImportDeclaration' || item.phase !== null) return item;
    const { phase: _phase, ...plain } = item;
    return plain;
  });
  return { ...file, program: { ...file.program, body } };
}

export function createBabelCheck({ core, babel }: Package): Check {
  return createPeerCheck({
    name: 'babel',
    allowances: babelAllowances,
    supports: () => true,
    actual: (input) => ({
      parse: babel.parse(input.source, babelOptionsOf(input)),
      ...dictionaryTrees(core, babel.babel, input),
    }),
    expected(input) {
      const file = parseWithBabel(input.source, babelOptionsOf(input));
      return { parse: file, ...bothWays(withoutNullPhases(file)) };
    },
  });
}
