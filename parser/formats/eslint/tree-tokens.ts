/**
 * The tokens and comments of a text that only a tree is at hand for. The tree's leaves tell what a scanner could not by
 * itself, and no token runs over the edge of a node. Between them are just words, punctuators, and what recovery skipped.
 */

import { endOf, startOf } from '../../ast/offsets.ts';
import { keywords, Token } from '../../lexer/token.ts';
import { hashbangEnd, skipTrivia } from '../../lexer/trivia.ts';
import { type CommentKind, createEslintComment } from '../estree/comments.ts';
import type { Layout } from '../estree/layout.ts';
import type { JsxToken } from '../estree/nodes.ts';
import { partsOfRegExp } from '../estree/tokens.ts';
import type { VisitorKeys } from '../shared/key-table.ts';
import type { TypedNode } from '../shared/site.ts';
import { dropUnfinished } from './unfinished.ts';

export interface TreeNode extends TypedNode {
  [field: string]: unknown;
}

/** A node and where it stands. */
export interface Visit {
  readonly node: TreeNode;
  readonly parent: Visit | null;
  readonly isInElement: boolean;
}

/** What a node says of its first token. Unless given, its end is that of the word there, and its value is its text. */
export interface Claim {
  readonly type: JsxToken['type'];
  readonly end?: number;
  readonly value?: string;
}

/** What the two parsers for ESLint differ in. */
export interface TokenStyle {
  claimOf(visit: Visit): Claim | undefined;
  typeOfWord(token: Token, name: string): JsxToken['type'];
  readonly listsHashbang: boolean;
  readonly visitorKeys: VisitorKeys;
}

const WORD: RegExp = /#?(?:[\w$]|[^\s\p{ASCII}]|\\u(?:\{\w*\}|\w{4}))+/uy;
const PUNCTUATOR: RegExp = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./suy;

function literalClaim(node: TreeNode, parent: Visit | null): Claim | undefined {
  const end = endOf(node);
  if (node.type === 'TemplateElement') return { type: 'Template', end };
  if (node.type !== 'Literal') return undefined;
  if (node.regex) return { type: 'RegularExpression', end };
  if (typeof node.value === 'string') return { type: parent?.node.type === 'JSXAttribute' ? 'JSXText' : 'String', end };
  return typeof node.value === 'number' || 'bigint' in node ? { type: 'Numeric', end } : undefined;
}

/** The claims by their offsets, and 1 at each edge of a node. */
function readTree(root: TreeNode, length: number, style: TokenStyle): [Map<number, Claim>, Uint8Array] {
  const claims = new Map<number, Claim>();
  const edges = new Uint8Array(length + 1);
  const pending: Visit[] = [{ node: root, parent: null, isInElement: false }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const { node, parent } = visit;
    edges[startOf(node)] = edges[endOf(node)] = 1;
    const isMeta = parent?.node.type === 'MetaProperty' && parent.node.meta === node;
    const claim = literalClaim(node, parent) ?? (isMeta ? undefined : style.claimOf(visit));
    // What is missing in a recovered tree has no width.
    if (claim !== undefined && endOf(node) > startOf(node)) claims.set(startOf(node), claim);
    const isInElement = visit.isInElement || node.type === 'JSXElement' || node.type === 'JSXFragment';
    for (const child of (style.visitorKeys[node.type] ?? []).flatMap((key) => node[key]) as (TreeNode | null)[]) {
      if (child) pending.push({ node: child, parent: visit, isInElement });
    }
  }
  return [claims, edges];
}

function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

function tokenAt(
  layout: Layout,
  start: number,
  claim: Claim | undefined,
  edges: Uint8Array,
  style: TokenStyle,
): JsxToken {
  const { source } = layout;
  let end = claim?.end ?? matchEnd(WORD, source, start);
  if (end === start) {
    const longest = matchEnd(PUNCTUATOR, source, start);
    do end++;
    while (end < longest && edges[end] === 0);
    return layout.makeItem('Punctuator', source.slice(start, end), start, end);
  }
  const text = source.slice(start, end);
  const type = claim?.type ?? style.typeOfWord(keywords.get(text) ?? Token.Identifier, text);
  const token: JsxToken = layout.makeItem(
    type,
    claim?.value ?? (type === 'PrivateIdentifier' ? text.slice(1) : text),
    start,
    end,
  );
  if (type === 'RegularExpression') token.regex = partsOfRegExp(text);
  return token;
}

/** Gives the program its `tokens` and `comments`. */
export function withTokensOfTree(
  program: TreeNode,
  layout: Layout,
  style: TokenStyle,
  htmlComments: boolean,
): TreeNode {
  const { source } = layout;
  const [claims, edges] = readTree(program, source.length, style);
  const tokens: JsxToken[] = [];
  const comments: object[] = [];
  const onComment = (kind: CommentKind, start: number, end: number): void => {
    comments.push(createEslintComment(layout, kind, start, end));
  };
  if (style.listsHashbang && hashbangEnd(source) > 0) onComment('Hashbang', 0, hashbangEnd(source));
  for (let offset = 0; offset < source.length; offset = endOf(tokens[tokens.length - 1])) {
    // The text of an element starts with its white space.
    if (!claims.has(offset)) offset = skipTrivia(source, offset, htmlComments, onComment);
    if (offset === source.length) break;
    tokens.push(tokenAt(layout, offset, claims.get(offset), edges, style));
  }
  dropUnfinished(program, tokens, style.visitorKeys);
  return Object.assign(program, { comments, tokens });
}
