/** Runs one tool, with its own parser or with Escarp, and sends the outputs to the parent process. */
import { Session } from 'node:inspector/promises';
import { aliasPeers } from './alias.ts';
import { type Outputs, tools } from './tools.ts';

export interface Outcome {
  outputs: Outputs;
  /** Whether Escarp's scanner ran, by V8's count of calls. */
  usedEscarp: boolean;
}

const [name, parser] = process.argv.slice(2);
const withEscarp: boolean = parser === 'escarp';
const session: Session = new Session();
session.connect();
if (withEscarp && tools[name].isAliased) aliasPeers();

const outputs: Outputs = await tools[name].run(withEscarp);

await session.post('Profiler.enable');
const { result: scripts } = await session.post('Profiler.getBestEffortCoverage');
const usedEscarp: boolean = scripts.some(
  ({ url, functions }) =>
    /\/dist\/(?:estree|babel|eslint)\.c?js$/.test(url) &&
    functions.some(({ functionName, ranges }) => functionName === 'scan' && ranges[0].count > 0),
);
process.send?.({ outputs, usedEscarp } satisfies Outcome);
