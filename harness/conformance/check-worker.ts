/** The process of one check. It answers each request in turn: see `check-process.ts`. */
import type { Check, CheckResult } from './case.ts';
import { checkLoaders, languageCheckLoaders } from './checks.ts';
import { loadPackage, type Package } from './package.ts';

/** A case of either kind. */
export interface Named {
  name: string;
  source: string;
}

export type Request = { corpus: string; cases: Named[] } | { complete: boolean };

const [name, packageUrl]: string[] = process.argv.slice(2);
const load: (escarp: Package) => Promise<Check<Named, string>> = checkLoaders[name] ?? languageCheckLoaders[name];
const loading: Promise<Check<Named, string>> = loadPackage(new URL(packageUrl)).then(load);
const crashes: string[] = [];

async function answer(request: Request): Promise<CheckResult | null> {
  const check = await loading;
  if ('complete' in request) {
    const { failures, summary } = check.finish(request.complete);
    return { failures: [...crashes, ...failures].sort(), summary };
  }
  for (const input of request.cases) {
    try {
      check.inspect(input, request.corpus);
    } catch (error) {
      crashes.push(`${input.name}: the check threw ${error}`);
    }
  }
  return null;
}

process.on('message', async (request: Request) => process.send?.({ result: await answer(request) }));
