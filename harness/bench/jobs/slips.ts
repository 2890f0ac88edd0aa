import type { Text } from '../inputs.ts';
import { slipParsers } from '../slip-parsers.ts';
import { judgeSlips, type Slip, type SlipVerdict } from '../slips.ts';

export { generateSlips } from '../slips.ts';

export async function judge(name: string, { text, goal }: Text, slips: Slip[]): Promise<SlipVerdict[]> {
  return judgeSlips(await slipParsers[name](), text, goal, slips);
}
