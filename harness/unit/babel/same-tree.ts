import { parse as parseWithBabel } from '@babel/parser';
import * as assert from 'uvu/assert';
import { parse } from '../../../parser/entries/babel/index.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';

export const plugins = ['decorators', 'decoratorAutoAccessors', 'sourcePhaseImports', 'deferredImportEvaluation'];

export function assertSameTree(actual, expected, label) {
  const difference = firstDifference(actual, expected);
  assert.is(difference && `${label}\n${describeDifference(difference)}`, null);
}

export function assertSameAsBabel(source, options = {}) {
  assertSameTree(parse(source, options), parseWithBabel(source, options), `${source} ${JSON.stringify(options)}`);
}
