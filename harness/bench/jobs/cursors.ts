/** Times a letter that is typed at several cursors at once. */
import type { TextChange } from '../../../parser/incremental/change.ts';
import type { Text } from '../inputs.ts';
import { loadBuilt } from '../packages.ts';
import { type Effort, timeTask } from './timing.ts';

/** `escarp` makes one update, `escarp-keystrokes` one for each cursor, and `escarp-recovery` parses the new text whole. */
export type Way = 'escarp' | 'escarp-keystrokes' | 'escarp-recovery';

function typeAt(text: string, cursors: readonly number[]): string {
  return [0, ...cursors].map((from, index) => text.slice(from, cursors[index])).join('x');
}

/** The mean milliseconds. Making the new texts is not timed. */
export async function time(way: Way, { text, goal }: Text, cursors: number[], effort: Effort): Promise<number> {
  const { recovery, update } = await loadBuilt();
  const options = { module: goal === 'module' };
  const root = recovery(text, '', options);
  const changeAt = (start: number): TextChange => ({ span: { start, length: 0 }, newLength: 1 });
  const whole = typeAt(text, cursors);
  const changes = cursors.map(changeAt);
  const steps = way === 'escarp-keystrokes' ? cursors.map((_, index) => typeAt(text, cursors.slice(0, index + 1))) : [];
  const tasks: Record<Way, () => unknown> = {
    escarp: () => update(root, whole, '', changes),
    'escarp-keystrokes': () =>
      steps.reduce((old, step, index) => update(old, step, '', changeAt(cursors[index] + index)), root),
    'escarp-recovery': () => recovery(whole, '', options),
  };
  return timeTask(tasks[way], effort).mean;
}
