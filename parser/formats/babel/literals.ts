/** Names, literals and templates. */
import { templateTextEnd } from '../shared/source-scan.ts';
import { type Call, type Entries, layoutOf, locate, upTo } from './layout.ts';
import type { AnyNode } from './nodes.ts';

/** What a native `TemplateElement` becomes, until its template sorts the two into their lists. */
interface TemplatePiece {
  quasi: AnyNode;
  expression: unknown;
}

export function identifier(call: Call, name: string, start: number, end: number): AnyNode {
  return { type: 'Identifier', start, end, loc: layoutOf(call).locate(start, end, name), name };
}

function nameEntry(this: Call, name: string, start: number, end: number): AnyNode {
  return identifier(this, name, start, end);
}

/** The second node for a name that is written once, as in `{ a }`. Babel's has a `range`, if only an undefined one. */
export function secondUseOf(name: AnyNode): AnyNode {
  const { type, start, end, loc } = name;
  if (type === 'Identifier') return { type, start, end, loc, range: undefined, name: name.name };
  return { ...name, range: undefined };
}

function literal(call: Call, type: string, value: unknown, start: number, end: number): AnyNode {
  const extra = { rawValue: value, raw: layoutOf(call).text(start, end) };
  return { type, start, end, loc: locate(call, start, end), extra, value };
}

/** `opener` is the offset of the backtick or `}`. The text of an unterminated template is cut off at `limit`. */
function quasi(call: Call, raw: string, cooked: string | null, tail: boolean, opener: number, limit: number): AnyNode {
  const start = upTo(opener + 1, limit);
  const end = upTo(templateTextEnd(call.source, raw, start), limit);
  layoutOf(call).markOpaque(opener, end + 1);
  return { type: 'TemplateElement', start, end, loc: locate(call, start, end), value: { raw, cooked }, tail };
}

function template(call: Call, expressions: unknown[], quasis: AnyNode[], start: number, end: number): AnyNode {
  return { type: 'TemplateLiteral', start, end, loc: locate(call, start, end), expressions, quasis };
}

export const literals: Entries = {
  IdentifierReference: nameEntry,
  BindingIdentifier: nameEntry,
  LabelIdentifier: nameEntry,
  IdentifierName: nameEntry,
  PrivateIdentifier(name, start, end) {
    const id = identifier(this, name, upTo(start + 1, end), end);
    return { type: 'PrivateName', start, end, loc: locate(this, start, end), id };
  },

  NullLiteral(_value, start, end) {
    return { type: 'NullLiteral', start, end, loc: locate(this, start, end) };
  },
  BooleanLiteral(value, start, end) {
    return { type: 'BooleanLiteral', start, end, loc: locate(this, start, end), value };
  },
  NumericLiteral(value, start, end) {
    return literal(this, 'NumericLiteral', value, start, end);
  },
  StringLiteral(value, start, end) {
    return literal(this, 'StringLiteral', value, start, end);
  },
  BigIntLiteral(decimal, start, end) {
    // Babel keeps the digits in the base they were written in.
    const value = layoutOf(this).text(start, end)?.replace(/[_n]/g, '') ?? decimal;
    return literal(this, 'BigIntLiteral', value, start, end);
  },
  RegularExpressionLiteral(pattern, flags, start, end) {
    const layout = layoutOf(this);
    layout.markOpaque(start, end);
    const extra = { raw: layout.text(start, end) };
    return { type: 'RegExpLiteral', start, end, loc: locate(this, start, end), extra, pattern, flags };
  },
  Directive(expressionValue, text, start, end) {
    const textEnd = upTo(start + text.length + 2, end);
    const extra = { rawValue: text, raw: layoutOf(this).text(start, textEnd), expressionValue };
    const loc = locate(this, start, textEnd);
    const value = { type: 'DirectiveLiteral', start, end: textEnd, loc, extra, value: text };
    return { type: 'Directive', start, end, loc: locate(this, start, end), value };
  },

  TemplateLiteral(raw, cooked, start, end) {
    return template(this, [], [quasi(this, raw, cooked, true, start, end)], start, end);
  },
  TemplateElement(raw, cooked, expression, start, end): TemplatePiece {
    return { quasi: quasi(this, raw, cooked, expression === null, start, end), expression };
  },
  TemplateExpression(pieces: TemplatePiece[], start, end) {
    const quasis = pieces.map((piece) => piece.quasi);
    const expressions = pieces.slice(0, -1).map((piece) => piece.expression);
    return template(this, expressions, quasis, start, end);
  },
  TaggedTemplate(tag, quasi, start, end) {
    return { type: 'TaggedTemplateExpression', start, end, loc: locate(this, start, end), tag, quasi };
  },
};
