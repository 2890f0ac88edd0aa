import type { Findings, SectionName } from '../results.ts';
import type { Run } from '../run.ts';
import { measureBundles } from './bundles.ts';
import { measureColdStart } from './cold-start.ts';
import { measureFlatness } from './flatness.ts';
import { measureMemory } from './memory.ts';
import { measureRecovery } from './recovery.ts';
import { measureScaling } from './scaling.ts';
import { measureSmallInputs } from './small-inputs.ts';
import { measureAddons, measureFormats, measureSpeed } from './throughput.ts';
import { measureUpdates } from './updates.ts';

export const sections: Record<SectionName, { title: string; measure(run: Run): Promise<Findings> }> = {
  speed: { title: 'Speed', measure: measureSpeed },
  formats: { title: 'ESTree, Babel and ESLint trees', measure: measureFormats },
  addons: { title: 'Beside native add-ons', measure: measureAddons },
  memory: { title: 'Memory', measure: measureMemory },
  'cold-start': { title: 'Cold start', measure: measureColdStart },
  'small-inputs': { title: 'Many small inputs', measure: measureSmallInputs },
  size: { title: 'Bundle size', measure: measureBundles },
  scaling: { title: 'Ten times the input', measure: measureScaling },
  recovery: { title: 'Recovery from typing slips', measure: measureRecovery },
  updates: { title: 'Incremental updates', measure: measureUpdates },
  flatness: { title: 'Ten thousand edits', measure: measureFlatness },
};
