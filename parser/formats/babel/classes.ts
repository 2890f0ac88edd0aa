/** Classes, their elements and decorators. */
import { findCharacter } from '../shared/source-scan.ts';
import { type Call, type Entries, layoutOf, locate } from './layout.ts';
import type { AnyNode } from './nodes.ts';
import { ComputedKey, type Key } from './objects.ts';
import { requirePlugin } from './proposals.ts';

function decorated(node: AnyNode, decorators: unknown[]): AnyNode {
  if (decorators.length > 0) node.decorators = decorators;
  return node;
}

function classEntry(type: 'ClassDeclaration' | 'ClassExpression'): Entries['ClassExpression'] {
  return function (this: Call, decorators, id, superClass, elements, start, end) {
    const members = (elements.includes(null) ? elements.filter((element) => element !== null) : elements) as AnyNode[];
    const head = (superClass ?? id ?? decorators.at(-1)) as AnyNode | undefined;
    const brace = findCharacter(this.source, '{', head?.end ?? start, members[0]?.start ?? end);
    const body = { type: 'ClassBody', start: brace, end, loc: locate(this, brace, end), body: members };
    return decorated({ type, start, end, loc: locate(this, start, end), id, superClass, body }, decorators);
  };
}

export const classes: Entries = {
  ClassDeclaration: classEntry('ClassDeclaration'),
  ClassExpression: classEntry('ClassExpression'),
  ClassElement(decorators, isStatic, method: AnyNode, start, end) {
    const { computed, generator, async, params, body } = method;
    const key = method.key as AnyNode;
    const isConstructor =
      !isStatic && !computed && (key.type === 'Identifier' ? key.name : key.value) === 'constructor';
    const kind = isConstructor ? 'constructor' : method.kind;
    const isPrivate = key.type === 'PrivateName';
    const type = isPrivate ? 'ClassPrivateMethod' : 'ClassMethod';
    const loc = locate(this, start, end);
    // Babel gives a private element `computed` only after a word that might have been its key, such as `get`.
    const node =
      isPrivate && kind === 'method' && !async
        ? { type, start, end, loc, static: isStatic, key, kind, id: null, generator, async, params, body }
        : { type, start, end, loc, static: isStatic, key, computed, kind, id: null, generator, async, params, body };
    return decorated(node, decorators);
  },
  FieldDefinition(decorators, isStatic, accessor, name: Key, value, start, end) {
    const computed = name instanceof ComputedKey;
    const key = computed ? name.expression : name;
    const loc = locate(this, start, end);
    if (accessor) {
      requirePlugin(layoutOf(this), 'decoratorAutoAccessors', start, end);
    } else if (key.type === 'PrivateName') {
      return decorated({ type: 'ClassPrivateProperty', start, end, loc, static: isStatic, key, value }, decorators);
    }
    const type = accessor ? 'ClassAccessorProperty' : 'ClassProperty';
    return decorated({ type, start, end, loc, static: isStatic, key, computed, value }, decorators);
  },
  ClassStaticBlock(body, start, end) {
    return { type: 'StaticBlock', start, end, loc: locate(this, start, end), body };
  },
  Semicolon() {
    return null;
  },
  Decorator(expression: AnyNode, start, end) {
    requirePlugin(layoutOf(this), 'decorators', start, end);
    // Babel notes no trailing comma in a decorator's own call.
    if (expression.extra && !expression.extra.parenthesized) delete expression.extra;
    return { type: 'Decorator', start, end, loc: locate(this, start, end), expression };
  },
};
