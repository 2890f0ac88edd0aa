/** Lints a text with both parsers, and compares all that ESLint says of it: messages, fixes and suggestions. */
import type { Linter } from 'eslint';
import { fileNameOf, type Lang } from '../../../corpora/langs.ts';
import { describeDifference, firstDifference } from '../../differential/compare.ts';

export interface Text {
  name: string;
  source: string;
  lang: Lang;
}

export type Lint = (source: string, filePath: string) => Promise<Linter.LintMessage[]>;

export interface Pairing {
  parser: string;
  peer: string;
  reads(lang: Lang): boolean;
  actual: Lint;
  expected: Lint;
}

export interface Tally {
  /** Texts whose messages were compared. */
  compared: number;
  refusedByPeer: number;
  /** Texts on which a rule throws the same error with both parsers. */
  ruleCrashes: number;
  messages: number;
  fixes: number;
  suggestions: number;
  /** How many rules reported something. */
  rules: number;
  failures: string[];
}

/** ESLint adds lines to the error of a rule, which name the rule and the place. */
function outcomeOf(lint: Lint, { source, lang }: Text): Promise<Linter.LintMessage[] | string> {
  return lint(source, fileNameOf(lang)).catch(String);
}

function faultOf(actual: Linter.LintMessage[], expected: Linter.LintMessage[]): string | null {
  const fatal = actual.find((message) => message.fatal);
  if (fatal) return `Escarp refuses it at ${fatal.line}:${fatal.column}: ${fatal.message}`;
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    const difference = firstDifference(actual[index], expected[index]);
    if (!difference) continue;
    const { ruleId, line, column } = expected[index] ?? actual[index];
    return `${ruleId} at ${line}:${column}: ${describeDifference(difference)}`;
  }
  return null;
}

/** `mayBeInvalid` says that the peer may refuse a text. Otherwise a refusal means that nothing was compared, and fails. */
export async function compareLinting(
  pairing: Pairing,
  texts: Iterable<Text>,
  mayBeInvalid: boolean,
  onText: () => void = () => {},
): Promise<Tally> {
  const counts = { compared: 0, refusedByPeer: 0, ruleCrashes: 0, messages: 0, fixes: 0, suggestions: 0 };
  const rules = new Set<string>();
  const failures: string[] = [];

  async function findFault(text: Text): Promise<string | null> {
    const expected = await outcomeOf(pairing.expected, text);
    if (typeof expected !== 'string' && expected[0]?.fatal) {
      counts.refusedByPeer++;
      return mayBeInvalid ? null : `the peer refuses it: ${expected[0].message}`;
    }
    const actual = await outcomeOf(pairing.actual, text);
    if (typeof expected === 'string') {
      if (actual !== expected) return `ESLint throws this only with the peer: ${expected}`;
      counts.ruleCrashes++;
      return null;
    }
    if (typeof actual === 'string') return `ESLint throws this only with Escarp: ${actual}`;
    counts.compared++;
    for (const { ruleId, fix, suggestions = [] } of expected) {
      counts.messages++;
      if (fix) counts.fixes++;
      counts.suggestions += suggestions.length;
      if (ruleId) rules.add(ruleId);
    }
    return faultOf(actual, expected);
  }

  for (const text of texts) {
    const fault = await findFault(text);
    if (fault) failures.push(`${text.name}: ${fault}`);
    onText();
  }
  if (counts.ruleCrashes > counts.compared) failures.push('ESLint throws on most texts, with both parsers.');
  return { ...counts, rules: rules.size, failures };
}
