/** Most slices are short, and a literal is several times quicker than `slice`. */
export function sliceOf<Value>(stack: Value[], from: number, to: number): Value[] {
  const length = to - from;
  return length === 1
    ? [stack[from]]
    : length === 0
      ? []
      : length === 2
        ? [stack[from], stack[from + 1]]
        : stack.slice(from, to);
}
