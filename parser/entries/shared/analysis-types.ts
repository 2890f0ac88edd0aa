/** `Binding` is the name of a group of nodes, so an analysis has a `NameBinding`. */
export type {
  Analysis,
  Binding as NameBinding,
  BindingKind,
  Export,
  Import,
  ModuleEntry,
  Reference,
  Scope,
  ScopeKind,
} from '../../analysis/types.ts';
