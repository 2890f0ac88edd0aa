/** Adds what the `loc` and `cst` options ask for to finished nodes, so that the grammar pays nothing for them. */

import { type Fields, holdsChildren } from '../ast/children.ts';
import { literalTypes } from '../ast/generated/groups.ts';
import type { Node } from '../ast/generated/language-nodes.ts';
import { WITH_LANGUAGES } from '../build-flags.ts';
import { Context } from '../lexer/context.ts';
import { detach } from '../lexer/lexer.ts';
import { hasLineBreak, skipTrivia } from '../lexer/trivia.ts';
import { LineIndex } from '../text/lines.ts';
import { correctMeta, isTypedDefault, ownsTypedSemicolon } from './language-meta.ts';
import { hasHtmlComments } from './parser.ts';

export type Decorator = (node: Node) => Node;

function ownsSemicolon(node: Node): boolean {
  switch (node.type) {
    case 'ExportDeclaration':
      return node.declaration === null;
    case 'ExportDefault':
      if (WITH_LANGUAGES && isTypedDefault(node.declaration)) return false;
      return node.declaration.type !== 'FunctionDeclaration' && node.declaration.type !== 'ClassDeclaration';
    default:
      return semicolonOwners.includes(node.type) || (WITH_LANGUAGES && ownsTypedSemicolon(node));
  }
}

// biome-ignore format: a plain list
const semicolonOwners: readonly string[] = [
  'ExpressionStatement', 'VariableStatement', 'LexicalDeclaration', 'UsingDeclaration', 'ReturnStatement',
  'ThrowStatement', 'BreakStatement', 'ContinueStatement', 'DoWhileStatement', 'DebuggerStatement', 'Directive',
  'FieldDefinition', 'ImportDeclaration',
];

/** The decorator changes the node that it is given, which has offsets. Children go before their parent. */
export function createDecorator(source: string, context: Context, lines?: LineIndex): Decorator {
  const htmlComments = hasHtmlComments(context);
  // Nodes that end together come one after another, and a long comment after them is read once.
  let lastEnd = -1;
  let nextToken = 0;
  let newlineBeforeNextToken = false;
  return (node) => {
    const { start, end } = node as Required<Node>;
    // Deleting the last fields of an object keeps it in V8's fast mode.
    if (!(context & (Context.Offsets | Context.Loc))) {
      delete node.end;
      delete node.start;
    }
    if (context & Context.Loc) {
      lines ??= new LineIndex(source);
      node.loc = { start: lines.positionAt(start), end: lines.positionAt(end) };
    }
    if (context & Context.Cst) {
      if (end !== lastEnd) {
        lastEnd = end;
        nextToken = skipTrivia(source, end, htmlComments);
        newlineBeforeNextToken = hasLineBreak(source, end, nextToken);
      }
      const after = source[nextToken] ?? '}';
      const canInsert = (newlineBeforeNextToken && after !== ';') || after === '}' || node.type === 'DoWhileStatement';
      node.meta = { asi: canInsert && source[end - 1] !== ';' && ownsSemicolon(node), newlineBeforeNextToken };
      if (WITH_LANGUAGES) correctMeta(node, source[end - 1]);
      if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
        // A declaration before a line break and `of` looks like a statement, but has no semicolon at all.
        if (node.initializer.meta) node.initializer.meta.asi = false;
      } else if (literalTypes.includes(node.type)) (node as { raw?: string }).raw = detach(source.slice(start, end));
    }
    return node;
  };
}

/** Decorates the nodes of a tree that are not decorated yet. It takes no stack, since flat chains make deep trees. */
export function decorateTree(root: Node, decorate: Decorator): void {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.loc !== undefined || node.meta !== undefined) continue;
    nodes.push(node);
    for (const key of Object.keys(node)) {
      if (!holdsChildren(node, key)) continue;
      const child = (node as unknown as Fields)[key];
      if (Array.isArray(child)) for (const item of child) pending.push(item);
      else pending.push(child);
    }
  }
  for (let index = nodes.length - 1; index >= 0; index--) decorate(nodes[index]);
}
