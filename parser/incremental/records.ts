/**
 * What a recovering parse remembers, so that the next one can reuse it. An `Item` is written once, in the offsets of
 * the parse that made it. A `Slot` says where that item stands in one version of the text.
 */
import type { Node } from '../ast/generated/language-nodes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Entry } from '../early/declarations.ts';
import type { Label } from '../early/labels.ts';
import type { ListRule } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import type { Context } from '../lexer/context.ts';
import type { Clue } from '../recovery/clues.ts';

/** The scanner's state at the edge of an item, and what is known of the item. Above these bits is the indentation. */
export const enum State {
  Newline = 1,
  AfterError = 2,
  /** At the exit: no comma followed. */
  NeedsComma = 4,
  /** At the entry: the item depends on more than its record holds. */
  Unique = 8,
  /** At the entry: its text is not valid as it stands. */
  Faulty = 16,
  /** At the entry: some list in its node is only a stub. */
  Partial = 32,
  /** At the entry: it only stands for the items of its one list. */
  Batch = 64,
  /** The bits of an entry that describe the item, not the scanner. */
  Marks = Unique | Faulty | Partial | Batch,
  /** An arrow function or a `yield` ends right here, so no operator may follow an operand that is missing here. */
  NoOperator = 128,
  IndentShift = 8,
}

export function stateOf(p: Parser): number {
  const line = (p.indent << State.IndentShift) | (p.newline ? State.Newline : 0);
  return line | (p.afterError ? State.AfterError : 0) | (p.operandEnd === p.start ? State.NoOperator : 0);
}

export interface Findings {
  readonly raised: Diagnostic[];
  readonly clues: Clue[];
}

/** How far an item has moved. The columns count only on its first line. */
export interface Shift {
  readonly offset: number;
  readonly lines: number;
  readonly columns: number;
}

export const noShift: Shift = { offset: 0, lines: 0, columns: 0 };

export interface Slot {
  readonly item: Item;
  readonly shift: Shift;
  /** The nodes that users see, once made. Versions that share a slot therefore share its nodes. */
  shown: Node | Node[] | null;
  /** The lists directly inside, in this version's offsets. */
  readonly lists: List[] | null;
  /** In a moved slot, null until `lists` is read. */
  readonly movedLists?: List[] | null;
}

/** A statement, a class element, a clause, or a few neighbours between commas. It is its own first slot. */
export class Item implements Slot {
  declare readonly start: number;
  declare readonly end: number;
  /** The start of the token after it. */
  declare readonly next: number;
  /** The end of the text that the parser looked at for it. */
  declare readonly reach: number;
  declare readonly entry: number;
  declare readonly exitState: number;
  /** How many levels it nests. */
  declare readonly height: number;
  /** The `Noted` bits of the context that it depends on. */
  declare readonly contextRead: Context;
  declare readonly nodes: Node | Node[];
  /** The names that escape it. */
  declare readonly escaping: Entry[] | null;
  declare readonly findings: Findings | null;
  declare readonly lists: List[] | null;
  declare shown: Node | Node[] | null;
  /** What an analysis found in it, kept for the analyses of later versions. */
  declare summary: object | null;

  constructor(
    start: number,
    end: number,
    next: number,
    reach: number,
    entry: number,
    exitState: number,
    height: number,
    contextRead: Context,
    nodes: Node | Node[],
    escaping: Entry[] | null,
    findings: Findings | null,
    lists: List[] | null,
  ) {
    this.start = start;
    this.end = end;
    this.next = next;
    this.reach = reach;
    this.entry = entry;
    this.exitState = exitState;
    this.height = height;
    this.contextRead = contextRead;
    this.nodes = nodes;
    this.escaping = escaping;
    this.findings = findings;
    this.lists = lists;
    this.shown = null;
    this.summary = null;
  }

  get item(): Item {
    return this;
  }

  get shift(): Shift {
    return noShift;
  }
}

export interface List {
  // An item is reused only in a list with the same rule, and with what it depends on of the other two.
  readonly rule: ListRule<Node>;
  readonly context: Context;
  readonly labels: Label | null;
  /** Never empty. */
  readonly slots: Slot[];
  /** The array that stands for it in the parser's nodes. If any item was reused, it is an empty stub. */
  readonly nodes: Node[];
}

/** A spread would be slower, and give the copy another shape. */
export function withSlots({ rule, context, labels, nodes }: List, slots: Slot[]): List {
  return { rule, context, labels, slots, nodes };
}

/** The list that a slot stands for, if it is a batch. */
export function batchedIn(slot: Slot): List | undefined {
  return slot.item.entry & State.Batch ? (slot.lists as List[])[0] : undefined;
}

export function startOf(slot: Slot): number {
  return slot.item.start + slot.shift.offset;
}

export function endOf(slot: Slot): number {
  return slot.item.end + slot.shift.offset;
}

export function firstStartOf({ slots }: List): number {
  return startOf(slots[0]);
}

export function lastEndOf({ slots }: List): number {
  return endOf(slots[slots.length - 1]);
}
