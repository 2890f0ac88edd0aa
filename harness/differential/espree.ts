/** `escarp/eslint` against espree, with the options that ESLint passes. */
import * as espree from 'espree';
import * as escarp from '../../parser/formats/eslint/index.ts';
import type { Case, Check } from '../conformance/case.ts';
import { acornSupports, sourceTypeOf } from './acorn.ts';
import { acornAllowances } from './acorn-allowances.ts';
import { createPeerCheck } from './peer-check.ts';

function optionsFor(input: Case): escarp.Options & espree.Options {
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

export function createEspreeCheck(): Check {
  return createPeerCheck({
    name: 'espree',
    allowances: acornAllowances,
    supports: acornSupports,
    actual: (input) => escarp.parse(input.source, optionsFor(input)),
    expected: (input) => espree.parse(input.source, optionsFor(input)),
  });
}
