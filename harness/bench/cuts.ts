/** Statements cut off after one of their first tokens, and the judge of what a parser makes of the rest of the file. */
import type TypeScript from 'typescript5';
import { fileNameOf } from '../../corpora/langs.ts';
import { Random } from '../fuzz/random.ts';
import type { Text } from './inputs.ts';
import { type Escarp, loadBuilt, loadTypeScript6, parseTypeScript, walkTypeScript } from './packages.ts';
import type { CutScore } from './results.ts';
import { isValidJavaScript } from './slips.ts';
import { type AnyNode, traverse } from './traverse.ts';
import { isValidTypeScript, tokensIn } from './typescript-slips.ts';

/** The statement from `start` to `end` loses its text from `offset` on. */
export interface Cut {
  start: number;
  offset: number;
  end: number;
}

/** An item of a list of statements. `depth` counts those around it. */
export interface Statement {
  start: number;
  end: number;
  depth: number;
}

export type CutParser = (input: Text) => { statements: Statement[]; diagnostics: number };

export interface CutVerdict {
  kept: boolean;
  diagnostics: number;
}

export const MOST_TOKENS_LEFT: number = 40;
const MOST_ATTEMPTS_FOR_A_CUT: number = 100;

export function applyCut(text: string, { offset, end }: Cut): string {
  return text.slice(0, offset) + text.slice(end);
}

function visitStatements(
  file: TypeScript.SourceFile,
  visit: (statement: TypeScript.Node, depth: number) => void,
): void {
  const listed = new Set<TypeScript.Node>(file.statements);
  walkTypeScript(loadTypeScript6(), file, 0, (node, depth) => {
    for (const statement of (node as Partial<TypeScript.Block>).statements ?? []) listed.add(statement);
    if (!listed.has(node)) return depth;
    visit(node, depth);
    return depth + 1;
  });
}

/** Seeded cuts that make the text invalid: for acorn in JavaScript, and else for TypeScript's parser. */
export function generateCuts({ text, goal, lang }: Text, count: number, seed: number): Cut[] {
  const file = parseTypeScript(loadTypeScript6(), text, fileNameOf(lang ?? 'js'));
  const statements: TypeScript.Node[] = [];
  visitStatements(file, (statement) => statements.push(statement));
  const random = new Random(seed, text.length);
  const cuts: Cut[] = [];
  for (let attempt = 0; cuts.length < count; attempt++) {
    if (statements.length === 0 || attempt > count * MOST_ATTEMPTS_FOR_A_CUT) {
      throw new Error('Too few cuts make this text invalid');
    }
    const statement = random.pick(statements);
    const [, offset] = random.pick(tokensIn(statement, file).slice(0, MOST_TOKENS_LEFT));
    const cut: Cut = { start: statement.getStart(file), offset, end: statement.end };
    const rest = applyCut(text, cut);
    if (!(lang ? isValidTypeScript(rest, lang) : isValidJavaScript(rest, goal))) cuts.push(cut);
  }
  return cuts;
}

/** The statements before, around and after the cut one that did not keep their start, their end and their depth. */
export function lostStatements(intact: Statement[], found: Statement[], cut: Cut): Statement[] {
  const places = new Set(found.map(({ start, end, depth }) => `${start} ${end} ${depth}`));
  const removed = cut.end - cut.offset;
  return intact.filter(({ start, end, depth }) => {
    if (start >= cut.start && end <= cut.end) return false;
    return !places.has(`${start >= cut.end ? start - removed : start} ${end > cut.end ? end - removed : end} ${depth}`);
  });
}

/** Judges each cut against the same parser's reading of the intact text. */
export function judgeCuts(parser: CutParser, input: Text, cuts: Cut[]): CutVerdict[] {
  const intact = parser(input).statements;
  return cuts.map((cut) => {
    const { statements, diagnostics } = parser({ ...input, text: applyCut(input.text, cut) });
    return { kept: lostStatements(intact, statements, cut).length === 0, diagnostics };
  });
}

export function scoreCuts(subject: string, verdicts: readonly CutVerdict[]): CutScore {
  return {
    subject,
    cuts: verdicts.length,
    kept: verdicts.filter(({ kept }) => kept).length,
    oneDiagnostic: verdicts.filter(({ diagnostics }) => diagnostics === 1).length,
    mostDiagnostics: Math.max(...verdicts.map(({ diagnostics }) => diagnostics)),
  };
}

/** Takes `recovery` from the caller, so that a test can judge the source as well as the bundle. */
export function escarpCutParser(recovery: Escarp['recovery']): CutParser {
  return ({ text, goal, lang = 'js' }) => {
    const root = recovery(text, fileNameOf(lang), { module: goal === 'module' });
    const statements: Statement[] = [];
    const listed = new Set<AnyNode>();
    traverse(root, 0, (node, depth) => {
      for (const list of [node.directives, node.leafs]) for (const item of (list ?? []) as AnyNode[]) listed.add(item);
      if (!listed.has(node)) return depth;
      statements.push({ start: node.start, end: node.end, depth });
      return depth + 1;
    });
    return { statements, diagnostics: root.diagnostics.length };
  };
}

const readWithTypeScript: CutParser = ({ text, lang = 'js' }) => {
  const file = parseTypeScript(loadTypeScript6(), text, fileNameOf(lang));
  const statements: Statement[] = [];
  visitStatements(file, (node, depth) => statements.push({ start: node.getStart(file), end: node.end, depth }));
  return { statements, diagnostics: file.parseDiagnostics.length };
};

export const cutParsers: Readonly<Record<string, () => Promise<CutParser>>> = {
  escarp: async () => escarpCutParser((await loadBuilt()).recovery),
  'escarp-typescript': async () => escarpCutParser((await loadBuilt('typescript')).recovery),
  'typescript-6': async () => readWithTypeScript,
};
