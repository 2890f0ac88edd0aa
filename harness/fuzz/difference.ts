/** Deep equality for a million trees: it keeps no path, and looks for one only once it knows that they differ. */

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function deepEqual(actual: unknown, expected: unknown): boolean {
  const pending = [actual, expected];
  while (pending.length > 0) {
    const right = pending.pop();
    const left = pending.pop();
    if (!isObject(left) || !isObject(right)) {
      if (!Object.is(left, right)) return false;
    } else if (Array.isArray(right)) {
      if (!Array.isArray(left) || left.length !== right.length) return false;
      for (let index = 0; index < right.length; index++) pending.push(left[index], right[index]);
    } else {
      if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
      let surplus = 0;
      for (const _ in left) surplus++;
      for (const key in right) {
        surplus--;
        const value = right[key];
        const other = left[key];
        if (other !== value) pending.push(other, value);
        else if (value === undefined && !(key in left)) return false;
      }
      if (surplus !== 0) return false;
    }
  }
  return true;
}

function summarize(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (isObject(value) && 'type' in value) return `${value.type} at ${value.start}-${value.end}`;
  return String(JSON.stringify(value)).slice(0, 200);
}

/** The path to the first difference and the two values there, or null where there is none. */
export function describeDifference(actual: unknown, expected: unknown): string | null {
  if (deepEqual(actual, expected)) return null;
  const pending: [path: string, left: unknown, right: unknown][] = [['', actual, expected]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [path, left, right] = next;
    if (Object.is(left, right)) continue;
    if (!isObject(left) || !isObject(right) || left.type !== right.type) {
      return `${path || 'the root'} is ${summarize(left)}; expected ${summarize(right)}`;
    }
    for (const key of [...new Set([...Object.keys(right), ...Object.keys(left)])].reverse()) {
      pending.push([Array.isArray(right) ? `${path}[${key}]` : `${path}.${key}`, left[key], right[key]]);
    }
  }
  return 'the values agree, but not the objects that hold them';
}
