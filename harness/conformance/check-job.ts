/** The process of one check. */
import type { Check, CheckResult } from './case.ts';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { loadPackage, type Package } from './package.ts';

/** A case of either kind. */
export interface Named {
  name: string;
  source: string;
}

let check: Check<Named, string>;
const crashes: string[] = [];

export async function load(name: string, packageUrl: string): Promise<void> {
  const create: (escarp: Package) => Promise<Check<Named, string>> = checkLoaders[name] ?? languageCheckLoaders[name];
  check = await create(await loadPackage(new URL(packageUrl)));
}

export function inspect(cases: Named[], corpus: string): void {
  for (const input of cases) {
    try {
      check.inspect(input, corpus);
    } catch (error) {
      crashes.push(`${input.name}: the check threw ${error}`);
    }
  }
}

export function finish(complete: boolean): CheckResult {
  const { failures, summary } = check.finish(complete);
  return { failures: [...crashes, ...failures].sort(), summary };
}
