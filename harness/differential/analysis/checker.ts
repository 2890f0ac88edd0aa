/** TypeScript's compiler as the judge: its tree says which names are uses, and its checker what each one means. */
import ts from 'typescript';
import { fileNameOf } from '../../../corpora/langs.ts';
import { programOf } from '../../conformance/languages/compiler.ts';
import { type Declarations, inOrder, type Judge, type Text } from './use.ts';

/** Left out of TypeScript's declarations. */
const internals = ts as unknown as {
  getTouchingPropertyName(file: ts.SourceFile, offset: number): ts.Node;
  isIntrinsicJsxName(name: string): boolean;
  isJSXTagName(node: ts.Node): boolean;
};

/** The fields in which an identifier names something, and is not looked up in a scope. */
const NAMING_FIELDS: readonly string[] = ['name', 'propertyName', 'label', 'qualifier', 'namespace'];

function isLookedUp(node: ts.Identifier): boolean {
  const { parent, text } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  if (text === 'this' || ts.isConstTypeReference(parent)) return false;
  if (internals.isJSXTagName(node)) return !internals.isIntrinsicJsxName(text);
  let whole: ts.Node = node;
  for (; ts.isQualifiedName(whole.parent); whole = whole.parent) if (whole.parent.right === whole) return false;
  return !NAMING_FIELDS.some((field) => Reflect.get(whole.parent, field) === whole);
}

export function parseWithTypeScript({ source, lang }: Text): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(`/${fileNameOf(lang)}`, source, options, true);
}

export class Compiler implements Judge {
  private readonly file: ts.SourceFile;
  private made: ts.Program | undefined;

  constructor(private readonly text: Text) {
    this.file = parseWithTypeScript(text);
  }

  /** The codes of the errors that start at the offset. */
  errorsAt(offset: number): number[] {
    const errors = this.program.getSemanticDiagnostics(this.file);
    return errors.filter(({ start }) => start === offset).map(({ code }) => code);
  }

  declarationsOf(offset: number): Declarations | undefined {
    const node = this.nodeAt(offset);
    if (!ts.isIdentifier(node) || node.getStart() !== offset || !isLookedUp(node)) return undefined;
    const symbol = this.symbolOf(node);
    if (!symbol?.declarations?.length) return symbol?.name === 'arguments' ? [] : null;
    // `f.a = 1` counts among the declarations of `f`.
    const declarations = symbol.declarations.filter((node) => !ts.isIdentifier(node));
    return inOrder(declarations.map((node) => (ts.getNameOfDeclaration(node) ?? node).getStart()));
  }

  private nodeAt(offset: number): ts.Node {
    return internals.getTouchingPropertyName(this.file, offset);
  }

  private symbolOf(node: ts.Node): ts.Symbol | undefined {
    const checker = this.program.getTypeChecker();
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent) && parent.name === node)
      return checker.getShorthandAssignmentValueSymbol(parent);
    if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
    return checker.getSymbolAtLocation(node);
  }

  /** It sees this file alone, as Escarp does. */
  private get program(): ts.Program {
    const moduleDetection = this.text.goal === 'module' ? ts.ModuleDetectionKind.Force : ts.ModuleDetectionKind.Legacy;
    this.made ??= programOf(this.file, { moduleDetection, noLib: true, lib: undefined });
    return this.made;
  }
}
