/**
 * Puts the names of reused items into the log. A function or a program may have thousands, and most edits change none.
 * So their replay waits for the end of such a list, and is left out if the check of the scope could find nothing new.
 */

import { emptyList } from '../ast/finished-list.ts';
import { type Entry, Kind } from '../early/declarations.ts';
import { kindOfFunction } from '../grammar/functions/functions.ts';
import { ListKind } from '../grammar/lists.ts';
import type { Parser } from '../grammar/parser.ts';
import { Context } from '../lexer/context.ts';
import { moveEntry } from './batches.ts';
import { DEEP } from './open-item.ts';
import type { Recording } from './recording.ts';
import { batchedIn, type Item, type List, type Slot } from './records.ts';
import type { Source } from './search.ts';

/** Where more have changed, a replay is quicker than a comparison. */
const MOST_COMPARED_SLOTS = 24;

/** A function's name may be of another kind than in the context where it was parsed. */
export function replayNames(p: Parser, { item, shift }: Slot, context: Context): void {
  const { log } = p;
  const names = item.escaping;
  if (names === null) return;
  let top = p.logTop;
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    let { kind } = name;
    if (kind & Kind.OfFunction) kind = kindOfFunction(context, (kind & Kind.OfPlainFunction) !== 0);
    log[top++] = moveEntry(name, shift.offset, kind);
  }
  p.logTop = top;
}

/** Before the first item of a list that had these `slots`: whether the replay of its names is to wait. */
export function defersNames(p: Parser, { list }: Recording, source: Source, slots: Slot[]): boolean {
  const { rule, context, pass } = list;
  const level = context & Context.Level;
  const isScope = rule.kind === ListKind.Statements && (level === Context.BodyLevel || level === Context.ProgramLevel);
  if (!isScope || source.hasEarlyErrors || !slots.some(batchedIn)) return false;
  // A deep item may not keep its names. In a class, the uses of private names escape.
  const around = pass.openLists.slice(0, pass.openCount);
  if (p.depth >= DEEP || around.some((open) => open.rule.kind === ListKind.Members)) return false;
  // It is the same scope, with the same parameters, if the pass has not looked at any change yet.
  const reach = Math.max(p.reach, p.end, ...around.map((open) => (open.recording as Recording).item.reach));
  return reach <= Math.min(source.stretches[0].end, ...source.changedRepairs);
}

function without(items: Item[], others: Item[]): Item[] {
  const taken = new Set(others);
  return items.filter((item) => !taken.has(item));
}

function haveSameNames(old: Slot[], slots: Slot[]): boolean {
  const most = Math.min(old.length, slots.length);
  let before = 0;
  let after = 0;
  while (before < most && old[before].item === slots[before].item) before++;
  while (after < most && old[old.length - 1 - after].item === slots[slots.length - 1 - after].item) after++;
  const [oldItems, items] = [old, slots].map((all) => all.slice(before, all.length - after).map(({ item }) => item));
  // Between two far changes, most items are the same again.
  const [gone, come] = [without(oldItems, items), without(items, oldItems)];
  if (Math.max(gone.length, come.length) > MOST_COMPARED_SLOTS) return false;
  // V8's `flatMap` is many times slower.
  const [was, is] = [gone, come].map((all) => emptyList<Entry>().concat(...all.map(({ escaping }) => escaping ?? [])));
  return was.length === is.length && was.every(({ word, kind }, at) => word === is[at].word && kind === is[at].kind);
}

/** At the end of such a list: leaves all of its names in the log, or none. */
export function settleNames(p: Parser, { logBase }: Recording, old: Slot[], { slots, context }: List): void {
  p.logTop = logBase;
  if (!haveSameNames(old, slots)) for (const slot of slots) replayNames(p, slot, context);
}
