/** One recovering parse of the whole text, under one set of repairs. */
import type { Module, Node, Script } from '../ast/generated/nodes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Decorator } from '../grammar/decorate.ts';
import { createParser, type Parser, type Recovery } from '../grammar/parser.ts';
import { parseGoal } from '../grammar/program.ts';
import type { Context } from '../lexer/context.ts';
import { advance } from './advance.ts';
import { type Hint, noteTemplate, startsStatement } from './hints.ts';
import { accept } from './items.ts';
import { closeList, type OpenList, openList } from './open-list.ts';
import type { List, Slot } from './records.ts';
import { seek, skipJsx, skipNested, skipStray, skipType } from './resync.ts';
import type { Source } from './reuse.ts';
import { showList } from './show.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What all the passes over one text share. */
export interface Job {
  readonly text: string;
  readonly context: Context;
  readonly vocabulary: Vocabulary;
  readonly decorate: Decorator | null;
  readonly limit: number;
}

export interface Outcome {
  readonly program: Script | Module;
  readonly root: List | null;
  readonly repairs: readonly number[];
  /** In the order in which they were found. */
  readonly raised: Diagnostic[];
  readonly hints: Hint[];
  /** The start and end of each stretch that was not read. */
  readonly reused: number[];
}

export interface Pass extends Recovery<OpenList> {
  readonly hints: Hint[];
  readonly reused: number[];
  readonly sources: readonly Source[];
  readonly decorate: Decorator | null;
  // Stacks of the open lists, and of their items. None is ever cut, which would make the engine shrink and regrow it.
  readonly openLists: OpenList[];
  openCount: number;
  readonly nodes: Node[];
  nodeTop: number;
  readonly slots: Slot[];
  slotTop: number;
  /** Below `listTop`: the finished lists that no item has claimed yet. */
  readonly lists: List[];
  listTop: number;
  /** The lists whose arrays are placeholders. */
  readonly placeholders: Map<Node[], List>;
  /** Counts the places where the parser's nodes stand for others. */
  substitutes: number;
  /** The indentation at the start of the innermost item. */
  itemIndent: number;
  /** The indentation that ends the innermost `switch`, if that is guided. */
  clauseFloor: number;
}

function unfold(p: Parser, items: Node[]): Node[] {
  const list = (p.recovery as Pass).placeholders.get(items);
  return list === undefined ? items : showList(list);
}

export function runPass(job: Job, repairs: readonly number[], sources: readonly Source[]): Outcome {
  const { words, wordCache, counter } = job.vocabulary;
  const pass: Pass = {
    openList,
    advance,
    accept,
    closeList,
    unfold,
    skipStray,
    seek,
    skipNested,
    skipType,
    skipJsx,
    noteTemplate,
    startsStatement,
    raised: [],
    hints: [],
    reused: [],
    sources,
    decorate: job.decorate,
    openLists: [],
    openCount: 0,
    nodes: [],
    nodeTop: 0,
    slots: [],
    slotTop: 0,
    lists: [],
    listTop: 0,
    placeholders: new Map(),
    substitutes: 0,
    itemIndent: 0,
    clauseFloor: -1,
  };
  const setup = { recovery: pass, repairs, words, wordCache, pass: counter.passes };
  const p = createParser(job.text, job.context, job.limit, null, setup);
  try {
    const program = parseGoal(p, job.context);
    const { raised, hints, reused } = pass;
    return { program, root: pass.listTop > 0 ? pass.lists[0] : null, repairs, raised, hints, reused };
  } finally {
    counter.passes = p.pass;
  }
}
