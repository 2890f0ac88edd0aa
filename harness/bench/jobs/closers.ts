import { type CloserVerdict, complainers, type Deletion, judgeDeletions } from '../closers.ts';
import type { Text } from '../inputs.ts';

export async function judge(name: string, input: Text, deletions: Deletion[]): Promise<CloserVerdict[]> {
  return judgeDeletions(await complainers[name](), input, deletions);
}
