/** The names that a user of an entry can meet, by its types. */
import { join } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../../scripts/build/entries.ts';

function partsOf(type: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const isReference =
    type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return [
    ...(type.isUnionOrIntersection() ? type.types : []),
    ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
    ...(type.aliasTypeArguments ?? []),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
    ...signatures.map((signature) => signature.getReturnType()),
    ...signatures.flatMap(({ parameters }) => parameters.map((parameter) => checker.getTypeOfSymbol(parameter))),
    checker.getBaseConstraintOfType(type) ?? type,
  ];
}

/** Each field and each string in a type that the exports of `entry` lead to. */
export function publicNames(entry: string): Set<string> {
  const path = join(projectRoot, entry);
  const program = ts.createProgram([path], { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol,
  );
  const types = new Set(
    exported
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .flatMap((symbol) => [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)]),
  );
  const isOwn = ({ declarations = [] }: ts.Symbol): boolean =>
    !declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()));
  const names = new Set<string>();
  for (const type of types) {
    if (type.isStringLiteral()) names.add(type.value);
    for (const part of partsOf(type, checker)) types.add(part);
    for (const field of type.getProperties().filter(isOwn)) {
      names.add(field.name);
      types.add(checker.getTypeOfSymbol(field));
    }
  }
  return names;
}
