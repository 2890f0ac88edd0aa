/** Turns the `js` and `ts` code blocks of a Markdown page into programs that check their own `// => value` notes. */
import ts from 'typescript5';

export interface Example {
  /** Of the opening fence, from 1. */
  line: number;
  language: 'js' | 'ts';
  code: string;
}

const FENCE: RegExp = /^( *)```(js|javascript|mjs|ts|typescript)\b.*\n([\s\S]*?)^\1```/gm;
const CLAIM: RegExp = /^\s*\/\/ =>(.*(?:\n[ \t]*\/\/.*)*)/;

export function examplesIn(markdown: string): Example[] {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 2: language, 3: code, index }) => ({
    line: markdown.slice(0, index).split('\n').length,
    language: language.startsWith('t') ? 'ts' : 'js',
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

function isExpression(text: string): boolean {
  try {
    new Function(`return (${text}\n)`);
    return true;
  } catch {
    return false;
  }
}

/** A value may run on over the next comment lines. It ends at the first line that completes it. */
function claimedValue(comments: string): string {
  const lines = comments.split(/\n\s*\/\//);
  const value = lines.map((_, index) => lines.slice(0, index + 1).join('\n')).find(isExpression);
  if (value === undefined) throw new Error(`What follows \`// =>\` is no expression:${lines[0]}`);
  return value;
}

/** The program fails if a claim is false, and if it ends without reaching one. */
export function withAssertions(code: string): string {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  let program = '';
  let copied = 0;
  let claims = 0;
  (function visit(node: ts.Node): void {
    const claim = ts.isExpressionStatement(node) && CLAIM.exec(code.slice(node.end));
    if (!claim) return void ts.forEachChild(node, visit);
    const actual = (node as ts.ExpressionStatement).expression.getText(file);
    program += code.slice(copied, node.getStart(file));
    program += `{ $assert.deepStrictEqual((${actual}), (${claimedValue(claim[1])}\n)); $reached.add(${claims++}); }`;
    copied = node.end;
  })(file);
  if (claims !== code.split('// =>').length - 1) throw new Error('A `// =>` does not follow an expression statement.');
  return [
    "import $assert from 'node:assert'; const $reached = new Set();",
    program + code.slice(copied),
    `$assert.strictEqual($reached.size, ${claims}, 'A claim of the example was never reached.');`,
  ].join('\n');
}
