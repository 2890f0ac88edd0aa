/** What stands between the angle brackets of a tag: names and attributes. */

import { finishList } from '../../ast/finished-list.ts';
import type * as ast from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { cutToAngle, isAtGreater, isAtLess } from '../../lexer/angles.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { jsxNameEnd, nextAttributeValue } from '../../lexer/jsx.ts';
import { keep } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, missingAt, take, unexpected } from '../expect.ts';
import { parseExpression } from '../expressions/operators.ts';
import {
  createJSXAttribute,
  createJSXClosingElement,
  createJSXClosingFragment,
  createJSXIdentifier,
  createJSXMemberExpression,
  createJSXNamespacedName,
  createJSXOpeningElement,
  createJSXOpeningFragment,
  createJSXSpreadAttribute,
  createStringLiteral,
} from '../generated/builders.ts';
import { addTypeArguments } from '../generated/type-builders.ts';
import type { Parser } from '../parser.ts';
import { parseTypeArguments } from '../typescript/generics.ts';
import { closeContainer, endingWithin, nextWithin, type OpenTag, parseContainer, parseElement } from './elements.ts';

function parseIdentifier(p: Parser): ast.JSXIdentifier {
  const { token, source, start } = p;
  if (!(token & Trait.Name) || token === Token.Escaped) {
    unexpected(p, 'a name');
    if (token !== Token.Escaped) return createJSXIdentifier(p, '', missingAt(p));
  }
  let name = p.word.spelling;
  if (source[p.end] === '-') {
    p.end = jsxNameEnd(source, p.end);
    name = keep(p, source.slice(start, p.end));
  }
  next(p);
  return createJSXIdentifier(p, name, start);
}

function parseName(p: Parser): ast.JSXIdentifier | ast.JSXNamespacedName {
  const { start } = p;
  const first = parseIdentifier(p);
  return take(p, Token.Colon) ? createJSXNamespacedName(p, first, parseIdentifier(p), start) : first;
}

function parseElementName(p: Parser): ast.JSXElementName {
  const { start } = p;
  let name: ast.JSXElementName = parseName(p);
  while (name.type !== 'JSXNamespacedName' && take(p, Token.Dot))
    name = createJSXMemberExpression(p, name, parseIdentifier(p), start);
  return name;
}

function parseValue(p: Parser, context: Context): ast.JSXAttributeValue | null {
  const { token, start, value } = p;
  if (token === Token.LeftBrace) return parseContainer(p, context, null) as ast.JSXExpressionContainer;
  if (token === Token.Less) return parseElement(p, context);
  if (token !== Token.String) {
    unexpected(p, "a string or '{'");
    return null;
  }
  p.recovery?.jsx?.noteAttributeString(p);
  next(p);
  return createStringLiteral(p, value as string, start);
}

function parseAttribute(p: Parser, context: Context): ast.JSXAttribute {
  const { start } = p;
  const name = parseName(p);
  if (p.token === Token.Assign) nextAttributeValue(p);
  else {
    const lacksEquals =
      p.token === Token.String || (p.token === Token.LeftBrace && p.start === p.lastEnd && peek(p) !== Token.Ellipsis);
    if (!lacksEquals) return createJSXAttribute(p, name, null, start);
    unexpected(p, "'='");
  }
  return createJSXAttribute(p, name, parseValue(p, context), start);
}

function parseSpread(p: Parser, context: Context): ast.JSXSpreadAttribute {
  const { start } = p;
  next(p);
  needEdition(p, Edition.ES2015, "A spread ('...')", p.start);
  expect(p, context, Token.Ellipsis);
  const argument = parseExpression(p, context & ~(Context.Restrictions | Context.InAny));
  closeContainer(p, context, null, start);
  return createJSXSpreadAttribute(p, argument, start);
}

function parseAttributes(p: Parser, context: Context, tag: OpenTag): ast.JSXAttributeItem[] {
  const attributes: ast.JSXAttributeItem[] = [];
  while (!isAtGreater(p) && p.token !== Token.Slash) {
    const isAttribute = p.token & Trait.Name || p.token === Token.LeftBrace;
    if (isAttribute && !p.recovery?.jsx?.endsTag(p, tag)) {
      attributes.push((p.token === Token.LeftBrace ? parseSpread : parseAttribute)(p, context));
    } else if (!unexpected(p, "an attribute or '>'").jsx?.skipInTag(p, tag)) break;
  }
  return finishList(attributes);
}

/** Takes the `>`, and goes on among the children of `parent`, or with null, in code. */
function closeTag(p: Parser, context: Context, parent: OpenTag | null): void {
  const isClosed = isAtGreater(p) || unexpected(p, "'>'").seek(p, context, Token.Greater);
  p.openTag = parent;
  if (isClosed) {
    cutToAngle(p, Token.Greater);
    nextWithin(p, parent);
  } else p.recovery?.jsx?.resumeWithin(p, parent);
}

/** From the `<`. Unless the tag closes itself, it is `p.openTag` afterwards. */
export function parseOpeningTag(
  p: Parser,
  context: Context,
  tag: OpenTag,
): ast.JSXOpeningElement | ast.JSXOpeningFragment {
  const { start, afterError } = p;
  p.openTag = null;
  next(p);
  const name = isAtGreater(p) ? null : parseElementName(p);
  const typeArguments = readsTypes(p) && isAtLess(p) && startsTagArguments(p) ? parseTypeArguments(p, context) : null;
  const attributes = parseAttributes(p, context, tag);
  tag.isDamaged = p.afterError && !(afterError && isAtGreater(p));
  if (tag.isDamaged) tag.floor = tag.indent;
  const isSelfClosing = take(p, Token.Slash) || p.recovery?.jsx?.opensChildren(p, tag) === false;
  const parent = isSelfClosing ? tag.outer : tag;
  closeTag(p, context, parent);
  tag.end = p.lastEnd;
  if (name === null) return endingWithin(context, parent, createJSXOpeningFragment(p, start));
  const opening = createJSXOpeningElement(p, name, attributes, isSelfClosing, start);
  return endingWithin(
    context,
    parent,
    typeArguments === null ? opening : addTypeArguments(p, opening, typeArguments, start),
  );
}

/** Not so in `<a</a>`, which lacks a `>`. A `<` that starts a line is more likely the tag after an unfinished one. */
function startsTagArguments(p: Parser): boolean {
  return peek(p) !== Token.Slash && !(p.newline && p.recovery?.overrules?.(p));
}

/** From the `<`. Its kind is that of the opening tag, whatever its name. */
export function parseClosingTag(
  p: Parser,
  context: Context,
  tag: OpenTag,
  isFragment: boolean,
): ast.JSXClosingElement | ast.JSXClosingFragment {
  const { start } = p;
  next(p);
  expect(p, context, Token.Slash);
  const name =
    p.token & Trait.Name && !(p.afterError && p.newline) ? parseElementName(p) : createJSXIdentifier(p, '', p.lastEnd);
  closeTag(p, context, tag.outer);
  return endingWithin(
    context,
    tag.outer,
    isFragment ? createJSXClosingFragment(p, start) : createJSXClosingElement(p, name, start),
  );
}
