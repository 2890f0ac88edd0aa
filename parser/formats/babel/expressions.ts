/** Operators and parentheses. */
import { type Entries, layoutOf, locate } from './layout.ts';
import type { AnyNode } from './nodes.ts';

export const expressions: Entries = {
  ThisExpression(start, end) {
    return { type: 'ThisExpression', start, end, loc: locate(this, start, end) };
  },
  ParenthesisExpression(expression: AnyNode, start, end) {
    const layout = layoutOf(this);
    if (layout.settings.createParenthesizedExpressions) {
      return { type: 'ParenthesizedExpression', start, end, loc: locate(this, start, end), expression };
    }
    if (layout.settings.attachComment) layout.parenthesisEnds.set(expression, end);
    const { extra } = expression;
    if (extra === undefined) {
      expression.extra = { parenthesized: true, parenStart: start };
    } else {
      extra.parenthesized = true;
      extra.parenStart = start;
    }
    return expression;
  },
  InvalidExpression(expression) {
    return expression;
  },

  PrefixUpdateExpression(operator, argument, start, end) {
    return { type: 'UpdateExpression', start, end, loc: locate(this, start, end), operator, prefix: true, argument };
  },
  PostfixUpdateExpression(operator, argument, start, end) {
    return { type: 'UpdateExpression', start, end, loc: locate(this, start, end), operator, prefix: false, argument };
  },
  UnaryExpression(operator, argument, start, end) {
    return { type: 'UnaryExpression', start, end, loc: locate(this, start, end), operator, prefix: true, argument };
  },
  AwaitExpression(argument, start, end) {
    return { type: 'AwaitExpression', start, end, loc: locate(this, start, end), argument };
  },
  BinaryExpression(left, operator, right, start, end) {
    const type = operator === '&&' || operator === '||' || operator === '??' ? 'LogicalExpression' : 'BinaryExpression';
    return { type, start, end, loc: locate(this, start, end), left, operator, right };
  },
  ConditionalExpression(test, consequent, alternate, start, end) {
    return { type: 'ConditionalExpression', start, end, loc: locate(this, start, end), test, consequent, alternate };
  },
  YieldExpression(delegate, argument, start, end) {
    return { type: 'YieldExpression', start, end, loc: locate(this, start, end), delegate, argument };
  },
  AssignmentExpression(left, operator, right, start, end) {
    return { type: 'AssignmentExpression', start, end, loc: locate(this, start, end), operator, left, right };
  },
  CommaOperator(list, start, end) {
    return { type: 'SequenceExpression', start, end, loc: locate(this, start, end), expressions: list };
  },
};
