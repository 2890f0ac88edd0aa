/** A statement or field with no `;` may have ended only because of a type in it or after it. */
import { wordAt } from '../../lexer/nearby-words.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import type { TextEdit } from '../rename.ts';
import type { Node } from './eraser.ts';

/** What can go on with an expression from a new line, and the `from` that can go on with `export { a }`. */
const CONTINUATIONS: readonly string[] = ['(', '[', '`', '+', '-', '*', '/', '<', 'in', 'instanceof', 'from'];
const MODIFIERS: readonly string[] = ['get', 'set', 'static'];

/** Whether a node is a statement or field that can end in an expression, or in `export { … }`. */
export function takesSemicolon(node: Node): boolean {
  switch (node.type) {
    case 'Directive':
    case 'ExpressionStatement':
    case 'VariableStatement':
    case 'LexicalDeclaration':
    case 'UsingDeclaration':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'FieldDefinition':
      return true;
    case 'ExportDeclaration':
      return node.declaration === null;
    case 'ExportDefault':
      return node.declaration.type !== 'FunctionDeclaration' && node.declaration.type !== 'ClassDeclaration';
    default:
      return false;
  }
}

/** `get: A⏎b() {}` would become a getter. */
function endsInModifier(node: Node): boolean {
  if (node.type !== 'FieldDefinition' || node.initializer !== null) return false;
  return node.name.type === 'IdentifierName' && MODIFIERS.includes(node.name.name);
}

/** The semicolons that keep `nodes` apart from what follows them in `erased`. Each takes the place of a blank. */
export function neededSemicolons(source: string, erased: string, nodes: readonly Node[]): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const node of nodes) {
    const start = erased[node.end - 1] === ' ' ? node.end - 1 : skipTrivia(source, node.end, false);
    if (erased[start] !== ' ') continue;
    const next = skipTrivia(erased, start + 1, false);
    if (CONTINUATIONS.includes(wordAt(erased, next) || erased[next]) || endsInModifier(node))
      edits.push({ start, end: start + 1, text: ';' });
  }
  return edits;
}
