/** Compares the published conformance figures with a fresh run's, in all that is the same on every machine. */
import type { ConformanceFigures, Coverage } from './figures.ts';

/** V8 counts a few branches differently from run to run, and from version to version. In percentage points. */
const COVERAGE_TOLERANCE: number = 0.5;

/** Of these checks only the failures are compared: npm installs other packages on other platforms. */
const machineBoundChecks: readonly string[] = ['node_modules'];

function portable({ test262, fixtures, realFiles, checks, versions }: ConformanceFigures): object {
  const portableChecks = Object.entries(checks).map(([name, check]) => [
    name,
    machineBoundChecks.includes(name) ? { failures: check.failures } : check,
  ]);
  const [escarp] = test262.parsers;
  return { commit: test262.commit, escarp, fixtures, realFiles, checks: Object.fromEntries(portableChecks), versions };
}

function* differences(path: string, published: unknown, fresh: unknown): Iterable<string> {
  if (typeof published !== 'object' || typeof fresh !== 'object' || published === null || fresh === null) {
    const show = (value: unknown): string => JSON.stringify(value)?.slice(0, 100) ?? 'nothing';
    if (published !== fresh) yield `${path}: published ${show(published)}, now ${show(fresh)}`;
    return;
  }
  for (const key of new Set([...Object.keys(published), ...Object.keys(fresh)])) {
    yield* differences(path ? `${path}.${key}` : key, Reflect.get(published, key), Reflect.get(fresh, key));
  }
}

export function staleFigures(published: ConformanceFigures, fresh: ConformanceFigures): string[] {
  const stale = [...differences('', portable(published), portable(fresh))];
  for (const key of ['lines', 'branches'] satisfies (keyof Coverage)[]) {
    const [before, now] = [published.coverage[key], fresh.coverage[key]];
    if (Math.abs(before - now) > COVERAGE_TOLERANCE) stale.push(`coverage.${key}: published ${before}, now ${now}`);
  }
  return stale;
}
