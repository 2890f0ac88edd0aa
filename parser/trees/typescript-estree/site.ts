import type { Layout as EstreeLayout } from '../estree/layout.ts';
import type { SiteOf, TypedNode } from '../shared/site.ts';

export interface Layout extends EstreeLayout {
  make(start: number, end: number, fields: { type: string }): Built;
}

export type Site = SiteOf<Layout>;

/** Any node of this format. Each has all of its fields from the start, so an extender only fills them in. */
export interface Built extends TypedNode {
  [field: string]: unknown;
}
