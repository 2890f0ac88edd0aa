/**
 * Feeds a `TokenList` where there is only a finished tree and its text. The tree's leaves tell what a scanner could not by
 * itself, and no token runs over the edge of a node. Between them are just words, punctuators, and what recovery skipped.
 */
import { endOf, startOf } from '../../ast/offsets.ts';
import type { CommentType } from '../../lexer/lexer.ts';
import { keywords, Token } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { childrenByKeys, descend, type PlainNode } from '../shared/children.ts';
import type { VisitorKeys } from '../shared/key-table.ts';
import type { Mark, TokenList, TokenMarks } from './eslint.ts';

/** Keeps the builders' marks until there are tokens. */
export class PendingMarks implements TokenMarks {
  readonly byStart: Map<number, [Mark, string | undefined][]> = new Map();

  mark(start: number, mark: Mark, value?: string): void {
    this.byStart.set(start, [...(this.byStart.get(start) ?? []), [mark, value]]);
  }
}

const WORD: RegExp = /#?(?:[\w$]|[^\s\p{ASCII}]|\\u(?:\{\w*\}|\w{4}))+/uy;
const PUNCTUATOR: RegExp = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|./suy;

/** Any punctuator, whose value is then its text. */
const ANY_PUNCTUATOR: Token = Token.JsxBrace;

/** The token that a node is, if a scanner could not find its end. */
function tokenOfLeaf({ type, value, regex, bigint }: PlainNode): Token | undefined {
  if (type === 'TemplateElement') return Token.TemplateClose;
  if (type === 'JSXText') return Token.JsxText;
  if (type === 'JSXIdentifier') return Token.Identifier;
  if (type !== 'Literal') return undefined;
  if (regex) return Token.RegExp;
  return typeof value === 'string' ? Token.String : typeof value === 'number' || bigint ? Token.Number : undefined;
}

/** What the tree tells about offsets of the text. */
interface Outline {
  readonly leaves: Map<number, PlainNode>;
  /** 1 at each edge of a node. */
  readonly edges: Uint8Array;
  /** By how much the number of open elements changes. */
  readonly elementSteps: Int32Array;
}

function outlineOf(root: PlainNode, keys: VisitorKeys, length: number): Outline {
  const outline: Outline = {
    leaves: new Map(),
    edges: new Uint8Array(length + 1),
    elementSteps: new Int32Array(length + 1),
  };
  descend(root, (node) => {
    const [start, end] = [startOf(node), endOf(node)];
    const children = childrenByKeys(node, keys);
    outline.edges[start] = outline.edges[end] = 1;
    // What is missing in a recovered tree has no width.
    if (end > start && (node.name || tokenOfLeaf(node)) && typeof node.name !== 'object')
      outline.leaves.set(start, node);
    if (node.type === 'JSXElement' || node.type === 'JSXFragment') {
      outline.elementSteps[start]++;
      outline.elementSteps[end]--;
    }
    return children;
  });
  return outline;
}

function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : start;
}

/** Adds the token at `start`, and gives its end. */
function addToken(list: TokenList, source: string, start: number, { leaves, edges }: Outline): number {
  const leaf = leaves.get(start);
  let token = leaf && tokenOfLeaf(leaf);
  let end = leaf && token !== undefined ? endOf(leaf) : matchEnd(WORD, source, start);
  const text = source.slice(start, end);
  if (end === start) {
    const longest = matchEnd(PUNCTUATOR, source, start);
    do end++;
    while (end < longest && edges[end] === 0);
    token = ANY_PUNCTUATOR;
  }
  token ??=
    text[0] === '#'
      ? Token.PrivateName
      : text.includes('\\')
        ? Token.Escaped
        : (keywords.get(text) ?? Token.Identifier);
  const plain = token === Token.PrivateName ? text.slice(1) : text;
  list.add(token, start, end, text.includes('\\') ? ((leaf?.name as string | undefined) ?? plain) : plain);
  return end;
}

export interface TreeText {
  readonly source: string;
  readonly root: PlainNode;
  readonly keys: VisitorKeys;
  readonly marks: PendingMarks;
  readonly hasHtmlComments: boolean;
}

export function scanAlongTree(
  { source, root, keys, marks, hasHtmlComments }: TreeText,
  list: TokenList,
  onComment: (kind: CommentType, start: number, end: number) => void,
): void {
  const outline = outlineOf(root, keys, source.length);
  let stepped = 0;
  for (let offset = 0; offset < source.length; ) {
    // The text of an element starts with its white space.
    const start = outline.leaves.has(offset) ? offset : skipTrivia(source, offset, hasHtmlComments, onComment);
    if (start === source.length) break;
    while (stepped <= start) list.elementDepth += outline.elementSteps[stepped++];
    offset = addToken(list, source, start, outline);
    for (const [mark, value] of marks.byStart.get(start) ?? []) list.mark(start, mark, value);
  }
}
