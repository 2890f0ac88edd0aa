/** The labels around a statement, innermost first. */
export interface Label {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** Where the labelled statement starts. */
  readonly bodyStart: number;
  /** Whether `continue` may name it. */
  isLoop: boolean;
  readonly outer: Label | null;
}

export function findLabel(labels: Label | null, name: string): Label | null {
  let label = labels;
  while (label !== null && label.name !== name) label = label.outer;
  return label;
}

/** A loop takes every label that stands directly before it, as in `a: b: for (;;);`. */
export function markLoopLabels(labels: Label | null, loopStart: number): void {
  let start = loopStart;
  for (let label = labels; label !== null && label.bodyStart === start; label = label.outer) {
    label.isLoop = true;
    start = label.start;
  }
}

/** Whether `break` and `continue` mean the same under both. */
export function areSameLabels(first: Label | null, second: Label | null): boolean {
  if (first === null || second === null) return first === second;
  return first.name === second.name && first.isLoop === second.isLoop && areSameLabels(first.outer, second.outer);
}
