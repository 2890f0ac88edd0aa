/**
 * Rules take it for granted that a node has the tokens which valid text gives it, and throw where one is missing. So of
 * a recovered tree they do not get the statement, member or other item of a list that is unfinished in such a way.
 */

import { endOf, startOf } from '../../ast/offsets.ts';
import { lastStartingBy } from '../../text/search.ts';
import type { JsxToken } from '../estree/nodes.ts';
import type { PlainNode } from '../shared/children.ts';
import type { VisitorKeys } from '../shared/key-table.ts';

const PARAMETERS: RegExp = /\(.*\)/;

/** What a node's own tokens must spell, with `_` for each child that is not missing. */
const spellings: Readonly<Record<string, RegExp>> = {
  FunctionDeclaration: PARAMETERS,
  FunctionExpression: PARAMETERS,
  TSDeclareFunction: PARAMETERS,
  TSEmptyBodyFunctionExpression: PARAMETERS,
  SwitchStatement: /^switch\(.*\)\{/,
  LabeledStatement: /^_:_/,
  ArrayExpression: /^\[(?:\(*_?\)*,)*\(*_?\)*\]?$/,
  UnaryExpression: /_/,
  BinaryExpression: /[^/]$/,
  ImportDeclaration: /^import\w*?(?:(?:_,)?(?:_|\{(?:_,)*_?\})from)?_(?:(?:with|assert)\{.*\})?;?$/,
  ImportSpecifier: /^(?:type)?_(?:as_)?$/,
  TSTypeAliasDeclaration: /=/,
};

/** The lists in which rules count on a token after each item. */
const closedLists: readonly string[] = ['ClassBody', 'SwitchStatement', 'ArrayPattern', 'ObjectPattern', 'CatchClause'];

interface Visit {
  readonly node: PlainNode;
  readonly parent: Visit | null;
  /** The array that holds it, if one does. */
  readonly list: unknown[] | null;
}

function spellingOf(node: PlainNode, children: PlainNode[], tokens: JsxToken[]): string {
  const ends = new Map(children.map((child) => [startOf(child), endOf(child)]));
  let spelling = '';
  let index = lastStartingBy(tokens, startOf(node) - 1, startOf) + 1;
  while (index < tokens.length && startOf(tokens[index]) < endOf(node)) {
    const childEnd = ends.get(startOf(tokens[index])) ?? 0;
    spelling += childEnd > startOf(tokens[index]) ? '_' : tokens[index].value;
    index = Math.max(index, lastStartingBy(tokens, childEnd - 1, startOf)) + 1;
  }
  return spelling;
}

function isPatternAsProperty({ type, parameter }: PlainNode): boolean {
  const own = parameter as PlainNode;
  return type === 'TSParameterProperty' && ((own.left ?? own) as PlainNode).type !== 'Identifier';
}

function leaveOut(visit: Visit, leftOut: Map<unknown[], Set<unknown>>): void {
  // An import that lacks a specifier has tokens that belong to nothing.
  let item = visit.node.type === 'ImportSpecifier' ? (visit.parent as Visit) : visit;
  while (item.list === null) item = item.parent as Visit;
  leftOut.set(item.list, (leftOut.get(item.list) ?? new Set()).add(item.node));
}

export function dropUnfinished(program: PlainNode, tokens: JsxToken[], keys: VisitorKeys): void {
  const lastTokenStart = tokens.length > 0 ? startOf(tokens[tokens.length - 1]) : 0;
  const leftOut = new Map<unknown[], Set<unknown>>();
  const visits: Visit[] = [{ node: program, parent: null, list: null }];
  for (const visit of visits) {
    const { node, parent, list } = visit;
    if (node.type === 'TryStatement' && !node.handler && !node.finalizer) becomeBlock(node);
    const firstChild = visits.length;
    for (const key of keys[node.type] ?? []) {
      const value = node[key] as PlainNode | (PlainNode | null)[] | null | undefined;
      for (const child of [value].flat())
        if (child) visits.push({ node: child, parent: visit, list: Array.isArray(value) ? value : null });
    }
    const owner = parent?.node.type === 'BlockStatement' ? parent.parent : parent;
    const lacksFollower =
      list !== null && endOf(node) > lastTokenStart && closedLists.includes(owner?.node.type as string);
    const children = (): PlainNode[] => visits.slice(firstChild).map((child) => child.node);
    if (
      lacksFollower ||
      isPatternAsProperty(node) ||
      spellings[node.type]?.test(spellingOf(node, children(), tokens)) === false
    )
      leaveOut(visit, leftOut);
  }
  for (const [list, items] of leftOut) {
    const kept = list.filter((item) => !items.has(item));
    list.length = 0;
    for (const item of kept) list.push(item);
  }
}

/** A `try` with neither `catch` nor `finally` runs just as its block does. */
function becomeBlock(node: PlainNode): void {
  const block = node.block as PlainNode;
  for (const key of ['block', 'handler', 'finalizer']) delete node[key];
  Object.assign(node, block);
}
