/** Operators, calls, members and optional chains. */
import { type Call, type Entries, finish, layoutOf } from './layout.ts';
import { identifier } from './literals.ts';
import type * as es from './nodes.ts';

/** A link of an optional chain. It learns its start, and the first one its object, from the `OptionalExpression`. */
type Link = es.MemberExpression | es.CallExpression;

function metaProperty(call: Call, keyword: string, name: string, start: number, end: number): es.MetaProperty {
  const meta = identifier(call, keyword, start, Math.min(start + keyword.length, end));
  // In a recovered tree the name may be cut short or missing.
  const property = identifier(call, name, Math.max(end - name.length, meta.end), end);
  return finish(call, { type: 'MetaProperty', start, end, meta, property });
}

function superAt(call: Call, start: number): es.Super {
  return finish(call, { type: 'Super', start, end: start + 'super'.length });
}

function attachChain(call: Call, base: es.Expression, last: Link, start: number): void {
  for (let link = last; ; link = (link.type === 'MemberExpression' ? link.object : link.callee) as Link) {
    link.start = start;
    finish(call, link);
    if (!link.optional) continue;
    if (link.type === 'MemberExpression') link.object = base;
    else link.callee = base;
    return;
  }
}

export const expressions: Entries = {
  ThisExpression(start, end) {
    return finish(this, { type: 'ThisExpression', start, end });
  },
  ParenthesisExpression(expression: es.Expression, start, end) {
    const layout = layoutOf(this, end);
    if (layout.settings.preserveParens) {
      return finish(this, { type: 'ParenthesizedExpression', start, end, expression });
    }
    if (expression.type === 'ChainExpression') {
      layout.closedChains ??= new Set();
      layout.closedChains.add(expression);
    }
    return expression;
  },
  InvalidExpression(expression) {
    return expression;
  },

  MemberExpression(object, property, computed, start, end) {
    const loc = this.state?.soleLocator?.locationOf(start, end);
    if (loc) return { type: 'MemberExpression', start, end, object, property, computed, optional: false, loc };
    return finish(this, { type: 'MemberExpression', start, end, object, property, computed, optional: false });
  },
  SuperProperty(property, computed, start, end) {
    const object = superAt(this, start);
    return finish(this, { type: 'MemberExpression', start, end, object, property, computed, optional: false });
  },
  CallExpression(callee, list, start, end) {
    const loc = this.state?.soleLocator?.locationOf(start, end);
    if (loc) return { type: 'CallExpression', start, end, callee, arguments: list, optional: false, loc };
    return finish(this, { type: 'CallExpression', start, end, callee, arguments: list, optional: false });
  },
  SuperCall(list, start, end) {
    const callee = superAt(this, start);
    return finish(this, { type: 'CallExpression', start, end, callee, arguments: list, optional: false });
  },
  NewExpression(callee, list, start, end) {
    return finish(this, { type: 'NewExpression', start, end, callee, arguments: list });
  },
  NewTarget(start, end) {
    return metaProperty(this, 'new', 'target', start, end);
  },
  ImportMeta(start, end) {
    return metaProperty(this, 'import', 'meta', start, end);
  },
  ImportCall(phase, source, options, start, end) {
    const node = finish(this, { type: 'ImportExpression', start, end, source, options });
    return phase === null ? node : { ...node, phase };
  },

  MemberChain(object, property, computed, start, end) {
    return { type: 'MemberExpression', start, end, object, property, computed, optional: object === null };
  },
  CallChain(callee, list, start, end) {
    return { type: 'CallExpression', start, end, callee, arguments: list, optional: callee === null };
  },
  OptionalChain(last) {
    return last;
  },
  OptionalExpression(member: es.Expression, last: Link, start, end) {
    const continues = member.type === 'ChainExpression' && !this.state?.closedChains?.has(member);
    attachChain(this, continues ? member.expression : member, last, start);
    return finish(this, { type: 'ChainExpression', start, end, expression: last });
  },

  PrefixUpdateExpression(operator, argument, start, end) {
    return finish(this, { type: 'UpdateExpression', start, end, operator, prefix: true, argument });
  },
  PostfixUpdateExpression(operator, argument, start, end) {
    return finish(this, { type: 'UpdateExpression', start, end, operator, prefix: false, argument });
  },
  UnaryExpression(operator, argument, start, end) {
    return finish(this, { type: 'UnaryExpression', start, end, operator, prefix: true, argument });
  },
  AwaitExpression(argument, start, end) {
    return finish(this, { type: 'AwaitExpression', start, end, argument });
  },
  BinaryExpression(left, operator, right, start, end) {
    const type = operator === '&&' || operator === '||' || operator === '??' ? 'LogicalExpression' : 'BinaryExpression';
    return finish(this, { type, start, end, left, operator, right });
  },
  ConditionalExpression(test, consequent, alternate, start, end) {
    return finish(this, { type: 'ConditionalExpression', start, end, test, consequent, alternate });
  },
  YieldExpression(delegate, argument, start, end) {
    return finish(this, { type: 'YieldExpression', start, end, delegate, argument });
  },
  AssignmentExpression(left, operator, right, start, end) {
    return finish(this, { type: 'AssignmentExpression', start, end, operator, left, right });
  },
  CommaOperator(list, start, end) {
    return finish(this, { type: 'SequenceExpression', start, end, expressions: list });
  },
};
