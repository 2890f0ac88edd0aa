/** Names and templates. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { makeNode } from '../shared/make-node.ts';
import type { TemplatePiece } from '../shared/templates.ts';
import { Mark } from '../tokens/eslint.ts';
import type { Built, Layout, Site } from './site.ts';

export function identifier(layout: Layout, name: string, start: number, end: number): Built {
  return makeNode(layout, start, end, {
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
  if (name !== '') layout.tokens?.mark(start, Mark.Name);
  return identifier(layout, name, start, lastEnd);
}

export function createBindingIdentifier(p: Site, name: string, start: number): Built {
  // An arrow's parameter is known to be one only after later tokens.
  if (name === 'this') p.layout.tokens?.mark(start, Mark.PlainName);
  return createIdentifierName(p, name, start);
}

function metaProperty({ layout, lastEnd: end }: Site, keyword: string, name: string, start: number): unknown {
  const keywordEnd = Math.min(start + keyword.length, end);
  const meta = identifier(layout, keyword, start, keywordEnd);
  const property = identifier(layout, name, Math.max(end - name.length, keywordEnd), end);
  return makeNode(layout, start, end, { type: 'MetaProperty', meta, property });
}

export function createNewTarget(p: Site, start: number): unknown {
  return metaProperty(p, 'new', 'target', start);
}

export function createImportMeta(p: Site, start: number): unknown {
  p.layout.sawModuleSyntax = true;
  return metaProperty(p, 'import', 'meta', start);
}

export function createTSTemplateLiteralType(p: Site, pieces: TemplatePiece[], start: number): unknown {
  const quasis = pieces.map((piece) => piece.quasi);
  const types = pieces.slice(0, -1).map((piece) => piece.expression);
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSTemplateLiteralType', quasis, types });
}
