import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/dictionary.ts';
import { expressions } from './expressions.ts';
import { functions } from './functions.ts';
import { literals } from './literals.ts';
import { modules } from './modules.ts';
import type { Program } from './nodes.ts';
import { objects } from './objects.ts';
import { statements } from './statements.ts';

type ProgramEntry = (this: Conversion, ...values: Parameters<Required<Dictionary>['Script']>) => Program;

export interface EstreeDictionary extends Required<Omit<Dictionary, 'RootNode'>> {
  Script: ProgramEntry;
  Module: ProgramEntry;
}

/** Builds ESTree as acorn does, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const estree: EstreeDictionary = {
  ...statements,
  ...modules,
  ...functions,
  ...objects,
  ...expressions,
  ...literals,
} as EstreeDictionary;
