/** The answers to `ast/type-questions.ts`, and the shapes of nodes that have only a `range`. */
import { endOf, startOf } from '../../ast/offsets.ts';
import * as shared from '../shared/questions.ts';
import type { Built, Site } from './site.ts';

type Asked = Parameters<typeof shared.bareShapeOf>[1];

function withOffsets(shape: { type: string; start?: number }): object {
  return shape.start === undefined ? { ...shape, start: startOf(shape), end: endOf(shape) } : shape;
}

export function shapeOf(p: Site, node: Asked | null): object {
  return withOffsets(shared.shapeOf(p, node));
}

export function bareShapeOf(p: Site, node: Asked): object {
  return withOffsets(shared.bareShapeOf(p, node));
}

export function bareNameOf(_p: Site, parameter: Built): unknown {
  const name = parameter.name as Built;
  return startOf(name) === startOf(parameter) && endOf(name) === endOf(parameter) ? name.name : null;
}

export function decoratorOf(_p: Site, node: Built): unknown {
  return (node.decorators as unknown[] | undefined)?.[0];
}

export function parametersOf(_p: Site, member: Built | null): unknown {
  const value = member?.type === 'MethodDefinition' ? (member.value as Built) : null;
  return value?.body ? value.params : [];
}

export function isAbstractField(_p: Site, member: Built | null): boolean {
  return member?.type === 'TSAbstractPropertyDefinition' || member?.type === 'TSAbstractAccessorProperty';
}
