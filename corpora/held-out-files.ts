/**
 * Unminified libraries in varied styles, on which recovery is measured and never tuned. All come with the pinned
 * development dependencies.
 */
import { fileURLToPath } from 'node:url';
import type { RealFile } from './real-files.ts';

function heldOut(name: string, path: string, goal: RealFile['goal']): RealFile {
  return { name, path: fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url)), goal, minified: false };
}

export const heldOutFiles: RealFile[] = [
  // Prototypes, two spaces, statements packed on a line.
  heldOut('acorn', 'acorn/dist/acorn.js', 'script'),
  // Tabs, classes and long comments.
  heldOut('eslint-linter', 'eslint/lib/linter/linter.js', 'script'),
  // One large object literal of methods.
  heldOut('eslint-indent', 'eslint/lib/rules/indent.js', 'script'),
  // Four spaces, few braces, `else` on a line of its own.
  heldOut('codemirror-state', '@codemirror/state/dist/index.js', 'module'),
  heldOut('lezer-lr', '@lezer/lr/dist/index.js', 'module'),
  // No semicolons, async functions and templates.
  heldOut('publint', 'publint/src/shared/core.js', 'module'),
  // A bundler's output: arrows and callbacks.
  heldOut('esbuild', 'esbuild/lib/main.js', 'script'),
  // Babel's output.
  heldOut('astring', 'astring/dist/astring.js', 'script'),
];
