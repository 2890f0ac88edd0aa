/** Which declarations of one name TypeScript refuses in one scope. All others merge, overload, or name different things. */
import { Kind } from './declarations.ts';

/** Each pair stands once. */
type Pairs = [Kind, number][];

/** In a block, the parameter is that of a `catch`. It and what is hoisted clash with less than ECMAScript says. */
function pairsAnywhere(): Pairs {
  const enums = Kind.Enum | Kind.ConstEnum;
  const classes = Kind.Class | Kind.AmbientClass;
  return [
    [Kind.DefaultClause, Kind.DefaultClause],
    [Kind.Import, Kind.Import],
    [Kind.Let, Kind.Var | Kind.Parameter | Kind.Let | Kind.BlockFunction | classes | enums],
    [Kind.Lexical, Kind.Lexical | Kind.Let],
    [Kind.Class | enums, Kind.BlockFunction | classes],
    [Kind.BlockFunction, Kind.BlockFunction],
    [Kind.HoistedFunction, Kind.HoistedFunction | Kind.SloppyFunction],
    [Kind.Enum, Kind.ConstEnum],
    [Kind.Interface, enums],
    [Kind.Alias, Kind.Alias | Kind.Interface | classes | enums],
  ];
}

/** In a program, a function or a namespace. */
function pairsAtTop(): Pairs {
  const variables = Kind.Var | Kind.Parameter;
  return [
    ...pairsAnywhere(),
    [Kind.Let, Kind.Value],
    [Kind.Class | Kind.Enum | Kind.ConstEnum, variables | Kind.Function | Kind.Signature],
    [Kind.AmbientClass, variables | Kind.AmbientClass],
    [Kind.Function & ~Kind.TopFunction, variables],
    [Kind.ValueNamespace, Kind.Var | Kind.ConstEnum],
  ];
}

/** By the zeros before a kind's bit. */
function tableOf(pairs: Pairs): number[] {
  return Array.from({ length: 32 }, (_, zeros) => {
    const bit = 1 << (31 - zeros);
    return pairs.reduce((all, [one, other]) => all | (one & bit ? other : 0) | (other & bit ? one : 0), 0);
  });
}

let tables: [number[], number[]] | undefined;

export function typedClashesOf(kind: Kind, isBlock: boolean): number {
  tables ??= [tableOf(pairsAtTop()), tableOf(pairsAnywhere())];
  return tables[isBlock ? 1 : 0][Math.clz32(kind)];
}
