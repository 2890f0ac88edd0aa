/** The members of a class in TypeScript: modifiers, types, overloads and index signatures. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { report, reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import type { Word } from '../../lexer/word-table.ts';
import { wordOf } from '../../lexer/words.ts';
import { endStatement, reportAtNode, take } from '../expect.ts';
import { parsePrivateIdentifier } from '../expressions/identifiers.ts';
import { Modifier, parseModifiers, parsePropertyKey } from '../expressions/keys.ts';
import { parseFunctionBody } from '../functions/bodies.ts';
import {
  nameOfMember,
  parseFieldInitializer,
  parseStaticBlock,
  privateKind,
  skipDeclarationKeyword,
} from '../functions/class-members.ts';
import { parseDecorators } from '../functions/decorators.ts';
import { createClassElement, createFieldDefinition, createSemicolon, nameOfKey } from '../generated/builders.ts';
import {
  addAnnotation,
  addDefinite,
  addFieldModifiers,
  addMemberModifiers,
  addOptional,
} from '../generated/type-builders.ts';
import type { Parser } from '../parser.ts';
import { checkParameterModifiers } from './bindings.ts';
import { endsWithoutBody, finishMethod, type Head, parseMethodHead } from './functions.ts';
import { parseLenientModifiers } from './lenient.ts';
import { parseIndexSignature, startsIndexSignature, startsSignature } from './object-types.ts';
import { parseAnnotation } from './types.ts';
import { accessibilityOf, checkModifiers, Modifiers, parseModifierWords } from './words.ts';

/** What a method or a field has before its parameters or its type. */
interface MemberHead {
  readonly start: number;
  readonly decorators: ast.Decorator[];
  readonly words: Modifiers;
  readonly wordsStart: number;
  readonly wordsEnd: number;
  /** Where `async`, `get`, `set`, `*` or else the key starts. */
  readonly methodStart: number;
  readonly modifiers: Modifier;
  readonly key: ast.ClassElementName;
  readonly keyStart: number;
  readonly keyEnd: number;
  /** The key, if that is a word or a private name. */
  readonly word: Word;
  readonly isPrivate: boolean;
  readonly isOptional: boolean;
}

export function parseTypedMember(p: Parser, context: Context): ast.ClassMember {
  const { start } = p;
  if (take(p, Token.Semicolon)) return createSemicolon(p, start);
  const decorators = parseDecorators(p, context);
  const wordsStart = p.start;
  const words = (p.leniency ? parseLenientModifiers : parseModifierWords)(p, Trait.Name | Trait.Key | Trait.Generator);
  const isBlock = p.token === Token.Static && peek(p) === Token.LeftBrace;
  if (isBlock || startsIndexSignature(p)) {
    if (!(isBlock && p.leniency)) {
      checkModifiers(p, words, isBlock ? Modifiers.None : Modifiers.Static | Modifiers.Readonly, wordsStart, p.lastEnd);
      if (decorators.length > 0) reportAtNode(p, Code.MisplacedDecorator, decorators[0]);
    }
    if (!isBlock) return parseIndexSignature(p, context, words, start);
    next(p);
    return parseStaticBlock(p, context, start);
  }
  const head = parseMemberHead(p, context, decorators, words, wordsStart, start);
  return (head.modifiers !== Modifier.None || startsSignature(p) ? parseClassMethod : parseField)(p, context, head);
}

function parseMemberHead(
  p: Parser,
  context: Context,
  decorators: ast.Decorator[],
  words: Modifiers,
  wordsStart: number,
  start: number,
): MemberHead {
  const wordsEnd = p.lastEnd;
  if (!p.leniency) skipDeclarationKeyword(p);
  const methodStart = p.start;
  let modifiers = p.token === Token.Identifier ? Modifier.None : parseModifiers(p);
  if (words & Modifiers.Async) modifiers |= Modifier.Async;
  const { word, start: keyStart, end: keyEnd } = p;
  const isPrivate = p.token === Token.PrivateName;
  const key = isPrivate ? parsePrivateIdentifier(p, Kind.None) : parsePropertyKey(p, context);
  const isOptional = !(modifiers & Modifier.Accessor) && take(p, Token.Question);
  // biome-ignore format: a plain list
  return {
    start, decorators, words, wordsStart, wordsEnd, methodStart, modifiers, key, keyStart, keyEnd, word, isPrivate,
    isOptional,
  };
}

/** The rules for `constructor` and `prototype`. Tells whether the member is the constructor. */
function checkKey(p: Parser, context: Context, head: MemberHead, isMethod: boolean): boolean {
  const { isPrivate, keyStart, keyEnd } = head;
  const isStatic = (head.words & Modifiers.Static) !== 0;
  const name = isPrivate ? head.word.spelling : nameOfKey(p, head.key);
  if (name === 'prototype' && isStatic && !isPrivate && !(context & Context.Ambient))
    report(p, Code.StaticPrototype, keyStart, keyEnd);
  if (name !== 'constructor' || (isMethod && isStatic && !isPrivate)) return false;
  if (isMethod && !isPrivate && head.modifiers === Modifier.None) return true;
  report(p, Code.InvalidConstructor, keyStart, keyEnd, nameOfMember(isPrivate, isMethod));
  return false;
}

function declarePrivate(p: Parser, { isPrivate, word, modifiers, words, keyStart, keyEnd }: MemberHead): void {
  if (isPrivate) declare(p, word, privateKind(modifiers, (words & Modifiers.Static) !== 0), keyStart, keyEnd);
}

function withModifiers<Made extends ast.ClassElement | ast.FieldDefinition>(
  p: Parser,
  node: Made,
  { words, start }: MemberHead,
): Made {
  const isAbstract = (words & Modifiers.Abstract) !== 0;
  return addMemberModifiers(p, node, accessibilityOf(words), isAbstract, (words & Modifiers.Override) !== 0, start);
}

function parseClassMethod(p: Parser, context: Context, member: MemberHead): ast.ClassElement {
  const isConstructor = checkKey(p, context, member, true);
  // To TypeScript, a static method of that name is a constructor too.
  const abstractness = nameOfKey(p, member.key) === 'constructor' ? Modifiers.None : Modifiers.Abstract;
  const allowed = Modifiers.Accessibility | Modifiers.Override | Modifiers.Static | abstractness;
  checkModifiers(p, member.words, allowed, member.wordsStart, member.wordsEnd);
  const head = parseMethodHead(
    p,
    context,
    isConstructor && context & Context.Derived ? Modifier.CallsSuper : member.modifiers,
  );
  const hasBody = !endsWithoutBody(p);
  checkMethod(p, member, head, isConstructor, hasBody);
  const contents = hasBody ? parseFunctionBody(p, head.context, head.base, head.signature.params, true, null) : null;
  return finishClassMethod(p, member, head, isConstructor, contents);
}

function checkMethod(p: Parser, member: MemberHead, head: Head, isConstructor: boolean, hasBody: boolean): void {
  const [decorator] = member.decorators;
  if (decorator && isConstructor) reportAtNode(p, Code.MisplacedDecorator, decorator);
  else if (decorator && !hasBody) reportAtNode(p, Code.MisplacedMemberDecorator, decorator, 'a method with no body');
  checkParameterModifiers(p, head.signature.params, isConstructor && hasBody, hasBody);
  if (p.token === Token.LeftBrace && hasBody && member.words & Modifiers.Abstract)
    reportAtToken(p, Code.BodyNotAllowed, 'An abstract method');
}

function finishClassMethod(
  p: Parser,
  member: MemberHead,
  head: Head,
  isConstructor: boolean,
  contents: ast.FunctionBody | null,
): ast.ClassElement {
  const { start, methodStart, words } = member;
  let method = finishMethod(p, head, member.modifiers, member.key, contents, methodStart);
  if (member.isOptional) method = addOptional(p, method, methodStart);
  // An overload declares nothing.
  if (contents !== null && isConstructor)
    declare(p, wordOf(p, 'constructor'), Kind.Constructor, member.keyStart, member.keyEnd);
  else if (contents !== null) declarePrivate(p, member);
  return withModifiers(
    p,
    createClassElement(p, member.decorators, (words & Modifiers.Static) !== 0, method, start),
    member,
  );
}

function parseField(p: Parser, context: Context, head: MemberHead): ast.FieldDefinition {
  checkKey(p, context, head, false);
  declarePrivate(p, head);
  const mark = p.start;
  const isDefinite = !head.isOptional && !p.newline && take(p, Token.Not);
  const annotation = parseAnnotation(p, context);
  const isAbstract = head.words & Modifiers.Abstract;
  if (isDefinite && (annotation === null || isAbstract || p.token === Token.Assign))
    report(p, Code.InvalidDefinite, mark, mark + 1);
  else if (isAbstract && p.token === Token.Assign) reportAtToken(p, Code.InitializerNotAllowed, 'An abstract field');
  const initializer = take(p, Token.Assign) ? parseFieldInitializer(p, context) : null;
  endStatement(p);
  return finishField(p, head, isDefinite, annotation, initializer);
}

function finishField(
  p: Parser,
  head: MemberHead,
  isDefinite: boolean,
  annotation: ast.TSTypeAnnotation | null,
  initializer: ast.AssignmentOperand | null,
): ast.FieldDefinition {
  const { start, words } = head;
  const has = (modifier: Modifiers): boolean => (words & modifier) !== 0;
  let field = createFieldDefinition(
    p,
    head.decorators,
    has(Modifiers.Static),
    has(Modifiers.Accessor),
    head.key,
    initializer,
    start,
  );
  field = addFieldModifiers(p, withModifiers(p, field, head), has(Modifiers.Declare), has(Modifiers.Readonly), start);
  field = addAnnotation(p, field, head.isOptional, annotation, start);
  return isDefinite ? addDefinite(p, field, start) : field;
}
