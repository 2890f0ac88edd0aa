/** Which edition brought each piece of syntax, told from a node of ESTree and its text. */
import { hasLineBreak, skipTrivia } from '../../lexer/trivia.ts';
import type * as es from '../estree/nodes.ts';
import type { Need } from './edition.ts';
import { findNewerRegExp } from './newer-regexp.ts';
import type { Place } from './places.ts';

type Entry = readonly [edition: number, syntax: string];

/** By the type of a node, or by its `kind` or `operator`. */
const entries: ReadonlyMap<unknown, Entry> = new Map<string, Entry>([
  ['ArrayPattern', [6, 'Destructuring']],
  ['ObjectPattern', [6, 'Destructuring']],
  ['AssignmentPattern', [6, 'A default value']],
  ['RestElement', [6, "A rest element ('...')"]],
  ['SpreadElement', [6, "A spread ('...')"]],
  ['ArrowFunctionExpression', [6, 'An arrow function']],
  ['ClassDeclaration', [6, 'A class']],
  ['ClassExpression', [6, 'A class']],
  ['ForOfStatement', [6, "A 'for-of' loop"]],
  ['Super', [6, "'super'"]],
  ['TemplateLiteral', [6, 'A template literal']],
  ['ChainExpression', [11, "Optional chaining ('?.')"]],
  ['ImportExpression', [11, "'import()'"]],
  ['PrivateIdentifier', [13, 'A private name']],
  ['PropertyDefinition', [13, 'A class field']],
  ['StaticBlock', [13, 'A static block']],
  ['get', [5, 'A getter']],
  ['set', [5, 'A setter']],
  ['let', [6, "A 'let' declaration"]],
  ['const', [6, "A 'const' declaration"]],
  ['using', [17, "A 'using' declaration"]],
  ['await using', [17, "An 'await using' declaration"]],
  ['**', [7, "The operator '**'"]],
  ['**=', [7, "The operator '**='"]],
  ['??', [11, "The operator '??'"]],
  ['&&=', [12, "The operator '&&='"]],
  ['||=', [12, "The operator '||='"]],
  ['??=', [12, "The operator '??='"]],
]);

const ESCAPE_OR_SEPARATOR: RegExp = /\\u\{|\\[\s\S]|[\u2028\u2029]/g;
// biome-ignore format: a plain list
const PATTERN_PARTS: readonly string[] = ['ArrayPattern', 'ObjectPattern', 'AssignmentPattern', 'RestElement', 'Property'];
const ASSIGNMENTS: readonly string[] = ['AssignmentExpression', 'ForInStatement', 'ForOfStatement'];

/** Looks at one node, and tells `need` of each thing in it that ES3 lacks. */
export class SyntaxFinder {
  private readonly source: string;
  private readonly need: Need;

  constructor(source: string, need: Need) {
    this.source = source;
    this.need = need;
  }

  inspect(place: Place): void {
    const { node } = place;
    const { kind, operator } = node as { kind?: string; operator?: string };
    const entry = entries.get(node.type) ?? entries.get(kind ?? operator);
    if (entry !== undefined) this.needAt(node, ...entry);
    if (node.type === 'CallExpression' && isAssigned(place)) this.needAt(node, 17, 'An assignment to a call');
    switch (node.type) {
      case 'Identifier':
        if (/[\ud800-\udbff]|\\u\{/.test(this.textOf(node)))
          this.needAt(node, 6, "An astral character or '\\u{…}' in a name");
        break;
      case 'Literal':
        if ((place.outer?.node.type as string) !== 'JSXAttribute') this.inspectLiteral(node);
        break;
      case 'TemplateElement':
        if (node.value.cooked === null) this.needAt(node, 9, 'An invalid escape in a tagged template');
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        if (node.generator) this.needAt(node, node.async ? 9 : 6, node.async ? 'An async generator' : 'A generator');
        else if (node.async) this.needAt(node, 8, 'An async function');
        this.needLastComma(node.params, node, 8, 'A comma after the last parameter');
        break;
      case 'CallExpression':
      case 'NewExpression':
        this.needLastComma(node.arguments, node, 8, 'A comma after the last argument');
        break;
      case 'ObjectExpression':
      case 'ObjectPattern':
        for (const item of node.properties) this.inspectProperty(item);
        this.needLastComma(node.properties, node, 5, 'A comma after the last property');
        break;
      case 'RestElement':
        if (node.argument.type !== 'Identifier' && isInBinding(place))
          this.needAt(node, 7, 'A pattern as a rest binding');
        break;
      case 'MetaProperty':
        this.needAt(node, node.meta.name === 'new' ? 6 : 11, `'${node.meta.name}.${node.property.name}'`);
        break;
      default:
        this.inspectStatement(node);
        this.inspectModulePart(node);
    }
  }

  private inspectLiteral(node: es.Literal): void {
    const text = this.textOf(node);
    if ('regex' in node) findNewerRegExp(node.regex.pattern, node.regex.flags, node.start, this.need);
    else if (typeof node.value === 'string') {
      for (const [piece] of text.matchAll(ESCAPE_OR_SEPARATOR)) {
        if (piece === '\\u{') this.needAt(node, 6, "The escape '\\u{…}'");
        else if (piece.length === 1) this.needAt(node, 10, 'A line or paragraph separator in a string');
      }
    } else {
      if (text.includes('_')) this.needAt(node, 12, "A '_' in a number");
      if ('bigint' in node) this.needAt(node, 11, 'A BigInt');
      if (/^0[bo]/i.test(text)) this.needAt(node, 6, "A number with '0b' or '0o'");
    }
  }

  private inspectProperty(item: (es.ObjectExpression | es.ObjectPattern)['properties'][number]): void {
    if (item.type !== 'Property') this.needAt(item, 9, "'...' in an object");
    else if (item.computed) this.needAt(item, 6, 'A computed key');
    else if (item.shorthand) this.needAt(item, 6, 'A shorthand property');
    else if (item.method && !isSpecial(item.value as es.FunctionExpression)) this.needAt(item, 6, 'A method');
  }

  private inspectStatement(node: es.Node): void {
    const { source } = this;
    if (node.type === 'CatchClause' && node.param === null) this.needAt(node, 10, "A 'catch' with no binding");
    else if (node.type === 'ForOfStatement' && node.await) this.needAt(node, 9, "A 'for await' loop");
    else if (node.type === 'ForInStatement' && node.left.type === 'VariableDeclaration') {
      if (node.left.declarations[0].init !== null) this.needAt(node.left, 8, "An initializer in a 'for-in' loop");
    } else if (node.type === 'DoWhileStatement' && source[node.end - 1] !== ';') {
      const after = skipTrivia(source, node.end, true);
      if (after < source.length && source[after] !== '}' && !hasLineBreak(source, node.end, after))
        this.need(6, "A statement straight after a 'do-while' loop", after, after + 1);
    }
  }

  private inspectModulePart(node: es.Node): void {
    const { type } = node;
    if (type === 'ImportExpression') {
      this.needLastComma([node.source], node, 16, "A comma in 'import()'");
    } else if (type === 'ImportSpecifier' || type === 'ExportSpecifier') {
      this.needIfString(node.local);
      this.needIfString(type === 'ImportSpecifier' ? node.imported : node.exported);
    } else if (type === 'ImportDeclaration' || type === 'ExportNamedDeclaration' || type === 'ExportAllDeclaration') {
      if (type === 'ExportAllDeclaration' && node.exported) {
        this.needAt(node, 11, "'export * as'");
        this.needIfString(node.exported);
      }
      const after = node.source ? skipTrivia(this.source, node.source.end, false) : node.end;
      if (after < node.end && this.source[after] === 'w') this.need(16, 'A list of import attributes', after, node.end);
    }
  }

  private needIfString(name: es.Node): void {
    if (name.type === 'Literal') this.needAt(name, 13, 'A string as the name of an import or export');
  }

  /** The last item may stand in parentheses. */
  private needLastComma(items: readonly es.Span[], holder: es.Span, edition: number, syntax: string): void {
    if (items.length === 0) return;
    const { source } = this;
    let offset = skipTrivia(source, items[items.length - 1].end, true);
    while (offset < holder.end && source[offset] === ')') offset = skipTrivia(source, offset + 1, true);
    if (offset < holder.end && source[offset] === ',') this.need(edition, syntax, offset, offset + 1);
  }

  private needAt({ start, end }: es.Span, edition: number, syntax: string): void {
    this.need(edition, syntax, start, end);
  }

  private textOf({ start, end }: es.Span): string {
    return this.source.slice(start, end);
  }
}

/** Such a method is named for what it is, which is newer. */
function isSpecial({ async, generator }: es.FunctionExpression): boolean {
  return async || generator;
}

function isInBinding(place: Place): boolean {
  let around = place;
  while (PATTERN_PARTS.includes(around.node.type)) around = around.outer as Place;
  return !ASSIGNMENTS.includes(around.node.type);
}

/** Annex B has only lately allowed what engines always took. */
function isAssigned({ node, outer }: Place): boolean {
  const parent = outer?.node as { type: string; left?: es.Node } | undefined;
  if (parent?.type === 'ParenthesizedExpression') return isAssigned(outer as Place);
  return parent?.type === 'UpdateExpression' || (parent?.left === node && ASSIGNMENTS.includes(parent.type));
}
