/** One recovering parse of the whole text, under one set of repairs. */

import { emptyList, release } from '../ast/finished-list.ts';
import type { Module, Node, Script } from '../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../build-flags.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { createParser, type Parser, type Recovery } from '../grammar/parser.ts';
import { parseGoal } from '../grammar/program.ts';
import type { Context } from '../lexer/context.ts';
import type { Repair } from '../lexer/repairs.ts';
import type { WordTable } from '../lexer/word-table.ts';
import { accept, advance } from './advance.ts';
import { advanceChain, closeChain } from './chains.ts';
import { type Clue, noteTemplate, overrules, startsItem, startsStatement } from './clues.ts';
import { jsxRecovery } from './jsx.ts';
import { startsArrowBody, startsFunctionBody } from './missing-bodies.ts';
import { closeList, type OpenList, openList } from './open-list.ts';
import { seek, seekCloser, skipJsx, skipNested, skipStray, skipType } from './resync.ts';

/** The names that passes share, so that a declaration from one meets that of another as the same word. */
export interface SharedWords {
  readonly words: WordTable;
  /** Words carry the number of the last scope check that met them, so all who share words count together. */
  readonly counter: { scopeCheck: number };
}

/** What all the passes over one text share. */
export interface Job {
  readonly text: string;
  readonly context: Context;
  readonly vocabulary: SharedWords;
}

export interface Outcome extends PassFindings {
  readonly program: Script | Module;
}

export interface PassFindings {
  readonly repairs: readonly Repair[];
  /** In the order in which they were found. */
  readonly raised: Diagnostic[];
  readonly clues: Clue[];
}

/**
 * All that a pass knows of updates: it tells a recorder about its lists and items, and asks it for old ones. A
 * `Recording` is whatever the recorder keeps about an open list.
 */
export interface Recorder<Recording = unknown> {
  /** Called once for each `OpenList` object. The two are used again together. */
  createRecording(list: OpenList): Recording;
  beginList(p: Parser, recording: Recording): void;
  /**
   * Called where an item can start. It may take over items of an earlier parse, and tells whether it did. If so, it
   * leaves the scanner, the log, the pass's findings and `needsComma` as parsing them would have.
   */
  reuseItems(p: Parser, recording: Recording): boolean;
  beginItem(p: Parser, recording: Recording): void;
  /** In place of `beginItem`, for all that a chain has from its opener up to the current token. */
  beginHead(p: Parser, recording: Recording): void;
  /** Called after the item's comma, if it has one. */
  endItem(p: Parser, recording: Recording, node: Node): void;
  /** Called after the closer, with the parsed items. If they are not the list's true ones, it empties the array. */
  endList(p: Parser, recording: Recording, items: Node[]): void;
  /** The true items for an array that `endList` was given. */
  unfold(items: Node[]): Node[];
}

export interface Pass extends Recovery<OpenList> {
  readonly clues: Clue[];
  readonly recorder: Recorder;
  // Stacks of the open lists, and of their items. Shortening one would make the engine shrink and regrow it.
  readonly openLists: OpenList[];
  openCount: number;
  readonly nodes: Node[];
  nodeTop: number;
  /** The indentation at the start of the innermost item. */
  itemIndent: number;
  /** The indentation that ends the innermost `switch`, if that is guided. */
  clauseFloor: number;
}

function unfold(p: Parser, items: Node[]): Node[] {
  return (p.recovery as Pass).recorder.unfold(items);
}

/** A literal around the parse would be made before it, grow old, and keep a dropped tree from dying young. */
function outcomeOf(program: Outcome['program'], repairs: readonly Repair[], { raised, clues }: Pass): Outcome {
  return { program, repairs, raised, clues };
}

export function runPass(job: Job, repairs: readonly Repair[], recorder: Recorder): Outcome {
  const { words, counter } = job.vocabulary;
  const pass: Pass = {
    openList,
    advance,
    accept,
    closeList,
    advanceChain,
    closeChain,
    unfold,
    skipStray,
    seek,
    seekCloser,
    skipNested,
    skipType,
    skipJsx,
    noteTemplate,
    startsStatement,
    raised: emptyList(),
    clues: emptyList(),
    recorder,
    openLists: emptyList(),
    openCount: 0,
    nodes: emptyList(),
    nodeTop: 0,
    itemIndent: 0,
    clauseFloor: -1,
    ...(WITH_LANGUAGES && {
      jsx: jsxRecovery,
      overrules,
      startsItem,
      startsArrowBody,
      startsFunctionBody,
    }),
  };
  const setup = { recovery: pass, repairs, words, scopeCheck: counter.scopeCheck };
  const p = createParser(job.text, job.context, null, setup);
  try {
    return outcomeOf(parseGoal(p, job.context), repairs, pass);
  } finally {
    counter.scopeCheck = p.scopeCheck;
    release(pass.nodes);
  }
}
