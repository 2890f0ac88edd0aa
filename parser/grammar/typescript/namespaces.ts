/** `namespace A.B {}`, `module "a" {}` and `global {}`. */

import type * as ast from '../../ast/generated/language-nodes.ts';
import { declare, Kind } from '../../early/declarations.ts';
import { Context } from '../../lexer/context.ts';
import { Contextual, contextualAt } from '../../lexer/contextual.ts';
import { next } from '../../lexer/scan.ts';
import { Token } from '../../lexer/token.ts';
import { expect, MISSING } from '../expect.ts';
import { parseBindingIdentifier, parseIdentifierName } from '../expressions/identifiers.ts';
import { parseStringLiteral } from '../expressions/literals.ts';
import { closeFunction } from '../functions/bodies.ts';
import { addModuleAttributes, createTSModuleBlock, createTSModuleDeclaration } from '../generated/type-builders.ts';
import { type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';
import { statementsWeighing } from '../statements/statements.ts';
import { endsWithoutBody } from './functions.ts';
import { parseModuleAttributes } from './module-attributes.ts';
import { parseQualifiers } from './primary-types.ts';

const namespaceBody: ListRule<ast.ModuleItem> = statementsWeighing(Weight.NamespaceBody);

/** Its statements may import and export as a module's do, and declare as a function's do. */
export const NAMESPACE_LEVEL: Context = Context.ProgramLevel | Context.BodyLevel;

/** Whether the names since `base` make their namespace an object when the code runs. */
function declaresValue(p: Parser, base: number): boolean {
  for (let index = base; index < p.logTop; index++) if (p.log[index].kind & Kind.Value) return true;
  return false;
}

/** The namespace's own name is in the log at `nameAt`, unless it has none. */
function parseBody(p: Parser, context: Context, indent: number, nameAt: number, isGlobal: boolean): ast.TSModuleBlock {
  const { logTop: base, labels, suspendAt, awaitNameAt } = p;
  const opener = expect(p, context, Token.LeftBrace);
  const start = opener === MISSING ? p.lastEnd : opener;
  p.labels = null;
  const leafs = parseList(
    p,
    (context & (Context.Options | Context.Ambient)) | NAMESPACE_LEVEL,
    namespaceBody,
    opener,
    indent,
  );
  p.labels = labels;
  if (base > nameAt && declaresValue(p, base)) p.log[nameAt] = { ...p.log[nameAt], kind: Kind.ValueNamespace };
  const globals = isGlobal ? p.log.slice(base, p.logTop).filter(({ kind }) => kind & Kind.Declared) : [];
  closeFunction(p, base, suspendAt, awaitNameAt);
  // The module may export these, and may have names of its own that hide them.
  for (const { word, start, end } of globals) declare(p, word, Kind.Namespace, start, end);
  return createTSModuleBlock(p, leafs, start);
}

export function parseNamespace(p: Parser, context: Context): ast.TSModuleDeclaration {
  const { start, indent, logTop: nameAt } = p;
  const kind = p.word.spelling as ast.TSModuleDeclaration['kind'];
  let name: ast.TSModuleDeclaration['id'];
  let withClause: ast.WithClause | null = null;
  let hasBody = true;
  if (contextualAt(p) === Contextual.Global) name = parseIdentifierName(p);
  else {
    next(p);
    const nameStart = p.start;
    if (p.token === Token.String && kind === 'module') {
      name = parseStringLiteral(p, context);
      withClause = parseModuleAttributes(p, context);
      hasBody = !endsWithoutBody(p);
    } else name = parseQualifiers(p, parseBindingIdentifier(p, context, Kind.Namespace), nameStart);
  }
  const body = hasBody ? parseBody(p, context, indent, nameAt, kind === 'global') : null;
  const declaration = createTSModuleDeclaration(p, kind, name, body, start);
  return withClause === null ? declaration : addModuleAttributes(p, declaration, withClause, start);
}
