/** Closing braces and tags that are deleted, and the judge of whether a parser then points at the cause. */

import type TypeScript from 'typescript5';
import { fileNameOf } from '../../corpora/langs.ts';
import { Random } from '../fuzz/random.ts';
import type { Text } from './inputs.ts';
import type { Escarp } from './packages.ts';
import { loadBuilt, loadTypeScript6, parseTypeScript, walkTypeScript } from './packages.ts';
import { isValidTypeScript } from './typescript-slips.ts';

export const closerKinds = ['brace', 'tag'] as const;

/** The text from `start` to `end` goes. It closed what opens at `opener`. */
export interface Deletion {
  kind: (typeof closerKinds)[number];
  opener: number;
  start: number;
  end: number;
  /** A message names what is missing if it has one of these. */
  words: string[];
}

export interface Complaint {
  start: number;
  message: string;
}

export type Complainer = (input: Text) => readonly Complaint[];

export interface CloserVerdict {
  kind: Deletion['kind'];
  isAtCause: boolean;
  diagnostics: number;
}

export function applyDeletion(text: string, { start, end }: Deletion): string {
  return text.slice(0, start) + text.slice(end);
}

function closersIn(file: TypeScript.SourceFile): Deletion[] {
  const ts = loadTypeScript6();
  const found: Deletion[] = [];
  walkTypeScript(ts, file, 0, (node) => {
    const children = node.getChildren(file);
    const open = children.find(({ kind }) => kind === ts.SyntaxKind.OpenBraceToken);
    const close = children.findLast(({ kind }) => kind === ts.SyntaxKind.CloseBraceToken);
    if (open && close) {
      found.push({ kind: 'brace', opener: open.end - 1, start: close.end - 1, end: close.end, words: ["'{'", "'}'"] });
    }
    if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
      const closing = ts.isJsxElement(node) ? node.closingElement : node.closingFragment;
      const name = ts.isJsxElement(node) ? node.closingElement.tagName.getText(file) : '';
      const words = [`<${name}>`, `</${name}>`, name ? `'${name}'` : 'fragment'];
      found.push({ kind: 'tag', opener: node.getStart(file), start: closing.getStart(file), end: closing.end, words });
    }
    return 0;
  });
  return found;
}

/** Up to `count` seeded ones of each kind, after which TypeScript's parser refuses the text. */
export function generateDeletions({ text, lang = 'tsx' }: Text, count: number, seed: number): Deletion[] {
  const closers = closersIn(parseTypeScript(loadTypeScript6(), text, fileNameOf(lang)));
  const random = new Random(seed, text.length);
  return closerKinds
    .flatMap((kind) => {
      const left = closers.filter((each) => each.kind === kind);
      return Array.from({ length: Math.min(count, left.length) }, () => left.splice(random.below(left.length), 1)[0]);
    })
    .filter((deletion) => !isValidTypeScript(applyDeletion(text, deletion), lang));
}

/** One diagnostic that names what is missing, on the line of the opener or on the line that has lost the closer. */
export function isAtCause(
  broken: string,
  { opener, start, words }: Deletion,
  complaints: readonly Complaint[],
): boolean {
  if (complaints.length !== 1) return false;
  const [complaint] = complaints;
  const isOnLineOf = (offset: number): boolean =>
    !broken.slice(Math.min(offset, complaint.start), Math.max(offset, complaint.start)).includes('\n');
  return (isOnLineOf(opener) || isOnLineOf(start)) && words.some((word) => complaint.message.includes(word));
}

export function judgeDeletions(complain: Complainer, input: Text, deletions: readonly Deletion[]): CloserVerdict[] {
  return deletions.map((deletion) => {
    const text = applyDeletion(input.text, deletion);
    const complaints = complain({ ...input, text });
    return { kind: deletion.kind, isAtCause: isAtCause(text, deletion, complaints), diagnostics: complaints.length };
  });
}

/** Takes `recovery` from the caller, so that a test can judge the source as well as the bundle. */
export function escarpComplainer(recovery: Escarp['recovery']): Complainer {
  return ({ text, goal, lang = 'tsx' }) => recovery(text, fileNameOf(lang), { module: goal === 'module' }).diagnostics;
}

const complainWithTypeScript: Complainer = ({ text, lang = 'tsx' }) => {
  const ts = loadTypeScript6();
  const diagnostics = parseTypeScript(ts, text, fileNameOf(lang))
    .parseDiagnostics as TypeScript.DiagnosticWithLocation[];
  return diagnostics.map(({ start, messageText }) => ({
    start,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
};

export const complainers: Readonly<Record<string, () => Promise<Complainer>>> = {
  'escarp-typescript': async () => escarpComplainer((await loadBuilt('typescript')).recovery),
  'typescript-6': async () => complainWithTypeScript,
};
