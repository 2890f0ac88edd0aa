// The build settles each of these for each entry, and so leaves out all that they guard: see `scripts/build/flags.ts`.

/** Whether this copy of the parser reads TypeScript or JSX. */
export const WITH_LANGUAGES: boolean = true;

/** The same for TypeScript alone, where there is no parser to ask. */
export const WITH_TYPES: boolean = true;

/** Whether it serves a format, and so has the options of other parsers that bend the grammar: see `Dialect`. */
export const WITH_DIALECTS: boolean = true;

/** Whether this parse is of TypeScript. */
export function readsTypes(p: { readonly hasTypes: boolean }): boolean {
  return p.hasTypes;
}

/** Whether this parse reads JSX. */
export function readsJsx(p: { readonly hasJsx: boolean }): boolean {
  return p.hasJsx;
}
