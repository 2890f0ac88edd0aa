/** The entries in `parser/`, which coverage sees. */
import * as babel from '../../../parser/entries/babel/index.ts';
import * as babel8 from '../../../parser/entries/babel8/index.ts';
import * as core from '../../../parser/entries/escarp/index.ts';
import * as eslint from '../../../parser/entries/eslint/index.ts';
import * as estree from '../../../parser/entries/estree/index.ts';
import * as languages from '../../../parser/entries/typescript/index.ts';
import * as typescriptEslint from '../../../parser/entries/typescript-eslint/index.ts';

export const escarp = { core, languages, estree, babel, babel8, eslint, typescriptEslint };
