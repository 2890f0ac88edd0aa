/** All that the reports say, as `reports/conformance.json` and `reports/bench.json` hold it. */
import { type BenchResults, type Section, type SectionName, sectionNames } from '../bench/results.ts';
import type { LintResults } from '../clients/eslint/results.ts';
import type { Tally } from '../conformance/verdict.ts';
import type { FuzzResults } from '../fuzz/results.ts';
import type { ParserScore } from './peer-run.ts';

export interface CheckFigures {
  failures: number;
  summary: Record<string, unknown>;
}

/** In percent, of `parser/`. */
export interface Coverage {
  lines: number;
  branches: number;
}

export interface ConformanceFigures {
  test262: {
    repository: string;
    commit: string;
    /** The Node that ran the peers. */
    node: string;
    /** Escarp comes first. */
    parsers: ParserScore[];
  };
  fixtures: { snippets: number; verdicts: Tally };
  realFiles: Tally;
  /** By the check's name, for each check but the verdicts. */
  checks: Record<string, CheckFigures>;
  /** Of the packages that the checks compare with. */
  versions: Record<string, string>;
  coverage: Coverage;
  fuzz: FuzzResults;
  /** A draft may lack it. */
  eslint?: LintResults;
}

export interface Figures {
  conformance: ConformanceFigures;
  bench: BenchResults;
}

export function sectionsOf({ sections }: BenchResults): [SectionName, Section][] {
  return sectionNames.flatMap((name): [SectionName, Section][] => (sections[name] ? [[name, sections[name]]] : []));
}

/** Measurements keep six digits, and an object of numbers stays on one line, which keeps a diff readable. */
export function toJson(value: object): string {
  const rounded = (_key: string, item: unknown): unknown =>
    typeof item === 'number' && !Number.isInteger(item) ? Number(item.toPrecision(6)) : item;
  const json = JSON.stringify(value, rounded, 2);
  return `${json.replace(/\{(?:\n +"\w+": [-+.\w]+,?)+\n *\}/g, (object) => object.replace(/\n */g, ' '))}\n`;
}
