import type { Paint } from '../diagnostics/code-frame.ts';
import { escapeControls } from '../diagnostics/terminal-text.ts';
import { Failure } from './failure.ts';
import type { Host, OutputStream } from './host.ts';

const STYLES: Record<Parameters<Paint>[0], string> = { place: '1', error: '1;31', note: '1;36', margin: '2' };

/** As in Node, `FORCE_COLOR` outranks `NO_COLOR`, and can also turn colour off. */
function wantsColour({ FORCE_COLOR, NO_COLOR }: Host['env'], isTerminal: boolean): boolean {
  return FORCE_COLOR ? FORCE_COLOR !== '0' && FORCE_COLOR !== 'false' : isTerminal && !NO_COLOR;
}

/** A stream that is written at its reader's pace, so that no output piles up in memory. */
export class Output {
  readonly isTty: boolean;
  /** Whether it is a terminal that understands escape sequences. */
  readonly isTerminal: boolean;
  readonly paint: Paint;
  /** The reader has gone, as `head` does. That is no error, but there is no use in going on. */
  closed = false;

  constructor(
    private readonly stream: OutputStream,
    env: Host['env'],
  ) {
    this.isTty = stream.isTTY === true;
    this.isTerminal = this.isTty && env.TERM !== 'dumb';
    const hasColour = wantsColour(env, this.isTerminal);
    this.paint = (part, text) => (hasColour ? `\x1b[${STYLES[part]}m${text}\x1b[0m` : text);
    // `write` hears of an error through its callback; without a listener the event would end the process.
    stream.on('error', () => {});
  }

  async write(text: string): Promise<void> {
    if (this.closed) return;
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => this.stream.write(text, done));
    if (!error) return;
    this.closed = true;
    if (error.code !== 'EPIPE') throw new Failure(`cannot write the output: ${error.message}`);
  }

  /** Writes one line about trouble that is no syntax error. */
  complain(message: string): Promise<void> {
    return this.write(`${this.paint('error', 'escarp:')} ${escapeControls(message)}\n`);
  }

  /** Writes one line about something that leaves the exit code as it is. */
  warn(message: string): Promise<void> {
    return this.write(`${this.paint('note', 'escarp: warning:')} ${escapeControls(message)}\n`);
  }
}

/** The host, with its two output streams wrapped. */
export interface Console extends Omit<Host, 'stdout' | 'stderr'> {
  stdout: Output;
  stderr: Output;
}
