import type {
  BindingIdentifier,
  ImportClause,
  ImportDeclaration,
  ImportSpecifier,
  NamedImports,
} from '../../ast/generated/language-nodes.ts';
import { readsTypes } from '../../build-flags.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import { Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { reportAtToken } from '../../lexer/lexer.ts';
import { next, peek } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { endStatement, expectWord, take, unexpected } from '../expect.ts';
import { parseBindingIdentifier } from '../expressions/identifiers.ts';
import { expectStringLiteral } from '../expressions/literals.ts';
import { phaseAt } from '../expressions/meta.ts';
import {
  createImportClause,
  createImportDeclaration,
  createImportSpecifier,
  createNamedImports,
} from '../generated/builders.ts';
import { HERE, ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { typedImportSpecifiers } from '../typescript/modules.ts';
import { ifName, ifString, parseExportName, parseWithClause } from './parts.ts';

const specifierList: ListRule<ImportSpecifier> = {
  kind: ListKind.Names,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.Names,
  item: 'a name',
  parseItem: parseSpecifier,
};

export function parseSpecifier(p: Parser, context: Context): ImportSpecifier {
  const { start } = p;
  const isRenamed = p.token === Token.String || (peek(p) & Trait.Name) !== 0;
  const name = isRenamed ? parseExportName(p, context) : null;
  if (isRenamed) expectWord(p, 'as');
  const binding = parseBindingIdentifier(p, context, readsTypes(p) ? Kind.Import : Kind.Lexical);
  return createImportSpecifier(p, ifName(p, name), ifString(p, name), binding, start);
}

/** `source` and `defer` are also good names for a default import, as in `import source from "a"`. */
function parsePhase(p: Parser, context: Context): ImportDeclaration['phase'] {
  const phase = phaseAt(p);
  if (phase === null) return null;
  const isPhase = phase === 'defer' ? peek(p) === Token.Star : peek(p) & Trait.Name && peek(p, 2) & Trait.Name;
  if (!isPhase) return null;
  if (!(context & Context.Next) && !readsTypes(p)) reportAtToken(p, Code.ProposalDisabled, `'import ${phase}'`);
  next(p);
  return phase;
}

function parseImportClause(p: Parser, context: Context, isSource: boolean): ImportClause {
  const { start } = p;
  const hasDefault = p.token !== Token.Star && p.token !== Token.LeftBrace;
  const defaultBinding = hasDefault
    ? parseBindingIdentifier(p, context, readsTypes(p) ? Kind.Import : Kind.Lexical)
    : null;
  let namespace: BindingIdentifier | null = null;
  let named: NamedImports | null = null;
  if (!hasDefault || (!isSource && take(p, Token.Comma))) {
    const { token, start: namedStart } = p;
    if (token === Token.LeftBrace)
      named = createNamedImports(
        p,
        parseList(p, context, readsTypes(p) ? typedImportSpecifiers : specifierList, HERE, p.indent),
        namedStart,
      );
    else if (take(p, Token.Star)) {
      expectWord(p, 'as');
      namespace = parseBindingIdentifier(p, context, readsTypes(p) ? Kind.Import : Kind.Lexical);
    } else unexpected(p, "'{' or '*'");
  }
  return createImportClause(p, defaultBinding, namespace, named, start);
}

export function parseImport(p: Parser, context: Context): ImportDeclaration {
  const { start } = p;
  next(p);
  return parseAfterImport(p, context, parsePhase(p, context), start);
}

export function parseAfterImport(
  p: Parser,
  context: Context,
  phase: ImportDeclaration['phase'],
  start: number,
): ImportDeclaration {
  const clause = p.token === Token.String ? null : parseImportClause(p, context, phase === 'source');
  if (clause !== null) expectWord(p, 'from');
  const source = expectStringLiteral(p, context);
  const withClause = parseWithClause(p, context);
  endStatement(p);
  return createImportDeclaration(p, phase, clause, clause && source, clause ? null : source, withClause, start);
}
