/**
 * esbuild cannot split CommonJS, and its translation reads every import through a getter. The bundles have only
 * constant exports and no cycle, so plain destructuring and assignment do.
 */
import type { ImportDeclaration } from 'acorn';
import { libraryEntries, type Output } from './entries.ts';
import { nameOf, readModule, rewriteStatements, textOf } from './module-text.ts';

/** What `require` gives stands in for the default export, so it gets the members that no named export can be. */
const COPY_SYMBOLS: string = `
for (const symbol of Object.getOwnPropertySymbols(exports.default))
  Object.defineProperty(exports, symbol, Object.getOwnPropertyDescriptor(exports.default, symbol));
`;

function renamed(file: string): string {
  return file.replace(/\.js$/, '.cjs');
}

function requireFor({ specifiers, source }: ImportDeclaration): string {
  const call = `require(${JSON.stringify(renamed(nameOf(source)))});`;
  const bindings = specifiers.map((specifier) => {
    if (specifier.type !== 'ImportSpecifier') throw new Error(`Only named imports can be read from ${source.value}.`);
    const [imported, local] = [nameOf(specifier.imported), specifier.local.name];
    return imported === local ? local : `${imported}: ${local}`;
  });
  return bindings.length === 0 ? call : `const { ${bindings.join(', ')} } = ${call}`;
}

function translate(code: string, onImport: (path: string) => void): string {
  const body = rewriteStatements(code, readModule(code), (statement) => {
    if (statement.type === 'ImportDeclaration') {
      onImport(nameOf(statement.source));
      return requireFor(statement);
    }
    if (statement.type === 'ExportNamedDeclaration' && !statement.declaration && !statement.source) {
      const { specifiers } = statement;
      return specifiers.map(({ exported, local }) => `exports.${nameOf(exported)} = ${nameOf(local)};`).join('\n');
    }
    if (statement.type.startsWith('Export')) throw new Error(`Cannot translate ${textOf(statement, code)}`);
    return undefined;
  });
  const symbols = body.includes('exports.default =') ? COPY_SYMBOLS : '';
  return `"use strict";\nObject.defineProperty(exports, "__esModule", { value: true });\n${body}${symbols}`;
}

/** Translates the modules that the library's entries reach, which leaves out the command line. */
export function translateToCommonJs(modules: Output): Output {
  const output: Output = new Map();
  const reached = new Set(Object.keys(libraryEntries).map((name) => `${name}.js`));
  const onImport = (path: string): unknown => path.startsWith('./') && reached.add(path.slice('./'.length));
  for (const file of reached) {
    output.set(renamed(file), translate(modules.get(file) as string, onImport));
  }
  return output;
}
