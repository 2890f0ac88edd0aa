/** Where acorn, and so espree, breaks the specification. Each entry finds its construct at the place of the error. */
import type { Node } from '../../parser/entries/escarp/index.ts';
import type { Case } from '../conformance/case.ts';
import type { Core } from '../conformance/package.ts';
import type { Allowance, AllowedRefusal } from './allow-list.ts';

type Placed = Node & { start: number; end: number };

/** Applies if `isCause` holds for some node of the native tree. `at` is the offset of the peer's error. */
function causedBy(
  core: Core,
  isCause: (node: Placed, at: number, source: string) => boolean,
): AllowedRefusal['applies'] {
  return ({ source, goal, options }, error) => {
    const { pos, index } = error as { pos?: number; index?: number };
    const parse = goal === 'module' ? core.parseModule : core.parseScript;
    let found = false;
    core.walk(parse(source, { ...options, offsets: true }), {
      leave(node: Node): void {
        found ||= isCause(node as Placed, (pos ?? index) as number, source);
      },
    });
    return found;
  };
}

function isAround(node: Node, offset: number): boolean {
  return (node as Placed).start <= offset && offset < (node as Placed).end;
}

function targetOf(node: Node): Node | null {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') return node.initializer;
  return node.type === 'PrefixUpdateExpression' || node.type === 'PostfixUpdateExpression' ? node.operand : null;
}

function isCall(node: Node): boolean {
  return node.type === 'ParenthesisExpression' ? isCall(node.expression) : node.type === 'CallExpression';
}

const TRIVIA: RegExp = /^(?:\s|\/\*[\s\S]*?\*\/|(?:\/\/|<!--|-->).*)*/;

function nextTokenStart(source: string, offset: number): number {
  return offset + (TRIVIA.exec(source.slice(offset)) as RegExpExecArray)[0].length;
}

export const acornAllowances = (core: Core): Allowance[] => [
  {
    reason: 'Annex B: in sloppy code a call may be assigned to, and the error comes at run time.',
    message: /^Assigning to rvalue/,
    applies: causedBy(core, (node, at) => {
      const target = targetOf(node);
      return target !== null && isCall(target) && isAround(target, at);
    }),
  },
  {
    reason: 'The functions at the top of a static block are declared as by `var` (TopLevelVarDeclaredNames).',
    message: /has already been declared/,
    applies: causedBy(core, (node, at) => {
      if (node.type !== 'ClassStaticBlock' || !isAround(node, at)) return false;
      return node.leafs.some(({ type }) => type === 'FunctionDeclaration');
    }),
  },
  {
    reason: 'Where no declaration can follow, `let` is a name, and a semicolon is inserted at the line break.',
    message: /^Unexpected (token|keyword)/,
    applies: causedBy(core, (node, at, source) => {
      if (node.type !== 'ExpressionStatement' || source.slice(node.start, node.end) !== 'let') return false;
      return at === node.start || at === nextTokenStart(source, node.end);
    }),
  },
  {
    reason: 'Only a lexical declaration forbids the name `let`; the pattern of a catch parameter does not.',
    message: /^let is disallowed/,
    applies: causedBy(
      core,
      (node, at) => node.type === 'CatchClause' && node.binding !== null && isAround(node.binding, at),
    ),
  },
  {
    reason: 'The values of Script are those of the latest Unicode, which is 18.',
    message: /Invalid property value/,
    applies: ({ source }: Case) => /=(Jurc|Jurchen|Pcun|Proto_Cuneiform|Seal)\}/.test(source),
  },
  {
    reason: 'After the operators `await` and `yield`, a slash starts a regular expression (InputElementRegExp).',
    message: /^Unexpected token/,
    applies: causedBy(core, (node, at, source) => {
      if (node.type !== 'AwaitExpression' && node.type !== 'YieldExpression') return false;
      return source[at] === '/' && at === nextTokenStart(source, node.start + 'await'.length);
    }),
  },
];
