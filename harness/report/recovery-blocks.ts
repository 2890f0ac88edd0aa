/** The benchmark's typing slips, cut statements and deleted closers. Their tallies by kind and by file are left to the CSV file. */

import { nameOf } from '../bench/names.ts';
import type { CloserSet, CutSet, Findings, SlipSet } from '../bench/results.ts';
import { type Cell, NONE, type Table, table } from './document.ts';
import { measured, percent, whole } from './numbers.ts';

type Sets = Pick<Findings, 'slipSets' | 'cutSets' | 'closerSets'>;

export const mistakes = {
  slips: {
    noun: 'Typing slips',
    intact: 'leave every other function intact',
    columns: ['Slips', 'Contained', 'One diagnostic', 'Threw', 'Mean diagnostics, unless it threw'],
  },
  cuts: {
    noun: 'Unfinished statements',
    intact: 'leave every other statement intact',
    columns: ['Cuts', 'Keep the other statements', 'One diagnostic', 'Most diagnostics'],
  },
  closers: {
    noun: 'Deleted closers',
    intact: 'give one diagnostic, at the cause',
    columns: ['Deletions', 'At the cause', 'One diagnostic', 'Most diagnostics'],
  },
} as const;

/** A set of slips, cuts or deleted closers. `intact` and `oneDiagnostic` are shares of `count`, and `more` fills the last columns. */
export interface Trial {
  kind: keyof typeof mistakes;
  files: string;
  scores: { subject: string; count: number; intact: number; oneDiagnostic: number | null; more: Cell[] }[];
}

const javascriptSets: Record<string, string> = { corpus: 'JavaScript', 'held-out': 'held-out JavaScript' };

function slipTrial(set: SlipSet): Trial {
  const scores = set.scores.map(({ subject, total: { slips, contained, oneDiagnostic, diagnostics, threw } }) => ({
    subject,
    count: slips,
    intact: contained / slips,
    oneDiagnostic: oneDiagnostic && oneDiagnostic / slips,
    more: [
      percent(threw / slips),
      diagnostics === null || threw === slips ? NONE : measured(diagnostics / (slips - threw)),
    ],
  }));
  return { kind: 'slips', files: javascriptSets[set.name] ?? set.name, scores };
}

function cutTrial(set: CutSet): Trial {
  const scores = set.scores.map(({ subject, cuts, kept, oneDiagnostic, mostDiagnostics }) => ({
    subject,
    count: cuts,
    intact: kept / cuts,
    oneDiagnostic: oneDiagnostic && oneDiagnostic / cuts,
    more: [mostDiagnostics === null ? NONE : whole(mostDiagnostics)],
  }));
  return { kind: 'cuts', files: set.name, scores };
}

function closerTrial(set: CloserSet): Trial {
  const scores = set.scores.map(({ subject, deletions, atCause, oneDiagnostic, mostDiagnostics }) => ({
    subject,
    count: deletions,
    intact: atCause / deletions,
    oneDiagnostic: oneDiagnostic / deletions,
    more: [whole(mostDiagnostics)],
  }));
  return { kind: 'closers', files: set.name, scores };
}

export function trialsIn({ slipSets = [], cutSets = [], closerSets = [] }: Sets): Trial[] {
  return [...slipSets.map(slipTrial), ...cutSets.map(cutTrial), ...closerSets.map(closerTrial)];
}

export function recoveryTables(sets: Sets): Table[] {
  const rowsOf = ({ files, scores }: Trial): Cell[][] =>
    scores.map(({ subject, count, intact, oneDiagnostic, more }) => {
      const one = oneDiagnostic === null ? NONE : percent(oneDiagnostic);
      return [files, nameOf(subject), whole(count), percent(intact), one, ...more];
    });
  return Object.entries(mistakes).flatMap(([kind, { noun, columns }]) => {
    const rows = trialsIn(sets).flatMap((trial) => (trial.kind === kind ? rowsOf(trial) : []));
    return rows.length === 0 ? [] : [table(noun, ['Files', 'Parser', ...columns], rows, { wordColumns: 2 })];
  });
}
