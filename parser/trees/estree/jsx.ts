/** Where the JSX of acorn-jsx and espree is not that of the other formats. */

import { decodeEntities } from '../../lexer/entities.ts';
import * as shared from '../shared/jsx.ts';
import { makeNode } from '../shared/make-node.ts';
import { Mark } from '../tokens/eslint.ts';
import type { Site } from './layout.ts';
import type * as es from './nodes.ts';

export function createJSXIdentifier(p: Site, name: string, start: number): unknown {
  // The grammar makes an empty one for `</>`, and drops it.
  if (name !== '') p.layout.tokens?.mark(start, Mark.JsxName, name);
  return shared.createJSXIdentifier(p, name, start);
}

/** In the value, each CRLF is one line feed. */
export function createJSXText(p: Site, decoded: string, raw: string, start: number): unknown {
  const decode = p.layout.settings.decodeEntities;
  const isRight = !raw.includes('\r') && (decode === undefined || !raw.includes('&'));
  const value = isRight ? decoded : (decode ?? decodeEntities)(raw.replaceAll('\r\n', '\n'));
  p.layout.tokens?.mark(start, Mark.JsxText, value);
  return shared.createJSXText(p, value, raw, start);
}

export function createJSXAttribute(p: Site, name: unknown, value: es.Node | null, start: number): unknown {
  if (value?.type === 'Literal') {
    const raw = value.raw as string;
    const decode = p.layout.settings.decodeEntities;
    if (decode !== undefined && raw.includes('&')) value.value = decode(raw.slice(1, -1));
    p.layout.tokens?.mark(value.start, Mark.JsxText);
  }
  return shared.createJSXAttribute(p, name, value, start);
}

export function createJSXOpeningFragment(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXOpeningFragment', attributes: [], selfClosing: false });
}
