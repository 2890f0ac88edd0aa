/** Each entry beside the parser that it replaces, for the same tree. */
import { eslintPair, type Pair } from '../bench/comparisons.ts';
import { nameOf } from '../bench/names.ts';
import type { BenchResults } from '../bench/results.ts';
import { findRatio } from '../bench/tables.ts';
import { type Block, type Cell, NONE, table } from './document.ts';
import { findTable, standingCell } from './ratios.ts';

/** A row's pair on JavaScript, on TypeScript and JSX, or on both. */
const rows: readonly { javascript?: Pair; typescript?: Pair }[] = [
  { javascript: ['escarp-estree', 'acorn'] },
  { javascript: ['escarp-estree', 'meriyah'] },
  { javascript: ['escarp-estree', 'oxc-parser'], typescript: ['escarp-estree-typescript', 'oxc-typescript'] },
  {
    javascript: ['escarp-babel-comments', 'babel-comments'],
    typescript: ['escarp-babel-typescript-comments', 'babel-typescript-comments'],
  },
  { javascript: ['escarp-eslint', 'espree'] },
  { typescript: eslintPair },
  { typescript: ['escarp-typescript-tokens', 'typescript-estree-tokens'] },
];

/** By the id of the table. */
const javascriptColumns: Record<string, string> = {
  projects: 'JavaScript',
  bundles: 'JS bundles',
  'projects-node24': 'JS, Node 24',
  'cold-projects': 'JS, new process',
};

export function speedTable(bench: BenchResults): Block {
  const trees = bench.sections['typescript-trees']?.tables ?? [];
  const cell = (ids: string[], pair: Pair | undefined): Cell => {
    const ratio = pair && ids.map((id) => findRatio(findTable(bench, id), pair)).find(Boolean);
    return ratio ? standingCell(ratio.mean.median, 'ms') : NONE;
  };
  const cells = rows.map(({ javascript, typescript }) => [
    ...(javascript ?? typescript ?? []).map(nameOf),
    ...Object.keys(javascriptColumns).map((id) => cell([id], javascript)),
    cell(
      trees.map(({ id }) => id),
      typescript,
    ),
  ]);
  const columns = ['Entry', 'In place of', ...Object.values(javascriptColumns), 'TypeScript, JSX'];
  return table('Speed of each entry, with oxc-parser on raw transfer', columns, cells, {
    wordColumns: 2,
    folded: true,
    stacks: true,
  });
}
