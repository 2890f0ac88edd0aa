/** `escarp/babel` against `@babel/parser`, with comments attached. */
import { type ParserOptions, parse as parseWithBabel } from '@babel/parser';
import { type Case, type Check, sourceTypeOf } from '../conformance/case.ts';
import type { Package } from '../conformance/package.ts';
import { babelAllowances } from './babel-allowances.ts';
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

export function createBabelCheck({ babel }: Package): Check {
  return createPeerCheck({
    name: 'babel',
    allowances: babelAllowances,
    supports: () => true,
    actual: (input) => babel.parse(input.source, babelOptionsOf(input)),
    expected: (input) => parseWithBabel(input.source, babelOptionsOf(input)),
  });
}
