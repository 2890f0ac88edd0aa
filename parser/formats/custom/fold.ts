import type { Node, NodeType } from '../../ast/nodes.ts';
import { visitorKeys } from '../../ast/visitor-keys.ts';
import { Context } from '../../lexer/context.ts';
import type { Entries } from './conversion.ts';
import { mixedFields } from './fields.ts';
import { foldNode } from './fold-node.ts';

type Fields = Record<string, unknown>;
type Entry = (...values: unknown[]) => unknown;

/** A node or a list on the explicit stack. Its values before `index` are converted. */
interface Frame {
  node: Node | null;
  fields: readonly string[];
  values: unknown[];
  index: number;
}

function fieldsOf(type: NodeType): readonly string[] {
  const fields = mixedFields[type] ?? visitorKeys[type];
  if (!Array.isArray(fields)) throw new TypeError(`Only Escarp's own nodes can be converted, and '${type}' is none.`);
  return fields;
}

/** One run of a dictionary over native nodes, bottom-up. */
export class Fold {
  readonly entries: Entries;
  /** The nodes come straight from the parser: nobody else holds them, and their `leafs` are converted already. */
  private readonly parsing: boolean;
  /** Gives the object that stands for a node with no entry, and whose children may be overwritten. */
  private readonly keep: (node: Node) => object;

  constructor(entries: Entries, parsing: boolean, keep: (node: Node) => object) {
    this.entries = entries;
    this.parsing = parsing;
    this.keep = keep;
  }

  list(nodes: Node[], depth: number): unknown[] {
    const results: unknown[] = this.parsing ? nodes : nodes.slice();
    for (let index = 0; index < nodes.length; index++) results[index] = foldNode(this, nodes[index], depth);
    return results;
  }

  leafs(nodes: Node[], depth: number): unknown[] {
    return this.parsing ? nodes : this.list(nodes, depth);
  }

  field(value: Node | Node[], depth: number): unknown {
    return Array.isArray(value) ? this.list(value, depth) : foldNode(this, value, depth);
  }

  byTable(node: Node, depth: number): unknown {
    const fields = fieldsOf(node.type);
    const values: unknown[] = [];
    for (const field of fields) {
      const value = (node as unknown as Fields)[field];
      values.push(this.needsFolding(field, value) ? this.field(value, depth) : value);
    }
    return this.build(node, fields, values);
  }

  withoutRecursion(root: Node): unknown {
    const stack = [frameOf(root)];
    for (;;) {
      const { node, fields, values, index } = stack[stack.length - 1];
      let value = values[index];
      if (index === values.length) {
        stack.pop();
        value = node ? this.build(node, fields, values) : values;
        if (stack.length === 0) return value;
      } else if (this.needsFolding(fields[index], value)) {
        stack.push(frameOf(value));
        continue;
      }
      const frame = stack[stack.length - 1];
      frame.values[frame.index++] = value;
    }
  }

  private needsFolding(field: string, value: unknown): value is Node | Node[] {
    return typeof value === 'object' && value !== null && field !== (this.parsing ? 'leafs' : 'diagnostics');
  }

  private build(node: Node, fields: readonly string[], values: unknown[]): unknown {
    const { entries } = this;
    let entry = entries[node.type] as Entry | undefined;
    let given = values;
    if (node.type === 'RootNode' && !entry) {
      entry = (node.context & Context.Module ? entries.Module : entries.Script) as Entry | undefined;
      given = values.slice(0, fieldsOf('Script').length);
    }
    if (entry) {
      if (typeof entry !== 'function')
        throw new TypeError(`The dictionary's entry for ${node.type} is not a function.`);
      if (fields.includes('webCompat')) given.unshift(entries.source);
      given.push(node.start, node.end);
      return entry.apply(entries, given);
    }
    const kept = this.keep(node) as Fields;
    for (let index = 0; index < fields.length; index++) kept[fields[index]] = values[index];
    return kept;
  }
}

function frameOf(value: Node | Node[]): Frame {
  if (Array.isArray(value)) return { node: null, fields: [], values: value.slice(), index: 0 };
  const fields = fieldsOf(value.type);
  return { node: value, fields, values: fields.map((field) => (value as unknown as Fields)[field]), index: 0 };
}
