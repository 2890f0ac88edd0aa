/** Names, literals, directives and the text of templates. */

import { makeNode } from '../shared/make-node.ts';
import { upTo } from '../shared/source-scan.ts';
import type { Layout, Site } from './layout.ts';
import type { AnyNode } from './nodes.ts';

export function identifier(layout: Layout, name: string, start: number, end: number): AnyNode {
  return { type: 'Identifier', start, end, loc: layout.locate(start, end, name), name };
}

export function createIdentifierReference(p: Site, name: string, start: number): AnyNode {
  return identifier(p.layout, name, start, p.lastEnd);
}

/** The second node for a name that is written once, as in `{ a }`. Babel's has a `range`, if only an undefined one. */
export function secondUseOf(name: AnyNode): AnyNode {
  const { type, start, end, loc } = name;
  if (type === 'Identifier') return { type, start, end, loc, range: undefined, name: name.name };
  return { ...name, range: undefined };
}

export function createPrivateIdentifier({ layout, lastEnd: end }: Site, name: string, start: number): unknown {
  return makeNode(layout, start, end, { type: 'PrivateName', id: identifier(layout, name, upTo(start + 1, end), end) });
}

export function createNullLiteral(p: Site, _value: null, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'NullLiteral' });
}

export function createBooleanLiteral(p: Site, value: boolean, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'BooleanLiteral', value });
}

function literal({ layout, lastEnd: end }: Site, type: string, value: unknown, start: number): AnyNode {
  return makeNode(layout, start, end, { type, extra: { rawValue: value, raw: layout.text(start, end) }, value });
}

export function createNumericLiteral(p: Site, value: number, start: number): unknown {
  return literal(p, 'NumericLiteral', value, start);
}

export function createStringLiteral(p: Site, value: string, start: number): unknown {
  return literal(p, 'StringLiteral', value, start);
}

/** After an error, the digits may be no whole number. */
export function bigIntOrNull(digits: string): bigint | null {
  return /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits) ? BigInt(digits) : null;
}

export function createBigIntLiteral(p: Site, decimal: string, start: number): unknown {
  // Babel 7 keeps the digits in the base they were written in.
  const digits = p.layout.text(start, p.lastEnd)?.replace(/[_n]/g, '') ?? decimal;
  return literal(p, 'BigIntLiteral', p.layout.isBabel8 ? bigIntOrNull(digits) : digits, start);
}

export function createRegularExpressionLiteral(
  { layout, lastEnd: end }: Site,
  pattern: string,
  flags: string,
  start: number,
): unknown {
  layout.markOpaque(start, end);
  return makeNode(layout, start, end, {
    type: 'RegExpLiteral',
    extra: { raw: layout.text(start, end) },
    pattern,
    flags,
  });
}

export function createDirective(
  { layout, lastEnd: end }: Site,
  expressionValue: string,
  text: string,
  start: number,
): unknown {
  const textEnd = upTo(start + text.length + 2, end);
  const extra = { rawValue: text, raw: layout.text(start, textEnd), expressionValue };
  const value = makeNode(layout, start, textEnd, { type: 'DirectiveLiteral', extra, value: text });
  return makeNode(layout, start, end, { type: 'Directive', value });
}

export {
  createIdentifierReference as createBindingIdentifier,
  createIdentifierReference as createLabelIdentifier,
  createIdentifierReference as createIdentifierName,
};
