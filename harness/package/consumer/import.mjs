import * as escarp from 'escarp';
import * as acorn from 'escarp/acorn';
import * as babel from 'escarp/babel';
import * as babel8 from 'escarp/babel8';
import * as eslint from 'escarp/eslint';
import * as estree from 'escarp/estree';
import * as typescript from 'escarp/typescript';
import tryEverySubPath from './scenario.cjs';

console.log(tryEverySubPath({ escarp, acorn, estree, babel, babel8, eslint, typescript }));
