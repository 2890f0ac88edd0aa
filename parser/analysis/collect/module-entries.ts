/** Makes the records of imports and exports. */
import type { TextRange } from '../../text/range.ts';
import { moveSpan } from '../spans.ts';
import type { ModuleEntry } from '../types.ts';
import type { AnyNode, Named, NodeOf } from './collector.ts';

/** What the entries of one statement have in common. */
export type Shared = Pick<
  ModuleEntry<string>,
  'specifier' | 'specifierSpan' | 'statement' | 'isType' | 'phase' | 'attributes'
>;

interface Own {
  readonly imported?: string | null;
  readonly local?: Named | null;
  readonly exported?: string | null;
  readonly isType?: boolean;
}

/** What a name or a literal says, unless it is missing or computed. */
export function textOf(node: AnyNode | null): string | null {
  if (node === null || node.start === node.end) return null;
  if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') return node.value;
  return node.type === 'IdentifierName' || node.type === 'BindingIdentifier' ? node.name : null;
}

function knownPairs(pairs: readonly AnyNode[]): [string, AnyNode][] {
  return pairs.flatMap((pair): [string, AnyNode][] => {
    if (pair.type !== 'ImportAttribute' && pair.type !== 'PropertyName') return [];
    const key = textOf(pair.key);
    return key === null ? [] : [[key, pair.value]];
  });
}

/** Those of `with { … }`, or those that the options of `import()` spell out. */
function attributesIn(node: AnyNode | null): Record<string, string> {
  let pairs: readonly AnyNode[] = [];
  if (node?.type === 'WithClause') pairs = node.attributes;
  else if (node?.type === 'ObjectLiteral') {
    const [, clause] = knownPairs(node.properties).find(([key]) => key === 'with') ?? [];
    if (clause?.type === 'ObjectLiteral') pairs = clause.properties;
  }
  const texts = knownPairs(pairs).map(([key, value]) => [key, textOf(value)]);
  return Object.fromEntries(texts.filter(([, value]) => value !== null));
}

export function sharedBy(statement: AnyNode, source: AnyNode | null, options: AnyNode | null, isType: boolean): Shared {
  return {
    specifier: textOf(source),
    specifierSpan: source && moveSpan(source, 0),
    statement: moveSpan(statement, 0),
    isType,
    phase: (statement as NodeOf<'ImportDeclaration'>).phase ?? null,
    attributes: attributesIn(options),
  };
}

export function createEntry<Kind extends string>(
  kind: Kind,
  { start, end }: TextRange,
  shared: Shared,
  { imported = null, local = null, exported = null, isType = false }: Own,
): ModuleEntry<Kind> {
  return {
    kind,
    start,
    end,
    specifier: shared.specifier,
    imported,
    local: local?.name ?? null,
    exported,
    isType: isType || shared.isType,
    phase: shared.phase,
    attributes: shared.attributes,
    statement: shared.statement,
    specifierSpan: shared.specifierSpan,
    localSpan: local && moveSpan(local, 0),
  };
}
