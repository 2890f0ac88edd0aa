/** Names, literals, directives and the text of templates. */
import { templateTextEnd } from '../shared/source-scan.ts';
import { type TemplatePiece, template } from '../shared/templates.ts';
import { type Layout, type Site, upTo } from './layout.ts';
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
  return layout.make(start, end, { type: 'PrivateName', id: identifier(layout, name, upTo(start + 1, end), end) });
}

export function createNullLiteral(p: Site, _value: null, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'NullLiteral' });
}

export function createBooleanLiteral(p: Site, value: boolean, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'BooleanLiteral', value });
}

function literal({ layout, lastEnd: end }: Site, type: string, value: unknown, start: number): AnyNode {
  return layout.make(start, end, { type, extra: { rawValue: value, raw: layout.text(start, end) }, value });
}

export function createNumericLiteral(p: Site, value: number, start: number): unknown {
  return literal(p, 'NumericLiteral', value, start);
}

export function createStringLiteral(p: Site, value: string, start: number): unknown {
  return literal(p, 'StringLiteral', value, start);
}

export function createBigIntLiteral(p: Site, decimal: string, start: number): unknown {
  // Babel keeps the digits in the base they were written in.
  return literal(p, 'BigIntLiteral', p.layout.text(start, p.lastEnd)?.replace(/[_n]/g, '') ?? decimal, start);
}

export function createRegularExpressionLiteral(
  { layout, lastEnd: end }: Site,
  pattern: string,
  flags: string,
  start: number,
): unknown {
  layout.markOpaque(start, end);
  return layout.make(start, end, { type: 'RegExpLiteral', extra: { raw: layout.text(start, end) }, pattern, flags });
}

export function createDirective(
  { layout, lastEnd: end }: Site,
  expressionValue: string,
  text: string,
  start: number,
): unknown {
  const textEnd = upTo(start + text.length + 2, end);
  const extra = { rawValue: text, raw: layout.text(start, textEnd), expressionValue };
  const value = layout.make(start, textEnd, { type: 'DirectiveLiteral', extra, value: text });
  return layout.make(start, end, { type: 'Directive', value });
}

/** `opener` is the offset of the backtick or `}`. The text of an unterminated template is cut off with its node. */
function quasi({ layout, lastEnd }: Site, raw: string, cooked: string | null, tail: boolean, opener: number): AnyNode {
  const start = upTo(opener + 1, lastEnd);
  const end = upTo(templateTextEnd(layout.source, raw, start), lastEnd);
  layout.markOpaque(opener, end + 1);
  return layout.apart(layout.make(start, end, { type: 'TemplateElement', value: { raw, cooked }, tail }));
}

export function createTemplateLiteral(p: Site, raw: string, cooked: string | null, start: number): unknown {
  return template(p, [], [quasi(p, raw, cooked, true, start)], start);
}

export function createTemplateElement(
  p: Site,
  raw: string,
  cooked: string | null,
  expression: unknown,
  start: number,
): TemplatePiece {
  return { quasi: quasi(p, raw, cooked, expression === null, start), expression };
}

export {
  createIdentifierReference as createBindingIdentifier,
  createIdentifierReference as createLabelIdentifier,
  createIdentifierReference as createIdentifierName,
};
