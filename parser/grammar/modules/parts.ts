/** What imports and exports share: names that may be strings, and attributes. */

import type { IdentifierName, ImportAttribute, StringLiteral, WithClause } from '../../ast/generated/language-nodes.ts';
import { endOf, startOf } from '../../ast/offsets.ts';
import { readsTypes, WITH_DIALECTS, WITH_TYPES } from '../../build-flags.ts';
import { Edition } from '../../diagnostics/editions.ts';
import { Code } from '../../diagnostics/generated/codes.ts';
import type { Context } from '../../lexer/context.ts';
import { needEdition } from '../../lexer/editions.ts';
import { raiseDuplicate, reportAtToken } from '../../lexer/lexer.ts';
import { next } from '../../lexer/scan.ts';
import { Token, Trait } from '../../lexer/token.ts';
import { refuseReservedProperty } from '../editions.ts';
import { expect, isWord } from '../expect.ts';
import { parseIdentifierName } from '../expressions/identifiers.ts';
import { expectStringLiteral, parseStringLiteral } from '../expressions/literals.ts';
import { createImportAttribute, createWithClause, isString, nameOfKey, shapeOf } from '../generated/builders.ts';
import { addAssert } from '../generated/type-builders.ts';
import { ListKind, type ListRule, parseList } from '../lists.ts';
import { Weight } from '../nesting.ts';
import type { Parser } from '../parser.ts';

export type ExportName = IdentifierName | StringLiteral;

const attributeList: ListRule<ImportAttribute> = {
  kind: ListKind.Names,
  closer: Token.RightBrace,
  starts: Trait.Name | Trait.Key,
  weight: Weight.Names,
  item: 'an attribute',
  parseItem: parseAttribute,
};

function hasLoneSurrogate(text: string): boolean {
  return [...text].some((character) => character.length === 1 && (character.charCodeAt(0) & 0xf800) === 0xd800);
}

export function parseNameOrString(p: Parser, context: Context): ExportName {
  return p.token === Token.String ? parseStringLiteral(p, context) : parseIdentifierName(p);
}

/** The specification's ModuleExportName. */
export function parseExportName(p: Parser, context: Context): ExportName {
  if (p.token === Token.String) {
    needEdition(p, Edition.ES2022, 'A string as the name of an import or export', p.start);
    if (hasLoneSurrogate(p.value as string)) reportAtToken(p, Code.MalformedExportName);
  }
  return parseNameOrString(p, context);
}

/** The tree keeps a name and a string in different fields. */
export function ifName(p: Parser, node: ExportName | null): IdentifierName | null {
  return node === null || isString(p, node) ? null : (node as IdentifierName);
}

export function ifString(p: Parser, node: ExportName | null): StringLiteral | null {
  return node !== null && isString(p, node) ? (node as StringLiteral) : null;
}

export function parseAttribute(p: Parser, context: Context): ImportAttribute {
  const { start } = p;
  if (WITH_DIALECTS && p.reservesProperties && p.token & Trait.Name) refuseReservedProperty(p, context);
  const key = parseNameOrString(p, context);
  expect(p, context, Token.Colon);
  return createImportAttribute(p, key, expectStringLiteral(p, context), start);
}

export function refuseRepeatedKeys(p: Parser, attributes: ImportAttribute[]): void {
  const places = new Map<string, { start: number; end: number }>();
  for (const attribute of attributes) {
    const { key } = shapeOf(p, attribute) as ImportAttribute;
    const name = nameOfKey(p, key) as string;
    const place = { start: startOf(key) ?? -1, end: endOf(key) ?? -1 };
    const first = places.get(name);
    if (first === undefined) places.set(name, place);
    else raiseDuplicate(p, Code.DuplicateAttribute, name, place, first);
  }
}

function isAtAssert(p: Parser): boolean {
  return (readsTypes(p) || p.layout?.hasWithdrawnSyntax === true) && isWord(p, 'assert') && !p.newline;
}

export function parseWithClause(p: Parser, context: Context): WithClause | null {
  if (p.token !== Token.With && !(WITH_TYPES && isAtAssert(p))) return null;
  const { start, indent } = p;
  needEdition(p, Edition.ES2025, 'A list of import attributes', start);
  next(p);
  const attributes = parseList(p, context, attributeList, expect(p, context, Token.LeftBrace), indent);
  refuseRepeatedKeys(p, attributes);
  if (WITH_TYPES && p.source[start] !== 'w') return addAssert(p, createWithClause(p, attributes, start), start);
  return createWithClause(p, attributes, start);
}
