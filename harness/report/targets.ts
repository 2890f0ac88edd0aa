/** The project's targets, met or missed. */

import type { Target } from '../bench/results.ts';
import { type Block, type Cell, table } from './document.ts';
import { percent, times } from './numbers.ts';
import { standing } from './ratios.ts';

const writers: Record<Target['unit'], (value: number) => string> = {
  times,
  share: percent,
};

export type TargetWords = [label: string, figure: string, bound: string];

export function targetWords({ label, figure, unit, relation, bound }: Target): TargetWords {
  const write = writers[unit];
  // JSON has null for a figure that could not be taken.
  const text = Number.isFinite(figure) ? write(figure) : 'none';
  const hidden = figure !== bound && text === write(bound) ? `just ${figure < bound ? 'under' : 'over'} ` : '';
  // A ratio with a lower bound is a speed.
  const isLoss = unit === 'times' && relation === 'at least' && figure > 0 && figure < 1;
  const loss = isLoss ? ` (${standing(figure, 'ms')})` : '';
  return [label, hidden + text + loss, `${relation} ${write(bound)}`];
}

export function targetRow(target: Target): [...TargetWords, Cell] {
  return [...targetWords(target), target.met ? { text: 'met', tone: 'good' } : { text: 'missed', tone: 'bad' }];
}

/** Folded, as the missed ones stand among the shortfalls too. */
export function targetsTable(targets: Target[]): Block {
  const title = `Targets: ${targets.filter(({ met }) => met).length} of ${targets.length} met`;
  return table(title, ['Target', 'Measured', 'Bound', 'Result'], targets.map(targetRow), { folded: true });
}
