import * as assert from 'uvu/assert';
import * as babel from '../../../parser/entries/babel/index.ts';
import * as babel8 from '../../../parser/entries/babel8/index.ts';
import { BABEL_7, BABEL_8 } from '../../differential/babel-versions.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';
import { wrongOrderOf } from '../../differential/key-order.ts';
import { withTypeNames } from '../../differential/peer-api/variant.ts';

export const plugins = ['decorators', 'decoratorAutoAccessors', 'sourcePhaseImports', 'deferredImportEvaluation'];

export const seven = { version: BABEL_7, entry: babel, peer: BABEL_7.peer };
export const eight = { version: BABEL_8, entry: babel8, peer: BABEL_8.peer };

/** The children of each node must be in the same order too. */
export function assertSameTree(actual, expected, label) {
  let wrongOrder = null;
  const difference = firstDifference(actual, expected, undefined, (pair) => {
    wrongOrder ??= wrongOrderOf(pair, 'children');
  });
  const fault = difference ? describeDifference(difference) : wrongOrder;
  assert.is(fault && `${label}\n${fault}`, null);
}

export function assertSameAsBabel(source, options = {}, { entry, peer } = seven) {
  const resultOf = ({ parse, tokTypes }) => {
    const file = parse(source, options);
    if (file.tokens) file.tokens = withTypeNames(file.tokens, tokTypes);
    return { ...file, errors: file.errors.map(({ reasonCode, pos }) => [reasonCode, pos]) };
  };
  assertSameTree(resultOf(entry), resultOf(peer), `${source} ${JSON.stringify(options)}`);
}
