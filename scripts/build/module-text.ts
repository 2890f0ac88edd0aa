import { type Identifier, type Literal, type Node, type Program, parse } from 'acorn';

export function readModule(code: string): Program {
  return parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
}

/** Replaces each top-level statement for which `rewrite` returns a text. */
export function rewriteStatements(
  code: string,
  program: Program,
  rewrite: (statement: Program['body'][number]) => string | undefined,
): string {
  let copied = 0;
  let result = '';
  for (const statement of program.body) {
    result += code.slice(copied, statement.start) + (rewrite(statement) ?? textOf(statement, code));
    copied = statement.end;
  }
  return result + code.slice(copied);
}

export function textOf({ start, end }: Node, code: string): string {
  return code.slice(start, end);
}

export function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}
