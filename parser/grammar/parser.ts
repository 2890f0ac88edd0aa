/**
 * The grammar's conventions.
 *
 * Each production is a function of the parser `p` and the `context`. It starts at its first token, and ends with the
 * token after it current. Strict parsing, recovery and updates all run these functions, so each one goes on after it
 * reports an error, and returns a node of the type that it promises. Only TypeScript backtracks, and only in
 * `typescript/speculation.ts`.
 *
 * The grammar is compiled once for each tree. So it makes nodes only with `generated/builders.ts`, and though its types
 * are the native ones, it reads a finished node only through the questions there.
 *
 * Frames are the cost of nesting, so a function that only chooses a production keeps no locals.
 */

import type { Builder, FormatState } from '../ast/base.ts';
import { emptyList } from '../ast/finished-list.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { WITH_DIALECTS, WITH_LANGUAGES } from '../build-flags.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { Edition } from '../diagnostics/editions.ts';
import type { Scopes } from '../early/declarations.ts';
import type { Label } from '../early/labels.ts';
import { Context } from '../lexer/context.ts';
import type { Hooks, Word } from '../lexer/lexer.ts';
import type { Repair } from '../lexer/repairs.ts';
import { Token } from '../lexer/token.ts';
import type { WordTable } from '../lexer/word-table.ts';
import { createWordTable } from '../lexer/word-table.ts';
import { createTableWith, createWord } from '../lexer/words.ts';
import type { Unsettled } from './expressions/unsettled.ts';
import type { OpenTag } from './jsx/elements.ts';
import type { ListRule } from './lists.ts';
import type { Attempts } from './typescript/speculation.ts';

/** The decisions that only a parse which goes on after errors needs. A strict bundle has none of their code. */
export interface Recovery<OpenList = unknown> {
  readonly raised: Diagnostic[];
  /** Gives null for a list that is not there. */
  openList(p: Parser, context: Context, rule: ListRule<Node>, opener: number, indent: number): OpenList | null;
  /** Gets to the next item that has to be parsed, if there is one. */
  advance(p: Parser, list: OpenList): boolean;
  accept(p: Parser, list: OpenList, item: Node): void;
  closeList(p: Parser, list: OpenList): Node[];
  /** As `continuesChain`. It may take the items out of the array. */
  advanceChain(p: Parser, context: Context, kind: Token, items: Node[]): boolean;
  /** Gives nothing for a chain whose items are still in the array. */
  closeChain(p: Parser, items: Node[]): Node[] | undefined;
  /** The items of a list, which an update may have left out of its array. */
  unfold(p: Parser, items: Node[]): Node[];
  /** Skips the current token if it has no use here, and the one after it has one of the `wanted` traits. */
  skipStray(p: Parser, context: Context, wanted: number): boolean;
  /** Skips to `token` if it is near, and tells whether it is current now. */
  seek(p: Parser, context: Context, token: Token): boolean;
  /** The same for the closer of the bracket at `opener`, which is otherwise left open. */
  seekCloser(p: Parser, context: Context, closer: Token, opener: number): boolean;
  /** Skips to the closer of the innermost open bracket. */
  skipNested(p: Parser): void;
  skipType(p: Parser): void;
  skipJsx(p: Parser): void;
  /** Called at the first piece of each template. */
  noteTemplate(p: Parser): void;
  /** Called at a word that starts a line inside an expression. Tells whether to leave it for the next statement. */
  startsStatement(p: Parser): boolean;

  // Only in a parser that reads TypeScript and JSX.
  readonly jsx?: JsxRecovery;
  /** Called at a token that is valid here, but unlikely. Tells whether to leave it for what is around. */
  overrules?(p: Parser): boolean;
  /** Called at a name that starts a line inside a type. Tells whether to leave it for the next item. */
  startsItem?(p: Parser): boolean;
  /** Called where the head of a function ends with no `{`. They tell whether its statements follow all the same. */
  startsArrowBody?(p: Parser): boolean;
  startsFunctionBody?(p: Parser): boolean;
}

export interface JsxRecovery {
  /** The indentation that ends the element at the current `<`, if it is under repair. */
  floorOf(p: Parser): number;
  noteAttributeString(p: Parser): void;
  noteElementEnd(p: Parser, tag: OpenTag, isClosed: boolean): void;
  /** Called at a closing tag that stands in code. Tells whether no element around is waiting for it. */
  isOrphanTag(p: Parser): boolean;
  /** Called at what may be an attribute. Tells whether to leave it for what follows an unfinished tag. */
  endsTag(p: Parser, tag: OpenTag): boolean;
  /** Skips a token that is no attribute, unless it belongs to what follows the tag. */
  skipInTag(p: Parser, tag: OpenTag): boolean;
  /** Called where an opening tag ends, or breaks off. Tells whether it has children, or at least a closing tag. */
  opensChildren(p: Parser, tag: OpenTag): boolean;
  /** Skips to the `}` of a container, if that is before the next tag. */
  /** Reads the text since the last token again, as a child of `parent`, or with null, as code. */
  resumeWithin(p: Parser, parent: OpenTag | null): void;
}

export interface Parser extends Scopes, Builder {
  lastEnd: number;
  recovery: Recovery | null;
  labels: Label | null;

  /** In the units of `nesting.ts`. */
  depth: number;
  /** The greatest depth so far, up to the limit. */
  deepest: number;

  /** The `Noted` bits that rules have read. An update may reuse an item where only the others have changed. */
  contextRead: Context;

  /** Where the last arrow function or `yield` ended. No operator can follow one. */
  operandEnd: number;
  /** Where this function's last `yield` or `await` expression starts: parameters may have none. */
  suspendAt: number;
  /** Where this function last used `await` as a name, which the parameters of an async arrow may not. */
  awaitNameAt: number;
  /** Whether a comma followed the last parameter, which the specification does not allow a setter. */
  hasTrailingComma: boolean;
  /** Where the innermost object literal last set `__proto__`. */
  prototypeAt: number;
  /** Where this statement last had something that matters to a cover grammar. */
  coverAt: number;
  /** This statement's nodes that are wrong unless they become patterns; with null, a spread before a comma. */
  unsettled: Unsettled | null;

  // Only in a parser that reads TypeScript and JSX.
  /** Whether an attempt is under way, whose nodes and errors will be dropped. */
  isLooking: boolean;
  attempts: Attempts | null;
  /** The innermost element whose children are being read, with no braces between. */
  openTag: OpenTag | null;
  /** Where recovery last skipped what was nested too deeply. */
  skippedAt: number;
}

const noWord: Word = createWord('', Token.Identifier, 0);

export function hasHtmlComments(context: Context): boolean {
  return !(context & (Context.Module | Context.NoWebCompat | (WITH_LANGUAGES ? Context.Types : Context.None)));
}

/** What a parse may take over from an earlier one. */
export interface Setup {
  recovery: Recovery;
  repairs: readonly Repair[];
  words: WordTable;
  scopeCheck: number;
}

export function createParser(
  source: string,
  context: Context,
  hooks: Hooks | null,
  setup: Setup | null,
  layout: FormatState | null = null,
): Parser {
  return {
    source,
    htmlComments: hasHtmlComments(context),
    hooks,
    token: Token.End,
    start: 0,
    end: 0,
    newline: false,
    indent: 0,
    word: noWord,
    value: '',
    tokenError: null,
    textEnd: 0,
    octalAt: -1,
    watching: hooks?.onToken !== undefined,
    lastEnd: 0,
    peekedNewline: false,
    reach: 0,
    endlessTemplateAt: source.length,
    words: setup
      ? setup.words
      : WITH_DIALECTS && hooks?.words
        ? createTableWith(source.length, hooks.words)
        : createWordTable(source.length),
    raised: setup ? setup.recovery.raised : null,
    afterError: false,
    repairs: setup ? setup.repairs : [],
    log: setup ? emptyList() : [],
    logTop: 0,
    scopeCheck: setup ? setup.scopeCheck : 0,
    hasOffsets: (context & (Context.Offsets | Context.Loc | Context.Cst)) !== 0,
    layout,
    recovery: setup ? setup.recovery : null,
    labels: null,
    depth: 0,
    deepest: 0,
    contextRead: Context.None,
    operandEnd: -1,
    suspendAt: -1,
    awaitNameAt: -1,
    hasTrailingComma: false,
    prototypeAt: -1,
    coverAt: -1,
    unsettled: null,
    ...(WITH_LANGUAGES && {
      hasTypes: (context & Context.Types) !== 0,
      hasJsx: (context & Context.Jsx) !== 0,
      leniency: hooks?.leniency ?? null,
      peekedWord: noWord,
      isLooking: false,
      attempts: null,
      openTag: null,
      tagsReadAt: -1,
      skippedAt: -1,
    }),
    ...(WITH_DIALECTS && {
      hasPlaceholders: hooks?.hasPlaceholders === true,
      followsBabel: hooks?.followsBabel === true,
      edition: hooks?.edition ?? Edition.Latest,
      reservesProperties: hooks?.reservesProperties === true,
    }),
  } as Parser;
}

/** Builds a node that ends elsewhere than at the last token. */
export function endingAt({ hasOffsets, layout }: Parser, lastEnd: number): Builder {
  return { hasOffsets, lastEnd, layout };
}
