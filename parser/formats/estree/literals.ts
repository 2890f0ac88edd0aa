/** Names, literals and templates. */
import { templateTextEnd } from '../shared/source-scan.ts';
import { type Call, type Entries, finish, layoutOf } from './layout.ts';
import type * as es from './nodes.ts';

/** What a native `TemplateElement` becomes, until its template sorts the two into their lists. */
interface TemplatePiece {
  quasi: es.TemplateElement;
  expression: es.Expression | null;
}

export function identifier(call: Call, name: string, start: number, end: number): es.Identifier {
  const { soleLocator } = layoutOf(call, end);
  if (soleLocator !== null) return { type: 'Identifier', start, end, name, loc: soleLocator.locationOf(start, end) };
  return finish(call, { type: 'Identifier', start, end, name });
}

export function literal(call: Call, value: es.Literal['value'], start: number, end: number): object {
  const { hasText, soleLocator } = layoutOf(call, end);
  if (!hasText) return finish(call, { type: 'Literal', start, end, value });
  const raw = call.source.slice(start, end);
  if (soleLocator === null) return finish(call, { type: 'Literal', start, end, value, raw });
  return { type: 'Literal', start, end, value, raw, loc: soleLocator.locationOf(start, end) };
}

/** ESTree asks for null where the engine that runs the parser cannot build the expression. */
function regExpOrNull(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}

/** `opener` is the offset of the backtick or `}`. The text of an unterminated template is cut off at `limit`. */
function quasi(
  call: Call,
  raw: string,
  cooked: string | null,
  tail: boolean,
  opener: number,
  limit: number,
): es.TemplateElement {
  let start = Math.min(opener + 1, limit);
  let end = Math.min(templateTextEnd(call.source, raw, start), limit);
  if (call.state?.settings.templateDelimiters) {
    start = opener;
    end += tail ? '`'.length : '${'.length;
  }
  return finish(call, { type: 'TemplateElement', start, end, value: { raw, cooked }, tail });
}

export const literals: Entries = {
  IdentifierReference(name, start, end) {
    return identifier(this, name, start, end);
  },
  BindingIdentifier(name, start, end) {
    return identifier(this, name, start, end);
  },
  LabelIdentifier(name, start, end) {
    return identifier(this, name, start, end);
  },
  IdentifierName(name, start, end) {
    this.state?.tokens?.markAsName(name, start);
    return identifier(this, name, start, end);
  },
  PrivateIdentifier(name, start, end) {
    return finish(this, { type: 'PrivateIdentifier', start, end, name });
  },

  NullLiteral(value, start, end) {
    return literal(this, value, start, end);
  },
  BooleanLiteral(value, start, end) {
    return literal(this, value, start, end);
  },
  NumericLiteral(value, start, end) {
    return literal(this, value, start, end);
  },
  StringLiteral(value, start, end) {
    return literal(this, value, start, end);
  },
  BigIntLiteral(bigint, start, end) {
    return Object.assign(literal(this, BigInt(bigint), start, end), { bigint });
  },
  RegularExpressionLiteral(pattern, flags, start, end) {
    return Object.assign(literal(this, regExpOrNull(pattern, flags), start, end), { regex: { pattern, flags } });
  },

  TemplateLiteral(raw, cooked, start, end) {
    const quasis = [quasi(this, raw, cooked, true, start, end)];
    return finish(this, { type: 'TemplateLiteral', start, end, expressions: [], quasis });
  },
  TemplateElement(raw, cooked, expression: es.Expression | null, start, end): TemplatePiece {
    return { quasi: quasi(this, raw, cooked, expression === null, start, end), expression };
  },
  TemplateExpression(pieces: TemplatePiece[], start, end) {
    const quasis = pieces.map((piece) => piece.quasi);
    const expressions = pieces.slice(0, -1).map((piece) => piece.expression);
    return finish(this, { type: 'TemplateLiteral', start, end, expressions, quasis });
  },
  TaggedTemplate(tag, quasi, start, end) {
    return finish(this, { type: 'TaggedTemplateExpression', start, end, tag, quasi });
  },
};
