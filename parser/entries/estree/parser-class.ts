import type { Program } from '../../trees/estree/nodes.ts';
import { Parser as JavaScriptParser } from '../acorn/core.ts';
import type { Options } from '../acorn/options.ts';
import { parse, parseExpressionAt, tokenizer } from './parse.ts';

export class Parser extends JavaScriptParser<Options> {
  static override parse: typeof parse = parse;
  static override parseExpressionAt: typeof parseExpressionAt = parseExpressionAt;
  static override tokenizer: typeof tokenizer = tokenizer;

  override parse(): Program {
    return parse(this.input, this.options);
  }
}
