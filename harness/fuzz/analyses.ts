/** An analysis as plain data, in which scopes and bindings stand as their places in its arrays. */
import type { Analysis, Binding, Scope } from '../../parser/analysis/types.ts';

function nameScope({ kind, start, end }: Scope): string {
  return `${kind} ${start}-${end}`;
}

function nameBinding({ name, kind, declarations }: Binding): string {
  return `${kind} ${name} ${declarations[0]?.start}`;
}

/** What an editor asks after a keystroke, which opens only a part of the analysis. */
export function describeCursor(analysis: Analysis, offset: number): object {
  const binding = analysis.bindingAt(offset);
  return {
    binding: binding && nameBinding(binding),
    references: binding?.references.map(({ start }) => start),
    scope: nameScope(analysis.scopeAt(offset)),
    visible: analysis.visibleAt(offset).map(nameBinding),
  };
}

export function describeAnalysis({ scopes, bindings, references, unresolved, imports, exports }: Analysis): object {
  const places = new Map<object | null, number>();
  for (const list of [scopes, bindings, references])
    for (const [index, each] of list.entries()) places.set(each, index);
  const place = (each: object | null): number | null => {
    if (each !== null && !places.has(each)) throw new Error('the analysis leads to an object that it does not list');
    return places.get(each) ?? null;
  };
  return {
    scopes: scopes.map((scope) => ({
      ...scope,
      parent: place(scope.parent),
      isDynamic: scope.isDynamic,
      bindings: scope.bindings.map(place),
      captures: scope.captures.map(place),
    })),
    bindings: bindings.map((binding) => ({
      ...binding,
      scope: place(binding.scope),
      references: binding.references.map(place),
      isExported: binding.isExported,
    })),
    references: references.map((each) => ({ ...each, binding: place(each.binding), scope: place(each.scope) })),
    unresolved: unresolved.map(place),
    imports,
    exports,
  };
}
