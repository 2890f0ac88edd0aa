/** A stripped text keeps its layout, and is the program that the peers give. Where they differ, TypeScript decides. */
import type { LanguageCase, LanguageCheck } from '../../conformance/languages/case.ts';
import { readWithParser } from '../../conformance/languages/compiler.ts';
import type { Languages } from '../../conformance/package.ts';
import { ReasonList } from '../allow-list.ts';
import { layoutFault, programIn } from './programs.ts';
import { compileToJavaScript, peers } from './strippers.ts';

export interface StrippingSummary {
  /** The texts of TypeScript and TSX that parse. */
  compared: number;
  /** The same program as both peers'. */
  sameAsPeers: number;
  /** A peer refuses or differs, and the program is TypeScript's. */
  sameAsTypeScript: number;
  /** No peer gives TypeScript's program either. */
  refused: number;
  allowed: { reason: string; count: number }[];
}

interface Dispute {
  input: LanguageCase;
  /** Escarp's, if it refused. */
  code?: string;
  /** Undefined if TypeScript's output is no JavaScript. */
  compiled: string | undefined;
}

const allowances: { reason: string; applies(dispute: Dispute): boolean }[] = [
  {
    reason:
      'A decorator of a declared or abstract field runs under experimentalDecorators, so Escarp does not drop it.',
    applies: ({ code }) => code === 'unerasable-decorator',
  },
  {
    reason: "The peers keep 'assert' in place of 'with', which is no ECMAScript.",
    applies: ({ code, input }) => code === 'not-javascript' && /\bassert\b/.test(input.source),
  },
  {
    reason: "TypeScript 6.0's parser refuses the text, so its output decides nothing.",
    applies: ({ code, input }) => code === undefined && readWithParser(input).errors.length > 0,
  },
  {
    reason:
      "TypeScript's output is no JavaScript: it keeps the export of a type, or the type of a constructor or setter.",
    applies: ({ code, compiled }) => code === undefined && compiled === undefined,
  },
];

/** Babel, which reads the results, refuses a tag with a letter of two code units. */
const WIDE_TAG: RegExp = /<\/[\p{L}-]*[\u{10000}-\u{10ffff}]/u;

function programOrNone(stripper: () => string): string | undefined {
  try {
    return programIn(stripper());
  } catch {
    return undefined;
  }
}

export function createStrippingCheck({ stripTypes, ParseError }: Languages): LanguageCheck {
  const counts = { compared: 0, sameAsPeers: 0, sameAsTypeScript: 0, refused: 0 };
  const allowed = new ReasonList(allowances);
  const failures: string[] = [];

  const theirPrograms = (input: LanguageCase): (string | undefined)[] =>
    Object.values(peers).map((peer) => programOrNone(() => peer(input)));

  function judgeRefusal(input: LanguageCase, code: string): string | undefined {
    const theirs = theirPrograms(input).filter((program) => program !== undefined);
    const compiled = theirs.length === 0 ? undefined : programOrNone(() => compileToJavaScript(input));
    if (!theirs.includes(compiled as string)) counts.refused++;
    else if (!allowed.use(({ applies }) => applies({ input, code, compiled }))) return `a peer strips what is ${code}`;
    return undefined;
  }

  function judgeResult(input: LanguageCase, stripped: string): string | undefined {
    const program = programOrNone(() => stripped);
    if (program === undefined) return 'the result is no JavaScript';
    if (theirPrograms(input).every((theirs) => theirs === program)) {
      counts.sameAsPeers++;
      return undefined;
    }
    const compiled = programOrNone(() => compileToJavaScript(input));
    if (compiled === program) counts.sameAsTypeScript++;
    else if (!allowed.use(({ applies }) => applies({ input, compiled }))) return "the program is not TypeScript's";
    return undefined;
  }

  return {
    name: 'stripping',
    inspect(input, corpus): void {
      // A trap takes the peers hours.
      if (corpus === 'typescript-traps' || (input.lang !== 'ts' && input.lang !== 'tsx')) return;
      if (WIDE_TAG.test(input.source)) return;
      let fault: string | undefined;
      try {
        const stripped = stripTypes(input.source, { lang: input.lang });
        fault = layoutFault(input.source, stripped) ?? judgeResult(input, stripped);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        // Whether a text parses is for the check of verdicts.
        if (!/^(?:unerasable-|not-javascript)/.test(error.code)) return;
        fault = judgeRefusal(input, error.code);
      }
      counts.compared++;
      if (fault !== undefined) failures.push(`${input.name}: ${fault}`);
    },
    finish(complete) {
      const summary = { ...counts, allowed: allowed.counts() } satisfies StrippingSummary;
      return { failures: [...failures, ...(complete ? allowed.staleEntries() : [])], summary };
    },
  };
}
