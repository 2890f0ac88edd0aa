import type { Language } from '../../grammar/languages.ts';
import { hasTypes } from '../../grammar/languages.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import type { Conversion } from '../../trees/dictionary/conversion.ts';
import type { Dictionary } from '../../trees/dictionary/generated/dictionary.ts';
import type { Dictionary as LanguageDictionary } from '../../trees/dictionary/generated/language-dictionary.ts';
import type { Layout } from '../../trees/estree/layout.ts';
import type { Program } from '../../trees/estree/nodes.ts';
import { dictionaryOf } from '../../trees/shared/generated/adapter.ts';
import type { DictionaryState } from '../../trees/shared/site.ts';
import { createTypedLayout } from '../../trees/typescript-estree/index.ts';
import type { TypeScriptProgram } from '../../trees/typescript-estree/nodes.ts';
import { createLayout } from '../acorn/core.ts';

type Values = Parameters<Required<Dictionary>['Script']>;

/** The functions of `escarp/typescript` take their result from the first signature, and those of `escarp` from the last. */
interface ProgramEntry {
  (this: Conversion & { lang: Language }, ...values: Values): Program | TypeScriptProgram;
  (this: Conversion, ...values: Values): Program;
}

export interface EstreeDictionary extends Required<Omit<LanguageDictionary, 'RootNode'>> {
  Script: ProgramEntry;
  Module: ProgramEntry;
}

type State = DictionaryState<Layout>;

/** `convert` may lack the offsets or the source, which the first node shows. */
function start({ source, options, lang }: Conversion, end: number): State {
  const locations = options.loc && (source !== '' || end === 0);
  const lines = locations ? rememberedLinesOf(source) : undefined;
  const settings = { withoutOffsets: !Number.isInteger(end), locations, lines };
  const layout = (hasTypes(lang) ? createTypedLayout : createLayout)(source, settings);
  return { lastEnd: end, layout, builders: layout.builders as State['builders'] };
}

function siteAt(call: Conversion<State>, end: number): State {
  call.state ??= start(call, end);
  call.state.lastEnd = end;
  return call.state;
}

/** Builds the tree of this entry's `parse`, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const estree: EstreeDictionary = dictionaryOf(siteAt) as EstreeDictionary;
