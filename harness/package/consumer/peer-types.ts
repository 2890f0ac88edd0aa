import type { File } from '@babel/types';
import { parse as parseAcorn } from 'escarp/acorn';
import { parse as parseBabel } from 'escarp/babel';
import { parse as parseBabel8 } from 'escarp/babel8';
import { parse as parseEstree } from 'escarp/estree';
import type { Program } from 'estree';

export const program: Program = parseEstree('a');
export const lightProgram: Program = parseAcorn('a');
export const file: File = parseBabel('a');
export const laterFile: File = parseBabel8('a');

// @ts-expect-error: the tree is typed, and is not the other format's
export const notAcornFile: File = parseAcorn('a');
// @ts-expect-error: the tree is typed, and is not the other format's
export const notFile: File = parseEstree('a');
// @ts-expect-error: the tree is typed, and is not the other format's
export const notProgram: Program = parseBabel('a');
