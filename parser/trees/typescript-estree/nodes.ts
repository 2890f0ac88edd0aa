/** The types of the tree that TypeScript gets: those of typescript-eslint, with the fields that the options give. */
import type { TSESTree } from '@typescript-eslint/types';

type Place = 'loc' | 'range';

/** The fields for places that a parse with these options gives. */
export type PlacesOf<Given> =
  (Given extends { locations: true } ? 'loc' : never) | (Given extends { ranges: true } ? 'range' : never);

/** A node of `TSESTree` as a parser gives it: with `start`, `end` and the `Places`, and with no `parent`. So are all below it. */
export type WithOffsets<Value, Places extends Place = never> = Value extends { type: string; range: unknown }
  ? { [Key in keyof Value as Exclude<Key, 'parent' | Place>]: WithOffsets<Value[Key], Places> } & Placed<Places>
  : Value extends readonly (object | null)[]
    ? { [Index in keyof Value]: WithOffsets<Value[Index], Places> }
    : Value;

type Placed<Places extends Place> = { start: number; end: number } & Partial<Pick<TSESTree.Node, Place>> &
  Pick<TSESTree.Node, Places>;

export type TypeScriptProgram<Places extends Place = never> = WithOffsets<TSESTree.Program, Places>;
export type TypeScriptExpression<Places extends Place = never> = WithOffsets<TSESTree.Expression, Places>;
