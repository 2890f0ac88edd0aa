import type { Layout as EstreeLayout } from '../estree/layout.ts';
import type { SiteOf, TypedNode } from '../shared/site.ts';
import type { TypedTokens } from './tokens.ts';

export interface Layout extends EstreeLayout {
  tokens: TypedTokens | null;
  make<Fields extends { type: string }>(start: number, end: number, fields: Fields): Fields & Built;
}

export type Site = SiteOf<Layout>;

/** Any node of this format. Each has all of its fields from the start, so an extender only fills them in. */
export interface Built extends TypedNode {
  [field: string]: unknown;
}
