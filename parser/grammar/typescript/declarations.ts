/** Chooses among the declarations of TypeScript, and reads `declare`, interfaces and aliases. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { startOf } from '../../ast/offsets.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import type { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt, peekedContextual } from '../../lexer/contextual.ts';
import { report } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { endStatement, expect, reportAtNode, take, unexpected } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { Form, startsAsyncFunction } from '../functions/functions.ts';
import { shapeOf } from '../generated/builders.ts';
import {
  addDeclare,
  createTSInterfaceDeclaration,
  createTSInterfaceHeritage,
  createTSIntrinsicKeyword,
  createTSTypeAliasDeclaration,
} from '../generated/type-builders.ts';
import { itemsOf } from '../lists.ts';
import type { Parser } from '../parser.ts';
import { parseVariables } from '../statements/declarations.ts';
import { parseDeclaration } from '../statements/statements.ts';
import { parseHeritageList, parseTypedClass, startsClass } from './classes.ts';
import { parseEnum } from './enums.ts';
import { parseTypedFunction } from './functions.ts';
import { parseTypeParameters } from './generics.ts';
import { lenientBuilders, skipRepeatedModifiers, strayDeclare } from './lenient.ts';
import { parseNamespace } from './namespaces.ts';
import { parseInterfaceBody } from './object-types.ts';
import { parseType } from './types.ts';
import { ambient, isFollowedBy } from './words.ts';

/** Whether the current token starts a declaration that ECMAScript lacks. No line break may follow a word that is also a name. */
export function startsTypeScriptDeclaration(p: Parser): boolean {
  if (p.token === Token.TypedEnum) return true;
  if (p.token === Token.Const) return peek(p) === Token.TypedEnum;
  switch (contextualAt(p)) {
    case Contextual.Type:
      return isFollowedBy(p, Trait.Identifier);
    case Contextual.Interface:
    case Contextual.Namespace:
    case Contextual.Module: {
      // A brace shows one that lacks its name.
      const after = peek(p);
      return (
        ((after & Trait.Identifier) !== 0 || after === Token.String || after === Token.LeftBrace) && !p.peekedNewline
      );
    }
    case Contextual.Declare: {
      const after = peek(p);
      const word = peekedContextual(p, after);
      const isOperator = after & Trait.Precedence || word === Contextual.As || word === Contextual.Satisfies;
      return (after & Trait.Name) !== 0 && !isOperator && !p.peekedNewline;
    }
    case Contextual.Abstract:
      return startsClass(p);
    case Contextual.Global:
      return peek(p) === Token.LeftBrace;
    default:
      return false;
  }
}

export type TypedDeclaration = NonNullable<
  Exclude<ast.ExportDeclaration['declaration'], ast.InvalidStatement | ast.TSImportEqualsDeclaration>
>;

type Production = (p: Parser, context: Context, form: Form, decorators?: ast.Decorator[]) => TypedDeclaration;

/** The production for the declaration that is current, with no `declare` before it. */
function declarationAt(p: Parser): Production | null {
  const { token } = p;
  if (token === Token.Function || startsAsyncFunction(p)) return parseTypedFunction<ast.FunctionDeclaration>;
  if (startsClass(p)) return parseTypedClass<ast.ClassDeclaration>;
  if (token === Token.TypedEnum || (token === Token.Const && peek(p) === Token.TypedEnum)) return parseEnum;
  if (token === Token.Var || token === Token.Let || token === Token.Const) return parseVariables<ast.VariableStatement>;
  const word = contextualAt(p);
  if (word === Contextual.Declare || !startsTypeScriptDeclaration(p)) return null;
  return word === Contextual.Interface ? parseInterface : word === Contextual.Type ? parseAlias : parseNamespace;
}

/** What is expected where no `export` stands before. */
export const A_DECLARATION = 'a declaration';

/** Any declaration that may follow `export`, after its decorators. Gives null after an error. */
export function parseTypedDeclaration(
  p: Parser,
  context: Context,
  decorators: ast.Decorator[],
  expected: string,
): TypedDeclaration | null {
  const start = decorators.length > 0 ? (startOf(decorators[0]) as number) : p.start;
  const declareAt = p.start;
  const isDeclared = p.leniency
    ? skipRepeatedModifiers(p)
    : contextualAt(p) === Contextual.Declare && startsTypeScriptDeclaration(p) && take(p, p.token);
  if (p.leniency && isDeclared && (p.token === Token.Import || p.token === Token.Export))
    return lenientBuilders(p).respan(p, parseDeclaration(p, context) as never, start);
  const production = decorators.length > 0 ? parseTypedClass<ast.ClassDeclaration> : declarationAt(p);
  if (production === null) {
    if (p.leniency && expected === A_DECLARATION && p.lastEnd === start + 'declare'.length)
      return strayDeclare(p, start) as never;
    unexpected(p, isDeclared ? A_DECLARATION : expected);
    return null;
  }
  const isConst = p.token === Token.Const;
  const declaration = production(p, isDeclared ? ambient(context) : context, Form.Declaration, decorators);
  if (!isDeclared) return p.leniency ? lenientBuilders(p).respan(p, declaration, start) : declaration;
  checkDeclared(p, shapeOf(p, declaration), isConst, declareAt);
  return addDeclare(p, declaration, start);
}

/** What may not stand straight after `declare`. Deeper inside an ambient declaration, it is the checker's affair. */
function checkDeclared(p: Parser, declaration: ast.Node, isConst: boolean, start: number): void {
  if (declaration.type === 'FunctionDeclaration')
    reportAtNode(p, Code.BodyNotAllowed, declaration.contents, 'A declared function');
  else if (declaration.type === 'TSDeclareFunction' && declaration.async)
    report(p, Code.MisplacedModifier, start, start + 'declare'.length, 'declare');
  else if ('declarations' in declaration) {
    for (const declarator of itemsOf<ast.VariableDeclaration | ast.LexicalBinding>(p, declaration.declarations)) {
      const { binding, initializer } = shapeOf(p, declarator) as ast.LexicalBinding;
      if (initializer !== null && (!isConst || binding.typeAnnotation)) {
        reportAtNode(
          p,
          Code.InitializerNotAllowed,
          initializer,
          isConst ? "A declared 'const' with a type" : 'A declared variable',
        );
      } else if (declarator.definite) reportAtNode(p, Code.InvalidDefinite, declarator);
    }
  }
}

export function parseInterface(p: Parser, context: Context): ast.TSInterfaceDeclaration {
  const { start, indent } = p;
  next(p);
  const name = parseBindingIdentifier(p, context, Kind.Interface);
  const typeParameters = parseTypeParameters(p, context, true);
  const heritage = take(p, Token.Extends) ? parseHeritageList(p, context, createTSInterfaceHeritage) : [];
  return createTSInterfaceDeclaration(p, name, typeParameters, heritage, parseInterfaceBody(p, context, indent), start);
}

function parseAlias(p: Parser, context: Context): ast.TSTypeAliasDeclaration {
  const { start } = p;
  next(p);
  const name = parseBindingIdentifier(p, context, Kind.Alias);
  const typeParameters = parseTypeParameters(p, context, true);
  expect(p, context, Token.Assign);
  const typeStart = p.start;
  const isIntrinsic = contextualAt(p) === Contextual.Intrinsic && peek(p) !== Token.Dot && take(p, p.token);
  const type = isIntrinsic ? createTSIntrinsicKeyword(p, typeStart) : parseType(p, context);
  endStatement(p);
  return createTSTypeAliasDeclaration(p, name, typeParameters, type, start);
}
