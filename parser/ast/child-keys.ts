import { WITH_LANGUAGES } from '../build-flags.ts';
import { languageKeys } from './generated/language-keys.ts';
import { visitorKeys } from './generated/visitor-keys.ts';

/** The `visitorKeys` of all the nodes that this copy of the parser knows. */
export const childKeys: Readonly<Record<string, readonly string[]>> = WITH_LANGUAGES ? languageKeys : visitorKeys;
