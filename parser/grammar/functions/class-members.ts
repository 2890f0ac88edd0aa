import type {
  AssignmentOperand,
  ClassMember,
  ClassStaticBlock,
  ModuleItem,
  StatementListItem,
} from '../../ast/generated/language-nodes.ts';
import { WITH_DIALECTS } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Phrase } from '../../diagnostics/messages.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { endStatement, isWord, refuseType, reportAtNode, take } from '../expect.ts';
import { parsePrivateIdentifier } from '../expressions/identifiers.ts';
import { isModifier, Modifier, parseModifiers, parsePropertyKey } from '../expressions/keys.ts';
import { Place, parseOperand } from '../expressions/operands.ts';
import {
  createClassElement,
  createClassStaticBlock,
  createFieldDefinition,
  createSemicolon,
  nameOfKey,
} from '../generated/builders.ts';
import type { ListRule } from '../lists.ts';
import { HERE, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { statementsWeighing } from '../statements/statements.ts';
import { closeFunction } from './bodies.ts';
import { parseDecorators } from './decorators.ts';
import { parseMethod } from './functions.ts';

/** A field initializer and a static block are each like the body of a method. */
const initializerContext: Context = Context.NewTarget | Context.SuperProperty | Context.NoArguments;

const staticBlock: ListRule<ModuleItem> = statementsWeighing(Weight.StaticBlock);

export function parseStaticBlock(p: Parser, context: Context, start: number): ClassStaticBlock {
  const { logTop: base, labels, suspendAt, awaitNameAt } = p;
  needEdition(p, Edition.ES2022, 'A static block', start);
  const inner = (context & Context.Options) | initializerContext | Context.StaticBlock | Context.BodyLevel;
  p.labels = null;
  const leafs = parseList(p, inner, staticBlock, HERE, p.indent) as StatementListItem[];
  p.labels = labels;
  closeFunction(p, base, suspendAt, awaitNameAt);
  return createClassStaticBlock(p, leafs, start);
}

export function parseFieldInitializer(p: Parser, context: Context): AssignmentOperand {
  const { suspendAt, awaitNameAt } = p;
  const initializer = parseOperand(p, (context & Context.Options) | initializerContext, Place.Near);
  p.suspendAt = suspendAt;
  p.awaitNameAt = awaitNameAt;
  return initializer;
}

export function privateKind(modifiers: Modifier, isStatic: boolean): Kind {
  const kind =
    modifiers === Modifier.Getter
      ? Kind.PrivateGetter
      : modifiers === Modifier.Setter
        ? Kind.PrivateSetter
        : Kind.PrivateMember;
  return isStatic ? kind | Kind.Static : kind;
}

function takeAccessor(p: Parser, context: Context): boolean {
  if (!isWord(p, 'accessor') || !isModifier(p, 0, false)) return false;
  if (!(context & Context.Next)) reportAtToken(p, Code.ProposalDisabled, "'accessor'");
  next(p);
  return true;
}

/** Reports and skips the keyword of `const a` or `function a`. Babel's `errorRecovery` takes it for a field. */
export function skipDeclarationKeyword(p: Parser): void {
  const { token, word } = p;
  if (token !== Token.Const && token !== Token.Let && token !== Token.Var && token !== Token.Function) return;
  if (!isModifier(p, Trait.Generator, false) || (WITH_DIALECTS && p.hooks?.excuses)) return;
  next(p);
  reportAtToken(p, Code.DeclarationInClass, word.spelling);
}

/** What a message calls a member that may not be named `constructor`. */
export function nameOfMember(isPrivate: boolean, isMethod: boolean): string {
  return isPrivate ? 'a private member' : isMethod ? 'a special method' : Phrase.Field;
}

export function parseClassMember(p: Parser, context: Context): ClassMember {
  const { start } = p;
  if (take(p, Token.Semicolon)) return createSemicolon(p, start);
  const decorators = parseDecorators(p, context);
  const afterStatic = p.token === Token.Static ? peek(p) : Token.End;
  const isStatic = (afterStatic & (Trait.Name | Trait.Key | Trait.Generator | Trait.Pattern)) !== 0;
  if (isStatic) next(p);
  if (afterStatic === Token.LeftBrace) {
    if (decorators.length > 0) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
    return parseStaticBlock(p, context, start);
  }

  skipDeclarationKeyword(p);
  const methodStart = p.start;
  const isAccessor = takeAccessor(p, context);
  const modifiers = isAccessor ? Modifier.None : parseModifiers(p);
  if (modifiers === Modifier.Async) skipDeclarationKeyword(p);
  const { token, word, start: keyStart, end: keyEnd } = p;
  const isPrivate = token === Token.PrivateName;
  const key = isPrivate ? parsePrivateIdentifier(p, privateKind(modifiers, isStatic)) : parsePropertyKey(p, context);
  const isMethod = modifiers !== Modifier.None || (p.token === Token.LeftParen && !isAccessor);
  const name = isPrivate ? word.spelling : nameOfKey(p, key);

  let isConstructor = false;
  if (name === 'prototype' && isStatic && !isPrivate) report(p, Code.StaticPrototype, keyStart, keyEnd);
  else if (name === 'constructor' && (isPrivate || !isMethod || !isStatic)) {
    isConstructor = isMethod && !isPrivate && modifiers === Modifier.None;
    if (isConstructor) declare(p, word, Kind.Constructor, keyStart, keyEnd);
    else report(p, Code.InvalidConstructor, keyStart, keyEnd, nameOfMember(isPrivate, isMethod));
    if (isConstructor && decorators.length > 0) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
  }

  if (isMethod) {
    const kind = isConstructor && context & Context.Derived ? Modifier.CallsSuper : modifiers;
    const method = parseMethod(p, context, kind, key, methodStart);
    return createClassElement(p, decorators, isStatic, method, start);
  }
  if (p.token === Token.Colon || p.token === Token.Question) refuseType(p);
  const initializer = take(p, Token.Assign) ? parseFieldInitializer(p, context) : null;
  endStatement(p);
  needEdition(p, Edition.ES2022, 'A class field', start, p.lastEnd);
  return createFieldDefinition(p, decorators, isStatic, isAccessor, key, initializer, start);
}
