import { makeNode } from './make-node.ts';
import type { Site } from './site.ts';
import { TemplateStyle } from './site.ts';
import { templateTextEnd, upTo } from './source-scan.ts';

/** What a native `TemplateElement` becomes, until its template sorts the two into their lists. */
export interface TemplatePiece {
  quasi: unknown;
  expression: unknown;
}

/** `opener` is the offset of the backtick or `}`. The text of an unterminated template is cut off with its node. */
function quasi({ layout, lastEnd }: Site, text: string, cooked: string | null, tail: boolean, opener: number): unknown {
  const { source, templateStyle } = layout;
  let start = upTo(opener + 1, lastEnd);
  let end = upTo(templateTextEnd(source, text, start), lastEnd);
  const isVerbatim = templateStyle === TemplateStyle.Verbatim && text.includes('\n') && end <= source.length;
  const raw = isVerbatim ? source.slice(start, end) : text;
  layout.markOpaque?.(opener, end + 1);
  if (templateStyle !== TemplateStyle.Text) {
    start = opener;
    end = upTo(end + (tail ? '`' : '${').length, lastEnd);
  }
  return layout.apart(makeNode(layout, start, end, { type: 'TemplateElement', value: { raw, cooked }, tail }));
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

function template(p: Site, expressions: unknown[], quasis: unknown[], start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TemplateLiteral', expressions, quasis });
}

export function createTemplateExpression(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const quasis = pieces.map((piece) => piece.quasi);
  const expressions = pieces.slice(0, -1).map((piece) => piece.expression);
  return template(p, expressions, quasis, start);
}

export function createTaggedTemplate(p: Site, tag: unknown, quasi: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TaggedTemplateExpression', tag, quasi });
}
