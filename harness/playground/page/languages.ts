/** Which language a text with errors seems to be in. */
import {
  type Language,
  type Options,
  parseModule,
  parseScript,
  type RootNode,
} from '../../../parser/entries/typescript/index.ts';
import { hasTypes } from '../../../parser/grammar/languages.ts';
import { LARGEST_CHEAP_TREE } from './trees.ts';

export function hasJsx(lang: Language | undefined): boolean {
  return lang === 'jsx' || lang === 'tsx';
}

function isValid(text: string, options: Options & { module?: boolean }): boolean {
  try {
    (options.module ? parseModule : parseScript)(text, options);
    return true;
  } catch {
    return false;
  }
}

function languageByCodes({ lang, diagnostics }: RootNode): Language {
  const withJsx = hasJsx(lang) || diagnostics.some(({ code }) => code === 'jsx-syntax');
  const withTypes = hasTypes(lang) || diagnostics.some(({ code }) => code === 'typescript-syntax');
  if (withJsx) return withTypes ? 'tsx' : 'jsx';
  return lang ?? (withTypes ? 'ts' : 'js');
}

/** One in which the text is valid, or else the one that its diagnostics point to. */
export function betterLanguage(root: RootNode, options: Options): Language | undefined {
  const { text, diagnostics, lang = 'js' } = root;
  if (diagnostics.length === 0) return undefined;
  const candidates = text.length <= LARGEST_CHEAP_TREE ? (['jsx', 'ts', 'tsx'] as const) : [];
  const better = candidates.find((each) => isValid(text, { ...options, lang: each })) ?? languageByCodes(root);
  return better === lang ? undefined : better;
}
