/** ESTree asks for null where the engine that runs the parser cannot build the expression. */
export function regExpOrNull(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}
