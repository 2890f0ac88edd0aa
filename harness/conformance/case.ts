import type { Options } from '../../parser/grammar/options.ts';

/** One input with the specification's verdict on it. */
export interface Case {
  name: string;
  source: string;
  goal: 'script' | 'module';
  options: Options;
  valid: boolean;
}

/** The case's goal as the peers name it. */
export function sourceTypeOf({ goal, options }: Pick<Case, 'goal' | 'options'>): 'script' | 'module' | 'commonjs' {
  return goal === 'script' && options.commonjs ? 'commonjs' : goal;
}

export type Corpus = 'test262' | 'fixtures' | 'real';

export interface CheckResult {
  failures: string[];
  summary: Record<string, unknown>;
}

/** Something to verify about every case. It sees each case once, and keeps only counts and failures. */
export interface Check<Input = Case, Source = Corpus> {
  name: string;
  inspect(input: Input, corpus: Source): void;
  /** `complete` says that every case of every corpus of its kind was inspected. */
  finish(complete: boolean): CheckResult;
}
