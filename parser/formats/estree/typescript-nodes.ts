/** The types of the tree that TypeScript gets: those of typescript-eslint, with offsets. */
import type { TSESTree } from '@typescript-eslint/types';

interface Offsets {
  start: number;
  end: number;
}

/** A node of `TSESTree` that has `start` and `end`, as all below it do. */
export type WithOffsets<Value> = Value extends { type: string; range: unknown }
  ? { [Key in keyof Value]: WithOffsets<Value[Key]> } & Offsets
  : Value extends readonly (object | null)[]
    ? { [Index in keyof Value]: WithOffsets<Value[Index]> }
    : Value;

export type TypeScriptProgram = WithOffsets<TSESTree.Program>;

export type TypeScriptExpression = WithOffsets<TSESTree.Expression>;
