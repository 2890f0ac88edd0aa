/** `escarp/estree` against acorn. */
import * as acorn from 'acorn';
import * as escarp from '../../parser/formats/estree/index.ts';
import type { Case, Check } from '../conformance/case.ts';
import { acornAllowances } from './acorn-allowances.ts';
import { createPeerCheck } from './peer-check.ts';

type SharedOptions = escarp.Options & acorn.Options;
type Parse = (source: string, options: SharedOptions) => unknown;

export function sourceTypeOf({ goal, options }: Case): 'script' | 'module' | 'commonjs' {
  return goal === 'script' && options.commonjs ? 'commonjs' : goal;
}

/** Acorn has no proposals, and no way to turn Annex B off. A case that only has the option set is still compared. */
export function acornSupports(input: Case): boolean {
  if (input.options.disableWebCompat) return false;
  if (!input.options.next) return true;
  try {
    escarp.parse(input.source, { sourceType: sourceTypeOf(input), strict: input.options.impliedStrict });
    return true;
  } catch {
    return false;
  }
}

/** Two parses: one with every position and callback, and one with bare offsets that keeps parentheses. */
function observe(parse: Parse, input: Case): unknown {
  const options: SharedOptions = {
    ecmaVersion: 'latest',
    sourceType: sourceTypeOf(input),
    strict: input.options.impliedStrict === true,
  };
  const comments: escarp.Comment[] = [];
  const insertedSemicolons: unknown[] = [];
  const trailingCommas: unknown[] = [];
  const tree = parse(input.source, {
    ...options,
    locations: true,
    ranges: true,
    onComment: comments,
    onInsertedSemicolon: (...place: unknown[]) => insertedSemicolons.push(place),
    onTrailingComma: (...place: unknown[]) => trailingCommas.push(place),
  });
  const withParentheses = parse(input.source, { ...options, preserveParens: true });
  return { tree, comments, insertedSemicolons, trailingCommas, withParentheses };
}

export function createAcornCheck(): Check {
  return createPeerCheck({
    name: 'acorn',
    allowances: acornAllowances,
    supports: acornSupports,
    actual: (input) => observe(escarp.parse, input),
    expected: (input) => observe(acorn.parse, input),
  });
}
