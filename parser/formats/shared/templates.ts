import type { Site } from './site.ts';

/** What a native `TemplateElement` becomes, until its template sorts the two into their lists. */
export interface TemplatePiece {
  quasi: unknown;
  expression: unknown;
}

export function template(p: Site, expressions: unknown[], quasis: unknown[], start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'TemplateLiteral', expressions, quasis });
}

export function createTemplateExpression(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const quasis = pieces.map((piece) => piece.quasi);
  const expressions = pieces.slice(0, -1).map((piece) => piece.expression);
  return template(p, expressions, quasis, start);
}

export function createTaggedTemplate(p: Site, tag: unknown, quasi: unknown, start: number): unknown {
  return p.layout.make(start, p.lastEnd, { type: 'TaggedTemplateExpression', tag, quasi });
}
