/** What stands in for espree's exports. */
import { version } from '../../version.ts';

export { latestEcmaVersion, supportedEcmaVersions } from './options.ts';
export { parse } from './parse.ts';
export { tokenize } from './tokenize.ts';
export { Syntax, VisitorKeys } from './visitor-keys.ts';
export { version };

export const name: string = 'escarp/eslint';

/** ESLint names the parser by this in its cache and in `--print-config`. */
export const meta: { name: string; version: string } = { name, version };
