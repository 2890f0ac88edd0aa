/** Names and templates. */
import { endOf, startOf } from '../../ast/offsets.ts';
import { templateTextEnd } from '../shared/source-scan.ts';
import { type TemplatePiece, template } from '../shared/templates.ts';
import type { Built, Layout, Site } from './site.ts';

export function identifier(layout: Layout, name: string, start: number, end: number): Built {
  return layout.make(start, end, {
    type: 'Identifier',
    decorators: [],
    name,
    optional: false,
    typeAnnotation: undefined,
  });
}

/** The second node for a name or a string that is written once, as in `{ a }`. Rules give each its own `parent`. */
export function secondUseOf(layout: Layout, node: Built): Built {
  return node.type === 'Identifier'
    ? identifier(layout, node.name as string, startOf(node), endOf(node))
    : layout.locate({ ...node }, startOf(node), endOf(node));
}

export function createIdentifierName({ layout, lastEnd }: Site, name: string, start: number): Built {
  layout.tokens?.markName(start);
  return identifier(layout, name, start, lastEnd);
}

export function createBindingIdentifier(p: Site, name: string, start: number): Built {
  // An arrow's parameter is known to be one only after later tokens.
  if (name === 'this') p.layout.tokens?.retype(start, 'Identifier');
  return createIdentifierName(p, name, start);
}

function metaProperty({ layout, lastEnd: end }: Site, keyword: string, name: string, start: number): unknown {
  const keywordEnd = Math.min(start + keyword.length, end);
  const meta = identifier(layout, keyword, start, keywordEnd);
  const property = identifier(layout, name, Math.max(end - name.length, keywordEnd), end);
  return layout.make(start, end, { type: 'MetaProperty', meta, property });
}

export function createNewTarget(p: Site, start: number): unknown {
  return metaProperty(p, 'new', 'target', start);
}

export function createImportMeta(p: Site, start: number): unknown {
  p.layout.sawModuleSyntax = true;
  return metaProperty(p, 'import', 'meta', start);
}

/** It spans its delimiters, and its raw text keeps each CR. */
function quasi({ layout, lastEnd }: Site, text: string, cooked: string | null, tail: boolean, start: number): unknown {
  const textEnd = templateTextEnd(layout.source, text, start + 1);
  const raw = layout.hasText && text.includes('\n') ? layout.source.slice(start + 1, textEnd) : text;
  const end = Math.min(textEnd + (tail ? '`' : '${').length, lastEnd);
  return layout.make(start, end, { type: 'TemplateElement', tail, value: { cooked, raw } });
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

export function createTSTemplateLiteralType(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const quasis = pieces.map((piece) => piece.quasi);
  const types = pieces.slice(0, -1).map((piece) => piece.expression);
  return p.layout.make(start, p.lastEnd, { type: 'TSTemplateLiteralType', quasis, types });
}
