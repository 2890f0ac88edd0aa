/**
 * Whether this copy of the parser reads TypeScript and JSX. For an entry that does not, the build writes `false` for
 * this, for `p.hasTypes` and for `p.hasJsx`, and so leaves out all that they guard.
 */
export const WITH_LANGUAGES: boolean = true;

/** The same for TypeScript alone, where there is no parser to ask. */
export const WITH_TYPES: boolean = true;

/** Whether it serves a format, and so has the options of other parsers that bend the grammar: see `Dialect`. */
export const WITH_DIALECTS: boolean = true;
