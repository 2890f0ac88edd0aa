/** The entries in `parser/`, which coverage sees. */
import * as babel from '../../../parser/formats/babel/index.ts';
import * as eslint from '../../../parser/formats/eslint/index.ts';
import * as estree from '../../../parser/formats/estree/index.ts';
import * as typescriptEslint from '../../../parser/formats/typescript-eslint/index.ts';
import * as core from '../../../parser/index.ts';
import * as languages from '../../../parser/typescript.ts';

export const escarp = { core, languages, estree, babel, eslint, typescriptEslint };
