/**
 * A format says once which position fields its nodes get, in a method such as `make(start, end, { type, ...fields })`.
 * A spread is slow, and V8 stores an object tightly only if one literal has all its keys. So each call that passes such
 * a method a literal gets a copy of it, with that literal's keys written in place of the spread.
 */
import type { AnyNode, CallExpression, FunctionExpression, ObjectExpression } from 'acorn';
import { nameOf, readModule } from './module-text.ts';

/** A key of the literal, and the text of its value. */
interface Field {
  key: string;
  value: string;
}

/** Gives the text for a node, or undefined to go on with its children. */
type Printer = (node: AnyNode) => string | undefined;

function childrenOf(node: AnyNode): AnyNode[] {
  const children = Object.values(node)
    .flat()
    .filter((value): value is AnyNode => typeof value?.type === 'string');
  return children.sort((one, other) => one.start - other.start);
}

function print(node: AnyNode, code: string, printer: Printer): string {
  const replaced = printer(node);
  if (replaced !== undefined) return replaced;
  let text = '';
  let copied = node.start;
  for (const child of childrenOf(node)) {
    // The key and the value of `{ a }` are one piece of text.
    if (child.start < copied) continue;
    text += code.slice(copied, child.start) + print(child, code, printer);
    copied = child.end;
  }
  return text + code.slice(copied, node.end);
}

/** The methods whose last parameter is `{ type, ...fields }`, by name. */
function templatesIn(node: AnyNode, templates: Map<string, FunctionExpression>): Map<string, FunctionExpression> {
  if (node.type === 'MethodDefinition' && node.key.type === 'Identifier') {
    const last = node.value.params.at(-1);
    if (last?.type === 'ObjectPattern' && last.properties.at(-1)?.type === 'RestElement') {
      if (templates.has(node.key.name)) throw new Error(`Two classes have a method ${node.key.name} that makes nodes.`);
      templates.set(node.key.name, node.value);
    }
  }
  for (const child of childrenOf(node)) templatesIn(child, templates);
  return templates;
}

function isConstant(value: string): boolean {
  return /^(?:null|![01]|"\w*")$/.test(value);
}

export function withNodeLiterals(code: string): string {
  const program = readModule(code);
  const templates = templatesIn(program, new Map());
  const copies = new Map<string, string>();

  /** `outer` are the fields that the method being copied has got, the `type` first. */
  function printerWith(outer: Field[] | null): Printer {
    const text = (node: AnyNode): string => print(node, code, printer);
    const fieldsOf = (literal: ObjectExpression): Field[] =>
      literal.properties.flatMap((property) => {
        if (property.type === 'SpreadElement') {
          if (outer === null)
            throw new Error(`A node's fields cannot be spread: ${code.slice(literal.start, literal.end)}`);
          return outer.slice(1);
        }
        const key = nameOf(property.key as Parameters<typeof nameOf>[0]);
        return { key, value: key === 'type' && outer !== null ? outer[0].value : text(property.value) };
      });
    const printer: Printer = (node) => {
      if (outer === null && node.type === 'FunctionExpression' && [...templates.values()].includes(node)) {
        return code.slice(node.start, node.end);
      }
      if (node.type === 'CallExpression') return callOfCopy(node, text, fieldsOf);
      if (outer === null) return undefined;
      if (node.type === 'ThisExpression') return 'layout';
      if (node.type === 'Identifier' && node.name === 'type') return outer[0].value;
      if (node.type !== 'ObjectExpression') return undefined;
      return `{ ${fieldsOf(node)
        .map(({ key, value }) => (key === value ? key : `${key}: ${value}`))
        .join(', ')} }`;
    };
    return printer;
  }

  function callOfCopy(
    { callee, arguments: list }: CallExpression,
    text: (node: AnyNode) => string,
    fieldsOf: (literal: ObjectExpression) => Field[],
  ): string | undefined {
    if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return undefined;
    const method = callee.property.name;
    if (!templates.has(method)) return undefined;
    const literal = list.at(-1);
    if (literal?.type !== 'ObjectExpression')
      throw new Error(`${method} takes a literal: ${code.slice(callee.start, callee.end)}`);
    const fields = fieldsOf(literal);
    if (fields[0].key !== 'type') throw new Error(`The type comes first: ${code.slice(literal.start, literal.end)}`);
    const values = fields.map(({ value }) => value).filter((value) => !isConstant(value));
    return `${copyFor(method, fields)}(${[...[callee.object, ...list.slice(0, -1)].map(text), ...values].join(', ')})`;
  }

  /** Writes the copy, and gives its name. Constants go into it, and the other values become its parameters. */
  function copyFor(method: string, fields: Field[]): string {
    const { params, body } = templates.get(method) as FunctionExpression;
    const inner = fields.map(({ key, value }) => ({ key, value: isConstant(value) ? value : `$${key}` }));
    const type = isConstant(fields[0].value) ? JSON.parse(fields[0].value) : 'Node';
    let name = `${method}${type}`;
    for (let count = 2; copies.has(name); count++) name = `${method}${type}${count}`;
    const leading = params.slice(0, -1).map(({ start, end }) => code.slice(start, end));
    const parameters = ['layout', ...leading, ...inner.map(({ value }) => value).filter((value) => !isConstant(value))];
    copies.set(name, `function ${name}(${parameters.join(', ')}) ${print(body, code, printerWith(inner))}`);
    return name;
  }

  const rewritten = print(program, code, printerWith(null));
  return `${rewritten}\n// parser/formats: the copies of ${[...templates.keys()].join(' and ')}\n${[...copies.values()].join('\n')}\n`;
}
