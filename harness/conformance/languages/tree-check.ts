/** Holds the tree of every case that parses to the node table, and to the promises about offsets, JSON and dictionaries. */
import { languageNodeTable } from '../../../parser/ast/language-table.ts';
import type { Node } from '../../../parser/entries/escarp/index.ts';
import { traverse } from '../../bench/traverse.ts';
import { describeDifference } from '../../fuzz/difference.ts';
import type { Languages } from '../package.ts';
import { checkJsonRoundTrip, checkSameWithoutOffsets } from '../tree-invariants.ts';
import { validateTree } from '../tree-validator.ts';
import type { LanguageCase, LanguageCheck } from './case.ts';
import { parseCase, type Tree } from './parse.ts';

/** Builds each node again from its entry's arguments, in the order that the manual gives for them. */
const rebuilding: Record<string, (...values: unknown[]) => object> = Object.fromEntries(
  Object.entries(languageNodeTable).map(([type, { fields, added = {} }]) => {
    const names = [...Object.keys(fields), 'start', 'end', ...Object.keys(added)];
    // A root's entry takes the source first.
    const first = type === 'Script' || type === 'Module' ? 1 : 0;
    const entry = (...values: unknown[]): object => {
      const node: Record<string, unknown> = { type };
      for (const [index, name] of names.entries())
        if (values[first + index] !== undefined) node[name] = values[first + index];
      return node;
    };
    return [type, entry];
  }),
);

function checkDictionaries(languages: Languages, { source, lang, goal }: LanguageCase, tree: Tree): string | null {
  const parseCustom = goal === 'module' ? languages.parseCustomModule : languages.parseCustomScript;
  const ways: Record<string, () => unknown> = {
    'an empty dictionary': () => parseCustom(source, {}, { lang, offsets: true }),
    'a dictionary that rebuilds each node': () => parseCustom(source, rebuilding, { lang }),
    '`convert`': () => languages.convert(tree, rebuilding, source),
  };
  for (const [way, build] of Object.entries(ways)) {
    const difference = describeDifference(build(), tree);
    if (difference) return `through ${way}, ${difference}`;
  }
  return null;
}

function checkWalk({ walk }: Languages, tree: Tree): string | null {
  const unvisited = new Set<object>();
  traverse<void>(tree, undefined, (node) => void unvisited.add(node));
  let previousStart = 0;
  let fault: string | null = null;
  walk(tree, {
    enter(node): void {
      const { type, start = 0 } = node;
      if (!unvisited.delete(node) || start < previousStart)
        fault ??= `\`walk\` enters ${type} at ${start} twice or out of order`;
      previousStart = start;
    },
  });
  const [missed] = unvisited as Set<Node>;
  return fault ?? (missed ? `\`walk\` misses ${missed.type} at ${missed.start}` : null);
}

/** The options must reach every node, those of types and tags too. */
function checkDecorated(tree: Tree): string | null {
  let fault: string | null = null;
  traverse(tree, null, ({ type, start, loc }) => {
    if (loc === undefined) fault ??= `${type} at ${start} has no loc`;
    return null;
  });
  return fault;
}

function faultOf(languages: Languages, input: LanguageCase, tree: Tree): string | null {
  const bare = parseCase(languages, input) as Tree;
  const decorated = parseCase(languages, input, { loc: true, cst: true }) as Tree;
  return (
    validateTree(tree, input.lang) ??
    validateTree(decorated, input.lang) ??
    checkDecorated(decorated) ??
    checkSameWithoutOffsets(tree as Node, bare as Node) ??
    checkJsonRoundTrip(tree as Node) ??
    checkWalk(languages, tree) ??
    checkDictionaries(languages, input, tree)
  );
}

export function createLanguageTreeCheck(languages: Languages): LanguageCheck {
  const failures: string[] = [];
  let trees = 0;
  return {
    name: 'language-tree',
    inspect(input): void {
      const tree = parseCase(languages, input, { offsets: true });
      if (tree instanceof Error) return;
      trees++;
      const fault = faultOf(languages, input, tree);
      if (fault) failures.push(`${input.name}: ${fault}`);
    },
    finish: () => ({ failures, summary: { trees } }),
  };
}
