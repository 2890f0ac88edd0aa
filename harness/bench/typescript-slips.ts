/** Typing slips in TypeScript and JSX, and the files that get them. TypeScript's parser says what is a token or invalid. */
import type TypeScript from 'typescript5';
import { fileNameOf, type Lang } from '../../corpora/langs.ts';
import { sourceFilesOf, type TypeScriptProject } from '../../corpora/typescript-projects.ts';
import { type Input, readSource } from './inputs.ts';
import { loadTypeScript6, parseTypeScript } from './packages.ts';
import { typeScriptSlipParser } from './slip-parsers.ts';
import { pickSlips, type Slip, STRAY_CHARACTERS, type TokenSpan } from './slips.ts';

/** With fewer function bodies, a slip has little to disturb. */
const FEWEST_BODIES: number = 4;
const LONGEST_FILE: number = 100_000;
const FILES_OF_A_PROJECT: number = 80;

export function tokensIn(node: TypeScript.Node, file: TypeScript.SourceFile): TokenSpan[] {
  const children = node.getChildren(file);
  if (children.length > 0) return children.flatMap((child) => tokensIn(child, file));
  const start = node.getStart(file);
  return node.end > start ? [[start, node.end]] : [];
}

export function isValidTypeScript(text: string, lang: Lang): boolean {
  return parseTypeScript(loadTypeScript6(), text, fileNameOf(lang)).parseDiagnostics.length === 0;
}

export function generateTypeScriptSlips(text: string, lang: Lang, count: number, seed: number): Slip[] {
  const file = parseTypeScript(loadTypeScript6(), text, fileNameOf(lang));
  const isValid = (slipped: string): boolean => isValidTypeScript(slipped, lang);
  return pickSlips(text, { tokens: tokensIn(file, file), strays: `${STRAY_CHARACTERS}<>:`, isValid }, count, seed);
}

/** Files from all over the project, dealt in turn to two halves. Declaration files have no bodies, and so are in neither. */
export function halvesOf(project: TypeScriptProject): [tuned: Input[], heldOut: Input[]] {
  const read = typeScriptSlipParser(loadTypeScript6());
  const fit = sourceFilesOf(project)
    .filter(({ lang }) => lang !== 'dts')
    .map(readSource)
    .filter(
      ({ text, goal, lang }) => text.length <= LONGEST_FILE && read(text, goal, lang).bodies.length >= FEWEST_BODIES,
    );
  const count = Math.min(fit.length, FILES_OF_A_PROJECT);
  const chosen = Array.from({ length: count }, (_, index) => fit[Math.floor((index * fit.length) / count)]);
  return [chosen.filter((_, index) => index % 2 === 0), chosen.filter((_, index) => index % 2 === 1)];
}
