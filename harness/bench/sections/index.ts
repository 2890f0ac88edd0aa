import type { Findings, SectionName } from '../results.ts';
import type { Run } from '../run.ts';
import { measureAnalysis } from './analysis.ts';
import { measureBundles } from './bundles.ts';
import { measureCheckThreads } from './check-threads.ts';
import { measureColdProjects } from './cold-projects.ts';
import { measureColdStart } from './cold-start.ts';
import { measureCursors } from './cursors.ts';
import { measureEditor } from './editor.ts';
import { measureEslintRun } from './eslint-run.ts';
import { measureFirstUse } from './first-use.ts';
import { measureMemory } from './memory.ts';
import { measureOnNode24 } from './node24.ts';
import { measureRecovery } from './recovery.ts';
import { measureSpeed } from './speed.ts';
import { measureBuiltInStripping, measureStripping } from './stripping.ts';
import { measureTypeScriptRecovery } from './typescript-recovery.ts';
import { measureTypeScriptSpeed } from './typescript-speed.ts';
import { measureTypeScriptTrees } from './typescript-trees.ts';
import { measureTypeScriptUpdates } from './typescript-updates.ts';
import { measureUpdates } from './updates.ts';

export const sections: Record<SectionName, { title: string; measure(run: Run): Promise<Findings> }> = {
  speed: { title: 'Speed', measure: measureSpeed },
  node24: { title: 'Speed on Node 24', measure: measureOnNode24 },
  'cold-projects': { title: 'Projects in a new process', measure: measureColdProjects },
  'first-use': { title: 'A new process on Node 24', measure: measureFirstUse },
  'check-threads': { title: 'The command on many files', measure: measureCheckThreads },
  memory: { title: 'Memory', measure: measureMemory },
  'cold-start': { title: 'Cold start', measure: measureColdStart },
  size: { title: 'Bundle size', measure: measureBundles },
  recovery: { title: 'Recovery from slips and cuts', measure: measureRecovery },
  updates: { title: 'Incremental updates', measure: measureUpdates },
  cursors: { title: 'Many cursors', measure: measureCursors },
  'typescript-speed': { title: 'Speed on TypeScript and JSX', measure: measureTypeScriptSpeed },
  'typescript-recovery': { title: 'Recovery in TypeScript and JSX', measure: measureTypeScriptRecovery },
  'typescript-updates': { title: 'Updates of TypeScript and TSX', measure: measureTypeScriptUpdates },
  'typescript-trees': { title: 'TypeScript and JSX, like for like', measure: measureTypeScriptTrees },
  'eslint-run': { title: 'Linting a project', measure: measureEslintRun },
  analysis: { title: 'Scopes and references', measure: measureAnalysis },
  stripping: { title: 'Stripping types', measure: measureStripping },
  'stripping-node24': { title: 'Stripping types on Node 24', measure: measureBuiltInStripping },
  editor: { title: 'Typing in CodeMirror', measure: measureEditor },
};
