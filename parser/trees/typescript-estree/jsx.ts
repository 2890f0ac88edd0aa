/** Where the JSX of typescript-estree is not that of the other formats, which is mostly in its tokens. */

import { endOf, startOf } from '../../ast/offsets.ts';
import * as shared from '../shared/jsx.ts';
import { makeNode } from '../shared/make-node.ts';
import { Mark } from '../tokens/eslint.ts';
import type { Built, Site } from './site.ts';

export function createJSXIdentifier(p: Site, name: string, start: number): unknown {
  if (name !== '') p.layout.tokens?.mark(start, Mark.JsxName, name);
  // The analysis of scopes reads the first letter of a tag's name, even where a recovered tree has none.
  return shared.createJSXIdentifier(p, name === '' && p.layout.settings.isForRules ? 'missing' : name, start);
}

export function createJSXNamespacedName(p: Site, namespace: Built, name: Built, start: number): unknown {
  for (const part of [namespace, name])
    if (startOf(part) < endOf(part)) p.layout.tokens?.mark(startOf(part), Mark.PlainName);
  return shared.createJSXNamespacedName(p, namespace, name, start);
}

export function createJSXAttribute(p: Site, name: unknown, value: Built | null, start: number): unknown {
  if (value?.type === 'Literal') p.layout.tokens?.mark(startOf(value), Mark.JsxText);
  return shared.createJSXAttribute(p, name, value, start);
}

/** In `<this>` and `<this.a>`, the word is a keyword. */
function markThis({ layout }: Site, name: Built): void {
  while (name.type === 'JSXMemberExpression') name = name.object as Built;
  if (name.name === 'this') layout.tokens?.mark(startOf(name), Mark.Keyword);
}

export function createJSXOpeningElement(
  p: Site,
  name: Built,
  attributes: unknown,
  selfClosing: boolean,
  start: number,
): unknown {
  markThis(p, name);
  return makeNode(p.layout, start, p.lastEnd, {
    type: 'JSXOpeningElement',
    attributes,
    name,
    selfClosing,
    typeArguments: undefined,
  });
}

export function createJSXClosingElement(p: Site, name: Built, start: number): unknown {
  markThis(p, name);
  return shared.createJSXClosingElement(p, name, start);
}
