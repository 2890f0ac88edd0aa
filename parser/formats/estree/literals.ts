/** Names, literals and the text of templates. */
import { templateTextEnd } from '../shared/source-scan.ts';
import { type TemplatePiece, template } from '../shared/templates.ts';
import type { Layout, Site } from './layout.ts';
import type * as es from './nodes.ts';

export function identifier(layout: Layout, name: string, start: number, end: number): es.Span {
  return layout.make(start, end, { type: 'Identifier', name });
}

export function createIdentifierReference(p: Site, name: string, start: number): unknown {
  return identifier(p.layout, name, start, p.lastEnd);
}

export function createIdentifierName(p: Site, name: string, start: number): unknown {
  p.layout.tokens?.markLastAsName();
  return identifier(p.layout, name, start, p.lastEnd);
}

export function createPrivateIdentifier(p: Site, name: string, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'PrivateIdentifier', name });
}

export function literal(layout: Layout, value: es.Literal['value'], start: number, end: number): object {
  if (!layout.hasText) return layout.make(start, end, { type: 'Literal', value });
  return layout.make(start, end, { type: 'Literal', value, raw: layout.source.slice(start, end) });
}

export function createStringLiteral(p: Site, value: es.Literal['value'], start: number): object {
  return literal(p.layout, value, start, p.lastEnd);
}

export function createBigIntLiteral(p: Site, bigint: string, start: number): unknown {
  return Object.assign(literal(p.layout, BigInt(bigint), start, p.lastEnd), { bigint });
}

/** ESTree asks for null where the engine that runs the parser cannot build the expression. */
export function regExpOrNull(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}

export function createRegularExpressionLiteral(p: Site, pattern: string, flags: string, start: number): unknown {
  return Object.assign(literal(p.layout, regExpOrNull(pattern, flags), start, p.lastEnd), {
    regex: { pattern, flags },
  });
}

/** `opener` is the offset of the backtick or `}`. The text of an unterminated template is cut off with its node. */
function quasi({ layout, lastEnd }: Site, raw: string, cooked: string | null, tail: boolean, opener: number): unknown {
  let start = Math.min(opener + 1, lastEnd);
  let end = Math.min(templateTextEnd(layout.source, raw, start), lastEnd);
  if (layout.settings.templateDelimiters) {
    start = opener;
    end = Math.min(end + (tail ? '`' : '${').length, lastEnd);
  }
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
  createStringLiteral as createNullLiteral,
  createStringLiteral as createBooleanLiteral,
  createStringLiteral as createNumericLiteral,
};
