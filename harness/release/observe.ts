/** What a user sees of the package. The recorder writes it down, and the tests look again. */
import { spawnSync } from 'node:child_process';
import type { Installation } from './installation.ts';
import { CALLBACK, type Call, type Command, LIST } from './records.ts';

/** Messages may be reworded, so they are left out. */
function withoutWording(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (key, field) => (key === 'message' ? undefined : field)));
}

export async function observeCall(installation: Installation, { entry, name, args }: Call): Promise<unknown> {
  const reported: unknown[] = [];
  const values = JSON.parse(JSON.stringify(args), (_key, value) => {
    if (value === CALLBACK) return (...given: unknown[]) => reported.push(given);
    return value === LIST ? reported : value;
  });
  const run = (await installation.import(entry))[name] as (...values: unknown[]) => unknown;
  try {
    return withoutWording({ result: run(...values), reported });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return withoutWording({ error: { ...error } });
  }
}

export function observeCommand({ command }: Installation, { args, input }: Command): unknown {
  const env = { ...process.env, NODE_V8_COVERAGE: '' };
  const { status, stdout } = spawnSync(process.execPath, [command, ...args], { input, env, encoding: 'utf8' });
  if (!stdout.startsWith('{')) return { status, prints: stdout !== '' };
  return { status, json: withoutWording(JSON.parse(stdout)), indented: stdout.startsWith('{\n') };
}

/** How many nodes and comments of each type a tree of any format holds. */
export function countTypes(tree: unknown): Record<string, number> {
  const counts: Record<string, number> = {};
  const seen = new Set<unknown>([tree]);
  for (const value of seen) {
    const { type } = value as { type?: unknown };
    if (typeof type === 'string') counts[type] = (counts[type] ?? 0) + 1;
    for (const field of Object.values(value as object)) if (typeof field === 'object' && field) seen.add(field);
  }
  return counts;
}
