import { ParseError, parseModule, parseScript } from '../../../parser/entries/escarp/index.ts';

const parserFor = (goal) => (goal === 'module' ? parseModule : parseScript);

export function errorOf(source, options = {}, goal = 'script') {
  try {
    parserFor(goal)(source, options);
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error(`${JSON.stringify(source.slice(0, 80))} parses.`);
}

/** Every node of a tree, parents first. */
export function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) {
    for (const value of Object.values(node)) {
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) nodes.push(child);
    }
  }
  return nodes;
}

export function without(keys, value) {
  if (Array.isArray(value)) return value.map((item) => without(keys, item));
  if (typeof value !== 'object' || value === null) return value;
  const kept = Object.entries(value).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept.map(([key, item]) => [key, without(keys, item)]));
}

export const expressionOf = (source, options) =>
  parseScript(`0, ${source}`, options).leafs[0].expression.expressions[1];
