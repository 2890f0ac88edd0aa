/** Shows a phase of work on standard error: in place on a terminal, and a line now and then in a log. */
import { Worker } from 'node:worker_threads';

export interface Progress {
  step(cases?: number): void;
  /** Says what the phase is waiting for. */
  note(text: string): void;
  /** Prints a line that stays. */
  log(message: string): void;
  /** Returns how many cases were counted. */
  done(): number;
}

/** In milliseconds. */
const BEAT: number = process.stderr.isTTY ? 250 : 10_000;

/** A flag for each phase under way, oldest first, which tells its thread whether to show it. */
const open: Int32Array[] = [];

/** Phases that overlap would write over each other's line on a terminal, so there only the newest is shown. */
function chooseShown(): void {
  for (const shown of open) Atomics.store(shown, 0, Number(!process.stderr.isTTY || shown === open.at(-1)));
}

export function startProgress(label: string, expected?: number, interval: number = BEAT): Progress {
  const { stderr } = process;
  const total = expected === undefined ? '' : ` of ${expected.toLocaleString('en')}`;
  const started = Date.now();
  const shown = new Int32Array(new SharedArrayBuffer(4));
  open.push(shown);
  chooseShown();
  let count = 0;
  let tail = '';

  const head = (): string => (count > 0 || total ? `${label}: ${count.toLocaleString('en')}${total}` : label);
  const log = (message: string): void => void stderr.write(`${stderr.isTTY ? '\r\x1b[K' : ''}${message}\n`);
  const columns = stderr.isTTY ? stderr.columns || 80 : 0;
  const heartbeat = new Worker(new URL('./heartbeat.mjs', import.meta.url), {
    execArgv: [],
    workerData: { interval, started, columns, shown, line: { head: head(), tail } },
  });
  heartbeat.unref();
  if (!stderr.isTTY) log(`${label}…`);

  return {
    step(cases = 1): void {
      count += cases;
      heartbeat.postMessage({ head: head(), tail });
    },
    note(text): void {
      tail = text && ` (${text})`;
      heartbeat.postMessage({ head: head(), tail });
    },
    log,
    done(): number {
      Atomics.store(shown, 0, 0);
      open.splice(open.indexOf(shown), 1);
      chooseShown();
      heartbeat.terminate();
      log(`${head()} in ${((Date.now() - started) / 1000).toFixed(1)} s`);
      return count;
    },
  };
}

/** Shows a phase for as long as its work takes. */
export async function inPhase<Result>(
  label: string,
  work: (progress: Progress) => Result | Promise<Result>,
): Promise<Result> {
  const progress = startProgress(label);
  try {
    return await work(progress);
  } finally {
    progress.done();
  }
}
