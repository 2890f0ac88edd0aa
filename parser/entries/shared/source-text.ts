import { checkString } from '../../grammar/options.ts';

/** A string, or a `Buffer`. */
export type Source = string | Uint8Array;

/** The `toString` of these says nothing of a text. A `Uint8Array` has that of arrays. */
const withoutText: readonly unknown[] = [undefined, Object.prototype.toString, Array.prototype.toString];

/** The peers take a string, or an object that knows its text, as a `Buffer` does. */
export function textOf(source: unknown): string {
  const knowsText = typeof source === 'object' && source !== null && !withoutText.includes(source.toString);
  const text = knowsText ? String(source) : source;
  checkString('source', text);
  return text as string;
}
