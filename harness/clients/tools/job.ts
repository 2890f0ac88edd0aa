/** Runs one tool, with its own parser or with Escarp. */
import { Session } from 'node:inspector/promises';
import { aliasPeers } from './alias.ts';
import { type Outputs, tools } from './tools.ts';

export interface Outcome {
  outputs: Outputs;
  /** Whether Escarp's scanner ran, by V8's count of calls. */
  usedEscarp: boolean;
}

export async function runTool(name: string, withEscarp: boolean): Promise<Outcome> {
  const session = new Session();
  session.connect();
  if (withEscarp && tools[name].isAliased) aliasPeers();

  // As JSON, which leaves out the functions and classes in a tool's output.
  const outputs: Outputs = JSON.parse(JSON.stringify(await tools[name].run(withEscarp)));

  await session.post('Profiler.enable');
  const { result: scripts } = await session.post('Profiler.getBestEffortCoverage');
  const usedEscarp = scripts.some(
    ({ url, functions }) =>
      /\/dist\/(?:acorn-core|babel|eslint|typescript-estree)\.c?js$/.test(url) &&
      functions.some(({ functionName, ranges }) => functionName === 'scan' && ranges[0].count > 0),
  );
  return { outputs, usedEscarp };
}
