import { Context } from '../../lexer/context.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import * as builders from '../../trees/babel/builders.ts';
import { Layout } from '../../trees/babel/layout.ts';
import type { ParseResult } from '../../trees/babel/nodes.ts';
import type { Conversion } from '../../trees/dictionary/conversion.ts';
import type { Dictionary } from '../../trees/dictionary/generated/language-dictionary.ts';
import { dictionaryOf } from '../../trees/shared/generated/adapter.ts';
import type { DictionaryState } from '../../trees/shared/site.ts';

type FileEntry<Type extends keyof Dictionary> = (
  this: Conversion,
  ...values: Parameters<Required<Dictionary>[Type]>
) => ParseResult;

export interface BabelDictionary extends Required<Dictionary> {
  Script: FileEntry<'Script'>;
  Module: FileEntry<'Module'>;
  RootNode: FileEntry<'RootNode'>;
}

/** A module's namespace reads each export through a getter. */
const plainBuilders: DictionaryState<Layout>['builders'] = { ...builders };

/** Only the older style has all of TypeScript's decorators. */
function layoutFor({ source, lang = 'jsx' }: Conversion<DictionaryState<Layout>>): Layout {
  const isTypeScript = lang !== 'jsx';
  return new Layout(builders, source, {
    attachComment: true,
    isTypeScript,
    hasLegacyDecorators: isTypeScript,
    lines: rememberedLinesOf(source),
  });
}

function siteAt(call: Conversion<DictionaryState<Layout>>, end: number): DictionaryState<Layout> {
  call.state ??= { lastEnd: end, builders: plainBuilders, layout: layoutFor(call) };
  call.state.lastEnd = end;
  return call.state;
}

const entries: Dictionary<unknown, DictionaryState<Layout>> = {
  ...dictionaryOf(siteAt),
  RootNode(_source, directives, leafs, webCompat, _text, _fileName, diagnostics, context, _flags, start, end) {
    const site = siteAt(this, end);
    const createFile = context & Context.Module ? builders.createModule : builders.createScript;
    const file = createFile(site, directives, leafs, webCompat, start);
    file.errors = diagnostics.map((error) => ({
      ...error,
      pos: error.start,
      loc: site.layout.positionAt(error.start),
    }));
    return file;
  },
};

/** Builds Babel's `File`, comments attached, for `parseCustomScript`, `parseCustomModule` and `convert`. */
export const babel: BabelDictionary = entries as BabelDictionary;
