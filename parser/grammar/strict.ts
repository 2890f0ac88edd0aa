import type { Placed } from '../ast/base.ts';
import type * as ast from '../ast/generated/language-nodes.ts';
import type { Module, Script } from '../ast/generated/nodes.ts';
import { Context } from '../lexer/context.ts';
import { createDecorator, decorateTree } from './decorate.ts';
import { contextOf, type Options, type Placing } from './options.ts';
import { parseProgram } from './program.ts';

export function parse(source: string, context: Context): ast.Script | ast.Module {
  const program = parseProgram(source, context);
  if (context & (Context.Loc | Context.Cst)) decorateTree(program, createDecorator(source, context));
  return program;
}

/** Parses a script, or throws a `ParseError`. */
export function parseScript(source: string, options: Options & Placing): Placed<Script>;
/** Parses a script, or throws a `ParseError`. */
export function parseScript(source: string, options?: Options): Script;
export function parseScript(source: string, options?: Options): Script {
  return parse(source, contextOf(source, options)) as Script;
}

/** Parses a module, or throws a `ParseError`. */
export function parseModule(source: string, options: Options & Placing): Placed<Module>;
/** Parses a module, or throws a `ParseError`. */
export function parseModule(source: string, options?: Options): Module;
export function parseModule(source: string, options?: Options): Module {
  return parse(source, contextOf(source, options) | Context.Module) as Module;
}
