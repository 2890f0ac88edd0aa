import { hasTypes } from '../../grammar/languages.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import type { Conversion } from '../../trees/dictionary/conversion.ts';
import { type ProgramDictionary, programDictionary } from '../../trees/eslint/dictionary.ts';
import { createLayout } from '../../trees/eslint/layout.ts';
import type { Layout } from '../../trees/estree/layout.ts';
import { VisitorKeys } from '../../trees/estree/visitor-keys.ts';
import type { JsxProgram } from './parse.ts';

function layoutFor({ source, lang }: Conversion): Layout {
  if (hasTypes(lang)) throw new TypeError('For TypeScript, take the dictionary of escarp/typescript-eslint.');
  return createLayout(source, { lines: rememberedLinesOf(source) });
}

/** Builds the tree of this entry's `parse`, tokens and comments too, for `convert`. */
export const eslint: ProgramDictionary<JsxProgram> = programDictionary(layoutFor, VisitorKeys);
