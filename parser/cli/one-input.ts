/** What `parse` and `strip` share: they read one file, or standard input. */
import { type Request, wrongUse } from './arguments.ts';
import { type Examined, examine } from './examine.ts';
import { Failure, reasonOf } from './failure.ts';
import { checkRoom, type Extras } from './memory.ts';
import type { Console } from './output.ts';
import { nameOf, readSource, STDIN } from './read-source.ts';
import { ReadingFinder } from './reading.ts';

export interface Input extends Examined {
  file: string;
}

/** Reads the input, finds its errors and prints its warnings. `extras` is what its tree will hold. */
export async function examineInput(request: Request, io: Console, extras: Extras): Promise<Input> {
  const { command, inputs, options } = request;
  if (inputs.length > 1) throw wrongUse(`'${command}' takes one file`);
  if (inputs.length === 0 && io.stdin.isTTY) throw wrongUse(`'${command}' needs a file, or '-' for standard input`);
  const [input = STDIN] = inputs;
  const file = nameOf(input);
  const examined = await readSource(input, io)
    .then((read) => {
      checkRoom(read.text, extras, io.heapLimit);
      const reading = new ReadingFinder(io.cwd, request).readingOf(input, command === 'strip' ? 'ts' : 'js');
      const result = examine(read, reading, options, io.heapLimit);
      if (extras.recover && result.isCutShort) checkRoom(read.text, { ...extras, errors: true }, io.heapLimit);
      return result;
    })
    .catch((error) => {
      throw new Failure(`${file}: ${reasonOf(error)}`);
    });
  for (const warning of examined.warnings) await io.stderr.warn(`${file}: ${warning}`);
  return { ...examined, file };
}
