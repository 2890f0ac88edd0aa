import type { Conversion } from '../custom/conversion.ts';
import type { Dictionary } from '../custom/generated/dictionary.ts';
import { dictionaryOf } from '../shared/generated/adapter.ts';
import type { DictionaryState } from '../shared/site.ts';
import * as builders from './builders.ts';
import { Layout } from './layout.ts';
import type { Program } from './nodes.ts';

type ProgramEntry = (this: Conversion, ...values: Parameters<Required<Dictionary>['Script']>) => Program;

export interface EstreeDictionary extends Required<Omit<Dictionary, 'RootNode'>> {
  Script: ProgramEntry;
  Module: ProgramEntry;
}

/** `convert` may lack the offsets or the source, which the first node shows. */
function startLayout({ source, options }: Conversion, end: number): Layout {
  const locations = options.loc && (source !== '' || end === 0);
  return new Layout(builders, source, { withoutOffsets: !Number.isInteger(end), locations });
}

/** A module's namespace reads each export through a getter. */
const plainBuilders: DictionaryState<Layout>['builders'] = { ...builders } as never;

function siteAt(call: Conversion<DictionaryState<Layout>>, end: number): DictionaryState<Layout> {
  call.state ??= { lastEnd: end, builders: plainBuilders, layout: startLayout(call, end) };
  call.state.lastEnd = end;
  return call.state;
}

/** Builds ESTree as acorn does, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const estree: EstreeDictionary = dictionaryOf(siteAt) as EstreeDictionary;
