/** The fields that typescript-estree has renamed or dropped. It keeps them as hidden getters, which older rules read. */
import { endOf, startOf } from '../../ast/offsets.ts';
import type { Built, Layout } from './site.ts';

function hidden(key: string, read: (node: Built) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Built): unknown {
      return read(this);
    },
    set(this: Built, value: unknown): void {
      Object.defineProperty(this, key, { enumerable: true, value, writable: true });
    },
  };
}

/** One pair of functions serves all nodes, so that they keep sharing a shape. */
const renamed = {
  assertions: hidden('assertions', (node) => node.attributes),
  attributes: hidden('attributes', (node) => node.options),
  members: hidden('members', (node) => (node.body as Built).members),
  argument: hidden('argument', ({ source }) => {
    const { loc, range } = source as Built;
    return { type: 'TSLiteralType', literal: source, loc, range };
  }),
  typeParameter: hidden('typeParameter', (node) => {
    const { key: name, constraint } = node as unknown as Record<string, Built & { loc: Record<string, unknown> }>;
    const place = {
      loc: { start: name.loc.start, end: constraint.loc.end },
      range: [startOf(name), endOf(constraint)],
    };
    return {
      type: 'TSTypeParameter',
      const: false,
      constraint,
      default: undefined,
      in: false,
      name,
      out: false,
      ...place,
    };
  }),
  // typescript-estree refuses the members for which it would be true.
  computed: hidden('computed', () => false),
};

export function withFormerField<Node>(layout: Layout, node: Node, key: keyof typeof renamed): Node {
  return layout.settings.isForRules ? Object.defineProperty(node, key, renamed[key]) : node;
}
