/** What makes two texts of JavaScript the same program, by a parser that is not Escarp. */
import { type ParserOptions, parse } from '@babel/parser';

const options: ParserOptions = {
  sourceType: 'unambiguous',
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  attachComment: false,
  plugins: [
    'jsx',
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'deferredImportEvaluation',
    'sourcePhaseImports',
  ],
};

/** Places and spellings. Parentheses are in `extra`, and one that matters shows in the tree. */
const SPELLING: ReadonlySet<string> = new Set(['start', 'end', 'loc', 'extra', 'sourceType']);

interface Statement {
  type?: string;
  specifiers?: unknown[];
  declaration?: unknown;
  source?: unknown;
}

/** A stripper leaves `;` for a statement that it erases, and TypeScript adds `export {}`. */
function doesNothing(node: Statement | null): boolean {
  if (node?.type !== 'ExportNamedDeclaration') return node?.type === 'EmptyStatement';
  return node.specifiers?.length === 0 && !node.declaration && !node.source;
}

/** The program of a text, as a string to compare. It throws if the text is no JavaScript. */
export function programIn(javaScript: string): string {
  return JSON.stringify(parse(javaScript, options).program, (key, value) => {
    if (SPELLING.has(key)) return undefined;
    return Array.isArray(value) ? value.filter((node) => !doesNothing(node)) : value;
  });
}

const LINE_BREAK: RegExp = /[\n\r\u2028\u2029]/;

/** What is wrong with the layout of a stripped text, if anything is. */
export function layoutFault(source: string, stripped: string): string | undefined {
  if (stripped.length !== source.length) return 'its length changed';
  for (let offset = 0; offset < source.length; offset++) {
    if (stripped[offset] === source[offset]) continue;
    if (LINE_BREAK.test(source[offset]) || !' ;()'.includes(stripped[offset])) return `offset ${offset} is no blank`;
  }
  return undefined;
}
