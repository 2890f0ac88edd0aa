/** `a as B`, `a satisfies B`, `<B>a` and `a!`, and where the code around them would be read anew without them. */
import { wordAt } from '../../lexer/nearby-words.ts';
import { hasLineBreak, skipTrivia } from '../../lexer/trivia.ts';
import type { Eraser, Node, NodeOf } from './eraser.ts';

type Assertion = NodeOf<'TSAsExpression' | 'TSSatisfiesExpression' | 'TSTypeAssertion' | 'TSNonNullExpression'>;

/** The operators that bind tighter than `as`, from the loosest. */
const TIGHTER: readonly string[][] = [['<<', '>>', '>>>'], ['+', '-'], ['*', '/', '%'], ['**']];
const DECLARATION_WORDS: readonly string[] = ['function', 'class', 'let'];

function rankOf(operator: string): number {
  return TIGHTER.findIndex((operators) => operators.includes(operator));
}

function isAssertion(node: Node): node is Assertion {
  return (
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSTypeAssertion' ||
    node.type === 'TSNonNullExpression'
  );
}

function operandOf(assertion: Assertion): Node {
  let node: Node = assertion;
  while (isAssertion(node)) node = node.expression;
  return node;
}

/** `a + b as C * d` multiplies the sum. */
function regroups(assertion: Assertion, parent: Node): boolean {
  if (parent.type !== 'BinaryExpression' || parent.left !== assertion) return false;
  const operand = operandOf(assertion);
  if (operand.type === 'BinaryExpression') {
    return parent.operator === '**' || rankOf(parent.operator) > rankOf(operand.operator);
  }
  return parent.operator === '**' && (operand.type === 'UnaryExpression' || operand.type === 'AwaitExpression');
}

/** `a?.b<C>⏎[d]` is `(a?.b)[d]`. */
export function endsChain(node: NodeOf<'TSInstantiationExpression'>, parent: Node): boolean {
  return parent.type === 'MemberExpression' && parent.member === node && node.expression.type === 'OptionalExpression';
}

/** `let![a] = b` and `for (async! of a)` have names that would become keywords. */
function hidesKeyword(assertion: Assertion, parent: Node): boolean {
  if (parent.type === 'ParenthesisExpression' || isAssertion(parent)) return false;
  const operand = operandOf(assertion);
  if (operand.type !== 'IdentifierReference') return false;
  return operand.name === 'let' || (operand.name === 'async' && parent.type === 'ForOfStatement');
}

function startsDeclaration(source: string, start: number): boolean {
  const word = wordAt(source, start);
  if (word === 'async') return wordAt(source, skipTrivia(source, start + word.length, false)) === 'function';
  return source[start] === '@' || DECLARATION_WORDS.includes(word);
}

/** `() => <A>{}` would get a block, `<A>function () {}` be a declaration, and `return <A>⏎b` return nothing. */
function changesStart(source: string, assertion: NodeOf<'TSTypeAssertion'>, ancestors: readonly Node[]): boolean {
  let first: Node = assertion;
  while (first.type === 'TSTypeAssertion') first = first.expression;
  let index = ancestors.length - 1;
  while (ancestors[index].start === assertion.start && ancestors[index].type !== 'ExpressionStatement') index--;
  switch (ancestors[index].type) {
    case 'ExpressionStatement':
      return source[first.start] === '{' || startsDeclaration(source, first.start);
    case 'ExportDefault':
      return startsDeclaration(source, first.start);
    case 'ArrowFunction':
      return source[first.start] === '{';
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'YieldExpression':
      return hasLineBreak(source, assertion.start, first.start);
    default:
      return false;
  }
}

export function eraseAssertion(eraser: Eraser, node: Assertion, ancestors: readonly Node[]): void {
  const parent = ancestors[ancestors.length - 1];
  const isPrefix = node.type === 'TSTypeAssertion';
  const start = isPrefix ? node.start : eraser.tokenAfter(node.expression.end);
  const end = isPrefix ? eraser.tokenAfter(node.typeAnnotation.end) + 1 : node.end;
  if (
    regroups(node, parent) ||
    hidesKeyword(node, parent) ||
    (isPrefix && changesStart(eraser.source, node, ancestors))
  ) {
    eraser.refuse('unerasable-assertion', { start, end });
  }
  eraser.erase(start, end);
}
