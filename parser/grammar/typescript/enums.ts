import type * as ast from '../../ast/generated/language-nodes.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { expect, MISSING, take } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { parsePropertyKey } from '../expressions/keys.ts';
import { parseAssignment } from '../expressions/operators.ts';
import { createTSEnumBody, createTSEnumDeclaration, createTSEnumMember } from '../generated/type-builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';

const enumMembers: ListRule<ast.TSEnumMember> = {
  kind: ListKind.Values,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.NamespaceBody,
  item: 'a member',
  parseItem: parseEnumMember,
};

/** A word, a string, or a string in brackets. */
function startsMemberName(p: Parser): boolean {
  if (p.token !== Token.LeftBracket) return p.token !== Token.Number && p.token !== Token.BigInt;
  const inside = peek(p);
  return (inside === Token.String || inside === Token.TemplateClose) && peek(p, 2) === Token.RightBracket;
}

function parseEnumMember(p: Parser, context: Context): ast.TSEnumMember {
  const { start } = p;
  if (!startsMemberName(p)) reportAtToken(p, Code.InvalidEnumMember);
  const name = parsePropertyKey(p, context);
  return createTSEnumMember(p, name, take(p, Token.Assign) ? parseAssignment(p, context) : null, start);
}

/** From `const` or `enum`. */
export function parseEnum(p: Parser, context: Context): ast.TSEnumDeclaration {
  const { start, indent } = p;
  const isConst = take(p, Token.Const);
  next(p);
  const name = parseBindingIdentifier(p, context, isConst ? Kind.ConstEnum : Kind.Enum);
  const opener = expect(p, context, Token.LeftBrace);
  const bodyStart = opener === MISSING ? p.lastEnd : opener;
  // The initializers run in a function of their own, which is neither async nor a generator.
  const members = parseList(p, context & ~(Context.Level | Context.Await | Context.Yield), enumMembers, opener, indent);
  return createTSEnumDeclaration(p, isConst, name, createTSEnumBody(p, members, bodyStart), start);
}
