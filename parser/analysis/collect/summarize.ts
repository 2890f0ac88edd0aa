/** The one pass over the tree. */
import { languageKeys } from '../../ast/generated/language-keys.ts';
import { batchedIn, endOf, type Slot, startOf } from '../../incremental/records.ts';
import type { Memory } from '../../incremental/roots.ts';
import { hiddenIn, showSlot } from '../../incremental/show.ts';
import { inSourceOrder } from '../spans.ts';
import type { Part, ScopeFact, Summary } from '../summary.ts';
import {
  type AnyNode,
  type Collector,
  createScope,
  type NodeOf,
  placeDeclaration,
  type Rule,
  visit,
  visitAll,
} from './collector.ts';
import { expressionRules } from './expressions.ts';
import { functionRules } from './functions.ts';
import { hoistFunctions } from './hoisting.ts';
import { visitList, visitSlots } from './lists.ts';
import { moduleRules } from './modules.ts';
import { namespaceRules } from './namespaces.ts';
import { statementRules } from './statements.ts';
import { typeRules } from './types.ts';

/** Each level keeps a copy of the `var`s that rise through it. So that this stays linear, a deep part has no parts. */
const DEEPEST_PART = 32;

function visitChildrenAt(keys: readonly string[]): Rule {
  return (c, node) => {
    for (const key of keys) {
      const child = (node as unknown as Record<string, AnyNode | AnyNode[] | null>)[key];
      if (Array.isArray(child)) visitAll(c, child);
      else visit(c, child);
    }
  };
}

let rules: Map<string, Rule> | undefined;

function createRules(): Map<string, Rule> {
  const own = {
    ...statementRules,
    ...functionRules,
    ...expressionRules,
    ...moduleRules,
    ...typeRules,
    ...namespaceRules,
  };
  return new Map(
    Object.entries(languageKeys).map(([type, keys]) => [type, Reflect.get(own, type) ?? visitChildrenAt(keys)]),
  );
}

function createCollector(scope: ScopeFact, text: string | undefined, records: Collector['records']): Collector {
  rules ??= createRules();
  return {
    rules,
    text,
    records,
    scope,
    depth: 0,
    postponed: [],
    partSlots: [],
    scopes: [scope],
    names: [],
    functions: [],
    imports: [],
    exports: [],
  };
}

/** What the part declares outside itself is declared again here, so that each scope knows all its names. */
function adoptPart(c: Collector, slot: Slot, scope: ScopeFact, level: number): Part {
  slot.item.summary ??= summarizeSlot(slot, c.text, level);
  const summary = slot.item.summary as Summary;
  const shift = startOf(slot) - summary.start;
  for (const { name, start, end, kind, marks } of summary.scopes[0].declarations ?? []) {
    placeDeclaration(c, { name, start: start + shift, end: end + shift, scope, kind, marks });
  }
  return { summary, start: startOf(slot), end: endOf(slot), scope };
}

function finish(c: Collector, level: number): Summary {
  // A visit may postpone more, which this loop then reaches.
  for (const [node, scope] of c.postponed) {
    c.scope = scope;
    visit(c, node);
  }
  const parts = c.partSlots.map(([slot, scope]) => adoptPart(c, slot, scope, level + 1));
  hoistFunctions(c);
  for (const { declarations } of c.scopes) if (declarations !== null) inSourceOrder(declarations);
  return {
    start: c.scopes[0].start,
    scopes: c.scopes,
    innerScopes: inSourceOrder(c.scopes.slice(1)),
    names: inSourceOrder(c.names),
    parts: inSourceOrder(parts),
    imports: c.imports,
    exports: c.exports,
    spellings: null,
  };
}

function summarizeSlot(slot: Slot, text: string | undefined, level: number): Summary {
  const around = createScope('block', startOf(slot), endOf(slot), null, 0);
  const c = createCollector(around, text, level < DEEPEST_PART ? slot : null);
  const batched = batchedIn(slot);
  if (batched === undefined) visit(c, showSlot(slot) as AnyNode);
  else visitSlots(c, batched.slots);
  return finish(c, level);
}

export function summarizeProgram(
  program: NodeOf<'Script' | 'Module' | 'RootNode'>,
  scope: ScopeFact,
  text: string | undefined,
): Summary {
  const record = hiddenIn<Memory>(program)?.memory?.shown.root;
  const c = createCollector(scope, text, record ? { lists: [record] } : null);
  visitList(c, program, 'leafs');
  return finish(c, 0);
}
