/**
 * Babel's comment attachment. The comments between two tokens trail the outermost node that ends at the first token,
 * and lead the outermost node that starts at the second. With neither, they are inner comments of the node around them.
 */
import { isLineBreak, isWhiteSpace } from '../../lexer/chars.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { childrenOf } from '../shared/children.ts';
import type { Span } from '../shared/site.ts';
import type { Layout } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { coversParameters, isGenericArrow, piecesOfGenericArrow, StandIn, withStandIns } from './stand-ins.ts';

/** The space between two tokens, with the comments in it. */
interface Gap {
  start: number;
  end: number;
  comments: AnyNode[];
}

/** A node that holds the current gap. Its children before `next` end before that gap, but for their parentheses. */
interface Frame {
  readonly node: AnyNode;
  readonly end: number;
  readonly outer: Frame | null;
  readonly children: AnyNode[];
  next: number;
}

const BEFORE_CLASS: readonly string[] = ['export', 'default', 'declare'];
const TYPED_LISTS: readonly string[] = ['TSTypeParameterDeclaration', 'TSEnumDeclaration', 'TSEnumBody'];
const TYPE: RegExp = /^TS(?!TypeAssertion|\w+Expression)/;
const KEY_LIKE_MODIFIER: RegExp = /(?:get|set|async|accessor)\b/y;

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

/** An expression takes the comments around its parentheses, and a type of Babel 8 does not. */
function ownsParentheses({ type, extra }: AnyNode): boolean {
  return extra?.parenthesized === true && !TYPE.test(type);
}

/** Where the tokens start that count as the child's own: with its parentheses, for one. */
function startOf({ source }: Layout, parent: AnyNode, child: AnyNode): number {
  const { extra, start } = child;
  if (ownsParentheses(child)) return extra?.parenStart as number;
  const decorators = start === parent.start && child === parent.declaration ? decoratorsBefore(parent) : undefined;
  if (decorators === undefined) return start;
  let offset = skipTrivia(source, decorators[decorators.length - 1].end, true);
  for (const word of BEFORE_CLASS)
    if (source.startsWith(word, offset)) offset = skipTrivia(source, offset + word.length, true);
  return offset;
}

function endOf(layout: Layout, node: AnyNode): number {
  if (ownsParentheses(node)) return (layout.parentheses.around(node) as Span).end;
  return node.type === 'TemplateElement' && !node.tail ? node.end + '${'.length : node.end;
}

function isInOrder(nodes: AnyNode[]): boolean {
  for (let index = 1; index < nodes.length; index++) if (nodes[index].start < nodes[index - 1].start) return false;
  return true;
}

function childrenInOrder(node: AnyNode): AnyNode[] {
  const { type } = node;
  // Most comments stand among statements or members.
  if (type === 'ClassBody' || type === 'TSInterfaceBody' || type === 'TSModuleBlock') return node.body as AnyNode[];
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

/** The list becomes the node's own, unless it has one. Gives the node's list. */
function add(
  target: AnyNode,
  field: 'leadingComments' | 'trailingComments' | 'innerComments',
  comments: AnyNode[],
): AnyNode[] {
  const node = target instanceof StandIn ? (target.owner ?? target) : target;
  const list = node[field] as AnyNode[] | undefined;
  if (list === undefined) node[field] = comments;
  else for (const comment of comments) list.push(comment);
  return list ?? comments;
}

/** The item that the comments after a comma trail, if no item of the node's list follows them. */
function itemBeforeLastComma({ node, children, next }: Frame, gap: Gap): AnyNode | undefined {
  const { type } = node;
  if (type.startsWith('TS') && !TYPED_LISTS.includes(type)) return undefined;
  // An export's or import's list is not its last child, and a function's neither its first nor its last.
  const items = (node.params ?? node.specifiers) as AnyNode[] | undefined;
  if (items !== undefined)
    return items.length > 0 && items[items.length - 1].start < gap.start ? items.at(-1) : undefined;
  return next === children.length && type !== 'ExportAllDeclaration' ? children[next - 1] : undefined;
}

/** Babel first takes `get`, `set`, `async` and `accessor` for a key, and drops that with the comments next to it. */
function isNextToDroppedKey(source: string, node: AnyNode, gap: Gap): boolean {
  const key = node.key as AnyNode | undefined;
  if (key === undefined || gap.end > key.start) return false;
  KEY_LIKE_MODIFIER.lastIndex = gap.end;
  return node.static !== undefined && KEY_LIKE_MODIFIER.test(source);
}

// In `(a /* 1 */: T, /* 2 */) => b`, Babel puts 2 before 1, in a list that the type may share.
function addBeforeOthers(parameter: AnyNode, { comments }: Gap): void {
  const annotation = parameter.typeAnnotation as AnyNode;
  const others = (parameter.trailingComments ?? []) as AnyNode[];
  parameter.trailingComments = comments.concat(others);
  if ((annotation.leadingComments as AnyNode[] | undefined)?.includes(others[0])) {
    annotation.leadingComments = comments.concat(others);
  }
}

function attachBetweenChildren(layout: Layout, frame: Frame, gap: Gap, trails: boolean, leads: boolean): void {
  const { source } = layout;
  const { node, children, next } = frame;
  if (node.type === 'MetaProperty' && children[0].name === 'import') {
    // Babel closes this `import` after the dot.
    add(children[0], 'innerComments', gap.comments);
  } else if (trails) {
    const trailing = add(trailedNode(layout, children[next - 1], frame, gap), 'trailingComments', gap.comments);
    // In Babel the two lists are one, so this takes in the comments before the first node's `)` too.
    const leading = leads ? add(children[next], 'leadingComments', trailing.slice()) : trailing;
    // Likewise those before the parentheses around `<T>() => a`.
    if (leading.length > trailing.length) children[next - 1].trailingComments = leading.slice();
  } else if (leads) {
    add(children[next], 'leadingComments', gap.comments);
  } else if (!isNextToDroppedKey(source, node, gap)) {
    const item = source[gap.start - 1] === ',' ? itemBeforeLastComma(frame, gap) : undefined;
    if (item === undefined) add(node, 'innerComments', gap.comments);
    else if (!item.typeAnnotation || !coversParameters(node)) add(item, 'trailingComments', gap.comments);
    // After `async`, they go to the dropped node for `a: T`.
    else if (!node.async) addBeforeOthers(item, gap);
  }
}

/** Outside a proposal's decorator, Babel closes a sequence after its `)`, so a comment before that goes to the last expression. */
function trailedNode(layout: Layout, node: AnyNode, frame: Frame, gap: Gap): AnyNode {
  if (node.type !== 'SequenceExpression' || node.end !== gap.start) return node;
  const isWrapped = frame.node.type === 'ParenthesizedExpression';
  const inDecorator =
    (isWrapped ? frame.outer : frame)?.node.type === 'Decorator' && !layout.settings.hasLegacyDecorators;
  const isEnclosed = (isWrapped || node.extra?.parenthesized) && !inDecorator;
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
    add(trailedNode(layout, before, frame, gap), 'trailingComments', gap.comments);
  } else if (after === null || start < afterStart) {
    attachBetweenChildren(layout, frame, gap, beforeEnd >= gap.start, afterStart === gap.end);
  } else if (start >= after.start) return after;
  else
    add(
      gap.end === after.start && isGenericArrow(after) ? (after.typeParameters as AnyNode) : after,
      'leadingComments',
      gap.comments,
    );
  return null;
}

function frameOf({ source, settings }: Layout, span: AnyNode, outer: Frame | null): Frame {
  const { start, end } = span;
  if (!settings.isTypeScript && !settings.hasLegacyDecorators)
    return { node: span, end, outer, children: childrenInOrder(span), next: 0 };
  const node = span instanceof StandIn ? (span.owner ?? span) : span;
  let children: AnyNode[];
  if (node instanceof StandIn) children = node.pieces;
  else if (node === span && isGenericArrow(node)) children = piecesOfGenericArrow(source, node);
  else {
    children = childrenInOrder(node);
    if (node !== span) children = children.filter((child) => child.start >= start && child.end <= end);
    children = withStandIns(source, children, node, outer?.node);
  }
  return { node, end, outer, children, next: 0 };
}

/** Takes linear time on a tree of any depth: the gaps are visited in order, and no node is entered twice. */
export function attachComments(layout: Layout, program: AnyNode, comments: AnyNode[]): void {
  let frame = frameOf(layout, program, null);
  for (let index = 0; index < comments.length; ) {
    const gap = gapAt(layout.source, comments, index);
    index += gap.comments.length;
    while (frame.outer !== null && frame.end <= gap.comments[0].start) frame = frame.outer;
    for (let inner = attachOrDescend(layout, frame, gap); inner !== null; inner = attachOrDescend(layout, frame, gap)) {
      frame = frameOf(layout, inner, frame);
    }
  }
}
