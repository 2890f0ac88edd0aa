/** Where `@babel/parser` breaks the specification or its own format. */
import type { Allowance } from './allow-list.ts';

export const babelAllowances: readonly Allowance[] = [];
