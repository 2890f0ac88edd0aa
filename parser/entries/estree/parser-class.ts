import type { Program } from '../../trees/estree/nodes.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import type { Options } from './options.ts';
import { parse, parseExpressionAt } from './parse.ts';
import { tokenizer } from './tokenizer.ts';

/** The public face of acorn's class. It has no methods for a plugin to replace. */
export class Parser {
  static parse: typeof parse = parse;
  static parseExpressionAt: typeof parseExpressionAt = parseExpressionAt;
  static tokenizer: typeof tokenizer = tokenizer;

  options: Options;
  input: string;

  constructor(options: Options | undefined, input: Source) {
    this.options = options ?? {};
    this.input = textOf(input);
  }

  static extend(...plugins: unknown[]): typeof Parser {
    if (plugins.length === 0) return Parser;
    throw new TypeError(
      "Escarp cannot run acorn's plugins. Set the option 'lang' for JSX or TypeScript, and 'next' for proposals.",
    );
  }

  parse(): Program {
    return parse(this.input, this.options);
  }
}
