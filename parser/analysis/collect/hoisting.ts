/**
 * Annex B.3.2: a function in a block is also a `var` of the function around, if such a `var` would be no error. Whether
 * the code is sloppy is left to those who read the summary.
 */
import { Mark, type NameFact, type ScopeFact } from '../summary.ts';
import { addDeclaration, type Collector, varScopeOf } from './collector.ts';

/** What stands in the way of such a `var`, by name. */
const enum Obstacle {
  Function = 1,
  Other = 2,
}

function obstaclesIn(scope: ScopeFact): Map<string, Obstacle> {
  const isVarScope = scope === varScopeOf(scope);
  const obstacles = new Map<string, Obstacle>();
  for (const { name, kind, marks } of scope.declarations ?? []) {
    if (kind === 'var' || marks & Mark.PlainCatch || (isVarScope && kind === 'function')) continue;
    obstacles.set(name, (obstacles.get(name) ?? 0) | (marks & Mark.MayHoist ? Obstacle.Function : Obstacle.Other));
  }
  return obstacles;
}

export function hoistFunctions({ functions }: Collector): void {
  const known = new Map<ScopeFact, Map<string, Obstacle>>();
  const obstacleTo = (name: string, scope: ScopeFact): Obstacle => {
    if (!known.has(scope)) known.set(scope, obstaclesIn(scope));
    return known.get(scope)?.get(name) ?? (0 as Obstacle);
  };
  const canHoist = ({ name, scope, marks }: NameFact, home: ScopeFact): boolean => {
    // One that comes hoisted from a part has left its own block, where only its like were no obstacle.
    const hasLeft = (marks & Mark.Hoisted) !== 0;
    if (!hasLeft && scope === home) return false;
    if (obstacleTo(name, scope) & (hasLeft ? Obstacle.Function | Obstacle.Other : Obstacle.Other)) return false;
    for (let passed = scope; passed !== home; ) {
      passed = passed.parent as ScopeFact;
      if (obstacleTo(name, passed)) return false;
    }
    return true;
  };
  for (const fact of functions) {
    const home = varScopeOf(fact.scope);
    if (canHoist(fact, home)) addDeclaration(home, { ...fact, marks: fact.marks | Mark.Hoisted });
  }
}
