/** The nodes of JSX, in the format of `table.ts`. */
import { type NodeDescription, node } from './table.ts';

export const jsxGroups: Readonly<Record<string, string>> = {
  JSXChild: 'JSXText | JSXElement | JSXFragment | JSXExpressionContainer | JSXSpreadChild',
  JSXElementName: 'JSXIdentifier | JSXMemberExpression | JSXNamespacedName',
  JSXAttributeItem: 'JSXAttribute | JSXSpreadAttribute',
  JSXAttributeValue: 'StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment',
};

export const jsxNodes: Readonly<Record<string, NodeDescription>> = {
  JSXElement: node('`<a>b</a>` and `<a />`. One that is recovered may lack its closing tag.', {
    openingElement: 'JSXOpeningElement',
    children: 'JSXChild[]',
    closingElement: 'JSXClosingElement | null',
  }),
  JSXOpeningElement: node('`<a b>` and `<a b />`', {
    name: 'JSXElementName',
    attributes: 'JSXAttributeItem[]',
    selfClosing: 'boolean',
  }),
  JSXClosingElement: node('`</a>`', { name: 'JSXElementName' }),
  JSXFragment: node('`<>a</>`. One that is recovered may lack its closing tag.', {
    openingFragment: 'JSXOpeningFragment',
    children: 'JSXChild[]',
    closingFragment: 'JSXClosingFragment | null',
  }),
  JSXOpeningFragment: node('`<>`'),
  JSXClosingFragment: node('`</>`'),
  JSXIdentifier: node('A name in a tag, such as `a-b`.', { name: 'string' }),
  JSXMemberExpression: node('`a.b` as the name of an element.', {
    object: 'JSXIdentifier | JSXMemberExpression',
    property: 'JSXIdentifier',
  }),
  JSXNamespacedName: node('`a:b`', { namespace: 'JSXIdentifier', name: 'JSXIdentifier' }),
  JSXAttribute: node('`a`, `a="b"` and `a={b}`. A string has entities, and no escapes.', {
    name: 'JSXIdentifier | JSXNamespacedName',
    value: 'JSXAttributeValue | null',
  }),
  JSXSpreadAttribute: node('`{...a}` in a tag.', { argument: 'Expression' }),
  JSXText: node('Text between tags, white space included. In `value`, entities are decoded.', {
    value: 'string',
    raw: 'string',
  }),
  JSXExpressionContainer: node('`{a}`', { expression: 'Expression | JSXEmptyExpression' }),
  JSXEmptyExpression: node('What stands between the braces of `{}`: nothing, or comments.'),
  JSXSpreadChild: node('`{...a}` between tags.', { expression: 'Expression' }),
};
