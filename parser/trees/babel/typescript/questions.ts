/** The answers to `ast/type-questions.ts`. */
import { decoratedPartOf } from '../bare-binding.ts';
import type { Site } from '../layout.ts';
import type { AnyNode } from '../nodes.ts';

export function bareNameOf(p: Site, parameter: AnyNode): unknown {
  const isBare = !(parameter.const || parameter.in || parameter.out || parameter.constraint || parameter.default);
  if (!isBare) return null;
  return p.layout.isBabel8 ? (parameter.name as AnyNode).name : parameter.name;
}

export function decoratorOf(_p: Site, node: AnyNode): unknown {
  return (decoratedPartOf(node).decorators as unknown[] | undefined)?.[0];
}

/** A stray `;` among the members is null. */
export function parametersOf(_p: Site, member: AnyNode | null): unknown {
  return member?.type === 'ClassMethod' || member?.type === 'ClassPrivateMethod' ? member.params : [];
}

export function isAbstractField(_p: Site, member: AnyNode | null): boolean {
  return member?.abstract === true && member.params === undefined;
}
