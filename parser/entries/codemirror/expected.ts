/** Whether a name of the file can stand at the cursor, and which sort. */
import { nodesAt, type RootNode, walk } from '../typescript/index.ts';
import { isName, type Name, type TreeNode } from './in-view.ts';
import { isTag, namesType } from './roles.ts';

export type Expected = 'value' | 'type' | 'either' | 'none';

/** The nodes that are text of their own, or in which a word is never a variable. */
const NO_CODE: RegExp =
  /^(Directive|(String|Numeric|BigInt|RegularExpression|Template)Literal|(Label|Private)Identifier|JSX(Text|Opening|Closing))/;
/** The last one may be open, and takes the rest. */
const COMMENT: RegExp = /(?:\/\/|^#!).*\n?|\/\*[\s\S]*?(?:\*\/|$)/g;

/** `path` leads to the name. */
function expectedAsName(name: Name, path: TreeNode[]): Expected {
  let index = path.length - 2;
  const parent = path[index];
  if (parent.type === 'ExportSpecifier') {
    const statement = path[index - 1];
    return name === parent.name && 'fromClause' in statement && !statement.fromClause ? 'either' : 'none';
  }
  if (name.type !== 'IdentifierReference') return isTag(name, parent) ? 'value' : 'none';
  while (path[index].type === 'TSQualifiedName' || path[index].type === 'MemberExpression') index--;
  if (namesType(path[index + 1], path[index])) return 'type';
  return parent.type === 'ExportDefault' || parent.type === 'TSExportAssignment' ? 'either' : 'value';
}

/** Where the last child before `offset` ends. From there on, the node has only keywords, punctuation and comments. */
function startOfGap(holder: TreeNode, offset: number): number {
  let start = holder.start;
  function enter(node: TreeNode): boolean {
    if (node !== holder && node.end <= offset) start = node.end;
    return node === holder;
  }
  walk(holder, { enter }, { start, end: offset });
  return start;
}

function expectedInGap(text: string, start: number, offset: number): Expected {
  // The character that would be typed next is gone if a comment takes it.
  const gap = `${text.slice(start, offset)}a`.replace(COMMENT, ' ');
  const followsDot = /(?<!\.\.)\.\s*a$/.test(text.charAt(start - 1) + gap);
  return gap.endsWith('a') && !followsDot ? 'either' : 'none';
}

/** `start` is that of the word at the cursor. Unless the user `asks`, that word must be a name already. */
export function expectedAt(root: RootNode, start: number, asks: boolean): Expected {
  const path = nodesAt(root, start);
  const node = path[path.length - 1];
  if (isName(node)) return expectedAsName(node, path);
  if (!asks || NO_CODE.test(node.type)) return 'none';
  if (node.type !== 'TemplateElement') return expectedInGap(root.text, startOfGap(node, start), start);
  const substitution = node.start + '`'.length + node.raw.length + '${'.length;
  if (node.expression === null || start < substitution) return 'none';
  return expectedInGap(root.text, Math.max(substitution, startOfGap(node, start)), start);
}
