/** One walk over a tree, which blanks out each type. The text keeps its length, its lines and the columns of its code. */
import type { Node as CoreNode } from '../../ast/generated/nodes.ts';
import { type Visitor, walk } from '../../walk/walk.ts';
import { endsChain, eraseAssertion } from './assertions.ts';
import { eraseArrowReturnType, eraseArrowTypeParameters, eraseOptionalMark } from './bindings.ts';
import { eraseClassHead, eraseInMember } from './classes.ts';
import { eraseStatement, isOnlyTypes } from './declarations.ts';
import { applyEdits, Eraser, type Node, type NodeOf } from './eraser.ts';
import { eraseExportsOfTypes } from './exports.ts';
import { neededSemicolons, takesSemicolon } from './semicolons.ts';

/** What JavaScript lets have a decorator. */
const DECORATED: readonly string[] = ['ClassDeclaration', 'ClassExpression', 'ClassElement', 'FieldDefinition'];

/** `a<!--b` is a comparison in TypeScript, and the host may well load the result as a script. */
function refuseHtmlComment(eraser: Eraser, { operator, right }: NodeOf<'BinaryExpression'>): void {
  if (operator !== '<' || !eraser.source.startsWith('<!--', right.start - 1)) return;
  const place = { start: right.start - 1, end: right.start + '!--'.length };
  eraser.refuse('not-javascript', place, "'<!--' would start a comment; write '< !--'");
}

/** Erases what is TypeScript's in a node's own text, and says whether the walk is to go on to its children. */
function eraseIn(eraser: Eraser, node: Node, parent: Node, ancestors: readonly Node[]): boolean {
  if (isOnlyTypes(node)) {
    eraseStatement(eraser, node, parent);
    return false;
  }
  switch (node.type) {
    case 'BindingIdentifier':
    case 'ArrayBindingPattern':
    case 'ObjectBindingPattern':
    case 'BindingRestElement':
      if (node.type === 'BindingIdentifier' && node.name === 'this') {
        eraser.eraseWithComma(node);
        return false;
      }
      if (node.optional) eraseOptionalMark(eraser, node);
      return true;
    case 'TSTypeAnnotation':
      if (parent.type === 'ArrowFunction') eraseArrowReturnType(eraser, node, parent);
      else eraser.erase(node.start, node.end);
      return false;
    case 'TSTypeParameterDeclaration':
      if (parent.type === 'ArrowFunction') eraseArrowTypeParameters(eraser, node);
      else eraser.erase(node.start, node.end);
      return false;
    case 'TSTypeParameterInstantiation':
    case 'TSIndexSignature':
      eraser.erase(node.start, node.end);
      return false;
    case 'VariableDeclaration':
    case 'LexicalBinding':
      if (node.definite) eraser.put(eraser.find('!', node.start), ' ');
      return true;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      eraseAssertion(eraser, node, ancestors);
      return true;
    case 'TSInstantiationExpression':
      if (endsChain(node, parent)) eraser.refuse('unerasable-assertion', node.typeArguments);
      return true;
    case 'BinaryExpression':
      refuseHtmlComment(eraser, node);
      return true;
    case 'ClassDeclaration':
    case 'ClassExpression':
      eraseClassHead(eraser, node);
      return true;
    case 'ClassElement':
    case 'FieldDefinition':
      return eraseInMember(eraser, node);
    case 'ImportSpecifier':
      if (node.importKind === 'type') eraser.eraseWithComma(node);
      return false;
    case 'ExportSpecifier':
      if (node.exportKind === 'type') eraser.eraseWithComma(node);
      return false;
    case 'Decorator':
      if (!DECORATED.includes(parent.type)) eraser.refuse('unerasable-decorator', node);
      return true;
    case 'TSEnumDeclaration':
      return eraser.refuse('unerasable-enum', { start: node.start, end: node.id.end });
    case 'TSModuleDeclaration':
      return eraser.refuse('unerasable-namespace', { start: node.start, end: node.id.end });
    case 'TSParameterProperty':
      return eraser.refuse('unerasable-parameter-property', node);
    case 'TSImportEqualsDeclaration':
      return eraser.refuse('unerasable-import', node);
    case 'TSExportAssignment':
      return eraser.refuse('unerasable-export', node);
    default:
      // The types of an assertion and of `implements` are erased with those.
      return !node.type.startsWith('TS');
  }
}

export function eraseTypes(source: string, tree: NodeOf<'Script' | 'Module'>): string {
  const eraser = new Eraser(source);
  const withoutSemicolon: Node[] = [];
  const visitor: Visitor<Node> = {
    enter(node, parent, ancestors) {
      if (parent !== null && !eraseIn(eraser, node, parent, ancestors)) return false;
      if (takesSemicolon(node) && source[node.end - 1] !== ';') withoutSemicolon.push(node);
      return true;
    },
  };
  walk(tree as CoreNode, visitor as Visitor);
  const erased = applyEdits(source, eraser.edits);
  const finisher = new Eraser(erased);
  if (tree.type === 'Module') eraseExportsOfTypes(finisher, tree);
  return applyEdits(erased, [...finisher.edits, ...neededSemicolons(source, erased, withoutSemicolon)]);
}

/** All of a declaration file is types. */
export function eraseEverything(source: string, tree: NodeOf<'Script' | 'Module'>): string {
  const eraser = new Eraser(source);
  for (const { start, end } of [...tree.directives, ...tree.leafs]) eraser.erase(start, end);
  return applyEdits(source, eraser.edits);
}
