export interface Progress {
  step(): void;
  done(): void;
}

/** Counts cases on standard error: in place on a terminal, and a line now and then in a log. */
export function startProgress(label: string, expected?: number): Progress {
  const { stderr } = process;
  const interval = stderr.isTTY ? 100 : 15_000;
  const started = performance.now();
  let shown = started;
  let steps = 0;

  function show(suffix: string, last: boolean): void {
    shown = performance.now();
    const line = `${label}: ${steps.toLocaleString('en')}${suffix}`;
    stderr.write(stderr.isTTY ? `\r\x1b[K${line}${last ? '\n' : ''}` : `${line}\n`);
  }

  return {
    step(): void {
      steps++;
      if (performance.now() - shown >= interval) show(expected ? ` of ${expected.toLocaleString('en')}` : '', false);
    },
    done(): void {
      show(` in ${((performance.now() - started) / 1000).toFixed(1)} s`, true);
    },
  };
}
