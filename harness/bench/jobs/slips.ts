import type { Text } from '../inputs.ts';
import { slipParsers, typedSlipParsers } from '../slip-parsers.ts';
import { judgeSlips, type Slip, type SlipVerdict } from '../slips.ts';

export { generateSlips } from '../slips.ts';

export async function judge(name: string, { text, goal, lang }: Text, slips: Slip[]): Promise<SlipVerdict[]> {
  return judgeSlips(await (lang ? typedSlipParsers : slipParsers)[name](), text, goal, slips, lang);
}
