/** What `analyze` tells. Every offset counts UTF-16 code units, and a name's span covers the name alone. */
import type { TextRange } from '../text/range.ts';

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'using'
  | 'function'
  | 'class'
  | 'parameter'
  | 'catch'
  | 'arguments'
  | 'import'
  | 'type'
  | 'interface'
  | 'type-parameter'
  | 'enum'
  | 'enum-member'
  | 'namespace';

export type ScopeKind =
  | 'script'
  | 'module'
  | 'function'
  | 'function-name'
  | 'class'
  | 'static-block'
  | 'block'
  | 'for'
  | 'switch'
  | 'catch'
  | 'with'
  | 'namespace'
  | 'enum'
  | 'signature'
  | 'type'
  | 'conditional-type'
  | 'decorator';

/** All the declarations of one name in one scope. */
export interface Binding {
  readonly name: string;
  /** That of its first declaration. */
  readonly kind: BindingKind;
  readonly scope: Scope;
  /** In source order. A function's own `arguments` has none. */
  readonly declarations: readonly TextRange[];
  /** In source order. */
  readonly references: readonly Reference[];
  /** Whether it has any reference. This looks only in its scope, and stops at the first. */
  readonly isUsed: boolean;
  readonly isValue: boolean;
  readonly isType: boolean;
  /** From the module, or from its namespace. */
  readonly isExported: boolean;
}

/** A use of a name. A declaration is none. */
export interface Reference extends Readonly<TextRange> {
  readonly name: string;
  /** Null for a free variable. */
  readonly binding: Binding | null;
  /** The scope that it stands in. */
  readonly scope: Scope;
  readonly isRead: boolean;
  readonly isWrite: boolean;
  /** It names a type, or a namespace on the way to one. The `a` of `typeof a` names a value. */
  readonly isType: boolean;
}

export interface Scope extends Readonly<TextRange> {
  readonly kind: ScopeKind;
  readonly parent: Scope | null;
  readonly isStrict: boolean;
  /** It is the body of a `with`, or a direct `eval` stands right in it, so its names may mean more at run time. */
  readonly isDynamic: boolean;
  /** In source order. */
  readonly bindings: readonly Binding[];
  /** The outer bindings that it uses, in the order of their first use. */
  readonly captures: readonly Binding[];
}

/** One name that is imported or exported, or a statement that has none. It spans its part of the text: `a as b`. */
export interface ModuleEntry<Kind extends string> extends Readonly<TextRange> {
  readonly kind: Kind;
  /** The other module. It is null if there is none, or if it is computed. */
  readonly specifier: string | null;
  /** The name in the other module: `'default'` for a default import, and `'*'` for all of it. */
  readonly imported: string | null;
  /** The name in this module. */
  readonly local: string | null;
  /** The name that importers of this module see. */
  readonly exported: string | null;
  /** Only a type crosses. */
  readonly isType: boolean;
  readonly phase: 'source' | 'defer' | null;
  readonly attributes: Readonly<Record<string, string>>;
  /** The whole declaration, or the call of `import()`. */
  readonly statement: TextRange;
  /** With its quotes. */
  readonly specifierSpan: TextRange | null;
  readonly localSpan: TextRange | null;
}

/** `import { a }`, `import a`, `import * as a`, `import 'a'`, `import('a')`, and `import a = require('a')`. */
export type Import = ModuleEntry<'named' | 'default' | 'namespace' | 'bare' | 'dynamic' | 'require'>;

/**
 * `export let a`, `export { a }` with or without `from`, `export default a`, `export * as a`, `export *`,
 * `export {} from 'a'`, and `export = a`.
 */
export type Export = ModuleEntry<'declaration' | 'named' | 'default' | 'namespace' | 'star' | 'bare' | 'assignment'>;

/** Its arrays are in source order, and are made when they are first read. */
export interface Analysis {
  /** The binding that the name at this offset declares or uses. The offset may also be the end of the name. */
  bindingAt(offset: number): Binding | undefined;
  /** The innermost scope at this offset. */
  scopeAt(offset: number): Scope;
  /** The bindings in reach, innermost first, without the shadowed ones. */
  visibleAt(offset: number): Binding[];
  readonly scopes: readonly Scope[];
  readonly bindings: readonly Binding[];
  readonly references: readonly Reference[];
  /** The references with no binding: the program's free variables. */
  readonly unresolved: readonly Reference[];
  readonly imports: readonly Import[];
  readonly exports: readonly Export[];
}
