import type { Program } from '../../trees/estree/nodes.ts';
import { type Source, textOf } from '../shared/source-text.ts';
import type { JavaScriptOptions, Options } from './options.ts';
import { parse, parseExpressionAt, tokenizer } from './parse.ts';

/** The public face of acorn's class. It has no methods for a plugin to replace. */
export class Parser<Given extends Options = JavaScriptOptions> {
  static parse: typeof parse = parse;
  static parseExpressionAt: typeof parseExpressionAt = parseExpressionAt;
  static tokenizer: typeof tokenizer = tokenizer;

  options: Given;
  input: string;

  constructor(options: NoInfer<Given> | undefined, input: Source) {
    this.options = options ?? ({} as Given);
    this.input = textOf(input);
  }

  static extend<Class>(this: Class, ...plugins: unknown[]): Class {
    // biome-ignore lint/complexity/noThisInStatic: the class of `escarp/estree` extends this one
    if (plugins.length === 0) return this;
    throw new TypeError(
      "Escarp cannot run acorn's plugins. Set the option 'lang' for JSX or TypeScript, and 'next' for proposals.",
    );
  }

  parse(): Program {
    return parse(this.input, this.options as JavaScriptOptions);
  }
}
