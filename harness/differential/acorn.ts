/** `escarp/estree` against acorn. */
import * as acorn from 'acorn';
import type { Comment, Options } from '../../parser/entries/estree/index.ts';
import { type Case, type Check, sourceTypeOf } from '../conformance/case.ts';
import type { Core, Package } from '../conformance/package.ts';
import { verdictOf } from '../conformance/verdict.ts';
import { acornAllowances } from './acorn-allowances.ts';
import { bothWays, dictionaryTrees } from './dictionary-trees.ts';
import { createPeerCheck } from './peer-check.ts';

type SharedOptions = Options & acorn.Options;
type Parse = (source: string, options: SharedOptions) => unknown;

/** Acorn has no proposals, and no way to turn Annex B off. A case that only has the option set is still compared. */
export function acornSupports(core: Core, input: Case): boolean {
  const { next, disableWebCompat } = input.options;
  if (disableWebCompat) return false;
  return !next || verdictOf(core, { ...input, options: { ...input.options, next: false } }).outcome !== 'refused';
}

function optionsFor(input: Case): SharedOptions {
  return { ecmaVersion: 'latest', sourceType: sourceTypeOf(input), strict: input.options.impliedStrict === true };
}

/** Half of the cases get `loc`, which tries the two commonest shapes of node at the cost of one. */
function commonOptionsFor(input: Case): SharedOptions {
  return { ...optionsFor(input), locations: input.source.length % 2 === 0 };
}

/** Two parses: one with every position and callback, and one with bare offsets that keeps parentheses. */
function observe(parse: Parse, input: Case): object {
  const options = optionsFor(input);
  const comments: Comment[] = [];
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

export function createAcornCheck({ core, estree }: Package): Check {
  return createPeerCheck({
    name: 'acorn',
    allowances: acornAllowances(core),
    keepsKeyOrder: true,
    supports: (input) => acornSupports(core, input),
    actual(input) {
      const options = commonOptionsFor(input);
      return {
        ...observe(estree.parse, input),
        parse: estree.parse(input.source, options),
        ...dictionaryTrees(core, estree.estree, input, { loc: options.locations }),
      };
    },
    expected(input) {
      const tree = acorn.parse(input.source, commonOptionsFor(input));
      return { ...observe(acorn.parse, input), parse: tree, ...bothWays(tree) };
    },
  });
}
