import { existsSync, readFileSync } from 'node:fs';

/** The bytes still reachable, typed arrays included. Needs `--expose-gc`. */
export function liveBytes(): number {
  // What the first collection finalises, the second frees.
  for (let pass = 0; pass < 2; pass++) (globalThis.gc as () => void)();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The most memory that this process has held. On Linux `maxRSS` starts from the parent's, so it will not do. */
export function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}
