import { type Cut, type CutVerdict, cutParsers, judgeCuts } from '../cuts.ts';
import type { Text } from '../inputs.ts';

export { generateCuts } from '../cuts.ts';

export async function judge(name: string, input: Text, cuts: Cut[]): Promise<CutVerdict[]> {
  return judgeCuts(await cutParsers[name](), input, cuts);
}
