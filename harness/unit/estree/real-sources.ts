import { readFileSync } from 'node:fs';
import * as everyNode from '../custom/every-node.ts';

const installed = (path, sourceType) => ({
  name: path,
  source: readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), 'utf8'),
  sourceType,
});

/** Small published files in different styles, and the sources that have every node. */
export const realSources = [
  installed('astring/dist/astring.mjs', 'module'),
  installed('eslint-scope/lib/referencer.js', 'module'),
  installed('uvu/dist/index.js', 'commonjs'),
  installed('lodash/debounce.js', 'commonjs'),
  installed('react-dom/client.js', 'script'),
  { name: 'script', source: everyNode.script, sourceType: 'script' },
  { name: 'sloppy', source: everyNode.sloppy, sourceType: 'script' },
  { name: 'module', source: everyNode.module, sourceType: 'module' },
];
