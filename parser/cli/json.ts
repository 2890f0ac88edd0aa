/** JSON of any size and depth. `JSON.stringify` would overflow the stack on a long sum, and the string limit after. */
import { escapeControls } from '../diagnostics/terminal-text.ts';
import type { Output } from './output.ts';

const CHUNK_LENGTH = 1 << 16;
/** Deeper levels are indented no further, or the output would grow with the square of a chain's length. */
const DEEPEST_INDENT = 40;
const PLAIN_TEXT: RegExp = /^[ !#-[\]-~]*$/;

/** An array, or an object with its keys, whose closing bracket is still to come. */
interface Container {
  values: unknown[];
  keys: string[] | null;
  next: number;
  isEmpty: boolean;
}

function quote(text: string): string {
  return PLAIN_TEXT.test(text) ? `"${text}"` : escapeControls(JSON.stringify(text));
}

/** A BigInt or a RegExp is null, as ESTree has it where a value cannot be represented; its node has the text. */
function scalar(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value === Number.POSITIVE_INFINITY) return '1e999';
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : 'null';
}

function* chunksOf(root: unknown, pretty: boolean): Generator<string> {
  const open: Container[] = [];
  const lineBreaks = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) =>
    pretty ? `\n${'  '.repeat(depth)}` : '',
  );
  const lineBreak = (): string => lineBreaks[Math.min(open.length, DEEPEST_INDENT)];
  const labels = new Map<string, string>();
  const label = (key: string): string => {
    if (!labels.has(key)) labels.set(key, quote(key) + (pretty ? ': ' : ':'));
    return labels.get(key) as string;
  };
  const begin = (value: unknown): string => {
    if (typeof value !== 'object' || value === null || value instanceof RegExp) return scalar(value);
    const keys = Array.isArray(value) ? null : Object.keys(value);
    open.push({ values: keys ? Object.values(value) : (value as unknown[]), keys, next: 0, isEmpty: true });
    return keys ? '{' : '[';
  };
  let chunk = begin(root);
  while (open.length > 0) {
    const container = open[open.length - 1];
    const { keys, values } = container;
    const index = container.next++;
    if (index === values.length) {
      open.pop();
      chunk += (container.isEmpty ? '' : lineBreak()) + (keys ? '}' : ']');
    } else if (keys === null || values[index] !== undefined) {
      chunk += (container.isEmpty ? '' : ',') + lineBreak() + (keys ? label(keys[index]) : '') + begin(values[index]);
      container.isEmpty = false;
    }
    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }
  yield `${chunk}\n`;
}

export async function writeJson(output: Output, value: unknown, pretty: boolean): Promise<void> {
  for (const chunk of chunksOf(value, pretty)) {
    await output.write(chunk);
    if (output.closed) return;
  }
}
