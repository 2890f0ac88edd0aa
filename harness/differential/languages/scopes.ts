/** A scope manager as plain data. It is a graph over the tree, so each link becomes a place or an index. */
import type { Reference, Scope, ScopeManager, Variable } from '@typescript-eslint/scope-manager';

type Placed = { type: string; range: [number, number] } | null | undefined;

function placeOf(node: Placed): string {
  return node ? `${node.type} ${node.range[0]}..${node.range[1]}` : 'nothing';
}

function flagsOf(flags: Record<string, boolean | undefined>): string {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(' ');
}

export function describeScopes({ scopes }: ScopeManager): object[] {
  const indexes = new Map<Scope | null, number>(scopes.map((scope, index) => [scope, index]));

  const describeVariable = ({ name, defs, references, isTypeVariable, isValueVariable }: Variable): object => ({
    name,
    flags: flagsOf({ isTypeVariable, isValueVariable }),
    definitions: defs.map(({ type, name, node, parent }) => [type, ...[name, node, parent].map(placeOf)].join(', ')),
    references: references.map(({ identifier }) => identifier.range[0]),
  });

  function describeReference(reference: Reference): object {
    const { identifier, resolved, writeExpr, init, isTypeReference, isValueReference } = reference;
    return {
      identifier: placeOf(identifier),
      resolved: resolved && `${resolved.name} of scope ${indexes.get(resolved.scope)}`,
      written: placeOf(writeExpr),
      flags: flagsOf({ read: reference.isRead(), write: reference.isWrite(), init, isTypeReference, isValueReference }),
    };
  }

  return scopes.map(({ type, block, isStrict, upper, variables, references, through }) => ({
    kind: type,
    block: placeOf(block),
    isStrict,
    upper: indexes.get(upper),
    variables: variables.map(describeVariable),
    references: references.map(describeReference),
    through: through.map(({ identifier }) => identifier.range[0]),
  }));
}
