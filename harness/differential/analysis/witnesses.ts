/** The uses that the three other analysers find. Each throws if it refuses the text. */
import { type AnalyzeOptions, analyze as analyzeWithScopeManager } from '@typescript-eslint/scope-manager';
import { analyze as analyzeWithEslintScope } from 'eslint-scope';
import { analyze as analyzeWithYuku, type Binding as YukuBinding } from 'yuku-analyzer';
import { parse as parseWithYuku } from 'yuku-parser';
import { traverse } from '../../bench/traverse.ts';
import type { Node } from './estree.ts';
import { isTypeScript, listingOnce, type Text, type Uses } from './use.ts';

export type WitnessName = 'eslint-scope' | 'scope-manager' | 'yuku-analyzer';

export interface Witness {
  name: WitnessName;
  reads(text: Text): boolean;
  /** `program` is the text's ESTree, which other checks hold to acorn's and typescript-estree's. */
  usesIn(text: Text, program: Node): Uses;
}

interface Variable {
  defs: { name: Node }[];
}

/** What eslint-scope and scope-manager have in common. */
interface ScopeManager {
  scopes: { references: { identifier: Node; resolved: Variable | null; isRead(): boolean; isWrite(): boolean }[] }[];
}

function usesInScopes(manager: unknown): Uses {
  const declarationsOf = listingOnce<Variable>(({ defs }) => defs.map(({ name }) => name.range[0]));
  const uses: Uses = new Map();
  for (const reference of (manager as ScopeManager).scopes.flatMap(({ references }) => references)) {
    const { name, range } = reference.identifier;
    const declarations = declarationsOf(reference.resolved);
    // To them a declaration with a value is a write too.
    if (declarations?.includes(range[0])) continue;
    uses.set(range[0], { name, end: range[1], declarations, isRead: reference.isRead(), isWrite: reference.isWrite() });
  }
  return uses;
}

function usesByEslintScope({ goal }: Text, program: Node): Uses {
  // Unless it is optimistic, it resolves nothing inside `with`.
  const options = { ecmaVersion: 2026, sourceType: goal, jsx: true, optimistic: true };
  return usesInScopes(analyzeWithEslintScope(program as never, options));
}

/** It counts on typescript-estree's empty lists, which the ESTree of JavaScript lacks. */
function addEmptyLists(node: Node): void {
  if (node.type === 'ClassBody') for (const member of node.body) member.decorators ??= [];
  else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
    Object.assign(node, { decorators: node.decorators ?? [], implements: [] });
  else for (const parameter of node.params ?? []) parameter.decorators ??= [];
}

function usesByScopeManager(text: Text, program: Node): Uses {
  if (!isTypeScript(text)) traverse(program, undefined, addEmptyLists);
  const sourceType = text.goal === 'module' ? 'module' : 'script';
  const options: AnalyzeOptions = { sourceType, lib: [], jsxPragma: null };
  return usesInScopes(analyzeWithScopeManager(program as never, options));
}

export function usesByYuku({ source, lang, goal }: Text): Uses {
  const options = { lang, sourceType: goal };
  const { references, diagnostics } = analyzeWithYuku(source, options);
  // An error that is not one of syntax leaves the tree whole.
  const error =
    diagnostics.length > 0 && parseWithYuku(source, options).diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new SyntaxError(error.message);
  const declarationsOf = listingOnce<YukuBinding>(({ declarations }) => declarations.map(({ start }) => start));
  const uses: Uses = new Map();
  for (const { name, node, binding, isWrite } of references)
    uses.set(node.start, { name, end: node.end, declarations: declarationsOf(binding), isWrite });
  return uses;
}

/** A name that is written with so many escapes can crash yuku-analyzer's process. */
const LONG_ESCAPED_NAME: RegExp = /[ #][\w$]?(\\u(\w{4}|\{\w+\})){64}/;

export const witnesses: readonly Witness[] = [
  { name: 'eslint-scope', reads: (text) => !isTypeScript(text), usesIn: usesByEslintScope },
  { name: 'scope-manager', reads: () => true, usesIn: usesByScopeManager },
  { name: 'yuku-analyzer', reads: ({ source }) => !LONG_ESCAPED_NAME.test(source), usesIn: usesByYuku },
];
