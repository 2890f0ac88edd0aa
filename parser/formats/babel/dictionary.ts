import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/dictionary.ts';
import { calls } from './calls.ts';
import { classes } from './classes.ts';
import { expressions } from './expressions.ts';
import { roots } from './file.ts';
import { functions } from './functions.ts';
import { literals } from './literals.ts';
import { modules } from './modules.ts';
import type { ParseResult } from './nodes.ts';
import { objects } from './objects.ts';
import { statements } from './statements.ts';

type FileEntry<Type extends keyof Dictionary> = (
  this: Conversion,
  ...values: Parameters<Required<Dictionary>[Type]>
) => ParseResult;

export interface BabelDictionary extends Required<Dictionary> {
  Script: FileEntry<'Script'>;
  Module: FileEntry<'Module'>;
  RootNode: FileEntry<'RootNode'>;
}

/** Builds Babel's `File`, comments attached, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const babel: BabelDictionary = {
  ...roots,
  ...statements,
  ...modules,
  ...classes,
  ...functions,
  ...objects,
  ...calls,
  ...expressions,
  ...literals,
} as BabelDictionary;
