/** The nodes of JSX. A format that differs on one exports its own builder in that one's place. */
import { makeNode } from './make-node.ts';
import type { Site } from './site.ts';

export function createJSXElement(
  p: Site,
  openingElement: unknown,
  children: unknown,
  closingElement: unknown,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXElement', openingElement, closingElement, children });
}

/** These formats have no fragment without its closing tag, so a recovered one gets an empty tag. */
export function createJSXFragment(
  p: Site,
  openingFragment: unknown,
  children: unknown,
  closing: unknown,
  start: number,
): unknown {
  const closingFragment = closing ?? createJSXClosingFragment(p, p.lastEnd);
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXFragment', openingFragment, closingFragment, children });
}

export function createJSXOpeningElement(
  p: Site,
  name: unknown,
  attributes: unknown,
  selfClosing: boolean,
  start: number,
): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXOpeningElement', attributes, name, selfClosing });
}

export function createJSXClosingElement(p: Site, name: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXClosingElement', name });
}

export function createJSXOpeningFragment(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXOpeningFragment' });
}

export function createJSXClosingFragment(p: Site, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXClosingFragment' });
}

export function createJSXIdentifier(p: Site, name: string, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXIdentifier', name });
}

export function createJSXMemberExpression(p: Site, object: unknown, property: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXMemberExpression', object, property });
}

export function createJSXNamespacedName(p: Site, namespace: unknown, name: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXNamespacedName', namespace, name });
}

export function createJSXAttribute(p: Site, name: unknown, value: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXAttribute', name, value });
}

export function createJSXSpreadAttribute(p: Site, argument: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXSpreadAttribute', argument });
}

export function createJSXText(p: Site, value: string, raw: string, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXText', value, raw });
}

export function createJSXExpressionContainer(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXExpressionContainer', expression });
}

export function createJSXEmptyExpression(p: Site, start: number): unknown {
  return p.layout.apart(makeNode(p.layout, start, p.lastEnd, { type: 'JSXEmptyExpression' }));
}

export function createJSXSpreadChild(p: Site, expression: unknown, start: number): unknown {
  return makeNode(p.layout, start, p.lastEnd, { type: 'JSXSpreadChild', expression });
}
