/** Finds what an earlier parse had at an offset of the new text. */

import type { Node } from '../ast/generated/language-nodes.ts';
import { areSameLabels } from '../early/labels.ts';
import { holdsStatements, type ListRule } from '../grammar/lists.ts';
import { Context } from '../lexer/context.ts';
import { lastStartingBy } from '../text/search.ts';
import type { Recording } from './recording.ts';
import { endOf, firstStartOf, type List, lastEndOf, type Slot, startOf } from './records.ts';
import type { Stretch } from './stretches.ts';
import { stretchAt } from './stretches.ts';

/** An earlier parse, of a text of which `stretches` are left. */
export interface Source {
  /** Its root list, and those down to the last one searched. Starting there keeps a search short in deep nesting. */
  readonly path: List[];
  readonly stretches: readonly Stretch[];
  /** Where its repairs differ from those of the parse under way, in its own offsets. */
  readonly changedRepairs: readonly number[];
  readonly hasEarlyErrors: boolean;
}

/** A chain starts where the statement around it does, so a list's first offset is its own only under its rule. */
function spans(list: List, offset: number, rule: ListRule<Node>): boolean {
  return firstStartOf(list) + Number(list.rule !== rule) <= offset && offset < lastEndOf(list);
}

/** A statement reads the same in a program, a body, a block and a clause, but for the context. */
function isAlike(old: ListRule<Node>, rule: ListRule<Node>): boolean {
  return old === rule || (holdsStatements(rule) && old.parseItem === rule.parseItem);
}

export interface Found {
  readonly slots: Slot[];
  readonly index: number;
  /** The bits in which the context of its list differs. */
  readonly changed: Context;
  readonly stretch: Stretch;
}

/** The slot that stood where the offset `at` of the new text is, in a list like this one. */
export function findSlot({ path, stretches }: Source, at: number, like: Recording): Found | null {
  const stretch = stretchAt(stretches, at);
  if (stretch === undefined) return null;
  const offset = at - stretch.delta;
  while (path.length > 1 && !spans(path[path.length - 1], offset, like.list.rule)) path.pop();
  for (let list = path.at(-1); list !== undefined; ) {
    const { slots } = list;
    const index = lastStartingBy(slots, offset, startOf);
    if (index < 0 || offset >= endOf(slots[index])) break;
    if (startOf(slots[index]) === offset && isAlike(list.rule, like.list.rule)) {
      let changed = list.context ^ like.list.context;
      if (list.rule !== like.list.rule) changed |= Context.Level;
      if (!areSameLabels(list.labels, like.labels)) changed |= Context.Jumps;
      return changed & ~Context.Noted ? null : { slots, index, changed, stretch };
    }
    const { lists }: Slot = slots[index];
    list = lists?.[lastStartingBy(lists, offset, firstStartOf)];
    if (list !== undefined) path.push(list);
  }
  return null;
}
