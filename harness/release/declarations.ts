/** Reads a release's type declarations, through the entries that a user imports. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';

export interface Member {
  name: string;
  type: string;
}

export interface Declarations {
  /** Both are by entry. */
  typeNames: Map<string, string[]>;
  nodes: Map<string, NodeDeclarations>;
}

/** Both are by the type of a node. */
export interface NodeDeclarations {
  fields: Map<string, Member[]>;
  parameters: Map<string, Member[]>;
}

export function readDeclarations(project: string, entries: string[]): Declarations {
  const path = join(project, 'declarations.mts');
  writeFileSync(path, entries.map((entry) => `import {} from '${entry}';\n`).join(''));
  const program = ts.createProgram([path], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const imports = (program.getSourceFile(path) as ts.SourceFile).statements.filter(ts.isImportDeclaration);
  const exported = imports.map(({ moduleSpecifier }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier) as ts.Symbol),
  );

  const target = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isType = (symbol: ts.Symbol): boolean => (target(symbol).flags & ts.SymbolFlags.Type) !== 0;
  const typeOf = (entry: string, name: string): ts.Type => {
    const symbol = exported[entries.indexOf(entry)].find((candidate) => candidate.name === name);
    return checker.getDeclaredTypeOfSymbol(target(symbol as ts.Symbol));
  };
  const memberOf = (symbol: ts.Symbol): Member => {
    const type = checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, ts.TypeFormatFlags.NoTruncation);
    // The checker spells out each `Placed` node, and names the diagnostic as the source does.
    const written = (symbol.valueDeclaration as ts.PropertySignature).type?.getText() ?? '';
    return {
      name: symbol.name,
      type: written.includes('Placed') ? written : type.replace('LanguageDiagnostic', 'Diagnostic'),
    };
  };

  const common = new Set(['type', 'start', 'end', 'loc', 'meta']);
  const nodesOf = (entry: string): NodeDeclarations => {
    const fields = (typeOf(entry, 'Node') as ts.UnionType).types.map((node): [string, Member[]] => {
      const tag = checker.getTypeOfSymbol(node.getProperty('type') as ts.Symbol) as ts.StringLiteralType;
      const own = node.getProperties().filter(({ name }) => !common.has(name));
      return [tag.value, own.map(memberOf)];
    });
    const parameters = typeOf(entry, 'Dictionary')
      .getProperties()
      .map((member): [string, Member[]] => {
        const [signature] = checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures();
        return [member.name, signature.parameters.map(memberOf)];
      });
    return { fields: new Map(fields), parameters: new Map(parameters) };
  };
  return {
    typeNames: new Map(entries.map((entry, index) => [entry, exported[index].filter(isType).map(({ name }) => name)])),
    nodes: new Map(['escarp', 'escarp/typescript'].map((entry) => [entry, nodesOf(entry)])),
  };
}
