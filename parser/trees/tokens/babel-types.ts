import { type TokenType as CommonType, commonRows, createTypes, extensionRows, Is, type Row } from './peer-types.ts';

export interface TokenType extends CommonType {
  rightAssociative: boolean;
}

export type TokenTypes = Record<string, TokenType>;

/** Each has a type of its own, though its label is that of a name. */
const CONTEXTUAL_WORDS: string = `abstract arguments as assert asserts async await checks declare defer enum exports from
  get global implements infer interface intrinsic is keyof let meta mixins module namespace of opaque proto readonly require
  satisfies sent set source static type unique using yield`;

/** Tools compare with the types of Flow and of early proposals too, which no token here has. */
function sharedRows(): Record<string, Row> {
  const { assign, bitShift, name, relational } = commonRows;
  return {
    ...commonRows,
    ...extensionRows,
    ...Object.fromEntries(CONTEXTUAL_WORDS.split(/\s+/).map((word) => [`_${word}`, name])),
    _throw: ['throw', Is.Keyword | Is.Unary],
    bigint: ['bigint', Is.StartsExpr],
    privateName: ['#name', Is.StartsExpr],
    hash: ['#', Is.StartsExpr],
    interpreterDirective: ['#!...'],
    templateTail: ['...`', Is.StartsExpr],
    templateNonTail: ['...${', Is.Opener],
    braceBarL: ['{|', Is.Opener],
    braceBarR: ['|}'],
    doubleColon: ['::', Is.BeforeExpr],
    doubleCaret: ['^^', Is.StartsExpr],
    doubleAt: ['@@', Is.StartsExpr],
    placeholder: ['%%', Is.StartsExpr],
    slashAssign: assign,
    xorAssign: assign,
    moduloAssign: assign,
    bang: ['!', Is.Unary],
    tilde: ['~', Is.Unary],
    pipeline: ['|>', Is.BeforeExpr, 0],
    nullishCoalescing: ['??', Is.BeforeExpr, 1],
    lt: relational,
    gt: relational,
    bitShiftL: bitShift,
    bitShiftR: bitShift,
    modulo: ['%', Is.StartsExpr, 10],
    star: ['*', Is.Plain, 10],
    exponent: ['**', Is.BeforeExpr, 11],
  };
}

function createBabelTypes(own: Record<string, Row>): TokenTypes {
  const types = createTypes({ ...sharedRows(), ...own }) as TokenTypes;
  for (const type of Object.values(types)) type.rightAssociative = type === types.exponent;
  return types;
}

export function createBabel7Types(): TokenTypes {
  return createBabelTypes({
    decimal: ['decimal', Is.StartsExpr],
    bracketHashL: ['#[', Is.Opener],
    bracketBarL: ['[|', Is.Opener],
    bracketBarR: ['|]'],
    braceHashL: ['#{', Is.Opener],
  });
}

export function createBabel8Types(): TokenTypes {
  const types = createBabelTypes({ _struct: commonRows.name, _sync: commonRows.name });
  for (const type of Object.values(types)) Reflect.deleteProperty(type, 'updateContext');
  return types;
}
