/** A binding spans the `?` and the type after it, but Babel notes its comma and its comments before it reads those. */
import { findCharacter } from '../../lexer/trivia.ts';
import type { AnyNode } from './nodes.ts';

const WORD: RegExp = /[^\s?!:/=,>]*/y;

export function wordEnd(source: string, start: number): number {
  WORD.lastIndex = start;
  WORD.test(source);
  return Math.max(WORD.lastIndex, start);
}

export function isAnnotatedBinding({ type, optional, typeAnnotation }: AnyNode): boolean {
  if (optional === undefined && typeAnnotation === undefined) return false;
  return type === 'Identifier' || type === 'ObjectPattern' || type === 'ArrayPattern' || type === 'RestElement';
}

/** Where the name or the pattern itself ends. */
export function bareEndOf(source: string, binding: AnyNode): number {
  const { type, start, end } = binding;
  if (!isAnnotatedBinding(binding) || !(end <= source.length)) return end;
  if (type === 'RestElement') return (binding.argument as AnyNode).end;
  const limit = (binding.typeAnnotation as AnyNode | undefined)?.start ?? end;
  if (type === 'Identifier') return Math.min(wordEnd(source, start), limit);
  const items = (binding.properties ?? binding.elements) as (AnyNode | null)[];
  const itemsEnd = items.filter((item) => item !== null).at(-1)?.end ?? start;
  return Math.min(findCharacter(source, type === 'ArrayPattern' ? ']' : '}', itemsEnd, limit) + 1, limit);
}

/** The node that has a parameter's `decorators`. */
export function decoratedPartOf(parameter: AnyNode): AnyNode {
  const left = parameter.left as AnyNode;
  return parameter.type === 'AssignmentPattern' && isAnnotatedBinding(left) ? left : parameter;
}
