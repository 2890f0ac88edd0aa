/** The conditions on which an analysis reuses a summary. */
import type { AnalysisCaseName } from '../unit/incremental/analysis-reuse-cases.ts';

type Row = readonly [file: string, code: string, caughtBy: AnalysisCaseName];

const ENTRIES: string = 'analysis/entries.ts';
const HOISTING: string = 'analysis/collect/hoisting.ts';
const LISTS: string = 'analysis/collect/lists.ts';
const PIECE: string = 'analysis/piece.ts';
const SCOPE: string = 'analysis/scope.ts';
const SUMMARIZE: string = 'analysis/collect/summarize.ts';

// biome-ignore format: one mutation a line
export const analysisTable: Readonly<Record<string, readonly Row[]>> = {
  'a summary holds at any offset': [
    [SUMMARIZE, 'shift = «startOf(slot) - summary.start→0»', 'a summary moves'],
    [SUMMARIZE, 'summary, start: «startOf(slot)→summary.start»', 'a summary moves'],
    [PIECE, 'summary, start« + this.shift→»', 'a summary moves'],
    [PIECE, 'const start = fact.start« + this.shift→»', 'a summary moves'],
    [SCOPE, 'this.start = fact.start« + shift→»', 'a summary moves'],
    [SCOPE, 'offset« - this.#shift→»', 'a summary moves'],
    ['analysis/binding.ts', 'start: start« + shift→»', 'a summary moves'],
    [ENTRIES, 'gatherImports(summary, «shift + →»start', 'a summary moves with its imports and exports'],
    [ENTRIES, 'gatherExports(summary, shift + start« - summary.start→»', 'a summary moves with its imports and exports'],
  ],
  'a summary holds in any scope': [
    [SUMMARIZE, "scope, kind«→: 'let'», marks })", 'a var comes under another function'],
    [SUMMARIZE, 'scope, kind, marks«→: marks & 255» })', 'a hoisted function becomes strict'],
    [HOISTING, 'if («obstacleTo(name, scope) &→0 &»', 'a hoisted function meets a let'],
    [HOISTING, '«hasLeft ? Obstacle.Function→false ? Obstacle.Function»', 'a hoisted function meets another'],
    [HOISTING, 'if («obstacleTo(name, passed)→false»)', 'a function falls into a block'],
    [ENTRIES, 'if («scope.parent === null→true»)', 'an export stands in a namespace'],
  ],
  'a summary is of one statement or member': [
    [LISTS, '«list.nodes === nodes→true»', 'a long statement stands in a long argument list'],
    [LISTS, '«batched === undefined→true» ? slot', 'a statement with batches keeps its node'],
    [LISTS, '«nodes.length === 0→false» ?', 'a class with no members extends one with some'],
    [PIECE, '« || summary.parts.some((part) => mentions(part.summary, name))→»', 'a name is used in a part of a part'],
  ],
};
