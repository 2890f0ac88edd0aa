/**
 * What the grammar of TypeScript asks besides `questions.ts`. It also reads these directly, since all formats name them
 * alike: the `type` of a node that only TypeScript or JSX has, and `params`, `async`, `definite` and `typeAnnotation`.
 */
import type { Builder } from './base.ts';
import type * as ast from './generated/language-nodes.ts';

/** The name of a type parameter that is no more than its name. */
export function bareNameOf(_p: Builder, parameter: ast.TSTypeParameter): string | null {
  const { name, constraint } = parameter;
  const isBare = !(parameter.const || parameter.in || parameter.out || constraint || parameter.default);
  return isBare ? name.name : null;
}

/** The first decorator of a parameter or a field. */
export function decoratorOf(_p: Builder, node: ast.Parameter | ast.FieldDefinition): ast.Decorator | undefined {
  return node.decorators?.[0];
}

/** The parameters of a member of a class, if it is a method with a body. */
export function parametersOf(_p: Builder, member: ast.ClassMember): ast.Parameter[] {
  if (member.type !== 'ClassElement' || member.method.contents === null) return [];
  const { propertySetParameterList: value, uniqueFormalParameters: params } = member.method;
  return value === null ? params : [value];
}

export function isAbstractField(_p: Builder, member: ast.ClassMember): boolean {
  return member.type === 'FieldDefinition' && member.abstract === true;
}
