/**
 * The shape of `.cache/results/bench.json`. A run replaces the sections it measured and keeps the others. Sections that
 * are not complete go to `bench-partial.json` instead.
 */

export const sectionNames = [
  'speed',
  'node24',
  'cold-projects',
  'first-use',
  'check-threads',
  'memory',
  'cold-start',
  'size',
  'recovery',
  'updates',
  'cursors',
  'typescript-speed',
  'typescript-recovery',
  'typescript-updates',
  'typescript-trees',
  'eslint-run',
  'analysis',
  'stripping',
  'stripping-node24',
  'editor',
] as const;

export type SectionName = (typeof sectionNames)[number];

export interface BenchResults {
  sections: Partial<Record<SectionName, Section>>;
}

/** The median, least and greatest of the rounds. A figure that was taken once has all three equal. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

export interface Row {
  input: string;
  /** The input's size in UTF-8, from which a time gives MB/s; 0 where there is no input text. */
  bytes: number;
  /** By subject. Every value is a cost: less is better. */
  values: Record<string, Spread>;
}

/** The peer's cost divided by the subject's, round by round: 2 means twice as fast, or half as large. */
export interface Ratio {
  subject: string;
  peer: string;
  byInput: Record<string, Spread>;
  /** The geometric mean over the inputs. */
  mean: Spread;
}

export interface Table {
  /** Stable, and unique among all sections: `projects`, `retained-heap`, `update-name-median`. */
  id: string;
  title: string;
  unit: 'ms' | 'bytes';
  /** Whether each value is the time to read the whole input, so that MB/s means something. */
  throughput: boolean;
  /** The columns, in order. Escarp's start with `escarp`. */
  subjects: string[];
  rows: Row[];
  ratios: Ratio[];
}

export interface Target {
  label: string;
  figure: number;
  /** `times` is a ratio, and `share` runs from 0 to 1. */
  unit: 'times' | 'share';
  relation: 'at least' | 'at most';
  bound: number;
  met: boolean;
}

/** Counts of slips. A parser that throws neither contains the slip nor gives a diagnostic. */
export interface SlipTally {
  slips: number;
  contained: number;
  threw: number;
  /** Slips with exactly one diagnostic; null for a parser that gives none. */
  oneDiagnostic: number | null;
  /** The diagnostics of all slips together; null for a parser that gives none. */
  diagnostics: number | null;
}

export interface SlipScore {
  subject: string;
  total: SlipTally;
  byKind: Record<string, SlipTally>;
  byFile: Record<string, SlipTally>;
}

export interface SlipSet {
  name: 'corpus' | 'held-out' | 'TypeScript and JSX' | 'held-out TypeScript and JSX';
  files: string[];
  scores: SlipScore[];
}

/** Counts of cuts: a statement cut off after one of its first 40 tokens, with no closer added. */
export interface CutScore {
  subject: string;
  cuts: number;
  /** Cuts that keep every other statement. */
  kept: number;
  /** Cuts with exactly one diagnostic; null for a parser that gives none. */
  oneDiagnostic: number | null;
  /** The diagnostics of the worst cut; null for a parser that gives none. */
  mostDiagnostics: number | null;
}

/** Starts the name of a set of files on which recovery is never tuned. */
export const HELD_OUT: string = 'held-out ';

export interface CutSet {
  name: string;
  files: string[];
  scores: CutScore[];
}

/** Counts of deleted closing braces, or of deleted closing tags. */
export interface CloserScore {
  subject: string;
  deletions: number;
  /** Those with one diagnostic, which stands at the cause and names what is missing. */
  atCause: number;
  oneDiagnostic: number;
  mostDiagnostics: number;
}

export interface CloserSet {
  name: string;
  files: string[];
  scores: CloserScore[];
}

export interface Runtime {
  node: string;
  v8: string;
}

export interface Environment extends Runtime {
  cpu: string;
  cores: number;
  memoryBytes: number;
  system: string;
  /** By package name. */
  versions: Record<string, string>;
}

/** What a section measured. */
export interface Findings {
  tables: Table[];
  /** Only in `recovery` and `typescript-recovery`, as are the cuts. */
  slipSets?: SlipSet[];
  cutSets?: CutSet[];
  /** Only in `typescript-recovery`. */
  closerSets?: CloserSet[];
  /** Sentences for the reader: the method, and any peer that could not run. */
  notes: string[];
  /** Tables that are printed and not saved. */
  unpublished?: Table[];
  /** Where the parsers ran on another Node than the harness. */
  runtime?: Runtime;
}

export interface Section extends Omit<Findings, 'unpublished' | 'runtime'> {
  title: string;
  targets: Target[];
  command: string;
  /** ISO 8601. */
  date: string;
  seconds: number;
  /** False after `--quick`, `--files` or `--parsers`. */
  complete: boolean;
  /** Sections with different hashes measured different versions of Escarp. */
  parserHash: string;
  environment: Environment;
}
