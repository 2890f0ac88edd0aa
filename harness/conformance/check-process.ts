/** Each check runs in a process of its own, so that all cores work while every corpus is read only once. */
import { fork } from 'node:child_process';
import type { CheckResult } from './case.ts';
import type { Named, Request } from './check-worker.ts';

export interface CheckProcess {
  name: string;
  inspect(cases: Named[], corpus: string): Promise<unknown>;
  finish(complete: boolean): Promise<CheckResult>;
}

const WORKER: URL = new URL('./check-worker.ts', import.meta.url);

/** A process that dies fails its check, and the other checks go on. */
export function startCheck(name: string, packageUrl: URL, worker: URL = WORKER): CheckProcess {
  const child = fork(worker, [name, packageUrl.href], { serialization: 'advanced' });
  const waiting: ((result: CheckResult) => void)[] = [];
  let death: CheckResult | undefined;

  child.on('message', ({ result }: { result: CheckResult }) => waiting.shift()?.(result));
  child.on('exit', (status, signal) => {
    death = { failures: [`The check's process ended early (${signal ?? `exit status ${status}`}).`], summary: {} };
    for (const resolve of waiting.splice(0)) resolve(death);
  });

  function ask(request: Request): Promise<CheckResult> {
    return new Promise((resolve) => {
      if (death) return resolve(death);
      waiting.push(resolve);
      // A failure to send means that the process has ended, which is reported above.
      child.send(request, () => {});
    });
  }

  return {
    name,
    inspect: (cases, corpus) => ask({ corpus, cases }),
    async finish(complete): Promise<CheckResult> {
      const result = await ask({ complete });
      child.kill();
      return result;
    },
  };
}
