/** Every target of the benchmark. There are at most twenty, and a user would feel each. */
import type { Pair } from './comparisons.ts';
import type { Findings, SectionName, Target } from './results.ts';
import { findRatio } from './tables.ts';

/** Undefined if the figure was not measured. */
type Reading = (findings: Findings) => number | undefined;

interface Aim extends Omit<Target, 'figure' | 'met'> {
  section: SectionName;
  read: Reading;
}

/** The subject's speed in multiples of the peer's. */
function speedIn(id: string, pair: Pair | readonly [string, string]): Reading {
  return ({ tables }) =>
    findRatio(
      tables.find((table) => table.id === id),
      pair,
    )?.mean.median;
}

function faster(section: SectionName, label: string, bound: number, id: string, pair: readonly [string, string]): Aim {
  return { section, label, unit: 'times', relation: 'at least', bound, read: speedIn(id, pair) };
}

/** The subject's time in multiples of the peer's. */
function noSlower(
  section: SectionName,
  label: string,
  bound: number,
  id: string,
  pair: readonly [string, string],
): Aim {
  const read: Reading = (findings) => {
    const speed = speedIn(id, pair)(findings);
    return speed && 1 / speed;
  };
  return { section, label, unit: 'times', relation: 'at most', bound, read };
}

function share(section: SectionName, label: string, bound: number, read: Reading): Aim {
  return { section, label, unit: 'share', relation: 'at least', bound, read };
}

const OWN: string = 'escarp-typescript';

function slipsContained({ slipSets }: Findings): number | undefined {
  const set = slipSets?.find(({ name }) => name === 'held-out TypeScript and JSX');
  const total = set?.scores.find(({ subject }) => subject === OWN)?.total;
  return total && total.contained / total.slips;
}

function cutsContained({ cutSets }: Findings): number | undefined {
  const score = cutSets?.find(({ name }) => name === 'held-out TSX')?.scores.find(({ subject }) => subject === OWN);
  return score && score.kept / score.cuts;
}

function closersAtCause(kind: string): Reading {
  return ({ closerSets }) => {
    const score = closerSets
      ?.find(({ name }) => name === `held-out ${kind}`)
      ?.scores.find(({ subject }) => subject === OWN);
    return score && score.atCause / score.deletions;
  };
}

function shareOfAcornSize({ tables }: Findings): number | undefined {
  const size = tables.find(({ id }) => id === 'bundle-size')?.rows[0].values['escarp-acorn'];
  return size && size.median / 190_000;
}

// biome-ignore format: a table
export const aims: readonly Aim[] = [
  faster('speed', 'ESTree of projects, against meriyah', 1.8, 'projects', ['escarp-estree', 'meriyah']),
  faster('speed', "Babel's tree of projects, against Babel", 1.7, 'projects', ['escarp-babel-comments', 'babel-comments']),
  faster('speed', "ESLint's tree of projects, against espree", 2.5, 'projects', ['escarp-eslint', 'espree']),
  noSlower('speed', "An older edition, in multiples of the time of 'latest'", 1.25, 'editions', ['escarp-estree-2022', 'escarp-estree']),
  faster('typescript-trees', "ESLint's tree of TypeScript, against @typescript-eslint/parser", 3.5, 'typescript-scopes', ['escarp-typescript-eslint', 'typescript-eslint']),
  faster('first-use', 'ESTree of TypeScript, warm, against oxc-parser with raw transfer', 1, 'typescript-node24', ['escarp-estree-typescript', 'oxc-typescript']),
  noSlower('first-use', "Import and a first parse, in multiples of acorn's time", 1.75, 'first-parse', ['escarp-acorn', 'acorn']),
  faster('first-use', 'A project in a new process, against meriyah', 1.4, 'first-project', ['escarp-acorn', 'meriyah']),
  faster('check-threads', 'The command on 10,000 files, against one thread', 1.4, 'check-threads', ['escarp-check', 'escarp-check-alone']),
  { section: 'size', label: "escarp/acorn's parse in a bundle, in multiples of 190 kB", unit: 'times', relation: 'at most', bound: 1, read: shareOfAcornSize },
  share('typescript-recovery', 'Typing slips contained, in held-out TSX', 0.97, slipsContained),
  share('typescript-recovery', 'Unfinished statements contained, in held-out TSX', 0.97, cutsContained),
  share('typescript-recovery', 'Deleted braces reported at their cause, in held-out TSX', 0.95, closersAtCause('braces')),
  share('typescript-recovery', 'Deleted closing tags reported at their cause, in held-out TSX', 0.95, closersAtCause('tags')),
  noSlower('cursors', 'An update at many cursors, in multiples of a full parse', 1.5, 'many-cursors', ['escarp', 'escarp-recovery']),
  faster('typescript-updates', 'Opening a file and its first edits, against Lezer', 1, 'typescript-update-first', ['escarp', 'lezer']),
  faster('typescript-updates', 'A keystroke and a walk of the lines in view, against Lezer', 1, 'typescript-update-view', ['escarp', 'lezer']),
  faster('analysis', 'Parsing, analysing and reading each use in TypeScript projects, against yuku-analyzer', 1.3, 'analysis-typescript', ['escarp-typescript-analysis', 'yuku-analyzer']),
  faster('analysis', "A keystroke and go-to-definition, against TypeScript's language service", 10, 'keystroke-definition', ['escarp-typescript-analysis', 'typescript-service']),
  faster('stripping', 'Stripping the types of projects, warm, against amaro', 1.3, 'stripping', ['escarp-strip', 'amaro']),
];

export function targetsOf(name: SectionName, findings: Findings): Target[] {
  return aims.flatMap(({ section, read, ...aim }) => {
    const figure = section === name ? read(findings) : undefined;
    if (figure === undefined) return [];
    return [{ ...aim, figure, met: aim.relation === 'at least' ? figure >= aim.bound : figure <= aim.bound }];
  });
}
