/** Where acorn, and so espree, breaks the specification. */
import type { Allowance } from './allow-list.ts';

export const acornAllowances: Allowance[] = [];
