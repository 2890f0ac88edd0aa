/**
 * A layout says once which position fields its nodes get, in its method `make(start, end, { type, ...fields })`. A spread
 * is slow, and V8 stores an object tightly only if one literal has all its keys. So each call of `makeNode` gets a copy of
 * that method, with the keys of the call's literal written in place of the spread.
 */
import type {
  AnyNode,
  CallExpression,
  ClassBody,
  Expression,
  FunctionExpression,
  ObjectExpression,
  Program,
} from 'acorn';
import { analyze, type ScopeManager } from 'eslint-scope';
import { nameOf, readModule, textOf } from './module-text.ts';

/** The bundle imports `makeNode` from here, so that its calls can be told by their binding. */
export const MAKE_NODE_SPECIFIER: string = 'escarp:make-node';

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

/** The methods of a class whose last parameter is `{ type, ...fields }`, by name. */
function templatesOf({ body }: ClassBody): Map<string, FunctionExpression> {
  const templates = new Map<string, FunctionExpression>();
  for (const member of body) {
    if (member.type !== 'MethodDefinition' || member.key.type !== 'Identifier') continue;
    const last = member.value.params.at(-1);
    if (last?.type === 'ObjectPattern' && last.properties.at(-1)?.type === 'RestElement')
      templates.set(member.key.name, member.value);
  }
  return templates;
}

function templatesOfLayout(scopes: ScopeManager): Map<string, FunctionExpression> {
  const layouts = scopes.scopes
    .filter(({ type }) => type === 'class')
    .map(({ block }) => templatesOf((block as unknown as { body: ClassBody }).body))
    .filter((templates) => templates.has('make'));
  if (layouts.length !== 1) throw new Error(`A bundle needs one layout with a method make, and has ${layouts.length}.`);
  return layouts[0];
}

/** The uses of the variables that a node declares, or of the one with this name. */
function usesOf(scopes: ScopeManager, node: AnyNode, name?: string): unknown[] {
  const variables = scopes
    .getDeclaredVariables(node as never)
    .filter((variable) => variable.name === (name ?? variable.name));
  return variables.flatMap(({ references }) => references.map(({ identifier }) => identifier));
}

function isConstant(value: string): boolean {
  return /^(?:null|![01]|"\w*")$/.test(value);
}

export function withNodeLiterals(code: string): string {
  const program: Program = readModule(code);
  const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  const imports = program.body.filter(
    (node) => node.type === 'ImportDeclaration' && node.source.value === MAKE_NODE_SPECIFIER,
  );
  const makeNodeUses = new Set(imports.flatMap((node) => usesOf(scopes, node)));
  const templates = templatesOfLayout(scopes);
  const typeUses = new Set([...templates.values()].flatMap((method) => usesOf(scopes, method, 'type')));
  const copies = new Map<string, string>();

  /** `outer` are the fields that the method being copied has got, the `type` first. */
  function printerWith(outer: Field[] | null): Printer {
    const text = (node: AnyNode): string => print(node, code, printer);
    const fieldsOf = (literal: ObjectExpression): Field[] =>
      literal.properties.flatMap((property) => {
        if (property.type !== 'SpreadElement')
          return { key: nameOf(property.key as Parameters<typeof nameOf>[0]), value: text(property.value) };
        if (outer === null) throw new Error(`A node's fields cannot be spread: ${textOf(literal, code)}`);
        return outer.slice(1);
      });
    const callOfCopy = (call: CallExpression, method: string, list: AnyNode[]): string => {
      const literal = list.at(-1);
      if (literal?.type !== 'ObjectExpression') throw new Error(`A node takes a literal: ${textOf(call, code)}`);
      const fields = fieldsOf(literal);
      if (fields[0].key !== 'type') throw new Error(`The type comes first: ${textOf(literal, code)}`);
      const values = fields.map(({ value }) => value).filter((value) => !isConstant(value));
      return `${copyFor(method, fields)}(${[...list.slice(0, -1).map(text), ...values].join(', ')})`;
    };
    const printer: Printer = (node) => {
      if ((imports as AnyNode[]).includes(node)) return '';
      if (makeNodeUses.has(node)) throw new Error('makeNode can only be called.');
      if (node.type === 'CallExpression' && makeNodeUses.has(node.callee))
        return callOfCopy(node, 'make', node.arguments);
      if (outer === null) return undefined;
      const sibling = node.type === 'CallExpression' ? methodOfThis(node.callee) : '';
      if (node.type === 'CallExpression' && templates.has(sibling))
        return callOfCopy(node, sibling, [(node.callee as { object: Expression }).object, ...node.arguments]);
      if (node.type === 'ThisExpression') return 'layout';
      if (typeUses.has(node)) return outer[0].value;
      if (node.type !== 'ObjectExpression') return undefined;
      return `{ ${fieldsOf(node)
        .map(({ key, value }) => (key === value ? key : `${key}: ${value}`))
        .join(', ')} }`;
    };
    return printer;
  }

  /** Writes the copy, and gives its name. Constants go into it, and the other values become its parameters. */
  function copyFor(method: string, fields: Field[]): string {
    const { params, body } = templates.get(method) as FunctionExpression;
    const inner = fields.map(({ key, value }) => ({ key, value: isConstant(value) ? value : `$${key}` }));
    const type = isConstant(fields[0].value) ? JSON.parse(fields[0].value) : 'Node';
    let name = `${method}${type}`;
    for (let count = 2; copies.has(name); count++) name = `${method}${type}${count}`;
    const leading = params.slice(0, -1).map((parameter) => textOf(parameter, code));
    const parameters = ['layout', ...leading, ...inner.map(({ value }) => value).filter((value) => !isConstant(value))];
    copies.set(name, `function ${name}(${parameters.join(', ')}) ${print(body, code, printerWith(inner))}`);
    return name;
  }

  const rewritten = print(program, code, printerWith(null));
  return `${rewritten}\n// parser/trees: the copies of ${[...templates.keys()].join(' and ')}\n${[...copies.values()].join('\n')}\n`;
}

function methodOfThis(callee: AnyNode): string {
  const isOwn = callee.type === 'MemberExpression' && callee.object.type === 'ThisExpression' && !callee.computed;
  return isOwn ? nameOf(callee.property as Parameters<typeof nameOf>[0]) : '';
}
