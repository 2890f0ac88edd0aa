/** Enums and namespaces. The scope of each block starts where its name ends, which is how its siblings find it. */
import { GLOBAL_BLOCK, Mark } from '../summary.ts';
import {
  type AnyNode,
  type Collector,
  declare,
  enterScope,
  leaveScope,
  type Named,
  type NodeOf,
  type Rules,
  visit,
} from './collector.ts';
import { visitBraced } from './lists.ts';

/** TypeScript's "instantiated": a namespace of types alone is no value, and gets no object. A `declare const` is enough. */
export function hasValues(node: AnyNode): boolean {
  switch (node.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSImportEqualsDeclaration':
    case 'ImportDeclaration':
      return false;
    case 'TSModuleDeclaration':
      return node.body === null || node.body.leafs.some(hasValues);
    case 'ExportDeclaration':
      if (node.declaration === null) return node.namedExports.length > 0 && node.exportKind === undefined;
      return node.declaration.type === 'TSImportEqualsDeclaration' || hasValues(node.declaration);
    default:
      return true;
  }
}

/** Those of `namespace A.B.C`, in this order. */
function namesOf(id: AnyNode): Named[] {
  const names: Named[] = [];
  for (; id.type === 'TSQualifiedName'; id = id.left) names.push(id.right);
  names.push(id as Named);
  return names.reverse();
}

function enterBlockOf(c: Collector, owner: Named, node: NodeOf<'TSEnumDeclaration' | 'TSModuleDeclaration'>): void {
  const scope = enterScope(c, node.type === 'TSEnumDeclaration' ? 'enum' : 'namespace', owner.end, node.end);
  scope.owner = owner.name;
  scope.isAmbient = node.declare === true;
}

function visitNamespace(c: Collector, node: NodeOf<'TSModuleDeclaration'>): void {
  const { id, body } = node;
  const around = c.scope;
  if (id.type === 'StringLiteral' || node.kind === 'global') {
    const owner = { name: id.type === 'StringLiteral' ? `'${id.value}'` : GLOBAL_BLOCK, start: id.start, end: id.end };
    declare(c, owner, 'namespace', Mark.Unlisted);
    enterBlockOf(c, owner, node);
  } else {
    const meaning = hasValues(node) ? Mark.Namespace | Mark.Value : Mark.Namespace;
    for (const name of namesOf(id)) {
      declare(c, name, 'namespace', c.scope === around ? meaning : meaning | Mark.Exported);
      enterBlockOf(c, name, node);
    }
  }
  if (body !== null) visitBraced(c, body, 'leafs');
  c.scope = around;
}

export const namespaceRules: Rules = {
  TSModuleDeclaration: visitNamespace,
  TSEnumDeclaration(c, node) {
    declare(c, node.id, 'enum', Mark.Meaning);
    enterBlockOf(c, node.id, node);
    visit(c, node.body);
    leaveScope(c);
  },
  TSEnumMember(c, { id, initializer }) {
    // `enum A { 'b' = 1, c = b }`
    const quoted = id.type === 'StringLiteral' ? { name: id.value, start: id.start + 1, end: id.end - 1 } : null;
    declare(c, id.type === 'IdentifierName' ? id : quoted, 'enum-member', Mark.Value | Mark.Type);
    visit(c, id);
    visit(c, initializer);
  },
};
