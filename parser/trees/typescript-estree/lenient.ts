/** The nodes that only `grammar/typescript/lenient.ts` makes. typescript-estree copies them from TypeScript's tree. */

import { endOf, startOf } from '../../ast/offsets.ts';
import { makeNode } from '../shared/make-node.ts';
import * as shared from '../shared/types.ts';
import type { Built, Site } from './site.ts';

export function createJSDocType(
  { layout, lastEnd: end }: Site,
  mark: string,
  typeAnnotation: unknown,
  postfix: boolean,
  start: number,
): unknown {
  if (mark === '*')
    return makeNode(layout, start, end, { type: 'TSJSDocAllType', id: 0, original: undefined, emitNode: undefined });
  const type = mark === '?' ? 'TSJSDocNullableType' : 'TSJSDocNonNullableType';
  return makeNode(layout, start, end, {
    type,
    typeAnnotation,
    id: 0,
    original: undefined,
    emitNode: undefined,
    postfix,
  });
}

export function createImportKeyword(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'TSImportKeyword', id: 0, emitNode: undefined });
}

export function respan(p: Site, node: Built, start: number): unknown {
  return p.layout.respan(node, start, p.lastEnd);
}

function asElement({ layout }: Site, type: Built): unknown {
  if (type.type !== 'TSJSDocNullableType' || !type.postfix) return type;
  return shared.createTSOptionalType(
    { layout, lastEnd: endOf(type) },
    (type.typeAnnotation as Built).typeAnnotation,
    startOf(type),
  );
}

export function createTSTupleType(p: Site, elements: Built[], start: number): unknown {
  return shared.createTSTupleType(
    p,
    elements.map((element) => asElement(p, element)),
    start,
  );
}

export function createTSNamedTupleMember(
  p: Site,
  label: unknown,
  optional: boolean,
  type: Built,
  start: number,
): unknown {
  return shared.createTSNamedTupleMember(p, label, optional, asElement(p, type), start);
}
