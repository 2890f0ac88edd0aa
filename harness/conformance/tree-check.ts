import { contextOf } from '../../parser/grammar/options.ts';
import { parseProgram } from '../../parser/grammar/program.ts';
import { ParseError, parseModule, parseScript } from '../../parser/index.ts';
import { Context } from '../../parser/lexer/context.ts';
import type { Case, Check } from './case.ts';
import { checkJsonRoundTrip, checkSameWithoutOffsets, checkTokenBounds } from './tree-invariants.ts';
import { validateTree } from './tree-validator.ts';

export { validateTree };

function faultOf({ source, goal, options }: Case): string | null {
  const starts = new Uint8Array(source.length + 1);
  const ends = new Uint8Array(source.length + 1);
  parseProgram(source, contextOf(source, options) | (goal === 'module' ? Context.Module : 0), {
    onToken(_token, start, end) {
      starts[start] = 1;
      ends[end] = 1;
    },
  });
  const parse = goal === 'module' ? parseModule : parseScript;
  const tree = parse(source, { ...options, offsets: true });
  const bare = parse(source, { ...options, offsets: false, loc: false });
  return (
    validateTree(tree) ??
    validateTree(bare) ??
    checkTokenBounds(tree, source.length, starts, ends) ??
    checkSameWithoutOffsets(tree, bare) ??
    checkJsonRoundTrip(tree)
  );
}

/** Holds the native tree of every valid case to the node table and to the promises about offsets and JSON. */
export function createTreeCheck(): Check {
  const failures: string[] = [];
  let trees = 0;
  return {
    name: 'trees',
    inspect(input) {
      if (!input.valid) return;
      trees++;
      try {
        const fault = faultOf(input);
        if (fault) failures.push(`${input.name}: ${fault}`);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        failures.push(`${input.name}: no tree: ${error.message}`);
      }
    },
    finish: () => ({ failures, summary: { trees, invalid: failures.length } }),
  };
}
