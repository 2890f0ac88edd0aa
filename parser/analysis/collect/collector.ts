/** The state of the pass that makes one summary, and the steps that all its rules share. */
import type { Placed } from '../../ast/base.ts';
import type { Node } from '../../ast/generated/language-nodes.ts';
import type { List, Slot } from '../../incremental/records.ts';
import { holdsVars, Mark, type NameFact, type ScopeFact } from '../summary.ts';
import type { BindingKind, Export, Import, ScopeKind } from '../types.ts';

export type AnyNode = Placed<Node>;
export type NodeOf<Type extends Node['type']> = Extract<AnyNode, { type: Type }>;
export type Rule = (c: Collector, node: AnyNode) => void;

/** The nodes that do more to names than hold their children. */
export type Rules = { readonly [Type in Node['type']]?: (c: Collector, node: NodeOf<Type>) => void };

export interface Collector {
  readonly rules: ReadonlyMap<string, Rule>;
  readonly text: string | undefined;
  /** What holds the records of the lists in this piece. Without it, the piece has no parts. */
  readonly records: { readonly lists: List[] | null } | null;
  scope: ScopeFact;
  depth: number;
  /** What lay too deep for the stack, to be visited later. */
  readonly postponed: [AnyNode, ScopeFact][];
  readonly partSlots: [Slot, ScopeFact][];
  readonly scopes: ScopeFact[];
  readonly names: NameFact[];
  /** The declarations that are marked `MayHoist`. */
  readonly functions: NameFact[];
  readonly imports: Import[];
  readonly exports: Export[];
}

export interface Named {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** A flat chain, such as `a + b + …`, makes a tree of any depth. */
const DEEPEST_VISIT = 200;

export function visit(c: Collector, node: AnyNode | null | undefined): void {
  if (node === null || node === undefined) return;
  if (c.depth < DEEPEST_VISIT) visitNow(c, node);
  else c.postponed.push([node, c.scope]);
}

export function visitNow(c: Collector, node: AnyNode): void {
  const rule = c.rules.get(node.type);
  if (rule === undefined) throw new TypeError(`Only Escarp's own nodes can be analysed, and '${node.type}' is none`);
  c.depth++;
  rule(c, node);
  c.depth--;
}

export function visitAll(c: Collector, nodes: readonly AnyNode[] | undefined): void {
  if (nodes !== undefined) for (const node of nodes) visit(c, node);
}

export function createScope(
  kind: ScopeKind,
  start: number,
  end: number,
  parent: ScopeFact | null,
  index: number,
): ScopeFact {
  return {
    kind,
    start,
    end,
    parent,
    index,
    bodyStart: start,
    valuesStart: start,
    isStrict: false,
    isAmbient: false,
    hasArguments: false,
    isUnfinished: false,
    owner: null,
    declarations: null,
  };
}

export function enterScope(c: Collector, kind: ScopeKind, start: number, end: number): ScopeFact {
  c.scope = createScope(kind, start, end, c.scope, c.scopes.length);
  c.scopes.push(c.scope);
  return c.scope;
}

export function leaveScope(c: Collector): void {
  c.scope = c.scope.parent as ScopeFact;
}

/** The text breaks off at `end`, and so do the scopes that end there. */
export function noteUnfinished(c: Collector, end: number): void {
  for (let scope = c.scope; scope.parent !== null && scope.end <= end; scope = scope.parent) scope.isUnfinished = true;
}

/** If it lies outside this piece, the first scope stands in for it. */
export function varScopeOf(scope: ScopeFact): ScopeFact {
  while (scope.parent !== null && !holdsVars(scope.kind)) scope = scope.parent;
  return scope;
}

export function addDeclaration(scope: ScopeFact, fact: NameFact): void {
  if (scope.declarations === null) scope.declarations = [fact];
  else scope.declarations.push(fact);
}

/** Gives a declaration to the scope that it belongs to. */
export function placeDeclaration(c: Collector, fact: NameFact): void {
  if (fact.marks & Mark.MayHoist) c.functions.push(fact);
  if (fact.marks & Mark.Hoisted) return;
  addDeclaration(fact.kind === 'var' ? varScopeOf(fact.scope) : fact.scope, fact);
}

export function declare(c: Collector, named: Named | null, kind: BindingKind, marks: Mark): void {
  if (named === null || named.name === '') return;
  const fact = { name: named.name, start: named.start, end: named.end, scope: c.scope, kind, marks };
  c.names.push(fact);
  placeDeclaration(c, fact);
}

export function use(c: Collector, { name, start, end }: Named, marks: Mark): void {
  if (name === '') noteUnfinished(c, end);
  else c.names.push({ name, start, end, scope: c.scope, kind: null, marks });
}
