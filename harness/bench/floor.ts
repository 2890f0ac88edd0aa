/**
 * What no parser can avoid: one table-driven pass over the characters, and allocating the finished tree. The tree is
 * recorded beforehand as a tape of integers, and rebuilt from that with one object literal for each shape of node.
 */
import type { Parse } from './subjects.ts';

type Fields = Record<string, unknown>;

/** In a tape, a list is this and its length; a node is the number of its shape, then its fields that are no objects. */
const LIST: number = -1;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** Children before their parent, and in order. */
function bottomUp(tree: Fields): Fields[] {
  const order: Fields[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    order.push(next);
    for (const key in next) if (isObject(next[key])) pending.push(next[key]);
  }
  return order.reverse();
}

/** Gives a function that allocates a copy of `tree`. Its strings are not made again. */
export function recordTree(tree: unknown): () => unknown {
  const tape: number[] = [];
  const constants: unknown[] = [];
  const shapes = new Map<string, number>();
  for (const value of bottomUp(tree as Fields)) {
    if (Array.isArray(value)) {
      tape.push(LIST, value.length);
      continue;
    }
    const shapeAt = tape.push(0) - 1;
    let children = 0;
    const fields = Object.entries(value).map(([key, field]) => {
      if (key === 'type') return `type: '${field}'`;
      if (isObject(field)) return `${key}: stack[top + ${children++}]`;
      const isOffset = key === 'start' || key === 'end';
      tape.push(isOffset ? (field as number) : constants.push(field) - 1);
      return `${key}: ${isOffset ? 'tape[at++]' : 'constants[tape[at++]]'}`;
    });
    const shape = `top -= ${children}; stack[top] = { ${fields} };`;
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    tape[shapeAt] = shapes.get(shape) as number;
  }
  const rebuild = new Function(
    'tape',
    'constants',
    `const stack = [];
    for (let at = 0, top = 0; at < tape.length; top++) {
      switch (tape[at++]) {
        ${[...shapes].map(([shape, number]) => `case ${number}: ${shape} break;`).join('\n')}
        default: { const end = top; top -= tape[at++]; stack[top] = stack.slice(top, end); }
      }
    }
    return stack[0];`,
  );
  return rebuild.bind(null, Int32Array.from(tape), constants);
}

const isWordCharacter: Uint8Array = Uint8Array.from({ length: 0x100 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

function countWordCharacters(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) count += isWordCharacter[text.charCodeAt(index) & 0xff];
  return count;
}

/** The first call with a text records its tree, so it must fall in the warm-up. */
export function floorUnder(parse: Parse): Parse {
  let recorded: { text: string; rebuild: () => unknown } | undefined;
  return (text, goal) => {
    if (recorded?.text !== text) recorded = { text, rebuild: recordTree(parse(text, goal)) };
    return [countWordCharacters(text), recorded.rebuild()];
  };
}
