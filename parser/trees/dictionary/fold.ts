/** The parts of the fold that serve every type of node. `foldNode` has the shortcuts for the common ones. */

import { isExtended } from '../../ast/fields.ts';
import { addedFields, ownFields } from '../../ast/generated/fields.ts';
import { rootTypes } from '../../ast/generated/groups.ts';
import type { Node } from '../../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../../build-flags.ts';
import type { Entries } from './conversion.ts';
import { foldNode } from './generated/fold-node.ts';

/** One run of a dictionary over native nodes, bottom-up. */
export interface Fold {
  readonly entries: Entries;
  /** The nodes come straight from the parser: nobody else holds them, and their `leafs` are converted already. */
  readonly parsing: boolean;
  /** A node's fields, in the order of the node table. */
  readonly fieldsOf: (node: Node) => readonly string[];
  /** Gives the object that stands for a node with no entry, and whose children may be overwritten. */
  readonly keep: (node: Node) => object;
}

type Fields = Record<string, unknown>;

/** A node or a list on the explicit stack, with the index of its first value that is not converted yet. */
type Frame = [node: Node | null, fields: readonly string[], values: unknown[], index: number];

/** Past this depth the fold goes on with a stack of its own, as the parser may have used most of the real one. */
export const DEEPEST_RECURSION = 128;

export function foldList(fold: Fold, nodes: Node[], depth: number): unknown[] {
  const results: unknown[] = fold.parsing ? nodes : nodes.slice();
  for (let index = 0; index < nodes.length; index++) results[index] = foldNode(fold, nodes[index], depth);
  return results;
}

export function foldLeafs(fold: Fold, nodes: Node[], depth: number): unknown[] {
  return fold.parsing ? nodes : foldList(fold, nodes, depth);
}

function foldNodeOrList(fold: Fold, value: Node | Node[], depth: number): unknown {
  return Array.isArray(value) ? foldList(fold, value, depth) : foldNode(fold, value, depth);
}

/** Converts a node of any type, at any depth. */
export function foldByFields(fold: Fold, root: Node, depth: number): unknown {
  const skipped = fold.parsing ? 'leafs' : 'diagnostics';
  const stack: Frame[] = [];
  let [node, fields, values, index] = frameOf(fold, root);
  for (;;) {
    let value = values[index];
    if (index === values.length) {
      value = node ? build(fold, node, fields, values) : values;
      if (stack.length === 0) return value;
      [node, fields, values, index] = stack.pop() as Frame;
    } else if (typeof value === 'object' && value !== null && fields[index] !== skipped) {
      if (depth >= DEEPEST_RECURSION) {
        stack.push([node, fields, values, index]);
        [node, fields, values, index] = frameOf(fold, value as Node | Node[]);
        continue;
      }
      value = foldNodeOrList(fold, value as Node | Node[], depth);
    }
    values[index++] = value;
  }
}

/** JSON writes the `Infinity` of `1e999` as null, and so a stored tree has that. */
export function numberOf(value: number | null): number {
  return value ?? Number.POSITIVE_INFINITY;
}

/** An entry gets the fields that TypeScript adds after `end`, so that one written for JavaScript still fits. */
function extendedFieldsOf({ type }: Node): string[] {
  return [...ownFields[type], 'start', 'end', ...(addedFields[type] as string[])];
}

function frameOf(fold: Fold, value: Node | Node[]): Frame {
  if (Array.isArray(value)) return [null, [], value.slice(), 0];
  if (value.type === 'NumericLiteral') return [value, ['value'], [numberOf(value.value)], 0];
  const fields = WITH_LANGUAGES && isExtended(value) ? extendedFieldsOf(value) : fold.fieldsOf(value);
  return [value, fields, fields.map((field) => (value as unknown as Fields)[field]), 0];
}

function build({ entries, keep }: Fold, node: Node, fields: readonly string[], values: unknown[]): unknown {
  const entry: unknown = entries[node.type];
  if (entry) {
    if (typeof entry !== 'function') throw new TypeError(`The dictionary's ${node.type} is not a function.`);
    if (rootTypes.includes(node.type)) values.unshift(entries.source);
    if (WITH_LANGUAGES && fields.includes('end')) return entry.call(entries, ...values);
    return entry.call(entries, ...values, node.start, node.end);
  }
  const kept = keep(node) as Fields;
  for (let index = 0; index < fields.length; index++) {
    // An extended node lacks some of its keys, and may have lost its offsets.
    if (!WITH_LANGUAGES || fields[index] in kept) kept[fields[index]] = values[index];
  }
  return kept;
}
