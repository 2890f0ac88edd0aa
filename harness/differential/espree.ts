/** `escarp/eslint` against espree, with the options that ESLint passes. */
import * as espree from 'espree';
import type { Options } from '../../parser/entries/eslint/index.ts';
import { type Case, type Check, sourceTypeOf } from '../conformance/case.ts';
import type { Package } from '../conformance/package.ts';
import { acornSupports } from './acorn.ts';
import { acornAllowances } from './acorn-allowances.ts';
import { createPeerCheck } from './peer-check.ts';

function optionsFor(input: Case): Options & espree.Options {
  return {
    ecmaVersion: 'latest',
    sourceType: sourceTypeOf(input),
    ecmaFeatures: { impliedStrict: input.options.impliedStrict === true },
    loc: true,
    range: true,
    tokens: true,
    comment: true,
  };
}

export function createEspreeCheck(escarp: Package): Check {
  return createPeerCheck({
    name: 'espree',
    allowances: acornAllowances(escarp.core),
    keepsKeyOrder: true,
    supports: (input) => acornSupports(escarp.core, input),
    actual: (input) => escarp.eslint.parse(input.source, optionsFor(input)),
    expected: (input) => espree.parse(input.source, optionsFor(input)),
  });
}
