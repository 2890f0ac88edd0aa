/**
 * V8 has no way to ask that a function stay out of its callers, but it inlines none with more than 460 bytes of
 * bytecode. So a body that starts with the comment `//! Not inlined: <why>` gets a long branch that never runs.
 */
const NOTE: RegExp = /^( *)\/\/! Not inlined: .*$/gm;
const PADDING: string = `if (unreached) throw [${new Array(48).fill('unreached')}];`;

export function withoutInlining(code: string): string {
  const padded = code.replace(NOTE, `$1${PADDING}`);
  return padded === code ? code : `${padded}\nvar unreached;\n`;
}
