/** Each check runs in a process of its own, so that all cores work while every corpus is read only once. */
import { forManyTrees, launch } from '../support/processes.ts';
import type { CheckResult } from './case.ts';
import type { Named } from './check-job.ts';

export interface CheckProcess {
  name: string;
  inspect(cases: Named[], corpus: string): Promise<unknown>;
  finish(complete: boolean): Promise<CheckResult>;
}

const JOB: URL = new URL('./check-job.ts', import.meta.url);

/** A process that dies fails its check, and the other checks go on. */
export function startCheck(name: string, packageUrl: URL, job: URL = JOB): CheckProcess {
  const { call, kill } = launch<typeof import('./check-job.ts')>(job, 'The check', forManyTrees);
  let firstError: CheckResult | undefined;
  const remember = ({ message }: Error): CheckResult => (firstError ??= { failures: [message], summary: {} });
  call('load', name, packageUrl.href).catch(remember);
  return {
    name,
    inspect: (cases, corpus) => call('inspect', cases, corpus).catch(remember),
    async finish(complete): Promise<CheckResult> {
      const result = await call('finish', complete).catch(remember).finally(kill);
      return firstError ?? result;
    },
  };
}
