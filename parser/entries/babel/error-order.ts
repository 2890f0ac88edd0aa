/** Babel lists errors as it notices them. Escarp notices some later, such as a name's when its scope closes. */
import { lastStartingBy } from '../../text/search.ts';
import type { AnyNode } from '../../trees/babel/nodes.ts';
import { eachNode } from '../../trees/shared/children.ts';
import type { Span } from '../../trees/shared/site.ts';
import type { ListedError } from './errors.ts';

interface Noticed {
  readonly error: ListedError;
  /** How far Babel has read by then. */
  offset: number;
  /** Among those at one offset, inner nodes go first. */
  nodeStart: number;
}

const OF_NAMES: readonly string[] = ['duplicate-declaration', 'strict-eval-arguments', 'let-as-lexical-name'];
const OF_PARAMETERS: readonly string[] = ['duplicate-parameter', 'strict-eval-arguments'];

/** Errors with these codes in this place are noticed at that offset. */
type Wait = readonly [codes: readonly string[], place: Span | undefined, until: number];

function spanOf(list: AnyNode[]): Span | undefined {
  return list[0] && { start: list[0].start, end: list[list.length - 1].end };
}

function waitsOfFunction(node: AnyNode): Wait[] {
  const { end } = node;
  return [
    [['use-strict-with-complex-parameters'], node, end],
    [OF_PARAMETERS, spanOf(node.params as AnyNode[]), end],
    [OF_NAMES, (node.id ?? undefined) as AnyNode | undefined, end],
    [['invalid-accessor-parameters', 'duplicate-private-name'], node.key ? node : undefined, end],
  ];
}

/** The errors within this node that Babel notices only further on in it. */
function waitsOf(node: AnyNode): Wait[] {
  const { type, end } = node;
  if (node.params && node.body) return waitsOfFunction(node);
  switch (type) {
    case 'VariableDeclarator':
      return [
        [OF_NAMES, node.id as AnyNode, (node.id as AnyNode).end],
        [['missing-initializer'], node.id as AnyNode, end + 1],
      ];
    case 'AssignmentExpression':
    case 'UpdateExpression':
      return [[['invalid-assignment-target', 'strict-eval-arguments'], (node.left ?? node.argument) as AnyNode, end]];
    case 'UnaryExpression':
      return [[['strict-delete', 'delete-private-name', 'unary-before-exponent'], node, end]];
    case 'ObjectExpression':
      return [[['duplicate-proto', 'shorthand-initializer'], node, end]];
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return [[['duplicate-private-name'], node, end]];
    case 'TryStatement':
      return [[['missing-catch-or-finally'], node, end]];
    case 'ForInStatement':
    case 'ForOfStatement': {
      const { extra, start } = node.right as AnyNode;
      return [[['invalid-for-declaration'], node.left as AnyNode, extra?.parenStart ?? start]];
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return [[['duplicate-export'], node, end]];
    case 'Program':
      return [[['undeclared-export'], node, end + 2]];
    default:
      return [];
  }
}

function within(list: Noticed[], { start, end }: Span): Noticed[] {
  const startOf = ({ error }: Noticed): number => error.start;
  return list.slice(lastStartingBy(list, start - 1, startOf) + 1, lastStartingBy(list, end - 1, startOf) + 1);
}

/** Babel scans one token ahead, so it notices a mistake in a token as it takes the one before. */
function firstGuess(source: string, error: ListedError): Noticed {
  const { start, code } = error;
  let offset = start;
  if (error.source === 'lexer' || code === 'strict-octal-literal') {
    do offset--;
    while (offset > 0 && source[offset].trim() === '');
  }
  return { error, offset, nodeStart: start };
}

export function inBabelOrder(source: string, root: AnyNode, errors: ListedError[]): ListedError[] {
  if (errors.length < 2) return errors;
  const all = errors.map((error) => firstGuess(source, error));
  const byPlace = [...all].sort((one, other) => one.error.start - other.error.start);
  // An inner node comes later, and so has the last word.
  eachNode(root, (node) => {
    for (const [codes, place, until] of waitsOf(node)) {
      for (const item of place ? within(byPlace, place) : []) {
        if (codes.includes(item.error.code)) Object.assign(item, { offset: until - 1, nodeStart: node.start });
      }
    }
    if (node.type !== 'ClassBody') return;
    // A private name may be declared up to the end of the outermost class.
    for (const item of within(byPlace, node)) {
      if (item.error.code === 'undeclared-private-name' && item.offset < node.end - 1)
        Object.assign(item, { offset: node.end - 1, nodeStart: node.start });
    }
  });
  return all
    .sort((one, other) => one.offset - other.offset || other.nodeStart - one.nodeStart)
    .map(({ error }) => error);
}
