import type { Output } from './output.ts';

const ERASE_LINE = '\r\x1b[K';
const TERMINAL_INTERVAL = 250;
const LOG_INTERVAL = 5000;

/** Counts files on a long run: in place on a terminal, and a line now and then in a log. A short run shows nothing. */
export class Progress {
  private shownAt: number;
  private isOnScreen = false;

  constructor(
    private readonly output: Output,
    private readonly now: () => number,
    private readonly total: number,
  ) {
    this.shownAt = now();
  }

  async show(done: number): Promise<void> {
    const { isTerminal } = this.output;
    if (this.now() - this.shownAt < (isTerminal ? TERMINAL_INTERVAL : LOG_INTERVAL)) return;
    this.shownAt = this.now();
    this.isOnScreen = isTerminal;
    const count = `Checking file ${done + 1} of ${this.total}…`;
    await this.output.write(isTerminal ? ERASE_LINE + count : `${count}\n`);
  }

  /** Makes room for other output. */
  async erase(): Promise<void> {
    if (this.isOnScreen) await this.output.write(ERASE_LINE);
    this.isOnScreen = false;
  }
}
