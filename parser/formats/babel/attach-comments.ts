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

/** A node, and the tokens that count as its own: with its parentheses, for one. */
interface Extent {
  node: AnyNode;
  start: number;
  end: number;
}

/** A node that holds the current gap. Its children before `next` are behind that gap. */
interface Frame {
  node: AnyNode;
  inDecorator: boolean;
  children: Extent[];
  next: number;
}

function isSpace(source: string, offset: number): boolean {
  const char = source.charCodeAt(offset);
  return isWhiteSpace(char) || isLineBreak(char);
}

function gapsOf(source: string, comments: AnyNode[]): Gap[] {
  const gaps: Gap[] = [];
  for (let index = 0; index < comments.length; ) {
    const first = index;
    let { start } = comments[first];
    while (start > 0 && isSpace(source, start - 1)) start--;
    let end: number;
    do {
      end = comments[index++].end;
      while (end < source.length && isSpace(source, end)) end++;
    } while (index < comments.length && comments[index].start === end);
    gaps.push({ start, end, comments: comments.slice(first, index) });
  }
  return gaps;
}

function extentOf(layout: Layout, node: AnyNode): Extent {
  const { start, end, extra } = node;
  if (extra?.parenthesized) {
    return { node, start: extra.parenStart as number, end: (layout.parentheses.around(node) as Span).end };
  }
  return { node, start, end: node.type === 'TemplateElement' && !node.tail ? end + '${'.length : end };
}

function childExtents(layout: Layout, node: AnyNode): Extent[] {
  // Of the two nodes for the `a` of `{ a = 1 }`, the key takes the comments.
  const children = node.shorthand ? [node.key as AnyNode, (node.value as AnyNode).right as AnyNode] : childrenOf(node);
  const extents = children.map((child) => extentOf(layout, child));
  const exported = node.declaration as AnyNode | null | undefined;
  if (exported?.decorators && exported.start === node.start) {
    // Decorators before `export` count as the export's own, and the class as starting at its keyword.
    const decorators = exported.decorators as AnyNode[];
    extents[0].start = findCharacter(layout.source, 'c', decorators[decorators.length - 1].end, exported.end);
    for (const decorator of decorators) extents.push(extentOf(layout, decorator));
  }
  return extents.sort((one, other) => one.start - other.start);
}

function add(
  node: AnyNode,
  field: 'leadingComments' | 'trailingComments' | 'innerComments',
  comments: AnyNode[],
): void {
  const list = node[field] as AnyNode[] | undefined;
  if (list === undefined) node[field] = comments.slice();
  else for (const comment of comments) list.push(comment);
}

/** The item that the comments after a comma trail, if no item of the node's list follows them. */
function itemBeforeLastComma({ node, children, next }: Frame, gap: Gap): AnyNode | undefined {
  // An export's or import's list is not its last child, and a function's neither its first nor its last.
  const items = (node.params ?? node.specifiers) as AnyNode[] | undefined;
  if (items !== undefined)
    return items.length > 0 && items[items.length - 1].start < gap.start ? items.at(-1) : undefined;
  return next === children.length && node.type !== 'ExportAllDeclaration' ? children[next - 1]?.node : undefined;
}

/** Babel attaches a comment between `static` and `get`, `set`, `async` or `accessor` to no node. */
function isBetweenModifiers(source: string, node: AnyNode, gap: Gap): boolean {
  return node.static === true && 'gsa'.includes(source[gap.end]);
}

function attachBetweenChildren(source: string, frame: Frame, gap: Gap): void {
  const { node, children, next } = frame;
  const trails = next > 0 && children[next - 1].end >= gap.start;
  const leads = next < children.length && children[next].start === gap.end;
  if (node.type === 'MetaProperty' && children[0].node.name === 'import') {
    // Babel closes this `import` after the dot.
    add(children[0].node, 'innerComments', gap.comments);
  } else if (trails) {
    const trailed = trailedNode(children[next - 1].node, frame, gap);
    add(trailed, 'trailingComments', gap.comments);
    // In Babel the two lists are one, so this takes in the comments before the first node's `)` too.
    if (leads) add(children[next].node, 'leadingComments', trailed.trailingComments as AnyNode[]);
  } else if (leads) {
    add(children[next].node, 'leadingComments', gap.comments);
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
  const isEnclosed = isWrapped ? !frame.inDecorator : node.extra?.parenthesized && frame.node.type !== 'Decorator';
  return isEnclosed ? ((node.expressions as AnyNode[]).at(-1) as AnyNode) : node;
}

/** Attaches the gap's comments at this level, or gives the child that they are in. */
function attachOrDescend(source: string, frame: Frame, gap: Gap): AnyNode | null {
  const { children } = frame;
  const { start } = gap.comments[0];
  while (frame.next < children.length && children[frame.next].end <= start) frame.next++;
  if (frame.next === children.length || children[frame.next].start > start) {
    attachBetweenChildren(source, frame, gap);
    return null;
  }
  const child = children[frame.next].node;
  if (start >= child.start && start < child.end) return child;
  // The gap is inside the child's parentheses.
  if (start < child.start) add(child, 'leadingComments', gap.comments);
  else add(trailedNode(child, frame, gap), 'trailingComments', gap.comments);
  return null;
}

/** Takes linear time on a tree of any depth: the gaps are visited in order, and no node is entered twice. */
export function attachComments(layout: Layout, program: AnyNode, comments: AnyNode[]): void {
  const frames: Frame[] = [];
  for (const gap of gapsOf(layout.source, comments)) {
    while (frames.length > 1 && frames[frames.length - 1].node.end <= gap.comments[0].start) frames.pop();
    let inner = frames.length === 0 ? program : attachOrDescend(layout.source, frames[frames.length - 1], gap);
    while (inner !== null) {
      const inDecorator = frames.at(-1)?.node.type === 'Decorator';
      const frame = { node: inner, inDecorator, children: childExtents(layout, inner), next: 0 };
      frames.push(frame);
      inner = attachOrDescend(layout.source, frame, gap);
    }
  }
}
