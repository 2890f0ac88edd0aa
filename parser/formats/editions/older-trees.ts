/** ESTree gained fields with the editions, and acorn leaves out those that are newer than the one it is asked for. */
import { eachNode, type PlainNode } from '../shared/children.ts';

type Fields = Readonly<Record<string, number>>;

const functionFields: Fields = { generator: 6, async: 8 };

const editionsOfFields: Readonly<Record<string, Fields>> = {
  FunctionDeclaration: functionFields,
  FunctionExpression: functionFields,
  ArrowFunctionExpression: functionFields,
  Property: { method: 6, shorthand: 6, computed: 6 },
  ForOfStatement: { await: 9 },
  MemberExpression: { optional: 11 },
  CallExpression: { optional: 11 },
  ExportAllDeclaration: { exported: 11, attributes: 16 },
  ExportNamedDeclaration: { attributes: 16 },
  ImportDeclaration: { attributes: 16 },
  ImportExpression: { options: 16 },
};

/** The last edition that added a field. */
const LAST_CHANGE = 16;

export function dropNewerFields(root: object, edition: number): void {
  if (edition >= LAST_CHANGE) return;
  eachNode(root as PlainNode, (node) => {
    const fields = editionsOfFields[node.type];
    for (const field in fields) if (fields[field] > edition) delete node[field];
  });
}
