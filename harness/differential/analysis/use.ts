/** What Escarp, each witness and each judge say of the names in one text, in one form. */
import type { Lang } from '../../../corpora/langs.ts';

/** The corpora of ECMAScript, or those of TypeScript and JSX. */
export type Suite = 'javascript' | 'languages';

export interface Text {
  name: string;
  source: string;
  lang: Lang;
  goal: 'script' | 'module' | 'commonjs';
  /** Whether it has the syntax of a proposal. */
  next?: boolean;
}

export function isTypeScript({ lang }: Text): boolean {
  return lang.includes('ts');
}

/** Where the binding's declarations start, in order: none for a function's own `arguments`, and null for a global. */
export type Declarations = readonly number[] | null;

export interface Use {
  name: string;
  end: number;
  declarations: Declarations;
  /** Left out by a witness that does not tell. */
  isRead?: boolean;
  isWrite: boolean;
}

/** By the offset at which each starts. */
export type Uses = Map<number, Use>;

export interface Judge {
  /** Undefined if no use starts at the offset. */
  declarationsOf(offset: number, name: string): Declarations | undefined;
}

export function inOrder(offsets: Iterable<number>): number[] {
  return [...new Set(offsets)].sort((a, b) => a - b);
}

export function sameDeclarations(a: Declarations | undefined, b: Declarations | undefined): boolean {
  return !a || !b ? a === b : a.length === b.length && a.every((start, index) => start === b[index]);
}

/** A binding may have thousands of uses, and its declarations are listed once. */
export function listingOnce<Binding>(
  startsOf: (binding: Binding) => number[],
): (binding: Binding | null) => Declarations {
  const listed = new Map<Binding, Declarations>();
  return (binding) => {
    if (binding === null) return null;
    if (!listed.has(binding)) listed.set(binding, inOrder(startsOf(binding)));
    return listed.get(binding) as Declarations;
  };
}
