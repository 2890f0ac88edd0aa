import { Context } from '../../lexer/context.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import * as builders from '../../trees/babel/builders.ts';
import { Layout } from '../../trees/babel/layout.ts';
import type { ParseResult, Version } from '../../trees/babel/nodes.ts';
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

type State = DictionaryState<Layout>;

/** Only the older style has all of TypeScript's decorators. */
function stateFor({ source, lang = 'jsx' }: Conversion<State>, version: Version, lastEnd: number): State {
  const isTypeScript = lang !== 'jsx';
  const layout = new Layout(builders, source, {
    version,
    attachComment: true,
    isTypeScript,
    hasLegacyDecorators: isTypeScript,
    createImportExpressions: version === 8,
    lines: rememberedLinesOf(source),
  });
  return { lastEnd, builders, layout };
}

export function createDictionary(version: Version): BabelDictionary {
  const siteAt = (call: Conversion<State>, end: number): State => {
    call.state ??= stateFor(call, version, end);
    call.state.lastEnd = end;
    return call.state;
  };
  const entries: Dictionary<unknown, State> = {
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
  return entries as BabelDictionary;
}
