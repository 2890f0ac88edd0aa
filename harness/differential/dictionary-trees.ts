/** A format's `parse` need not use its dictionary, so the two ways through the dictionary are compared as well. */
import type { Dictionary, Options } from '../../parser/entries/escarp/index.ts';
import type { Case } from '../conformance/case.ts';
import type { Core } from '../conformance/package.ts';

export interface DictionaryTrees {
  parseCustom: unknown;
  convert: unknown;
}

export function dictionaryTrees(core: Core, dictionary: Dictionary, input: Case, more: Options = {}): DictionaryTrees {
  const { source, goal } = input;
  const options = { ...input.options, ...more };
  const parse = goal === 'module' ? core.parseModule : core.parseScript;
  const parseCustom = goal === 'module' ? core.parseCustomModule : core.parseCustomScript;
  return {
    parseCustom: parseCustom(source, dictionary, options),
    convert: core.convert(parse(source, { ...options, offsets: true }), dictionary, source),
  };
}

export function bothWays(peerTree: unknown): DictionaryTrees {
  return { parseCustom: peerTree, convert: peerTree };
}
