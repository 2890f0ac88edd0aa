/** Elements and fragments: their children, and how their tags pair up. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsTypes, WITH_DIALECTS } from '../../build-flags.ts';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { decodeEntities } from '../../lexer/entities.ts';
import { hasSlashInLine, isAtClosingTag, NO_FLOOR, nextChild, tagNameAfter } from '../../lexer/jsx.ts';
import { keep, raise, report, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import { missingAt, take, unclosed, unexpected } from '../expect.ts';
import { parseExpression } from '../expressions/operators.ts';
import { looksLikeJsx } from '../foreign-syntax.ts';
import {
  createCommaOperator,
  createIdentifierReference,
  createInvalidExpression,
  createJSXElement,
  createJSXEmptyExpression,
  createJSXExpressionContainer,
  createJSXFragment,
  createJSXOpeningFragment,
  createJSXSpreadChild,
  createJSXText,
} from '../generated/builders.ts';
import { markBeforeChild } from '../language-meta.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { descend, isTooDeep, Weight } from '../nesting.ts';
import { endingAt, type Parser } from '../parser.ts';
import { Abort } from '../typescript/abort.ts';
import { parseClosingTag, parseOpeningTag } from './tags.ts';

/** An element whose children are being read. */
export interface OpenTag {
  /** Empty for a fragment. */
  readonly name: string;
  readonly start: number;
  end: number;
  readonly indent: number;
  /** For an element that is under repair or damaged, the indentation that ends it; or `NO_FLOOR`. */
  floor: number;
  /** Whether its opening tag has an error, which then accounts for a closing tag that is wrong or missing. */
  isDamaged: boolean;
  /** The element that it is a child of. */
  readonly outer: OpenTag | null;
}

const children: ListRule<ast.JSXChild> = {
  kind: ListKind.Children,
  closer: Token.End,
  starts: Trait.Child,
  weight: Weight.Children,
  item: 'a child',
  parseItem: parseChild,
};

/** A rule of its own, so that an update takes no child that was read with no regard to indentation. */
const guidedChildren: ListRule<ast.JSXChild> = { ...children };

export type Element = ast.JSXElement | ast.JSXFragment;

/** Takes the `>` or `}` that is current. What follows is a child of `parent`, or with null, code. */
export function nextWithin(p: Parser, parent: OpenTag | null): void {
  if (parent === null) next(p);
  else nextChild(p, parent.floor);
}

/** A node that ends with a token which `nextWithin` has taken. */
export function endingWithin<Made extends ast.Node>(context: Context, parent: OpenTag | null, node: Made): Made {
  return parent === null ? node : markBeforeChild(context, node);
}

/** Whether the current `<` is no operator. `a </b>` has none unless a later `/` makes a regular expression of it. */
export function endsBeforeTag(p: Parser): boolean {
  return isAtClosingTag(p) && !hasSlashInLine(p, p.end + 1);
}

/** An element as an expression. Two side by side are a common mistake, and as a comparison would make no sense. */
export function parseElements(p: Parser, context: Context): ast.AssignmentOperand {
  const { start } = p;
  if (isAtClosingTag(p) && !unexpected(p, 'an expression, not a closing tag').jsx?.isOrphanTag(p))
    return createIdentifierReference(p, '', missingAt(p));
  const first = parseElement(p, context);
  if (p.token !== Token.Less || !looksLikeJsx(p)) return first;
  reportAtToken(p, Code.AdjacentElements);
  const elements = [first];
  while (p.token === Token.Less && looksLikeJsx(p)) elements.push(parseElement(p, context));
  return createInvalidExpression(p, createCommaOperator(p, elements, start), start);
}

/** From the `<`. It is a child of `p.openTag`, if there is one. */
export function parseElement(p: Parser, context: Context): Element {
  const { start, indent, openTag: outer } = p;
  descend(p, Weight.Element);
  p.hooks?.onElement?.(1);
  let element: Element;
  if (isTooDeep(p)) element = createJSXFragment(p, createJSXOpeningFragment(p, start), [], null, start);
  else {
    const floor = p.recovery?.jsx?.floorOf(p) ?? NO_FLOOR;
    const tag: OpenTag = { name: tagNameAfter(p, p.end), start, end: start, indent, floor, isDamaged: false, outer };
    const opening = parseOpeningTag(p, context, tag);
    if (p.openTag !== tag) element = createJSXElement(p, opening as ast.JSXOpeningElement, [], null, start);
    else
      element = finishElement(
        p,
        context,
        tag,
        opening,
        parseList(p, context, tag.floor === NO_FLOOR ? children : guidedChildren, start, indent),
      );
  }
  p.hooks?.onElement?.(-1);
  p.depth -= Weight.Element;
  return endingWithin(context, outer, element);
}

function parseChild(p: Parser, context: Context): ast.JSXChild {
  const tag = p.openTag as OpenTag;
  if (tag.floor !== NO_FLOOR) p.tagsReadAt = p.start;
  if (p.token === Token.JsxTag) return parseElement(p, context);
  return p.token === Token.JsxBrace ? parseContainer(p, context, tag) : parseText(p, context, tag);
}

function withTag(diagnostic: Diagnostic, { name, start, end }: OpenTag): Diagnostic {
  diagnostic.related = {
    message: `The ${name === '' ? 'fragment' : 'element'} is opened here`,
    start,
    length: end - start,
  };
  return diagnostic;
}

function parseText(p: Parser, context: Context, tag: OpenTag): ast.JSXText {
  const { start } = p;
  const raw = keep(p, p.source.slice(start, p.end));
  const strays = [raw.indexOf('>'), raw.indexOf('}')].filter((index) => index >= 0);
  if (strays.length > 0 && !p.afterError && !(WITH_DIALECTS && p.followsBabel)) {
    const index = Math.min(...strays);
    raise(p, withTag(createDiagnostic(Code.InvalidJsxText, start + index, start + index + 1, raw[index]), tag));
  }
  nextChild(p, tag.floor);
  return markBeforeChild(context, createJSXText(p, raw.includes('&') ? keep(p, decodeEntities(raw)) : raw, raw, start));
}

/** Whether the current closing tag, which is not that of `tag`, is that of an element around it, by name and indentation. */
export function closesOuter(p: Parser, tag: OpenTag, name: string): boolean {
  for (let outer = tag.outer; outer !== null; outer = outer.outer) {
    if (outer.name === name && (outer.indent === p.indent || p.indent < tag.indent)) return true;
  }
  return false;
}

export function closingName(p: Parser): string {
  return tagNameAfter(p, skipTrivia(p.source, p.end, false) + 1);
}

export function reportMismatch(p: Parser, tag: OpenTag, name: string): void {
  if (!p.afterError) raise(p, withTag(createDiagnostic(Code.MismatchedTag, p.start, p.end + 1, name, tag.name), tag));
  p.afterError = true;
}

/** Whether the current token closes the element. If it does not, or by another name, that is reported. */
function checkEnd(p: Parser, tag: OpenTag): boolean {
  const name = p.token === Token.JsxEndTag ? closingName(p) : null;
  if (name === tag.name && (tag.floor === NO_FLOOR || p.indent >= tag.floor)) return true;
  if (readsTypes(p) && p.isLooking) throw Abort.Mismatch;
  p.tagsReadAt = p.start;
  p.afterError ||= tag.isDamaged;
  if (name !== null && name !== tag.name && !closesOuter(p, tag, name) && p.indent >= tag.floor) {
    reportMismatch(p, tag, name);
    return true;
  }
  // What was nested too deeply has been skipped, with the closing tags around it.
  if (p.skippedAt < tag.start) report(p, Code.UnclosedTag, tag.start, tag.end, tag.name);
  p.afterError ||= p.token === Token.End;
  return false;
}

function finishElement(
  p: Parser,
  context: Context,
  tag: OpenTag,
  opening: ast.JSXOpeningElement | ast.JSXOpeningFragment,
  items: ast.JSXChild[],
): Element {
  const isClosed = checkEnd(p, tag);
  p.recovery?.jsx?.noteElementEnd(p, tag, isClosed);
  p.openTag = tag.outer;
  const closing = isClosed ? parseClosingTag(p, context, tag, opening.type === 'JSXOpeningFragment') : null;
  if (!isClosed && p.token !== Token.End && p.skippedAt < tag.start) p.recovery?.jsx?.resumeWithin(p, tag.outer);
  return opening.type === 'JSXOpeningFragment'
    ? createJSXFragment(p, opening, items, closing as ast.JSXClosingFragment | null, tag.start)
    : createJSXElement(p, opening, items, closing as ast.JSXClosingElement | null, tag.start);
}

/** From the `{` of a child of `parent`, or with null, of an attribute's value. */
export function parseContainer(
  p: Parser,
  context: Context,
  parent: OpenTag | null,
): ast.JSXExpressionContainer | ast.JSXSpreadChild {
  const { start } = p;
  p.openTag = null;
  next(p);
  const isSpread = parent !== null && take(p, Token.Ellipsis);
  if (isSpread) needEdition(p, Edition.ES2015, "A spread ('...')", start, p.lastEnd);
  let expression: ast.Expression | ast.JSXEmptyExpression;
  if (p.token === Token.RightBrace && !isSpread) {
    if (parent === null) report(p, Code.EmptyAttribute, start, p.end);
    expression = createJSXEmptyExpression(endingAt(p, p.start), start + 1);
  } else expression = parseExpression(p, context & ~(Context.Restrictions | Context.InAny));
  closeContainer(p, context, parent, start);
  const container = isSpread
    ? createJSXSpreadChild(p, expression as ast.Expression, start)
    : createJSXExpressionContainer(p, expression, start);
  return endingWithin(context, parent, container);
}

export function closeContainer(p: Parser, context: Context, parent: OpenTag | null, opener: number): void {
  const isClosed =
    p.token === Token.RightBrace || unclosed(p, "'}'", opener).seekCloser(p, context, Token.RightBrace, opener);
  p.openTag = parent;
  if (isClosed) nextWithin(p, parent);
  else p.recovery?.jsx?.resumeWithin(p, parent);
}
