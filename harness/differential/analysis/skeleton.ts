/**
 * Cuts a program down to the declarations and uses of one name, and to the constructs around them, so that all that is
 * left runs once. One declaration gets a marked value, and each use hands over a function that reads the name.
 */
import { codeIn, type Node, startOf } from './estree.ts';

/** What a pattern declares, and the defaults and computed keys in it. */
interface Parts {
  names: Node[];
  expressions: Node[];
}

function partsOf(patterns: (Node | null)[], parts: Parts = { names: [], expressions: [] }): Parts {
  for (const node of patterns) {
    if (node === null) continue;
    if (node.type === 'Identifier') parts.names.push(node);
    else partsOf(node.elements ?? node.properties ?? [node.left ?? node.argument ?? node.value], parts);
    if (node.right || node.computed) parts.expressions.push(node.right ?? node.key);
  }
  return parts;
}

/** The code of one function, class block or program. */
interface Body {
  /** Whether the marked declaration is a `var` or a plain parameter of it. */
  hasMarkedVariable: boolean;
}

/** The function declarations of one list of statements. */
type Functions = { text: string; isMarked: boolean }[];

export class Skeleton {
  /** Where the name is declared. Filled by `write`. */
  readonly declarations: Set<number> = new Set();
  /** Only `arguments` has scopes of its own. Another name, such as `await`, might not be allowed where it ends up. */
  private readonly name: string;
  private bodies = 0;
  private body: Body = { hasMarkedVariable: false };

  /** `places` are the starts of all identifiers of the name, and `marked` is one of them or -1. */
  constructor(
    name: string,
    private readonly places: readonly number[],
    private readonly marked: number,
  ) {
    this.name = name === 'arguments' ? name : 'x';
  }

  /** A function of `mark(value)`, which returns the value, and of `use(offset, read)`. */
  write(program: Node, goal: string): string {
    const head = goal === 'commonjs' ? 'function ()' : '() =>';
    return `(mark, use) => (${head} ${this.functionBody(program.body, goal === 'module')})()`;
  }

  private holdsName(node: Node | null | undefined): node is Node {
    if (!node) return false;
    const start = startOf(node);
    return this.places.some((place) => start <= place && place < node.end);
  }

  /** Notes the declarations among the identifiers. Undefined if there is none, and else whether one is marked. */
  private declare(identifiers: (Node | null)[]): boolean | undefined {
    const starts = identifiers.filter((node) => this.holdsName(node)).map(({ start }) => start);
    for (const start of starts) this.declarations.add(start);
    return starts.length > 0 ? starts.includes(this.marked) : undefined;
  }

  /** An expression that runs what is left of the nodes. */
  private run(...nodes: (Node | null | undefined)[]): string {
    return `[${nodes.filter((node) => this.holdsName(node)).map((node) => this.expression(node))}]`;
  }

  private expression(node: Node): string {
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return `use(${node.start}, () => ${this.name})`;
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.call(node, this.declare([node.id]));
      case 'ClassExpression': {
        const isMarked = this.declare([node.id]);
        return `[${this.run(...(node.decorators ?? []))}, ${isMarked ? 'mark' : ''}(${this.class(node)})]`;
      }
      default:
        return this.run(...codeIn(node));
    }
  }

  /** The function, called at once. `isMarked` is undefined unless its name is the one that is traced. */
  private call({ type, params, body }: Node, isMarked?: boolean): string {
    const { names, expressions } = partsOf(params);
    const isParameterMarked = this.declare(names);
    const list = isParameterMarked === undefined ? ['_'] : [this.name];
    if (expressions.length > 0) list.push(`{} = ${this.run(...expressions)}`);
    const statements = body.type === 'BlockStatement' ? body.body : [body];
    // Without a default, a function of the body replaces the parameter's value, so the mark is written again.
    const block = this.functionBody(statements, false, isParameterMarked && expressions.length === 0);
    const own = isMarked === undefined ? '' : this.name;
    const text = type === 'ArrowFunctionExpression' ? `(${list}) => ${block}` : `function ${own}(${list}) ${block}`;
    return `${isMarked ? 'mark' : ''}(${text})(${isParameterMarked ? 'mark({})' : ''})`;
  }

  private functionBody(statements: Node[], isStrict: boolean, hasMarkedVariable = false): string {
    const outer = this.body;
    const body = { hasMarkedVariable };
    this.body = body;
    const functions: Functions = [];
    const text = statements.map((node) => this.statement(node, functions)).join('\n');
    this.body = outer;
    const directive = isStrict || statements.some((node) => node.directive === 'use strict') ? '"use strict";' : '';
    // A `var` is written here, as in its own place a `catch` parameter may hide it.
    const isMarked = body.hasMarkedVariable || functions.some((each) => each.isMarked);
    const write = isMarked ? `${this.name} = mark({});` : '';
    // Each body also reads the name at its own level, under a number that is no offset.
    const read = this.name === 'arguments' ? '' : `use(${-++this.bodies}, () => ${this.name});`;
    return `{ ${directive} ${write} ${read} ${text} ${functions.map((each) => each.text).join(' ')} }`;
  }

  private class({ id, superClass, body }: Node): string {
    const members = body.body.map((member: Node) => {
      if (member.type === 'StaticBlock') return `static ${this.functionBody(member.body, false)}`;
      const key = this.run(...(member.decorators ?? []), member.computed ? member.key : null);
      return `static [(${key}, 0)] = ${this.run(member.value)};`;
    });
    return `class ${this.holdsName(id) ? this.name : ''} extends (${this.run(superClass)}, Object) { ${members.join(' ')} }`;
  }

  /** Ends in `break`. Only a marked function is reached, as that copies its value out of the block in sloppy code. */
  private list(statements: Node[]): string {
    const functions: Functions = [];
    const text = statements.map((node) => this.statement(node, functions)).join('\n');
    const marked = functions.filter(({ isMarked }) => isMarked).map((each) => `${this.name} = mark({}); ${each.text}`);
    const others = functions.filter(({ isMarked }) => !isMarked).map((each) => each.text);
    return `${text} ${marked.join('')} break; ${others.join(' ')}`;
  }

  private block(...statements: Node[]): string {
    return `do { ${this.list(statements)} } while (0);`;
  }

  /** A pattern that declares the name if the patterns do, and the value to give it. */
  private lexical(patterns: Node[], values: Node[] = []): [pattern: string, value: string] {
    const { names, expressions } = partsOf(patterns);
    const isMarked = this.declare(names);
    const pattern = `[${isMarked === undefined ? '' : this.name}, {} = ${this.run(...expressions, ...values)}]`;
    return [pattern, isMarked ? '[mark({})]' : '[]'];
  }

  /** `isAssigned` says that a loop gives them values. */
  private variables({ kind, declarations }: Node, isAssigned = false): string {
    const patterns = declarations.map(({ id }: Node) => id);
    const values = declarations.map(({ init }: Node) => init);
    if (kind !== 'var') return `let ${this.lexical(patterns, values).join(' = ')};`;
    const isMarked = this.declare(partsOf(patterns).names);
    this.body.hasMarkedVariable ||= isMarked === true;
    // The name before a value is traced too: in `catch (a) { var a = 1 }`, the value goes to the parameter.
    const assigned = patterns.filter((_: Node, index: number) => isAssigned || values[index]);
    return `${isMarked === undefined ? '' : `var ${this.name};`} ${this.run(...assigned, ...values)};`;
  }

  private loop({ init, left, right, test, update, body }: Node): string {
    const head: Node | null = init ?? left;
    const inside = `${this.run(test, update)}; ${this.block(body)}`;
    if (head?.type !== 'VariableDeclaration') return `${this.run(head, right)}; ${inside}`;
    if (head.kind === 'var') return `${this.variables(head, !init)} ${this.run(right)}; ${inside}`;
    if (init) return `for (${this.variables(head)};) { ${inside} break; }`;
    const [pattern, value] = this.lexical([head.declarations[0].id]);
    return `for (let ${pattern} of [(${this.run(right)}, ${value})]) { ${inside} }`;
  }

  private catchClause({ param, body }: Node): string {
    const [pattern, value] = this.lexical(param ? [param] : []);
    // Only a plain parameter lets a `var` or a function of its name out.
    const isPlain = param?.type === 'Identifier' && this.holdsName(param);
    return `try { throw ${value}${isPlain ? '[0]' : ''}; } catch (${isPlain ? this.name : pattern}) { ${this.block(...body.body)} }`;
  }

  private statement(node: Node, functions: Functions): string {
    if (!this.holdsName(node)) return '';
    switch (node.type) {
      case 'VariableDeclaration':
        return this.variables(node);
      case 'FunctionDeclaration': {
        const isMarked = this.declare([node.id]);
        const head = `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''}`;
        if (isMarked !== undefined) functions.push({ text: `${head} ${this.name}() {}`, isMarked });
        return `${this.call(node)};`;
      }
      case 'ClassDeclaration': {
        const isMarked = this.declare([node.id]);
        const text = isMarked === undefined ? `(${this.class(node)});` : this.class(node);
        return `${this.run(...(node.decorators ?? []))}; ${text} ${isMarked ? `mark(${this.name});` : ''}`;
      }
      case 'ImportDeclaration':
        return `let ${this.lexical(node.specifiers.map(({ local }: Node) => local)).join(' = ')};`;
      case 'BlockStatement':
        return this.block(...node.body);
      case 'SwitchStatement': {
        const tests = this.run(...node.cases.map(({ test }: Node) => test));
        const statements = node.cases.flatMap(({ consequent }: Node) => consequent);
        return `switch (${this.run(node.discriminant)}) { case ${tests}: default: ${this.list(statements)} }`;
      }
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.loop(node);
      case 'CatchClause':
        return this.catchClause(node);
      case 'LabeledStatement':
        return this.statement(node.body, functions);
      case 'IfStatement':
        // if (a) function f() {}
        return `${this.run(node.test)}; ${this.block(node.consequent)} ${this.block(node.alternate)}`;
      default:
        if (!/(Statement|Declaration)$/.test(node.type)) return `${this.run(node)};`;
        return codeIn(node)
          .map((child) => this.statement(child, functions))
          .join(' ');
    }
  }
}
