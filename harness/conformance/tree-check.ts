import type { Case, Check } from './case.ts';
import type { Package } from './package.ts';
import { tokenBoundsOf } from './token-bounds.ts';
import { checkJsonRoundTrip, checkSameWithoutOffsets, checkTokenBounds } from './tree-invariants.ts';
import { validateTree } from './tree-validator.ts';

function faultOf(escarp: Package, input: Case): string | null {
  const { source, goal, options } = input;
  const { parseModule, parseScript, walk } = escarp.core;
  const parse = goal === 'module' ? parseModule : parseScript;
  const tree = parse(source, { ...options, offsets: true });
  const bare = parse(source, { ...options, offsets: false, loc: false });
  return (
    validateTree(tree) ??
    validateTree(bare) ??
    checkTokenBounds(walk, tree, source.length, tokenBoundsOf(escarp, input)) ??
    checkSameWithoutOffsets(tree, bare) ??
    checkJsonRoundTrip(tree)
  );
}

/** Holds the native tree of every valid case to the node table and to the promises about offsets and JSON. */
export function createTreeCheck(escarp: Package): Check {
  const failures: string[] = [];
  let trees = 0;
  return {
    name: 'trees',
    inspect(input) {
      if (!input.valid) return;
      trees++;
      try {
        const fault = faultOf(escarp, input);
        if (fault) failures.push(`${input.name}: ${fault}`);
      } catch (error) {
        if (!(error instanceof escarp.core.ParseError)) throw error;
        failures.push(`${input.name}: no tree: ${error.message}`);
      }
    },
    finish: () => ({ failures, summary: { trees, invalid: failures.length } }),
  };
}
