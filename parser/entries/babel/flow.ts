/** Tools list the plugin `flow` for every file. Escarp takes the JavaScript among them, and refuses what Flow reads otherwise. */
import { Code } from '../../diagnostics/generated/codes.ts';
import { isPunctuator, spell, Token, Trait } from '../../lexer/token.ts';
import { skipTrivia } from '../../lexer/trivia.ts';
import type { AnyNode } from '../../trees/babel/nodes.ts';
import { refusal } from '../../trees/babel/plugin-checks.ts';
import { eachNode } from '../../trees/shared/children.ts';
import type { Span } from '../../trees/shared/site.ts';
import type { Scanned } from '../../trees/tokens/scanned.ts';
import { needsLacking } from './lacking-plugins.ts';

const DIRECTIVE_PART: RegExp = /(['"]).*?\1|;/y;
const PRAGMA: RegExp = /@(no)?flow\b/;
const TYPE_COMMENT: RegExp = /^[ \t]*(?::|flow-include)/;
/** The punctuators that may stand in type arguments, outside their brackets. */
const IN_TYPES: readonly string[] = [',', '.', '?', '?.', '|', '&', '*', '-', '=>'];

function refuse(source: string, place: Span, what: string, plugin: string = 'flow'): never {
  throw refusal({ source }, Code.UnexpectedToken, place, `${what} ${needsLacking(plugin)}`);
}

/** The pragma stands in a comment before the first statement. */
export function refuseFlowFile(source: string): void {
  let pragma = null as RegExpExecArray | null;
  const inspect = (_type: unknown, start: number, end: number): void => {
    pragma ??= PRAGMA.exec(source.slice(start, end));
    if (pragma !== null && pragma[1] === undefined) refuse(source, { start, end }, "A file that says '@flow'");
  };
  DIRECTIVE_PART.lastIndex = 0;
  do DIRECTIVE_PART.lastIndex = skipTrivia(source, DIRECTIVE_PART.lastIndex, false, inspect);
  while (DIRECTIVE_PART.test(source));
}

export function refuseTypeComments(source: string, comments: AnyNode[]): void {
  const comment = comments.find(({ type, value }) => type === 'CommentBlock' && TYPE_COMMENT.test(value as string));
  if (comment) refuse(source, comment, 'A type in a comment', 'flowComments');
}

/** What the search for type arguments knows inside one pair of brackets. */
interface Level {
  /** The `<` that may still open type arguments, and whether each follows the callee of a `new`. */
  angles: { token: Scanned; isOfNew: boolean }[];
  isInNew: boolean;
}

/** With `all`, `a<b>(c)` is a call and `new a<b>` is whole, where JavaScript compares twice. */
export function refuseTypeArguments(source: string, tokens: Scanned[]): void {
  const levels: Level[] = [{ angles: [], isInNew: false }];
  tokens.forEach((scanned, index) => {
    const { token } = scanned;
    const level = levels[levels.length - 1];
    const text = isPunctuator(token) && scanned.role === null ? spell(token) : '';
    if (text === '<') level.angles.push({ token: scanned, isOfNew: level.isInNew });
    else if (/^>+$/.test(text)) {
      const [angle] = level.angles.splice(-text.length);
      if (angle && (angle.isOfNew || tokens[index + 1]?.token === Token.LeftParen))
        refuse(source, angle.token, 'With the option all, this opens type arguments, and');
    } else if (/^[([{]$/.test(text)) levels.push({ angles: [], isInNew: false });
    else if (/^[)\]}]$/.test(text) && levels.length > 1) levels.pop();
    else if (token & Trait.Statement || (text !== '' && !IN_TYPES.includes(text))) level.angles = [];
    level.isInNew = token === Token.New || (level.isInNew && (token === Token.Dot || (token & Trait.Name) !== 0));
  });
}

const fieldsByType: Readonly<Record<string, object>> = {
  NewExpression: { typeArguments: null },
  ClassProperty: { variance: null },
  ClassPrivateProperty: { variance: null },
  ClassAccessorProperty: { variance: null },
  ImportSpecifier: { importKind: null },
  ImportDeclaration: { importKind: 'value' },
  ExportNamedDeclaration: { exportKind: 'value' },
  ExportAllDeclaration: { exportKind: 'value' },
};

/** Babel reads `import 'a'` and a field named `static` on a path that passes the plugin by. */
function isPassedBy(source: string, node: AnyNode): boolean {
  if (node.type === 'ImportDeclaration')
    return skipTrivia(source, node.start + 'import'.length, false) === (node.source as AnyNode).start;
  return (
    node.type === 'ClassProperty' &&
    !node.static &&
    !node.computed &&
    source.slice((node.key as AnyNode).start, (node.key as AnyNode).end) === 'static'
  );
}

/** The plugin gives the nodes of JavaScript a few more fields. */
export function addFlowFields(source: string, root: AnyNode): void {
  eachNode(root, (node) => {
    if (!isPassedBy(source, node)) Object.assign(node, fieldsByType[node.type]);
  });
}
