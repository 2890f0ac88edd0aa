import { version } from '../version.ts';
import { readArguments } from './arguments.ts';
import { checkCommand } from './check-command.ts';
import { reasonOf } from './failure.ts';
import { HELP } from './help.ts';
import { ExitCode, type Host } from './host.ts';
import { type Console, Output } from './output.ts';
import { parseCommand } from './parse-command.ts';
import { stripCommand } from './strip-command.ts';

/** Runs the `escarp` command, and gives its exit code. */
export async function run(args: string[], host: Host): Promise<ExitCode> {
  const io: Console = { ...host, stdout: new Output(host.stdout, host.env), stderr: new Output(host.stderr, host.env) };
  try {
    const request = readArguments(args);
    if (request.command === 'parse') return await parseCommand(request, io);
    if (request.command === 'check') return await checkCommand(request, io);
    if (request.command === 'strip') return await stripCommand(request, io);
    await io.stdout.write(request.command === 'help' ? HELP : `${version}\n`);
    return ExitCode.Clean;
  } catch (error) {
    // If standard error does not work either, the exit code has to say it all.
    await io.stderr.complain(reasonOf(error)).catch(() => {});
    return ExitCode.Trouble;
  }
}
