import type { TSESTree } from '@typescript-eslint/types';
import { ParseError } from '../../diagnostics/parse-error.ts';
import { bitsOfLanguage } from '../../grammar/languages.ts';
import { contextOf } from '../../grammar/options.ts';
import { Context } from '../../lexer/context.ts';
import type { Hooks, Leniency } from '../../lexer/lexer.ts';
import { createComment } from '../../trees/estree/comments.ts';
import type { LayoutSettings } from '../../trees/estree/layout.ts';
import { TokenList } from '../../trees/tokens/eslint.ts';
import { createTypedLayout, parseTyped } from '../../trees/typescript-estree/index.ts';
import { inEslintStyle } from '../shared/eslint-errors.ts';
import { type Parsed, parseEitherGoal } from '../shared/typescript-goal.ts';
import { checkOptions, languageFor, type Options } from './options.ts';
import { tolerates, toleratesInvalidTree } from './tolerated.ts';

export type Program = TSESTree.Program & { tokens: TSESTree.Token[]; comments: TSESTree.Comment[] };

export const settings: LayoutSettings = { locations: true, ranges: true, isForRules: true };

function parseIn(source: string, context: Context, leniency: Leniency): Parsed {
  const layout = createTypedLayout(source, settings);
  const tokens = new TokenList(layout, true);
  layout.tokens = tokens;
  const comments: unknown[] = [];
  const hooks: Hooks = {
    leniency,
    onToken: (token, start, end, name) => tokens.add(token, start, end, name),
    onComment(kind, start, end) {
      if (kind !== 'Hashbang') comments.push(createComment(layout, kind, start, end));
    },
  };
  const program = parseTyped(layout, context, hooks);
  program.comments = comments;
  program.tokens = tokens.finish();
  return { layout, program };
}

/** Parses to a tree that always has `range`, `loc`, `tokens` and `comments`. It analyses no scopes. */
export function parse(source: string, given?: Options | null): Program {
  const options = given ?? {};
  checkOptions(options);
  const language = languageFor(options);
  // TypeScript reads JavaScript with its own grammar, and always with JSX.
  const isJavaScript = language === 'js' || language === 'jsx';
  const context =
    contextOf(source, { offsets: true }) | bitsOfLanguage(isJavaScript ? 'tsx' : language) | Context.SloppyModule;
  const leniency = { tolerates: options.allowInvalidAST ? toleratesInvalidTree : tolerates, isJavaScript };
  const parseAs = (isModule: boolean): Parsed =>
    parseIn(source, isModule ? context | Context.Module : context, leniency);
  const isModule = options.sourceType === 'module';
  try {
    const { program } = isModule ? parseAs(true) : parseEitherGoal(parseAs);
    program.sourceType = isModule ? 'module' : 'script';
    return program as unknown as Program;
  } catch (error) {
    throw error instanceof ParseError ? inEslintStyle(error) : error;
  }
}
