/** Failing chains: how they are shown, saved and read back. A file holds one chain on each line, as JSON. */
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { projectRoot } from '../../scripts/build/entries.ts';
import { type Chain, type Step, versionsOf } from './chain.ts';
import type { Find } from './shrink.ts';

/** `npm test` replays these. */
export const keptFindsPath: string = join(projectRoot, 'corpora', 'fuzz-finds.jsonl');

const fuzzFolder: string = join(projectRoot, '.cache', 'fuzz');

const LONGEST_SHOWN: number = 400;

function escapeUnprintable(text: string): string {
  return text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** JSON in printable ASCII, which is safe on a terminal and keeps to one line in any editor. */
function toAscii(value: unknown): string {
  return escapeUnprintable(JSON.stringify(value));
}

function show(text: string): string {
  return toAscii(text.slice(0, LONGEST_SHOWN)) + (text.length > LONGEST_SHOWN ? `… (${text.length} in all)` : '');
}

function describeStep({ from, start, length, insert, ...manner }: Step): string {
  const how = Object.keys(manner).length > 0 ? ` ${toAscii(manner)}` : '';
  return `from ${from}: at ${start}, remove ${length} and insert ${show(insert)}${how}`;
}

export function describeFind({ chain, failure }: Find): string {
  const lines = [
    `Version ${failure.version} breaks the promise "${failure.promise}": ${escapeUnprintable(failure.detail)}`,
  ];
  lines.push(`  options ${toAscii(chain.options)}`);
  versionsOf(chain).forEach((text, version) => {
    if (version > 0) lines.push(`    ${describeStep(chain.steps[version - 1])}`);
    lines.push(`  ${version} ${show(text)}`);
  });
  return lines.join('\n');
}

/** Returns the command that replays it. */
export function saveFind({ chain }: Find, name: string, keep: boolean): string {
  const path = join(fuzzFolder, `${name}.jsonl`);
  const line = `${toAscii(chain)}\n`;
  mkdirSync(fuzzFolder, { recursive: true });
  writeFileSync(path, line);
  if (keep) appendFileSync(keptFindsPath, line);
  return `npm run fuzz -- --replay ${relative(projectRoot, path)}`;
}

function isChain(value: Partial<Chain> | null): value is Chain {
  return typeof value?.text === 'string' && typeof value.options === 'object' && Array.isArray(value.steps);
}

export function readChains(path: string): Chain[] {
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    try {
      const value = JSON.parse(line);
      if (isChain(value)) return [value];
    } catch {
      // Reported below, with the place.
    }
    throw new Error(`Line ${index + 1} of ${path} is not a chain of edits.`);
  });
}
