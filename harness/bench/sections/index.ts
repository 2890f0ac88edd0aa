import type { Findings, SectionName } from '../results.ts';
import type { Run } from '../run.ts';
import { measureBundles } from './bundles.ts';
import { measureColdProjects } from './cold-projects.ts';
import { measureColdStart } from './cold-start.ts';
import { measureEslintRun } from './eslint-run.ts';
import { measureFlatness } from './flatness.ts';
import { measureLines } from './lines.ts';
import { measureMemory } from './memory.ts';
import { measureOnNode24 } from './node24.ts';
import { measureRecovery } from './recovery.ts';
import { measureScaling } from './scaling.ts';
import { measureSmallInputs } from './small-inputs.ts';
import { measureSpeed } from './speed.ts';
import { measureTypeScriptRecovery } from './typescript-recovery.ts';
import { measureTypeScriptSpeed } from './typescript-speed.ts';
import { measureTypeScriptTrees } from './typescript-trees.ts';
import { measureTypeScriptUpdates } from './typescript-updates.ts';
import { measureUpdates } from './updates.ts';

export const sections: Record<SectionName, { title: string; measure(run: Run): Promise<Findings> }> = {
  speed: { title: 'Speed', measure: measureSpeed },
  node24: { title: 'Speed on Node 24', measure: measureOnNode24 },
  'cold-projects': { title: 'Projects in a new process', measure: measureColdProjects },
  lines: { title: 'ESTree with line and column', measure: measureLines },
  memory: { title: 'Memory', measure: measureMemory },
  'cold-start': { title: 'Cold start', measure: measureColdStart },
  'small-inputs': { title: 'Many small inputs', measure: measureSmallInputs },
  size: { title: 'Bundle size', measure: measureBundles },
  scaling: { title: 'Ten times the input', measure: measureScaling },
  recovery: { title: 'Recovery from slips and cuts', measure: measureRecovery },
  updates: { title: 'Incremental updates', measure: measureUpdates },
  flatness: { title: 'Ten thousand edits', measure: measureFlatness },
  'typescript-speed': { title: 'Speed on TypeScript and JSX', measure: measureTypeScriptSpeed },
  'typescript-recovery': { title: 'Recovery in TypeScript and JSX', measure: measureTypeScriptRecovery },
  'typescript-updates': { title: 'Updates of TypeScript and TSX', measure: measureTypeScriptUpdates },
  'typescript-trees': { title: 'TypeScript and JSX, like for like', measure: measureTypeScriptTrees },
  'eslint-run': { title: 'Linting a project', measure: measureEslintRun },
};
