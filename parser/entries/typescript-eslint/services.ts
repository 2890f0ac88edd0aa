/** `parserServices` with no program. There are no nodes of TypeScript's for the maps, but rules want them to exist. */
import type { Options } from './options.ts';

interface NodeMap {
  get(node: object): unknown;
  has(node: object): boolean;
}

export interface Services {
  program: null;
  /** The peer's name for any parser but TypeScript's native one, whose interface rules must not look for. */
  EXPERIMENTAL_backend: 'classic';
  emitDecoratorMetadata: boolean;
  experimentalDecorators: boolean;
  isolatedDeclarations: boolean;
  esTreeNodeToTSNodeMap: NodeMap;
  tsNodeToESTreeNodeMap: NodeMap;
}

/** A node as a rule gets it. */
interface Linked {
  type: string;
  operator?: string;
  parent: Linked;
}

const LOOSE_OPERATOR: RegExp = /^(?:[=!]==?|[&|^])$/;

// biome-ignore format: a plain list
const tightTypes: readonly string[] = [
  'ArrayExpression', 'ArrayPattern', 'ArrowFunctionExpression', 'AwaitExpression', 'CallExpression', 'ImportExpression',
  'MemberExpression', 'NewExpression', 'TSAsExpression', 'TSSatisfiesExpression', 'TSTypeAssertion', 'UnaryExpression',
  'UpdateExpression',
];

/** Whether typescript-eslint counts a node to bind at least as tightly as `as`. */
function bindsTightly({ type, operator }: Linked): boolean {
  return type === 'BinaryExpression' ? !LOOSE_OPERATOR.test(operator as string) : tightTypes.includes(type);
}

/** The numbers of `SyntaxKind` change between versions of TypeScript. In all, 0 is unknown and 10 is a literal. */
const LOOSEST_KIND = 0;
const TIGHTEST_KIND = 10;

/**
 * Of the rules that need no types, only `consistent-type-assertions` reads a map. To turn `<A>b` into `b as A`, it asks
 * how tightly the assertion's parent binds, and this answers just that.
 */
const assertions: NodeMap = {
  has: (node) => (node as Linked).type === 'TSTypeAssertion',
  get(node) {
    if (!assertions.has(node)) return undefined;
    return { parent: { kind: bindsTightly((node as Linked).parent) ? TIGHTEST_KIND : LOOSEST_KIND } };
  },
};

export function servicesFor(options: Options): Services {
  return {
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    experimentalDecorators: options.experimentalDecorators === true,
    isolatedDeclarations: options.isolatedDeclarations === true,
    program: null,
    EXPERIMENTAL_backend: 'classic',
    esTreeNodeToTSNodeMap: assertions,
    tsNodeToESTreeNodeMap: new WeakMap(),
  };
}
