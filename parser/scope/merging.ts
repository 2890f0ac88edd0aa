/** Which declarations of one name TypeScript refuses in one scope. All others merge, overload, or name different things. */
import { Kind } from './declarations.ts';

/** Each pair stands once. */
function clashingPairs(): [Kind, number][] {
  const enums = Kind.Enum | Kind.ConstEnum;
  return [
    [Kind.DefaultClause, Kind.DefaultClause],
    [Kind.Import, Kind.Import],
    [Kind.Let | Kind.Lexical, Kind.Value | enums],
    [Kind.Class | enums, Kind.Var | Kind.Parameter | Kind.Function | Kind.Signature | Kind.Class | Kind.AmbientClass],
    [Kind.AmbientClass, Kind.Var | Kind.Parameter | Kind.AmbientClass],
    [Kind.BlockFunction | Kind.SloppyFunction, Kind.Var | Kind.Parameter | Kind.BlockFunction],
    [Kind.ValueNamespace, Kind.Var | Kind.ConstEnum],
    [Kind.Enum, Kind.ConstEnum],
    [Kind.Interface, enums],
    [Kind.Alias, Kind.Alias | Kind.Interface | Kind.Class | Kind.AmbientClass | enums],
  ];
}

/** By the zeros before a kind's bit. */
let clashes: number[] | undefined;

export function typedClashesOf(kind: Kind): number {
  clashes ??= Array.from({ length: 32 }, (_, zeros) => {
    const bit = 1 << (31 - zeros);
    return clashingPairs().reduce((all, [one, other]) => all | (one & bit ? other : 0) | (other & bit ? one : 0), 0);
  });
  return clashes[Math.clz32(kind)];
}
