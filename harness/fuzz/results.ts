/** The shape of `.cache/results/fuzz.json`. Runs with different seeds add up for as long as the parser is the same. */

export interface FuzzResults extends FuzzRuns {
  /** The hash of the build, as in the benchmark's results. A run on another build starts the file afresh. */
  parserHash: string;
  /** The runs with `--typescript`, which are not among the others. */
  typescript?: FuzzRuns;
}

export interface FuzzRuns {
  runs: FuzzRun[];
  /** The sum of the runs. */
  totals: FuzzTotals;
}

export interface FuzzRun {
  seed: number;
  command: string;
  seconds: number;
  totals: FuzzTotals;
}

export interface FuzzTotals {
  chains: number;
  /** Each was compared with a full parse. */
  edits: number;
  /** Chains that broke a promise. */
  failures: number;
  /** Edits that left the text without a diagnostic. */
  validEdits: number;
  /** Edits whose tree was not read in full until its chain had ended. */
  unreadEdits: number;
  /** Edits of a root other than the newest. */
  branchEdits: number;
  editsByKind: Record<string, number>;
  editsBySource: Record<string, number>;
  /** Edits of texts long enough for reuse to be judged. */
  reuseEdits: number;
  /** The sum, over those, of the share of the text that was not read again. Divide by `reuseEdits` for the mean. */
  reuseSum: number;
}
