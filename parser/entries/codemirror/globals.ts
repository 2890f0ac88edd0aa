/** The names that a file may use without declaring them. */

/** A list of names, or an object with them as its keys, as in ESLint's configuration and the package `globals`. */
export type Globals = readonly string[] | Readonly<Record<string, boolean | string>>;

/** ECMAScript's own. They are listed, since the browser that shows the editor is not where the file will run. */
const BUILT_INS: string = `AggregateError Array ArrayBuffer AsyncDisposableStack Atomics BigInt BigInt64Array
  BigUint64Array Boolean DataView Date DisposableStack Error EvalError FinalizationRegistry Float16Array Float32Array
  Float64Array Function Infinity Int16Array Int32Array Int8Array Intl Iterator JSON Map Math NaN Number Object Promise
  Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String SuppressedError Symbol SyntaxError
  Temporal TypeError URIError Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN parseFloat parseInt undefined
  unescape`;

function entriesOf(globals: Globals): [name: unknown, value: unknown][] {
  if (Array.isArray(globals)) return globals.map((name) => [name, true]);
  // A `Set` has no keys of its own, and would pass for an empty object.
  const isRecord = typeof globals === 'object' && globals !== null && !(Symbol.iterator in globals);
  if (isRecord) return Object.entries(globals);
  throw new TypeError("The option 'globals' must be an array of names, or an object with them as its keys.");
}

export function knownNames(globals: Globals): ReadonlySet<string> {
  const names = new Set(BUILT_INS.split(/\s+/));
  for (const [name, value] of entriesOf(globals)) {
    if (typeof name !== 'string') throw new TypeError(`A name in 'globals' must be a string, not ${typeof name}.`);
    // As in ESLint, `false` only means that it is not writable.
    if (value === 'off') names.delete(name);
    else names.add(name);
  }
  return names;
}
