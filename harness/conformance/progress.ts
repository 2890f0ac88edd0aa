export interface Progress {
  step(cases?: number): void;
  /** Returns how many cases were counted. */
  done(): number;
}

/** Counts cases on standard error: in place on a terminal, and a line now and then in a log. */
export function startProgress(label: string, expected?: number): Progress {
  const { stderr } = process;
  const interval = stderr.isTTY ? 100 : 15_000;
  const total = expected === undefined ? '' : ` of ${expected.toLocaleString('en')}`;
  const started = performance.now();
  let shown = started;
  let count = 0;

  function show(ending: string): void {
    shown = performance.now();
    const line = `${label}: ${count.toLocaleString('en')}${total} in ${((shown - started) / 1000).toFixed(1)} s`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line}${ending}` : `${line}\n`);
  }

  return {
    step(cases = 1): void {
      count += cases;
      if (performance.now() - shown >= interval) show('');
    },
    done(): number {
      show('\n');
      return count;
    },
  };
}
