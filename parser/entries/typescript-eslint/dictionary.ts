import { rememberedLinesOf } from '../../text/lines.ts';
import { type ProgramDictionary, programDictionary } from '../../trees/eslint/dictionary.ts';
import { createTypedLayout } from '../../trees/typescript-estree/index.ts';
import { visitorKeys } from '../../trees/typescript-estree/visitor-keys.ts';
import { type Program, settings } from './parse.ts';

/** Builds the tree of this entry's `parse`, tokens and comments too, for `convert`. */
export const typescriptEslint: ProgramDictionary<Program> = programDictionary(
  ({ source }) => createTypedLayout(source, { ...settings, lines: rememberedLinesOf(source) }),
  visitorKeys,
);
