/**
 * Babel's comment attachment. The comments between two tokens trail the outermost node that ends at the first token,
 * and lead the outermost node that starts at the second. With neither, they are inner comments of the node around them.
 */
import { isLineBreak, isWhiteSpace } from '../../lexer/chars.ts';
import type { Span } from '../shared/site.ts';
import { findCharacter } from '../shared/source-scan.ts';
import { childrenOf } from './children.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';

/** The space between two tokens, with the comments in it. */
interface Gap {
  start: number;
  end: number;
  comments: AnyNode[];
}

/** A node that holds the current gap. Its children before `next` end before that gap, but for their parentheses. */
interface Frame {
  readonly node: AnyNode;
  readonly outer: Frame | null;
  readonly children: AnyNode[];
  next: number;
}

function isSpace(source: string, offset: number): boolean {
  const char = source.charCodeAt(offset);
  return isWhiteSpace(char) || isLineBreak(char);
}

/** The gap that starts with the comment at `first`. */
function gapAt(source: string, comments: AnyNode[], first: number): Gap {
  let { start } = comments[first];
  while (start > 0 && isSpace(source, start - 1)) start--;
  let index = first;
  let end: number;
  do {
    end = comments[index++].end;
    while (end < source.length && isSpace(source, end)) end++;
  } while (index < comments.length && comments[index].start === end);
  return { start, end, comments: index === first + 1 ? [comments[first]] : comments.slice(first, index) };
}

/** Decorators before `export` count as the export's own, and the class as starting at its keyword. */
function decoratorsBefore({ declaration, start }: AnyNode): AnyNode[] | undefined {
  const exported = declaration as AnyNode | null | undefined;
  return exported && exported.start === start ? (exported.decorators as AnyNode[] | undefined) : undefined;
}

/** Where the tokens start that count as the child's own: with its parentheses, for one. */
function startOf(layout: Layout, parent: AnyNode, child: AnyNode): number {
  const { extra, start } = child;
  if (extra?.parenthesized) return extra.parenStart as number;
  const decorators = start === parent.start && child === parent.declaration ? decoratorsBefore(parent) : undefined;
  return decorators ? findCharacter(layout.source, 'c', decorators[decorators.length - 1].end, child.end) : start;
}

function endOf(layout: Layout, node: AnyNode): number {
  if (node.extra?.parenthesized) return (layout.parentheses.around(node) as Span).end;
  return node.type === 'TemplateElement' && !node.tail ? node.end + '${'.length : node.end;
}

function isInOrder(nodes: AnyNode[]): boolean {
  for (let index = 1; index < nodes.length; index++) if (nodes[index].start < nodes[index - 1].start) return false;
  return true;
}

function childrenInOrder(node: AnyNode): AnyNode[] {
  const { type } = node;
  // Most comments stand among statements or members.
  if (type === 'ClassBody') return node.body as AnyNode[];
  if (type === 'BlockStatement' || (type === 'Program' && node.interpreter === null)) {
    const { directives, body } = node as AnyNode & Record<'directives' | 'body', AnyNode[]>;
    return directives.length === 0 ? body : directives.concat(body);
  }
  // Of the two nodes for the `a` of `{ a = 1 }`, the key takes the comments.
  if (node.shorthand) return [node.key as AnyNode, (node.value as AnyNode).right as AnyNode];
  const decorators = decoratorsBefore(node);
  if (decorators) return [...decorators, node.declaration as AnyNode];
  const children = childrenOf(node);
  return isInOrder(children) ? children : children.sort((one, other) => one.start - other.start);
}

/** The list becomes the node's own, unless it has one. */
function add(
  node: AnyNode,
  field: 'leadingComments' | 'trailingComments' | 'innerComments',
  comments: AnyNode[],
): void {
  const list = node[field] as AnyNode[] | undefined;
  if (list === undefined) node[field] = comments;
  else for (const comment of comments) list.push(comment);
}

/** The item that the comments after a comma trail, if no item of the node's list follows them. */
function itemBeforeLastComma({ node, children, next }: Frame, gap: Gap): AnyNode | undefined {
  // An export's or import's list is not its last child, and a function's neither its first nor its last.
  const items = (node.params ?? node.specifiers) as AnyNode[] | undefined;
  if (items !== undefined)
    return items.length > 0 && items[items.length - 1].start < gap.start ? items.at(-1) : undefined;
  return next === children.length && node.type !== 'ExportAllDeclaration' ? children[next - 1] : undefined;
}

/** Babel attaches a comment between `static` and `get`, `set`, `async` or `accessor` to no node. */
function isBetweenModifiers(source: string, node: AnyNode, gap: Gap): boolean {
  return node.static === true && 'gsa'.includes(source[gap.end]);
}

function attachBetweenChildren(source: string, frame: Frame, gap: Gap, trails: boolean, leads: boolean): void {
  const { node, children, next } = frame;
  if (node.type === 'MetaProperty' && children[0].name === 'import') {
    // Babel closes this `import` after the dot.
    add(children[0], 'innerComments', gap.comments);
  } else if (trails) {
    const trailed = trailedNode(children[next - 1], frame, gap);
    add(trailed, 'trailingComments', gap.comments);
    // In Babel the two lists are one, so this takes in the comments before the first node's `)` too.
    if (leads) add(children[next], 'leadingComments', (trailed.trailingComments as AnyNode[]).slice());
  } else if (leads) {
    add(children[next], 'leadingComments', gap.comments);
  } else if (!isBetweenModifiers(source, node, gap)) {
    const item = source[gap.start - 1] === ',' ? itemBeforeLastComma(frame, gap) : undefined;
    if (item) add(item, 'trailingComments', gap.comments);
    else add(node, 'innerComments', gap.comments);
  }
}

/** Outside a decorator, Babel closes a sequence after its `)`, so a comment before that goes to the last expression. */
function trailedNode(node: AnyNode, frame: Frame, gap: Gap): AnyNode {
  if (node.type !== 'SequenceExpression' || node.end !== gap.start) return node;
  const isWrapped = frame.node.type === 'ParenthesizedExpression';
  const isEnclosed = isWrapped
    ? frame.outer?.node.type !== 'Decorator'
    : node.extra?.parenthesized && frame.node.type !== 'Decorator';
  return isEnclosed ? ((node.expressions as AnyNode[]).at(-1) as AnyNode) : node;
}

/** Attaches the gap's comments at this level, or gives the child that they are in. */
function attachOrDescend(layout: Layout, frame: Frame, gap: Gap): AnyNode | null {
  const { children } = frame;
  const { start } = gap.comments[0];
  while (frame.next < children.length && children[frame.next].end <= start) frame.next++;
  const before = frame.next > 0 ? children[frame.next - 1] : null;
  const after = frame.next < children.length ? children[frame.next] : null;
  const beforeEnd = before === null ? -1 : endOf(layout, before);
  const afterStart = after === null ? -1 : startOf(layout, frame.node, after);
  if (before !== null && start < beforeEnd) {
    // The gap is inside a child's parentheses, here and in the last branch.
    add(trailedNode(before, frame, gap), 'trailingComments', gap.comments);
  } else if (after === null || start < afterStart) {
    attachBetweenChildren(layout.source, frame, gap, beforeEnd >= gap.start, afterStart === gap.end);
  } else if (start >= after.start) return after;
  else add(after, 'leadingComments', gap.comments);
  return null;
}

function frameOf(node: AnyNode, outer: Frame | null): Frame {
  return { node, outer, children: childrenInOrder(node), next: 0 };
}

/** Takes linear time on a tree of any depth: the gaps are visited in order, and no node is entered twice. */
export function attachComments(layout: Layout, program: AnyNode, comments: AnyNode[]): void {
  let frame = frameOf(program, null);
  for (let index = 0; index < comments.length; ) {
    const gap = gapAt(layout.source, comments, index);
    index += gap.comments.length;
    while (frame.outer !== null && frame.node.end <= gap.comments[0].start) frame = frame.outer;
    for (let inner = attachOrDescend(layout, frame, gap); inner !== null; inner = attachOrDescend(layout, frame, gap)) {
      frame = frameOf(inner, frame);
    }
  }
}
