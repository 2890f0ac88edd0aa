import { endOf } from '../../ast/offsets.ts';
import { hasTypes } from '../../grammar/languages.ts';
import { keywords, Token, Trait } from '../../lexer/token.ts';
import { rememberedLinesOf } from '../../text/lines.ts';
import type { Conversion } from '../custom/conversion.ts';
import type { Layout } from '../estree/layout.ts';
import { typeOfWord } from '../estree/tokens.ts';
import { createLayout } from './layout.ts';
import type { JsxProgram } from './parse.ts';
import { type ProgramDictionary, programDictionary } from './tree-dictionary.ts';
import type { Claim, Visit } from './tree-tokens.ts';
import { VisitorKeys } from './visitor-keys.ts';

function claimOf({ node }: Visit): Claim | undefined {
  const name = node.name as string;
  switch (node.type) {
    case 'Identifier': {
      const token = keywords.get(name) ?? Token.Identifier;
      return { type: token & Trait.Identifier ? typeOfWord(token, name) : 'Identifier', value: name };
    }
    case 'PrivateIdentifier':
    case 'JSXIdentifier':
      return { type: node.type, end: endOf(node), value: name };
    case 'JSXText':
      return { type: node.type, end: endOf(node), value: node.value as string };
    default:
      return undefined;
  }
}

function layoutFor({ source, lang }: Conversion): Layout {
  if (hasTypes(lang)) throw new TypeError('For TypeScript, take the dictionary of escarp/typescript-eslint.');
  return createLayout(source, { lines: rememberedLinesOf(source) });
}

/** Builds the tree of this entry's `parse`, tokens and comments too, for `convert`. */
export const eslint: ProgramDictionary<JsxProgram> = programDictionary(layoutFor, {
  claimOf,
  typeOfWord,
  listsHashbang: true,
  visitorKeys: VisitorKeys,
});
