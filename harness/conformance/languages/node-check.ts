/**
 * A witness for the structure of types and tags. Escarp's tree and typescript-estree's must have the same `TS…` and
 * `JSX…` nodes, by type, start and end; and every node must start and end on typescript-estree's tokens.
 */
import type { TSESTree } from '@typescript-eslint/typescript-estree';
import { type AnyNode, traverse } from '../../bench/traverse.ts';
import type { Languages } from '../package.ts';
import type { LanguageCheck } from './case.ts';
import { type DesignDifference, designDifferences, type Placed } from './design-differences.ts';
import { parseCase } from './parse.ts';
import { readWithEstree } from './peers.ts';

export type NodeSummary = { files: number; nodes: number; allowed: { reason: string; count: number }[] };

const LANGUAGE_NODE: RegExp = /^(TS|JSX)/;

function placedNodes(tree: object): Placed[] {
  const nodes: Placed[] = [];
  traverse<AnyNode | null>(tree, null, (node, parent) => {
    const [start, end] = (node.range as [number, number] | undefined) ?? [node.start, node.end];
    nodes.push({ type: node.type, start, end, node, parent });
    return node;
  });
  return nodes;
}

/** Those of `nodes` that have no partner among `others`, where each is a partner once. */
function unmatched(nodes: Placed[], others: Placed[]): Placed[] {
  const keyOf = ({ type, start, end }: Placed): string => `${type} ${start} ${end}`;
  const free = new Map<string, number>();
  for (const key of others.map(keyOf)) free.set(key, (free.get(key) ?? 0) + 1);
  return nodes.filter((node) => {
    const key = keyOf(node);
    const count = free.get(key) ?? 0;
    free.set(key, count - 1);
    return count <= 0;
  });
}

function offTokens(nodes: Placed[], tokens: TSESTree.Token[]): Placed | undefined {
  const starts = new Set(tokens.map(({ range }) => range[0]));
  const ends = new Set(tokens.map(({ range }) => range[1]));
  return nodes.find(({ type, start, end, parent }) => {
    return parent !== null && type !== 'JSXEmptyExpression' && !(starts.has(start) && ends.has(end) && start < end);
  });
}

export function createNodeCheck(languages: Languages): LanguageCheck {
  const failures: string[] = [];
  const uses = new Map<DesignDifference, number>(designDifferences.map((difference) => [difference, 0]));
  let files = 0;
  let nodes = 0;

  function firstUnexplained(side: 'escarp' | 'peer', surplus: Placed[], others: Placed[]): Placed | undefined {
    return surplus.find((node) => {
      const difference = designDifferences.find((each) => each[side]?.(node, others));
      if (difference) uses.set(difference, (uses.get(difference) ?? 0) + 1);
      return difference === undefined;
    });
  }

  function faultOf(tree: object, { tokens = [], ...program }: TSESTree.Program, source: string): string | null {
    const [own, theirs] = [placedNodes(tree), placedNodes(program)];
    const [ownTyped, theirsTyped] = [own, theirs].map((all) => all.filter(({ type }) => LANGUAGE_NODE.test(type)));
    nodes += ownTyped.length;
    const tell = (node: Placed | undefined, problem: string): string | null =>
      node
        ? `${node.type} at ${node.start}..${node.end} ${problem}: ${source.slice(node.start, node.end).slice(0, 60)}`
        : null;
    return (
      tell(firstUnexplained('escarp', unmatched(ownTyped, theirsTyped), theirs), "is only in Escarp's tree") ??
      tell(firstUnexplained('peer', unmatched(theirsTyped, ownTyped), own), "is only in typescript-estree's tree") ??
      tell(offTokens(own, tokens), 'does not start and end on tokens')
    );
  }

  return {
    name: 'language-nodes',
    inspect(input, corpus): void {
      // TypeScript's parser falls into some.
      if (corpus === 'typescript-traps') return;
      const tree = parseCase(languages, input, { offsets: true });
      if (tree instanceof Error) return;
      const program = readWithEstree(input, true);
      // The check of verdicts has this case among its failures.
      if (program instanceof Error) return;
      files++;
      const fault = faultOf(tree, program, input.source);
      if (fault) failures.push(`${input.name}: ${fault}`);
    },
    finish(complete) {
      const allowed = Array.from(uses, ([{ reason }, count]) => ({ reason, count }));
      const unused = allowed.filter(({ count }) => complete && count === 0);
      failures.push(...unused.map(({ reason }) => `no longer occurs: ${reason}`));
      return { failures, summary: { files, nodes, allowed } satisfies NodeSummary };
    },
  };
}
