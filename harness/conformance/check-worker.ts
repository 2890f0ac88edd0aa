/** The process of one check. It answers each request in turn: see `check-process.ts`. */
import type { Case, Check, CheckResult, Corpus } from './case.ts';
import { checkLoaders } from './checks.ts';
import { loadPackage } from './package.ts';

export type Request = { corpus: Corpus; cases: Case[] } | { complete: boolean };

const [name, packageUrl]: string[] = process.argv.slice(2);
const loading: Promise<Check> = loadPackage(new URL(packageUrl)).then(checkLoaders[name]);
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
